package org.relayauctioneer.auction;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Policy.Modem.Step;

/** The rules for a modem's table of steps. */
final class ModemSteps {
    private static final String FIELD = "policy.modem.steps";
    private static final String EXAMPLE = Policy.Modem.STEPS_EXAMPLE;

    private ModemSteps() {}

    /** Refuses the settings of a smooth modem beside steps, which would otherwise be ignored. */
    static void requireAlone(double efficiency, @Nullable Double minSinrDb, @Nullable Double maxSinrDb) {
        Violations violations = new Violations();
        String objection = "cannot be given together with steps, which set every rate" + EXAMPLE;
        if (efficiency != 1) {
            violations.add("policy.modem.efficiency", objection);
        }
        if (minSinrDb != null) {
            violations.add("policy.modem.minSinrDb", objection);
        }
        if (maxSinrDb != null) {
            violations.add("policy.modem.maxSinrDb", objection);
        }
        violations.throwIfAny();
    }

    /** Returns an unmodifiable copy, or throws {@link InvalidInputException} naming each entry at fault. */
    static List<Step> require(List<Step> steps) {
        if (steps.isEmpty() || steps.size() > Policy.Modem.MOST_STEPS) {
            throw new InvalidInputException(FIELD, Policy.Modem.STEPS_LENGTH_RULE);
        }
        Violations violations = new Violations();
        checkColumn(steps, "sinrDb", Step::sinrDb, Quantity.RATIO_DB, violations);
        checkColumn(steps, "bitsPerHz", Step::bitsPerHz, Quantity.BITS_PER_HZ, violations);
        violations.throwIfAny();
        return List.copyOf(steps);
    }

    private static void checkColumn(
            List<Step> steps, String name, ToDoubleFunction<Step> column, Quantity quantity, Violations violations) {
        for (int at = 0; at < steps.size(); at++) {
            double value = column.applyAsDouble(steps.get(at));
            if (!quantity.allows(value)) {
                violations.add(FIELD + "[" + at + "]." + name, "must be " + quantity.bounds() + EXAMPLE);
            } else if (at > 0 && value <= column.applyAsDouble(steps.get(at - 1))) {
                violations.add(FIELD + "[" + at + "]." + name, "must be higher than in the step before it" + EXAMPLE);
            }
        }
    }
}
