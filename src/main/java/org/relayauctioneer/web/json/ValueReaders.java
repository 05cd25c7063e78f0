package org.relayauctioneer.web.json;

import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.auction.Quantity;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Picks the reader for a form's field from its type and annotations. */
final class ValueReaders {

    private static final int LAST_YEAR = 9999;

    private ValueReaders() {}

    static ValueReader of(RecordComponent field) {
        ReadBy custom = field.getAnnotation(ReadBy.class);
        return custom != null ? BeanUtils.instantiateClass(custom.value()) : of(field.getGenericType(), field);
    }

    private static ValueReader of(Type generic, RecordComponent field) {
        if (generic instanceof ParameterizedType list) {
            AtMost limit = Objects.requireNonNull(field.getAnnotation(AtMost.class), () -> field + " needs @AtMost");
            ValueReader items = of(list.getActualTypeArguments()[0], field);
            return input -> list(input, items, limit.value());
        }
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary((Class<?>) generic);
        if (type.isRecord()) {
            return new RecordReader(type);
        } else if (type.isEnum()) {
            return input -> constant(input, type.getEnumConstants());
        } else if (type == Double.class) {
            return number(field);
        } else if (type == Integer.class || type == Long.class) {
            return wholeNumber(field, type == Integer.class);
        } else if (type == String.class) {
            return field.isAnnotationPresent(Id.class) ? JsonInput::id : JsonInput::text;
        } else if (type == Boolean.class) {
            return JsonInput::bool;
        } else if (type == Instant.class) {
            return ValueReaders::instant;
        }
        throw new IllegalArgumentException("no reader for " + field);
    }

    /** Bounds come from {@link Within}, or else from the documented minimum and maximum. */
    private static ValueReader number(RecordComponent field) {
        Within within = field.getAnnotation(Within.class);
        if (within != null) {
            Quantity quantity = within.value();
            return input -> input.number(quantity);
        }
        Schema schema = documentedBounds(field);
        double min = Double.parseDouble(schema.minimum());
        double max = Double.parseDouble(schema.maximum());
        return input -> {
            double value = input.number();
            if (value < min || value > max) {
                input.refuse("must be from " + schema.minimum() + " to " + schema.maximum());
            }
            return value;
        };
    }

    private static ValueReader wholeNumber(RecordComponent field, boolean narrow) {
        Schema schema = documentedBounds(field);
        long min = Long.parseLong(schema.minimum());
        long max = Long.parseLong(schema.maximum());
        return input -> {
            Long value = input.wholeNumber(min, max);
            return narrow && value != null ? (Object) Math.toIntExact(value) : value;
        };
    }

    private static Schema documentedBounds(RecordComponent field) {
        Schema schema = field.getAccessor().getAnnotation(Schema.class);
        if (schema == null || schema.minimum().isEmpty() || schema.maximum().isEmpty()) {
            throw new IllegalArgumentException(field + " needs @Within, or @Schema with a minimum and a maximum");
        }
        return schema;
    }

    private static @Nullable List<@Nullable Object> list(JsonInput input, ValueReader items, int limit) {
        if (!input.startsArray()) {
            return null;
        }
        String path = input.path();
        List<@Nullable Object> list = new ArrayList<>();
        while (input.nextItem()) {
            if (list.size() == limit) {
                throw new LimitExceededException(path, limit, "items");
            }
            list.add(items.read(input));
        }
        return list;
    }

    private static @Nullable Object constant(JsonInput input, Object[] constants) {
        String text = input.text();
        if (text == null) {
            return null;
        }
        List<String> names = Arrays.stream(constants).map(Object::toString).toList();
        int index = names.indexOf(text.strip().replace('-', '_').toUpperCase(Locale.ROOT));
        if (index < 0) {
            input.refuse("must be one of " + String.join(", ", names));
            return null;
        }
        return constants[index];
    }

    private static @Nullable Instant instant(JsonInput input) {
        String text = input.text();
        if (text == null) {
            return null;
        }
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.strip().replace(' ', 'T'));
            if (time.getYear() >= 0 && time.getYear() < LAST_YEAR) {
                return time.toInstant();
            }
            input.refuse("must be before the year " + LAST_YEAR);
        } catch (DateTimeParseException e) {
            input.refuse("must be an RFC 3339 time with an offset, such as 2030-01-31T12:00:00Z");
        }
        return null;
    }
}
