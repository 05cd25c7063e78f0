package org.relayauctioneer.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.auction.Policy.Modem.Step;
import org.relayauctioneer.radio.Scheme;

/** Whole decibels put SINRs exactly on a step, where rounding must not decide the rate. */
class ModemStepsTest {
    /** The noise is −104 dBm, and both the base station and a relay send at 30 dBm. */
    private static final int GAIN_FOR_0_DB = -134;

    private static final List<Step> STEPS = IntStream.rangeClosed(1, 40)
            .mapToObj(db -> new Step(db, db * 13 / 100.0))
            .toList();

    @ParameterizedTest
    @EnumSource
    void hopsExactlyOnAStepCarryItsRateUnderEveryMechanism(Mechanism mechanism) {
        for (Step step : STEPS) {
            double gainDb = GAIN_FOR_0_DB + step.sinrDb();

            assertThat(hired(policy(mechanism, Scheme.STORE_AND_FORWARD).build(), gainDb, gainDb, null, rateOf(step)))
                    .singleElement()
                    .satisfies(won -> {
                        assertThat(won.rateMbps()).isCloseTo(rateOf(step), within(1e-9));
                        assertThat(won.powerW()).isCloseTo(1, within(1e-9));
                    });
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPowerSetForAStepReachesItAndAnyLessDoesNot(Scheme scheme) {
        for (Step step : STEPS) {
            double powerW = hired(policy(Mechanism.CONSTANT_RATE, scheme).build(), -70, -83.3, -140.0, rateOf(step))
                    .get(0)
                    .powerW();
            PolicyBuilder fixed = policy(Mechanism.CONSTANT_POWER, scheme);

            assertThat(hired(fixed.relayPowerW(powerW).build(), -70, -83.3, -140.0, 1)
                            .get(0)
                            .rateMbps())
                    .isCloseTo(rateOf(step), within(1e-9));
            assertThat(hired(fixed.relayPowerW(powerW * (1 - 1e-6)).build(), -70, -83.3, -140.0, 1))
                    .allMatch(won -> won.rateMbps() < rateOf(step) - 0.5);
        }
    }

    @Test
    void aDirectLinkOnTheRequiredStepNeedsNoRelay() {
        Policy policy =
                policy(Mechanism.CONSTANT_RATE, Scheme.STORE_AND_FORWARD).build();
        for (Step step : STEPS) {
            double gainDb = GAIN_FOR_0_DB + step.sinrDb();

            assertThat(hired(policy, -70, -70, gainDb, rateOf(step))).isEmpty();
            assertThat(hired(policy, -70, -70, gainDb - 0.001, rateOf(step))).hasSize(1);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CONSTANT_POWER", "UTILITY_MAX"})
    void aRelayThatOnlyEqualsTheDirectLinkIsNotHired(Mechanism mechanism) {
        Policy policy =
                policy(mechanism, Scheme.STORE_AND_FORWARD).directShare(0.75).build();
        for (int direct = 2; 3 * direct / 2 < STEPS.size(); direct += 2) {
            double equalDb = GAIN_FOR_0_DB + 3 * direct / 2;

            assertThat(hired(policy, equalDb, equalDb, (double) GAIN_FOR_0_DB + direct, 1))
                    .isEmpty();
            assertThat(hired(policy, equalDb + 1, equalDb + 1, (double) GAIN_FOR_0_DB + direct, 1))
                    .hasSize(1);
        }
    }

    /** As a person would type it, with two decimals. */
    private static double rateOf(Step step) {
        return Math.round(500 * step.bitsPerHz()) / 100.0;
    }

    private static PolicyBuilder policy(Mechanism mechanism, Scheme scheme) {
        return Policy.builder()
                .mechanism(mechanism)
                .scheme(scheme)
                .modem(Policy.Modem.ofSteps(STEPS))
                .bsPowerW(1)
                .relayPowerW(1.0)
                .maxRelayPowerW(1)
                .revenuePerMbps(100);
    }

    private static List<Outcome.Assignment> hired(
            Policy policy, double firstHopDb, double secondHopDb, Double directDb, double requiredMbps) {
        Snapshot snapshot = Snapshot.dense(
                List.of(new Relay("r", firstHopDb, null, null)),
                List.of(Destination.builder("d")
                        .bsGainDb(directDb)
                        .requiredRateMbps(requiredMbps)
                        .build()),
                new double[][] {{secondHopDb}});
        return Auction.of(policy, snapshot).clear(List.of(new Bid("r", 1))).assignments();
    }
}
