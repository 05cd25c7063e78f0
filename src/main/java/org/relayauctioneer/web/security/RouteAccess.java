package org.relayauctioneer.web.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemException;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Enforces {@link Allow} before a request's body is read. It checks the same path variables that the controller will
 * get.
 */
@Component
public final class RouteAccess implements WebMvcConfigurer, HandlerInterceptor, HandlerMethodArgumentResolver {

    static final String API = "/api";

    private final AccessMode mode;

    RouteAccess(AccessMode mode) {
        this.mode = mode;
    }

    /** Throws 403 unless the caller may see this cell. */
    public static void requireCell(Caller caller, String cell) {
        if (!caller.cells().includes(cell)) {
            throw new ProblemException(ProblemCode.FORBIDDEN, "the token is confined to other cells");
        }
    }

    /** Whether a route is the service's own, and not a library's. */
    static boolean isOurs(HandlerMethod route) {
        return route.getBeanType().getPackageName().startsWith("org.relayauctioneer");
    }

    /** Tells an OAuth client which scopes would do, as RFC 6750 describes. */
    static void askForScopes(HttpServletResponse response, Scope... scopes) {
        response.setHeader(
                HttpHeaders.WWW_AUTHENTICATE,
                "Bearer error=\"insufficient_scope\", scope=\""
                        + Arrays.stream(scopes).map(Scope::claim).collect(Collectors.joining(" ")) + "\"");
    }

    /** Names the scopes in a phrase, for an error or a route's description. */
    static String describe(Scope[] scopes) {
        return Arrays.stream(scopes)
                .map(scope -> scope.claim() + (scope == Scope.BID ? " (for the token's own relay)" : ""))
                .collect(Collectors.joining(" or "));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns(API + "/**");
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (!(handler instanceof HandlerMethod route && isOurs(route))
                || request.getDispatcherType() == DispatcherType.ASYNC) {
            return true;
        }
        Allow allow = Objects.requireNonNull(route.getMethodAnnotation(Allow.class));
        Map<?, ?> path = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        Caller caller = caller();
        if (Arrays.stream(allow.value()).noneMatch(scope -> holds(caller, scope, path.get("relay")))) {
            if (Arrays.stream(allow.value()).noneMatch(caller.scopes()::contains)) {
                askForScopes(response, allow.value());
            }
            throw new ProblemException(ProblemCode.FORBIDDEN, "this needs scope " + describe(allow.value()));
        }
        if (path.get("cell") instanceof String cell) {
            requireCell(caller, cell);
        }
        return true;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Caller.class;
    }

    @Override
    public Caller resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return caller();
    }

    private static boolean holds(Caller caller, Scope scope, @Nullable Object relayInPath) {
        return (scope == Scope.BID && relayInPath instanceof String relay)
                ? caller.isRelay(relay)
                : caller.scopes().contains(scope);
    }

    private Caller caller() {
        if (!mode.usesTokens()) {
            return Caller.LOCAL;
        }
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        if (authentication != null && authentication.getPrincipal() instanceof Caller caller) {
            return caller;
        }
        throw new IllegalStateException("an API request got past the security filters without a token");
    }
}
