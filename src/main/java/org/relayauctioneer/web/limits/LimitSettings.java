package org.relayauctioneer.web.limits;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * Settings that protect the service from its clients.
 *
 * @param memory how much of the heap large requests share; the default depends on the heap and the number of cores
 * @param queueTimeout how long a large request waits for that memory before it gets 503
 * @param bodyTimeout how long a client may take to send a whole body before it gets 408
 * @param relayWritesPerSecond how many writes one relay may send to this replica in a second; a further one gets 429
 */
@Validated
@ConfigurationProperties("auctioneer.limits")
record LimitSettings(
        @Nullable DataSize memory,
        @DefaultValue("3s") @DurationMin Duration queueTimeout,
        @DefaultValue("60s") @DurationMin(millis = 100) Duration bodyTimeout,
        @DefaultValue("1000") @Min(1) @Max(1_000_000_000) int relayWritesPerSecond) {

    @AssertTrue(message = "must be at least 4MB")
    boolean isMemory() {
        return memory == null || memory.toMegabytes() >= 4;
    }
}
