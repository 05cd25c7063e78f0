package org.relayauctioneer.web.security;

import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Stops the service from starting, before its port opens, if a route of the API does not say who may call it. */
@Component
final class RouteCheck implements SmartInitializingSingleton {

    private final List<RequestMappingHandlerMapping> mappings;

    RouteCheck(List<RequestMappingHandlerMapping> mappings) {
        this.mappings = mappings;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<String> unguarded = mappings.stream()
                .flatMap(mapping -> mapping.getHandlerMethods().entrySet().stream())
                .filter(route ->
                        route.getKey().getPatternValues().stream().anyMatch(path -> path.startsWith(RouteAccess.API)))
                .map(Map.Entry::getValue)
                .filter(route -> RouteAccess.isOurs(route) && !route.hasMethodAnnotation(Allow.class))
                .map(Object::toString)
                .sorted()
                .toList();
        if (!unguarded.isEmpty()) {
            throw new IllegalStateException(
                    "every route needs @Allow, but it is missing from " + String.join(", ", unguarded));
        }
    }
}
