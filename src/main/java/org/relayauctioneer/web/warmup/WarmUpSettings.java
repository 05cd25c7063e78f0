package org.relayauctioneer.web.warmup;

import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Settings of the warm-up.
 *
 * @param warmUp how long to run practice auctions before reporting ready; 0 for none
 */
@Validated
@ConfigurationProperties("auctioneer")
record WarmUpSettings(
        @DefaultValue("7s") @DurationMin @DurationMax(minutes = 5)
        Duration warmUp) {}
