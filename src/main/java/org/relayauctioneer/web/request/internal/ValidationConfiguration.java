package org.relayauctioneer.web.request.internal;

import org.springframework.context.annotation.Configuration;
import org.springframework.validation.Validator;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Makes Spring MVC check {@code @Valid} bodies and constrained parameters with the {@link RequestValidator}. */
@Configuration(proxyBeanMethods = false)
class ValidationConfiguration implements WebMvcConfigurer {

    @Override
    public Validator getValidator() {
        return RequestValidator.INSTANCE;
    }
}
