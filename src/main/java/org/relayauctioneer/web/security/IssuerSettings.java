package org.relayauctioneer.web.security;

import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Settings for fetching an issuer's keys.
 *
 * @param timeout how long one fetch from the issuer may take in all
 * @param keyRefresh how often the keys are fetched again
 * @param keyOutage how long the last keys stay in use while they cannot be fetched
 */
@Validated
@ConfigurationProperties("auctioneer.issuer")
record IssuerSettings(
        @DefaultValue("2s") @DurationMin(millis = 100) @DurationMax(minutes = 1)
        Duration timeout,

        @DefaultValue("5m") @DurationMin(seconds = 1) Duration keyRefresh,
        @DefaultValue("1h") @DurationMin Duration keyOutage) {}
