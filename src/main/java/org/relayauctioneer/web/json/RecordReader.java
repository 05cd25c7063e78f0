package org.relayauctioneer.web.json;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** Reads a JSON object into a form. */
final class RecordReader implements ValueReader {

    private final Constructor<?> constructor;
    private final List<String> names;
    private final ValueReader[] readers;
    private final boolean[] required;

    RecordReader(Class<?> form) {
        RecordComponent[] components = form.getRecordComponents();
        constructor = BeanUtils.getResolvableConstructor(form);
        ReflectionUtils.makeAccessible(constructor);
        names = Arrays.stream(components).map(RecordComponent::getName).toList();
        readers = Arrays.stream(components).map(ValueReaders::of).toArray(ValueReader[]::new);
        required = new boolean[components.length];
        for (int field = 0; field < components.length; field++) {
            required[field] = Forms.isRequired(components[field]);
        }
    }

    @Override
    public @Nullable Object read(JsonInput input) {
        if (!input.startsObject()) {
            return null;
        }
        int faultsBefore = input.violations().count();
        @Nullable Object[] values = new Object[readers.length];
        long seen = 0;
        long given = 0;
        for (String name = input.nextField(); name != null; name = input.nextField()) {
            int field = names.indexOf(name);
            if (field < 0) {
                input.refuseUnknown(name, names);
            } else if ((seen & (1L << field)) != 0) {
                input.refuseRepeated();
            } else {
                seen |= 1L << field;
                if (!input.isNull()) {
                    given |= 1L << field;
                    values[field] = readers[field].read(input);
                }
            }
        }
        for (int field = 0; field < required.length; field++) {
            if (required[field] && (given & (1L << field)) == 0) {
                input.reportMissing(names.get(field));
            }
        }
        return input.violations().count() == faultsBefore ? construct(values) : null;
    }

    private Object construct(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a form's constructor must accept whatever was read", e);
        }
    }
}
