package org.relayauctioneer.web.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A route's named request bodies. The first is the one that Swagger UI starts with. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Examples {

    Example[] value();

    /** One example, whose body is a file in the project's {@code examples} folder. */
    @interface Example {
        String file();

        String summary();
    }
}
