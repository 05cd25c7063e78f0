package org.relayauctioneer.web.problem;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lists the problems that a route can answer with, other than those of bad input or tokens. On a controller, it applies to every route. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface FailsWith {
    ProblemCode[] value();
}
