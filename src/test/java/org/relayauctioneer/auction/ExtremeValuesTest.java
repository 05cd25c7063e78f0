package org.relayauctioneer.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;

class ExtremeValuesTest {

    @Property(tries = 20_000, seed = "8")
    void numbersAtTheirBoundsGiveFiniteResults(
            @ForAll long seed, @ForAll Contest contest, @ForAll Scheme scheme, @ForAll InterferenceModel model) {
        Random random = new Random(seed);
        double maxPowerW = pick(random, Quantity.TRANSMIT_W);
        Policy policy = new Policy(
                contest.mechanism,
                contest.rules,
                scheme,
                pick(random, Quantity.BANDWIDTH_HZ),
                pick(random, Quantity.NOISE_DBM_PER_HZ),
                pick(random, Quantity.TRANSMIT_W),
                Math.min(maxPowerW, pick(random, Quantity.TRANSMIT_W)),
                maxPowerW,
                pick(random, Quantity.W_PER_MBPS),
                pick(random, Quantity.RATIO_DB),
                pick(random, Quantity.MONEY),
                pick(random, Quantity.MONEY),
                random.nextBoolean(),
                new Policy.Interference(model, pick(random, Quantity.MONEY), pick(random, Quantity.CAP)));
        TestCell cell = extremeCell(random, policy);

        cell.clear().ifPresent(outcome -> {
            Outcome.Totals totals = outcome.totals();
            assertThat(List.of(totals.rateMbps(), totals.interferenceCost(), totals.payment(), totals.bsUtility()))
                    .allMatch(Double::isFinite);
            assertThat(outcome.assignments())
                    .allMatch(won -> won.powerW() >= 0 && won.powerW() <= maxPowerW && won.payment() >= 0);
            assertThat(outcome.assignments().size() + outcome.unassigned().size())
                    .isEqualTo(3);
        });
    }

    private static TestCell extremeCell(Random random, Policy policy) {
        List<Relay> relays = new ArrayList<>();
        List<Bid> bids = new ArrayList<>();
        double[][] gainsDb = new double[5][3];
        for (int at = 0; at < gainsDb.length; at++) {
            relays.add(new Relay(
                    "r" + at,
                    pick(random, Quantity.GAIN_DB),
                    maybe(random, Quantity.RECEIVED_DBM),
                    maybe(random, Quantity.MONEY)));
            bids.add(new Bid("r" + at, pick(random, Quantity.ALPHA)));
            Arrays.setAll(gainsDb[at], destination -> pick(random, Quantity.GAIN_DB));
        }
        List<Destination> destinations = new ArrayList<>();
        for (int at = 0; at < 3; at++) {
            destinations.add(new Destination(
                    "d" + at,
                    maybe(random, Quantity.GAIN_DB),
                    maybe(random, Quantity.RECEIVED_DBM),
                    maybe(random, Quantity.RECEIVED_DBM),
                    maybe(random, Quantity.RECEIVED_DBM),
                    pick(random, Quantity.REQUIRED_RATE_MBPS),
                    maybe(random, Quantity.RATE_MBPS)));
        }
        return new TestCell(policy, relays, destinations, gainsDb, bids);
    }

    private static Double maybe(Random random, Quantity quantity) {
        return random.nextBoolean() ? null : pick(random, quantity);
    }

    private static double pick(Random random, Quantity quantity) {
        return switch (random.nextInt(5)) {
            case 0 -> quantity.excludesMin() ? Math.nextUp(quantity.min()) : quantity.min();
            case 1 -> Math.nextUp(quantity.min());
            case 2 -> quantity.max();
            default ->
                quantity.min() < 0
                        ? random.nextDouble(quantity.min(), quantity.max())
                        : Math.max(quantity.min(), Math.pow(10, random.nextDouble(-6, 6)));
        };
    }
}
