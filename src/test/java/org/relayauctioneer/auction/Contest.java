package org.relayauctioneer.auction;

import java.util.Arrays;
import java.util.List;

/** Every pairing of a mechanism with rules that apply to it. */
enum Contest {
    POWER_TRUTHFUL(Mechanism.CONSTANT_POWER, Rules.TRUTHFUL),
    POWER_PUBLISHED(Mechanism.CONSTANT_POWER, Rules.PUBLISHED),
    POWER_VCG(Mechanism.CONSTANT_POWER, Rules.VCG),
    RATE_TRUTHFUL(Mechanism.CONSTANT_RATE, Rules.TRUTHFUL),
    RATE_PUBLISHED(Mechanism.CONSTANT_RATE, Rules.PUBLISHED),
    RATE_VCG(Mechanism.CONSTANT_RATE, Rules.VCG),
    UTILITY_TRUTHFUL(Mechanism.UTILITY_MAX, Rules.TRUTHFUL),
    UTILITY_PUBLISHED(Mechanism.UTILITY_MAX, Rules.PUBLISHED);

    final Mechanism mechanism;
    final Rules rules;

    Contest(Mechanism mechanism, Rules rules) {
        this.mechanism = mechanism;
        this.rules = rules;
    }

    static List<Contest> all() {
        return Arrays.asList(values());
    }
}
