package org.relayauctioneer.web.security;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.Objects;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Gives Swagger UI its Authorize button, and adds the scopes that each route needs to its description. */
@Component
final class AccessDocs implements GlobalOpenApiCustomizer, GlobalOperationCustomizer {

    private static final String SCHEME = "bearer";

    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class);
    }

    @Override
    public void customise(OpenAPI api) {
        api.schemaRequirement(
                SCHEME,
                new SecurityScheme()
                        .type(SecurityScheme.Type.HTTP)
                        .scheme("bearer")
                        .bearerFormat("JWT")
                        .description(
                                "From `java -jar relay-auctioneer.jar token`, or your issuer. Not needed while tokens are off."));
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        Allow allow = Objects.requireNonNull(handler.getMethodAnnotation(Allow.class));
        String description = Objects.requireNonNullElse(operation.getDescription(), "");
        return operation
                .description((description + "\n\nScope: " + RouteAccess.describe(allow.value()) + ".").strip())
                .addSecurityItem(new SecurityRequirement().addList(SCHEME));
    }
}
