package org.relayauctioneer.web.metrics.internal;

import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.observation.Observation;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Sends Spring's own measurements of a practice call to the scratch registry. Spring gives each measurement only to the
 * first meter handler that accepts it, so this handler comes first.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class PracticeObservations extends DefaultMeterObservationHandler {

    PracticeObservations(Practice practice) {
        super(practice.scratch());
    }

    @Override
    public boolean supportsContext(Observation.Context context) {
        return Practice.isUnderWay();
    }
}
