package org.relayauctioneer.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.LinkValue;
import org.relayauctioneer.auction.Links;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.matching.Choices;
import org.relayauctioneer.matching.Matching;
import org.relayauctioneer.matching.Thresholds;
import org.relayauctioneer.radio.RelayPath;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.radio.Units;

/** The weights that every solver gets: a constant-power auction's, with no link dropped by the cap. */
final class Weights {

    static final String MACHOL_WIEN = "500x500-machol-wien";

    final int relays;
    final double outside;

    /** By destination and link. */
    final int[][] linked;

    final double[][] weights;
    private final double[][] rates;
    private final List<Choices> choices;

    Weights(String name) {
        Shape shape = Shape.of(name);
        relays = shape.relays();
        linked = new int[shape.destinations()][];
        weights = new double[linked.length][];
        rates = new double[linked.length][];
        if (name.equals(MACHOL_WIEN)) {
            outside = 1e6;
            fillMacholWien();
        } else {
            outside = Policy.DEFAULT.revenuePerMbps();
            fillFromCell(
                    shape.snapshot(),
                    shape.scenario().bids(),
                    name.endsWith("-normal") ? Scheme.NORMAL : Scheme.DECODE_AND_FORWARD);
        }
        choices = IntStream.range(0, linked.length)
                .mapToObj(row -> Choices.of(linked[row], weights[row], outside))
                .toList();
    }

    Matching match() {
        return Matching.solve(relays, choices);
    }

    /** Matches, and sums every winner's threshold payment, which takes Clarke's prices on the way. */
    double matchAndPay() {
        Matching matching = match();
        Thresholds thresholds = matching.prices().thresholds((destination, link) -> rates[destination][link]);
        double paid = 0;
        for (int destination = 0; destination < linked.length; destination++) {
            paid += matching.linkOf(destination) == Matching.NONE ? 0 : thresholds.payment(destination);
        }
        return paid;
    }

    /** Peers are spared the outside options where the optimum has no use for them. */
    boolean needsOutside() {
        return IntStream.range(0, linked.length).map(match()::linkOf).anyMatch(link -> link == Matching.NONE);
    }

    /** A row for each destination, with +∞ for no link, and a further column for each outside option if needed. */
    double[][] matrix() {
        int columns = relays + (needsOutside() ? linked.length : 0);
        double[][] matrix = new double[linked.length][columns];
        for (int row = 0; row < linked.length; row++) {
            Arrays.fill(matrix[row], Double.POSITIVE_INFINITY);
            for (int link = 0; link < linked[row].length; link++) {
                matrix[row][linked[row][link]] = weights[row][link];
            }
            if (columns > relays) {
                matrix[row][relays + row] = outside;
            }
        }
        return matrix;
    }

    /** Throws unless a peer's least total is ours. */
    void check(String peer, double total) {
        double ours =
                IntStream.range(0, linked.length).mapToDouble(match()::weightOf).sum();
        if (!(Math.abs(total - ours) <= 1e-6 * ours)) {
            throw new IllegalStateException(peer + " found " + total + ", and we " + ours);
        }
    }

    private void fillMacholWien() {
        for (int row = 0; row < linked.length; row++) {
            double factor = row + 1;
            linked[row] = IntStream.range(0, relays).toArray();
            weights[row] = IntStream.rangeClosed(1, relays)
                    .mapToDouble(column -> factor * column)
                    .toArray();
            rates[row] =
                    IntStream.range(0, relays).mapToDouble(column -> 1 / factor).toArray();
        }
    }

    private void fillFromCell(Snapshot snapshot, List<Bid> bids, Scheme scheme) {
        Policy policy = Policy.DEFAULT;
        double noiseW = Units.watts(policy.noiseDbmPerHz()) * policy.bandwidthHz();
        double powerW = Policy.DEFAULT_RELAY_POWER_W;
        for (int row = 0; row < linked.length; row++) {
            Destination destination = snapshot.destinations().get(row);
            Links links = snapshot.linksTo(row);
            linked[row] = IntStream.range(0, links.size()).map(links::relay).toArray();
            rates[row] = new double[links.size()];
            weights[row] = new double[links.size()];
            for (int link = 0; link < links.size(); link++) {
                int relay = links.relay(link);
                RelayPath path = new RelayPath(
                        scheme,
                        policy.bandwidthHz() / 1e6,
                        policy.bsPowerW()
                                * Units.linear(snapshot.relays().get(relay).bsGainDb())
                                / noiseW,
                        policy.bsPowerW() * Units.linear(destination.bsGainDb()) / noiseW,
                        Units.linear(links.value(LinkValue.GAIN_DB, link))
                                / (noiseW + Units.watts(destination.interferenceDbm())));
                rates[row][link] = path.rateMbps(powerW);
                weights[row][link] = bids.get(relay).alpha() * powerW / rates[row][link];
            }
        }
    }
}
