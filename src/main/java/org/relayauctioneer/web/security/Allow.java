package org.relayauctioneer.web.security;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the scopes that may call a route. The service does not start if a route lacks this annotation.
 *
 * <p>A token with {@link Scope#BID} is accepted only if the {@code {relay}} in the path is its own. A token that lists
 * cells is accepted only if the {@code {cell}} in the path is one of them.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Allow {
    Scope[] value();
}
