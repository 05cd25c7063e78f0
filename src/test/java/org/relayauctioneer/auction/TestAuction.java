package org.relayauctioneer.auction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relayauctioneer.auction.Policy.Modem.Step;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.simulation.Contender;

/** A random auction in which every option is sometimes used, ties are common, and every limit sometimes binds. */
record TestAuction(
        Policy policy, List<Relay> relays, List<Destination> destinations, double[][] gainsDb, List<Bid> bids) {

    /** One mechanism, set of rules, scheme and interference model. */
    record Kind(Mechanism mechanism, Rules rules, Scheme scheme, InterferenceModel model) {
        /** Every combination that exists, so that a new enum constant is tried at once. */
        static List<Kind> all() {
            return Contender.combinations(
                            List.of(Mechanism.values()), List.of(Rules.values()), List.of(Scheme.values()), false)
                    .stream()
                    .flatMap(each -> Stream.of(InterferenceModel.values())
                            .map(model -> new Kind(each.mechanism(), each.rules(), each.scheme(), model)))
                    .toList();
        }
    }

    static TestAuction random(Random random, Kind kind, int relayCount, int destinationCount) {
        Policy policy = randomPolicy(random, kind);
        double price = policy.interference().price();
        List<Relay> relays = new ArrayList<>();
        List<Bid> bids = new ArrayList<>();
        double unreliable = policy.serveAll() || random.nextBoolean() ? 0 : 0.6;
        for (int at = 0; at < relayCount; at++) {
            relays.add(new Relay(
                    "r" + at,
                    random.nextDouble(-130, -95),
                    maybe(random, 0.2, -110, -90),
                    maybe(random, 0.2, 0, 2 * price),
                    maybe(random, unreliable, 0.01, 1)));
            if (random.nextInt(10) > 0) {
                bids.add(new Bid("r" + at, 10.0 / (1 + random.nextInt(10))));
            }
        }
        List<Destination> destinations = new ArrayList<>();
        for (int at = 0; at < destinationCount; at++) {
            destinations.add(Destination.builder("d" + at)
                    .bsGainDb(maybe(random, 0.8, -155, -122))
                    .bsInterferenceDbm(maybe(random, 0.2, -110, -90))
                    .interferenceDbm(maybe(random, 0.8, -105, -85))
                    .uplinkRxDbm(maybe(random, 0.9, -100, -70))
                    .requiredRateMbps(random.nextBoolean() ? 10 : random.nextDouble(2, 30))
                    .directRateMbps(maybe(random, 0.2, 0, 5))
                    .currentRelay(random.nextInt(3) == 0 ? null : "r" + random.nextInt(relayCount + 1))
                    .build());
        }
        double missing = random.nextBoolean() ? 0 : 0.4;
        double[][] gainsDb = new double[relayCount][destinationCount];
        for (double[] row : gainsDb) {
            for (int at = 0; at < row.length; at++) {
                row[at] = random.nextDouble() < missing ? Double.NaN : random.nextDouble(-125, -85);
            }
        }
        return new TestAuction(policy, relays, destinations, gainsDb, bids);
    }

    private static Policy randomPolicy(Random random, Kind kind) {
        double price = kind.model() == InterferenceModel.LINEAR ? random.nextDouble(14) : random.nextDouble(0.15);
        return Policy.builder()
                .mechanism(kind.mechanism())
                .rules(kind.rules())
                .scheme(kind.scheme())
                .interferenceModel(kind.model())
                .interferencePrice(price)
                .modem(randomModem(random))
                .directShare(random.nextBoolean() ? 0.5 : random.nextBoolean() ? 1 : random.nextDouble(0.05, 1))
                .switchCost(random.nextBoolean() ? 0 : random.nextDouble(0.8))
                .processingWPerMbps(random.nextBoolean() ? 0 : 0.001)
                .selectionThresholdDb(random.nextDouble(25))
                .reservePricePerMbps(maybe(random, 0.5, 0.005, 1))
                .serveAll(random.nextInt(6) == 0 && !kind.rules().needsPrior())
                .alphaQuantiles(kind.rules().needsPrior() ? Priors.random(random) : null)
                .build();
    }

    private static Policy.Modem randomModem(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> null;
            case 1 ->
                new Policy.Modem(random.nextDouble(0.4, 1), maybe(random, 0.7, -10, 12), maybe(random, 0.7, 12, 30));
            default -> Policy.Modem.ofSteps(randomSteps(random));
        };
    }

    /** With few steps at round rates, many links carry the same rate, and some exactly the direct or required one. */
    private static List<Step> randomSteps(Random random) {
        List<Step> steps = new ArrayList<>(List.of(new Step(random.nextInt(-5, 8), 0.5 * random.nextInt(1, 5))));
        for (int more = random.nextInt(1, random.nextBoolean() ? 3 : 12); more > 0; more--) {
            Step last = steps.get(steps.size() - 1);
            steps.add(new Step(last.sinrDb() + random.nextInt(1, 7), last.bitsPerHz() + 0.5 * random.nextInt(1, 4)));
        }
        return steps;
    }

    /** The same with each relay's reliability replaced. */
    TestAuction withReliabilities(Function<Relay, Double> reliability) {
        return new TestAuction(
                policy,
                relays.stream()
                        .map(relay -> relay.withReliability(reliability.apply(relay)))
                        .toList(),
                destinations,
                gainsDb,
                bids);
    }

    Auction auction() {
        return Auction.of(policy, Snapshot.dense(relays, destinations, gainsDb));
    }

    /** The outcome; none if {@code serveAll} has no answer. */
    Optional<Outcome> clear() {
        return clear(auction(), bids);
    }

    /** The outcome with the links listed, and every list in a new order. */
    Optional<Outcome> clearShuffled(Random random) {
        List<int[]> pairs = new ArrayList<>();
        for (int relay = 0; relay < relays.size(); relay++) {
            for (int destination = 0; destination < destinations.size(); destination++) {
                if (!Double.isNaN(gainsDb[relay][destination])) {
                    pairs.add(new int[] {relay, destination});
                }
            }
        }
        LinkList links = new LinkList();
        for (int[] pair : shuffled(pairs, random)) {
            links.add(relays.get(pair[0]).id(), destinations.get(pair[1]).id(), gainsDb[pair[0]][pair[1]]);
        }
        Snapshot snapshot = Snapshot.sparse(shuffled(relays, random), shuffled(destinations, random), links);
        return clear(Auction.of(policy, snapshot), shuffled(bids, random));
    }

    static int position(String id) {
        return Integer.parseInt(id.substring(1));
    }

    private static Optional<Outcome> clear(Auction auction, List<Bid> bids) {
        try {
            return Optional.of(auction.clear(bids));
        } catch (NoOutcomeException e) {
            return Optional.empty();
        }
    }

    private static <T> List<T> shuffled(List<T> list, Random random) {
        List<T> copy = new ArrayList<>(list);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static Double maybe(Random random, double chance, double low, double high) {
        return random.nextDouble() < chance ? random.nextDouble(low, high) : null;
    }
}
