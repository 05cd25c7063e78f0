package org.relayauctioneer.slot.internal.lifecycle;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.validation.annotation.Validated;

/**
 * Settings of stored slots.
 *
 * @param retention how long after closing a slot's snapshot and bids are kept; by default for ever
 * @param outcomeRetention how long after closing the rest of it is kept, but for its ledger entries; by default for ever
 */
@Validated
@ConfigurationProperties("auctioneer")
record SlotSettings(
        // A bare number means days: as milliseconds, "30" would drop everything at once.
        @DurationUnit(ChronoUnit.DAYS) @DurationMin(seconds = 1) @Nullable
        Duration retention,

        @DurationUnit(ChronoUnit.DAYS) @DurationMin(seconds = 1) @Nullable
        Duration outcomeRetention) {}
