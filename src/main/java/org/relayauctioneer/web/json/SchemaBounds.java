package org.relayauctioneer.web.json;

import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.RecordComponent;

/**
 * The bounds that a {@code @Schema} annotation gives as text. Our own forms use constraints instead, but a form that
 * another program passes to {@link Forms#read} may have these.
 */
record SchemaBounds(String min, String max) {

    static SchemaBounds of(RecordComponent field) {
        Schema schema = field.getAccessor().getAnnotation(Schema.class);
        if (schema == null || schema.minimum().isEmpty() || schema.maximum().isEmpty()) {
            throw new IllegalArgumentException(field + " needs a constraint, such as @Within, or @Min and @Max");
        }
        return new SchemaBounds(schema.minimum(), schema.maximum());
    }

    ValueReader number() {
        return input -> {
            double value = input.number();
            if (value < Double.parseDouble(min) || value > Double.parseDouble(max)) {
                input.refuse("must be from " + min + " to " + max);
            }
            return value;
        };
    }

    ValueReader wholeNumber() {
        return input -> input.wholeNumber(Long.parseLong(min), Long.parseLong(max));
    }
}
