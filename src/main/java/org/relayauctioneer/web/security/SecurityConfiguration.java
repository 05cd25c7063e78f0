package org.relayauctioneer.web.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import org.relayauctioneer.web.problem.Problem;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemWriter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter;
import org.springframework.security.web.SecurityFilterChain;

/** Decides who is calling. {@link RouteAccess} then decides what they may do. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    private static final String[] OPEN = {
        "/",
        "/index.html",
        "/console/**",
        "/webjars/**",
        "/swagger-ui.html",
        "/swagger-ui/**",
        "/v3/api-docs/**",
        "/v3/api-docs.yaml",
        "/actuator/health/**"
    };

    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; connect-src 'self';"
            + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; ";

    /**
     * With {@code public-key-location}, Spring Boot builds the decoder and takes its validators from beans such as this
     * one.
     */
    @Bean
    JwtTypeValidator tokenTypes() {
        return TokenRules.types();
    }

    @Bean
    SecurityFilterChain security(
            HttpSecurity http,
            AccessMode mode,
            Issuer issuer,
            AllowedOrigins origins,
            Clock clock,
            ProblemWriter problems) {
        // The service never authenticates by cookie, so it needs no session, and a forged cross-site request gains
        // nothing.
        http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.addHeaderWriter(SecurityConfiguration::writeContentPolicy));
        if (origins.isEmpty()) {
            http.cors(AbstractHttpConfigurer::disable);
        } else {
            http.cors(cors -> cors.configurationSource(origins::rulesFor));
        }
        if (!mode.usesTokens()) {
            return http.anonymous(AbstractHttpConfigurer::disable)
                    .exceptionHandling(AbstractHttpConfigurer::disable)
                    .addFilterBefore(new LoopbackGuard(problems), BearerTokenAuthenticationFilter.class)
                    .build();
        }
        TokenSecret secret = mode.secret();
        TokenAuthentication tokens = secret != null
                ? new TokenAuthentication(secret.decoder(), TokenRules.STANDARD, clock, problems)
                : new TokenAuthentication(issuer.connect(), issuer.rules(), clock, problems);
        return http.addFilter(tokens.filter())
                .authorizeHttpRequests(
                        requests -> requests.dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR)
                                .permitAll()
                                .requestMatchers(OPEN)
                                .permitAll()
                                .requestMatchers("/api/**")
                                .authenticated()
                                .anyRequest()
                                .hasAnyAuthority(Scope.CONTROL.claim(), Scope.AUDIT.claim()))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(tokens::refuse)
                        .accessDeniedHandler((request, response, denied) -> {
                            RouteAccess.askForScopes(response, Scope.CONTROL, Scope.AUDIT);
                            problems.send(
                                    response,
                                    Problem.of(
                                            ProblemCode.FORBIDDEN,
                                            "this needs scope auction:control or auction:audit"));
                        }))
                .build();
    }

    private static void writeContentPolicy(HttpServletRequest request, HttpServletResponse response) {
        boolean swagger = request.getRequestURI().startsWith(request.getContextPath() + "/swagger-ui/");
        response.setHeader(
                "Content-Security-Policy",
                CONTENT_POLICY
                        + (swagger
                                ? "style-src 'self' 'unsafe-inline'; img-src 'self' data:"
                                : "style-src 'self'; img-src 'self'"));
    }
}
