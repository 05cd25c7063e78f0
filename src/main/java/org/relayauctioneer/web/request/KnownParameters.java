package org.relayauctioneer.web.request;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Parameter;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.web.json.Spelling;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Refuses an unknown query parameter on a stored route. A misspelt filter would otherwise list everything, and could pay people twice. */
@Component
final class KnownParameters implements WebMvcConfigurer, HandlerInterceptor {
    /** After the checks of access, so that a caller who may not use the route learns only that. */
    private static final int ORDER = 1;

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this)
                .addPathPatterns("/api/v1/cells/**", "/api/v1/relays/**", "/api/v1/ledger", "/api/v1/statement")
                .order(ORDER);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() == null || !(handler instanceof HandlerMethod route)) {
            return true;
        }
        List<String> known = Stream.of(route.getMethod().getParameters())
                .filter(each -> each.isAnnotationPresent(RequestParam.class))
                .map(Parameter::getName)
                .toList();
        // The servlet's own parameters would include the fields of a body that was sent as a form.
        for (String pair : request.getQueryString().split("&", -1)) {
            String name = decoded(pair.split("=", 2)[0]);
            // Browsers' libraries add names such as _ to get past caches.
            if (!pair.isEmpty() && !name.startsWith("_") && !known.contains(name)) {
                throw new InvalidInputException(
                        Spelling.shorten(name),
                        "is not a known parameter; this route takes "
                                + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
        }
        return true;
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }
}
