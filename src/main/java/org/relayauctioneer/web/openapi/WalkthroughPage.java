package org.relayauctioneer.web.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.core.util.Yaml;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.resource.ResourceTransformerChain;
import org.springframework.web.servlet.resource.TransformedResource;

/**
 * Adds our plugin to the script that starts Swagger UI, so that the page follows {@code openapi/walkthrough.yaml}. The
 * bean is lazy because its arguments do not exist when Swagger UI is turned off.
 */
@Component
@Lazy
final class WalkthroughPage extends SwaggerIndexPageTransformer {

    WalkthroughPage(
            SwaggerUiConfigProperties settings,
            SwaggerUiOAuthProperties oauth,
            SwaggerWelcomeCommon welcome,
            ObjectMapperProvider mappers) {
        super(settings, oauth, welcome, mappers);
    }

    @Override
    public Resource transform(HttpServletRequest request, Resource file, ResourceTransformerChain chain)
            throws IOException {
        Resource standard = super.transform(request, file, chain);
        if (!"swagger-initializer.js".equals(file.getFilename())) {
            return standard;
        }
        String sections = Yaml.mapper().readTree(read("walkthrough.yaml")).toString();
        String start =
                standard.getContentAsString(UTF_8).replace("plugins: [", "plugins: [walkthrough(" + sections + "),");
        return new TransformedResource(file, (read("walkthrough.js") + start).getBytes(UTF_8));
    }

    private static String read(String name) throws IOException {
        return new ClassPathResource("openapi/" + name).getContentAsString(UTF_8);
    }
}
