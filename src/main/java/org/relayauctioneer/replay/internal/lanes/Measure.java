package org.relayauctioneer.replay.internal.lanes;

import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.measurement.Reading;
import org.relayauctioneer.replay.internal.trace.Step;

/** What a lane sums over the destinations in each step. */
public enum Measure {
    RATE_MBPS,
    PAYMENT,
    INTERFERENCE_COST,
    BS_UTILITY,
    /** Includes the revenue of direct links. Without it, a rule set that leaves a good direct link alone would look worse. */
    UTILITY_WITH_DIRECT,
    NEW_LINKS,
    HIRES,
    /** Hires whose link from the relay to the destination was modelled. */
    MODELLED_LINKS,
    /** Hires whose link from the base station to the relay was modelled. */
    MODELLED_FIRST_HOPS;

    /** What one hire adds. */
    double of(Assignment won, Step step) {
        return switch (this) {
            case RATE_MBPS -> won.rateMbps();
            case PAYMENT -> won.payment();
            case INTERFERENCE_COST -> won.interferenceCost();
            case BS_UTILITY, UTILITY_WITH_DIRECT -> won.bsUtility();
            case NEW_LINKS -> won.newLink() ? 1 : 0;
            case HIRES -> 1;
            case MODELLED_LINKS -> step.isMeasured().test(won.relay(), won.destination()) ? 0 : 1;
            case MODELLED_FIRST_HOPS -> step.isMeasured().test(Reading.BASE_STATION, won.relay()) ? 0 : 1;
        };
    }
}
