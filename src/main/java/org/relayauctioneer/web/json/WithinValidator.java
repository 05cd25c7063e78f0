package org.relayauctioneer.web.json;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Quantity;

/** Checks {@link Within} on a number. It accepts any list, because the reader has already checked each item. */
final class WithinValidator implements ConstraintValidator<Within, Object> {

    @SuppressWarnings("NullAway.Init")
    private Quantity quantity;

    @Override
    public void initialize(Within within) {
        quantity = within.value();
    }

    @Override
    public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
        if (!(value instanceof Double number) || quantity.allows(number)) {
            return true;
        }
        // The validator treats this message as a template. That is safe, because it holds nothing that the client sent.
        context.disableDefaultConstraintViolation();
        context.buildConstraintViolationWithTemplate(
                        quantity.objectionTo(number).orElseThrow() + context.getDefaultConstraintMessageTemplate())
                .addConstraintViolation();
        return false;
    }
}
