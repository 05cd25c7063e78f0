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

/**
 * Refuses an unknown query parameter on the routes for stored data. If a misspelt filter were ignored, the reply would
 * list everything, and a billing system could then pay relays twice.
 */
@Component
final class KnownParameters implements WebMvcConfigurer, HandlerInterceptor {
    /**
     * This check runs after the access checks, so that a caller who may not use the route learns nothing about its
     * parameters.
     */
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
        // Read the query string itself, because the servlet's parameters also include the fields of a body sent as an
        // HTML form.
        for (String pair : request.getQueryString().split("&", -1)) {
            String name = decoded(pair.split("=", 2)[0]);
            // Allow names that start with _, which libraries in browsers add to get past caches.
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
