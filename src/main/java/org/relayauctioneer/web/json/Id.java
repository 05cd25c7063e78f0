package org.relayauctioneer.web.json;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.relayauctioneer.auction.Ids;

/** Requires a string to be a valid id, by the engine's rule. In a body, an id may also be sent as a JSON integer. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.PARAMETER, ElementType.TYPE_USE})
@Constraint(validatedBy = IdValidator.class)
public @interface Id {

    /** Whether the empty string is valid too. A query parameter needs this, because an empty one counts as absent. */
    boolean orEmpty() default false;

    String message() default Ids.RULE;

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
