package org.relayauctioneer.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExtremeValuesTest {
    private static final List<TestAuction.Kind> KINDS = TestAuction.Kind.all();

    @Property(tries = 30_000, seed = "8")
    void numbersAtTheirBoundsGiveFiniteResults(@ForAll long seed) {
        Random random = new Random(seed);
        TestAuction.Kind kind = KINDS.get(random.nextInt(KINDS.size()));
        double maxPowerW = pick(random, Quantity.TRANSMIT_W);
        Policy policy = Policy.builder()
                .mechanism(kind.mechanism())
                .rules(kind.rules())
                .scheme(kind.scheme())
                .bandwidthHz(pick(random, Quantity.BANDWIDTH_HZ))
                .noiseDbmPerHz(pick(random, Quantity.NOISE_DBM_PER_HZ))
                .bsPowerW(pick(random, Quantity.TRANSMIT_W))
                .relayPowerW(Math.min(maxPowerW, pick(random, Quantity.TRANSMIT_W)))
                .maxRelayPowerW(maxPowerW)
                .processingWPerMbps(pick(random, Quantity.W_PER_MBPS))
                .selectionThresholdDb(pick(random, Quantity.RATIO_DB))
                .revenuePerMbps(pick(random, Quantity.MONEY))
                .reservePricePerMbps(pick(random, Quantity.MONEY))
                .serveAll(random.nextBoolean() && !kind.rules().needsPrior())
                .alphaQuantiles(Stream.generate(() -> pick(random, Quantity.ALPHA))
                        .distinct()
                        .limit(random.nextInt(2, 8))
                        .sorted()
                        .toList())
                .interferenceModel(kind.model())
                .modem(random.nextBoolean() ? null : extremeModem(random))
                .directShare(Math.min(1, pick(random, Quantity.SHARE_OF_SLOT)))
                .switchCost(random.nextBoolean() ? 0 : pick(random, Quantity.MONEY))
                .interferencePrice(pick(random, Quantity.MONEY))
                .interferenceCap(pick(random, Quantity.CAP))
                .build();
        TestAuction drawn = extremeAuction(random, policy);

        drawn.clear().ifPresent(outcome -> {
            Outcome.Totals totals = outcome.totals();
            assertThat(List.of(totals.rateMbps(), totals.interferenceCost(), totals.payment(), totals.bsUtility()))
                    .allMatch(Double::isFinite);
            assertThat(outcome.assignments())
                    .allMatch(won -> won.powerW() >= 0 && won.powerW() <= maxPowerW && won.payment() >= 0);
            assertThat(outcome.assignments().size() + outcome.unassigned().size())
                    .isEqualTo(3);
        });
    }

    private static TestAuction extremeAuction(Random random, Policy policy) {
        List<Relay> relays = new ArrayList<>();
        List<Bid> bids = new ArrayList<>();
        double[][] gainsDb = new double[5][3];
        for (int at = 0; at < gainsDb.length; at++) {
            relays.add(new Relay(
                    "r" + at,
                    pick(random, Quantity.GAIN_DB),
                    maybe(random, Quantity.RECEIVED_DBM),
                    maybe(random, Quantity.MONEY),
                    policy.objectionToReliability(Quantity.RATE_MBPS.max()).isPresent() || random.nextBoolean()
                            ? null
                            : Double.valueOf(Math.min(1, pick(random, Quantity.RELIABILITY)))));
            bids.add(new Bid("r" + at, pick(random, Quantity.ALPHA)));
            Arrays.setAll(gainsDb[at], destination -> pick(random, Quantity.GAIN_DB));
        }
        List<Destination> destinations = new ArrayList<>();
        for (int at = 0; at < 3; at++) {
            destinations.add(Destination.builder("d" + at)
                    .bsGainDb(maybe(random, Quantity.GAIN_DB))
                    .bsInterferenceDbm(maybe(random, Quantity.RECEIVED_DBM))
                    .interferenceDbm(maybe(random, Quantity.RECEIVED_DBM))
                    .uplinkRxDbm(maybe(random, Quantity.RECEIVED_DBM))
                    .requiredRateMbps(pick(random, Quantity.REQUIRED_RATE_MBPS))
                    .directRateMbps(maybe(random, Quantity.RATE_MBPS))
                    .currentRelay("r" + random.nextInt(6))
                    .build());
        }
        return new TestAuction(policy, relays, destinations, gainsDb, bids);
    }

    private static Policy.Modem extremeModem(Random random) {
        double one = pick(random, Quantity.RATIO_DB);
        double other = pick(random, Quantity.RATIO_DB);
        if (random.nextBoolean()) {
            double[] sinrsDb = rising(random, Quantity.RATIO_DB);
            double[] bitsPerHz = rising(random, Quantity.BITS_PER_HZ);
            return Policy.Modem.ofSteps(IntStream.range(0, random.nextInt(1, 4))
                    .mapToObj(at -> new Policy.Modem.Step(sinrsDb[at], bitsPerHz[at]))
                    .toList());
        }
        return new Policy.Modem(
                Math.min(1, pick(random, Quantity.EFFICIENCY)),
                random.nextBoolean() ? null : Math.min(one, other),
                random.nextBoolean() ? null : Math.max(one, other));
    }

    private static double[] rising(Random random, Quantity quantity) {
        return DoubleStream.generate(() -> pick(random, quantity))
                .filter(quantity::allows)
                .distinct()
                .limit(3)
                .sorted()
                .toArray();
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
