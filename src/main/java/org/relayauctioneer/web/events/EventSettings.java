package org.relayauctioneer.web.events;

import jakarta.validation.constraints.Min;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Settings of event streams.
 *
 * @param maxSubscribers how many streams one replica serves; a further one gets 503
 * @param maxPerRelay how many of those streams one relay may hold; a further one gets 429
 * @param pollInterval how often a replica looks for new events in the database
 */
@Validated
@ConfigurationProperties("auctioneer.events")
record EventSettings(
        @DefaultValue("1000") @Min(0) int maxSubscribers,
        @Min(0) @Nullable Integer maxPerRelay,
        @DefaultValue("50ms") @DurationMin(millis = 1) Duration pollInterval) {

    int relayShare() {
        return maxPerRelay != null ? maxPerRelay : Math.max(1, maxSubscribers / 10);
    }
}
