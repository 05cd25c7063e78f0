package org.relayauctioneer.web.json;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.relayauctioneer.auction.Violation;
import org.relayauctioneer.web.request.internal.Faults;
import org.relayauctioneer.web.request.internal.RequestValidator;

/**
 * Remembers the values that the reader has left for the validator to check. Normally the validator checks them in the
 * finished form. But if the reader finds a fault, no form is built. This class then passes the values to the validator
 * one by one, so that one reply still names every fault.
 */
final class UncheckedValues {

    private record Value(Class<?> form, String field, Object value, String path, int faultsBefore) {}

    private final Deque<Value> lastFirst = new ArrayDeque<>();

    void add(Class<?> form, String field, Object value, JsonInput input) {
        lastFirst.push(
                new Value(form, field, value, input.path(), input.violations().count()));
    }

    /** Returns the reader's faults and the validator's together, in the order of the document. */
    List<Violation> mergeFaults(List<Violation> readerFaults) {
        List<Violation> faults = new ArrayList<>(readerFaults);
        lastFirst.forEach(value -> faults.addAll(value.faultsBefore(), check(value)));
        return faults;
    }

    private static List<Violation> check(Value read) {
        return Faults.ofForm(RequestValidator.INSTANCE.validateValue(read.form(), read.field(), read.value())).stream()
                .map(fault -> new Violation(
                        read.path() + fault.field().substring(read.field().length()), fault.message()))
                .toList();
    }
}
