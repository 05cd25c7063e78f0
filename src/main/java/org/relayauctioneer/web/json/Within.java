package org.relayauctioneer.web.json;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.relayauctioneer.auction.Quantity;

/**
 * Requires a number to be within the engine's bounds for a quantity. For a list, write {@code List<@Within(...)
 * Double>}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.PARAMETER, ElementType.TYPE_USE})
@Constraint(validatedBy = WithinValidator.class)
public @interface Within {
    Quantity value();

    /** Advice to append to the error message. The quantity supplies the rest of that message. */
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
}
