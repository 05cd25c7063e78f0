package org.relayauctioneer.web.json;

import jakarta.validation.Constraint;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.web.request.internal.Faults;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Picks the reader for a form's field from its type and annotations. */
final class ValueReaders {

    private static final int LAST_YEAR = 9999;

    private final RecordComponent field;

    /** Whether the reader must check this field's constraints itself, because the validator never reaches the field. */
    private final boolean streamed;

    ValueReaders(RecordComponent field, boolean streamed) {
        this.field = field;
        this.streamed = streamed;
    }

    ValueReader reader() {
        ReadBy custom = field.getAnnotation(ReadBy.class);
        return custom != null ? BeanUtils.instantiateClass(custom.value()) : reader(field.getAnnotatedType());
    }

    private ValueReader reader(AnnotatedType declared) {
        if (streamed && constraints(declared).anyMatch(each -> !(each instanceof Within || each instanceof Id))) {
            throw new IllegalArgumentException(field + " is streamed, so it takes only @Within and @Id; or add @Valid");
        }
        if (declared instanceof AnnotatedParameterizedType list) {
            return list(list);
        }
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary((Class<?>) declared.getType());
        if (type.isRecord()) {
            return new RecordReader(type, streamed || !declared.isAnnotationPresent(Valid.class));
        } else if (type.isEnum()) {
            return input -> constant(input, type.getEnumConstants());
        } else if (type == Double.class) {
            return number(declared);
        } else if (type == Integer.class || type == Long.class) {
            return wholeNumber(declared, type == Integer.class);
        } else if (type == String.class) {
            return text(declared);
        } else if (type == Boolean.class) {
            return JsonInput::bool;
        } else if (type == Instant.class) {
            return ValueReaders::instant;
        }
        throw new IllegalArgumentException("no reader for " + field);
    }

    private ValueReader text(AnnotatedType declared) {
        if (declared.isAnnotationPresent(Id.class)) {
            return streamed ? JsonInput::id : JsonInput::textOrInteger;
        }
        return field.isAnnotationPresent(Id.class) ? JsonInput::id : JsonInput::text;
    }

    private ValueReader number(AnnotatedType declared) {
        if (!streamed && constraints(declared).findAny().isPresent()) {
            return input -> nullIfNaN(input.number());
        }
        Within within = declared.isAnnotationPresent(Within.class)
                ? declared.getAnnotation(Within.class)
                : field.getAnnotation(Within.class);
        if (within == null) {
            return SchemaBounds.of(field).number();
        }
        Quantity quantity = within.value();
        return input -> nullIfNaN(input.number(quantity));
    }

    private ValueReader wholeNumber(AnnotatedType declared, boolean narrow) {
        ValueReader reader;
        if (constraints(declared).findAny().isPresent()) {
            long min = narrow ? Integer.MIN_VALUE : Long.MIN_VALUE;
            long max = narrow ? Integer.MAX_VALUE : Long.MAX_VALUE;
            String objection =
                    Faults.outside(declared.getAnnotations(), true).orElse("must be a whole number in range");
            reader = input -> input.wholeNumber(min, max, objection);
        } else {
            reader = SchemaBounds.of(field).wholeNumber();
        }
        return narrow ? input -> reader.read(input) instanceof Long value ? Math.toIntExact(value) : null : reader;
    }

    private ValueReader list(AnnotatedParameterizedType declared) {
        AtMost limit = field.getAnnotation(AtMost.class);
        Size size = declared.getAnnotation(Size.class);
        int longest = size == null ? Integer.MAX_VALUE : size.max();
        if (limit == null && longest == Integer.MAX_VALUE) {
            throw new IllegalArgumentException(field + " needs @AtMost, or @Size with a maximum");
        }
        int most = limit == null ? Integer.MAX_VALUE : limit.value();
        ValueReader items = reader(declared.getAnnotatedActualTypeArguments()[0]);
        return input ->
                input.isArray() ? items(input, items, most, longest) : Collections.singletonList(items.read(input));
    }

    /**
     * Reads a list's items. If there are more than {@code longest}, it keeps just one extra, which is enough for the
     * validator to refuse the list. It skips the rest, so that they take no memory.
     */
    private static List<@Nullable Object> items(JsonInput input, ValueReader items, int limit, int longest) {
        String path = input.path();
        List<@Nullable Object> list = new ArrayList<>();
        for (int count = 0; input.nextItem(); count++) {
            if (count == limit) {
                throw new LimitExceededException(path, limit, "items");
            } else if (count > longest) {
                input.skip();
            } else {
                list.add(items.read(input));
            }
        }
        return list;
    }

    private static Stream<Annotation> constraints(AnnotatedType declared) {
        return Stream.of(declared.getAnnotations())
                .filter(each -> each.annotationType().isAnnotationPresent(Constraint.class));
    }

    /**
     * Turns a number that could not be read into null. The validator ignores a null, so the fault is reported only
     * once.
     */
    private static @Nullable Double nullIfNaN(double value) {
        return Double.isNaN(value) ? null : value;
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
