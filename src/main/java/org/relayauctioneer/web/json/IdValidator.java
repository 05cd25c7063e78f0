package org.relayauctioneer.web.json;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Ids;

/** Checks {@link Id} on a string. It accepts any list, because the reader has already checked each item. */
final class IdValidator implements ConstraintValidator<Id, Object> {

    private boolean orEmpty;

    @Override
    public void initialize(Id id) {
        orEmpty = id.orEmpty();
    }

    @Override
    public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
        return !(value instanceof String id) || Ids.isValid(id) || (orEmpty && id.isEmpty());
    }
}
