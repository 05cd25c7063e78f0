package org.relayauctioneer.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayauctioneer.auction.internal.clearing.Allocation;
import org.relayauctioneer.auction.internal.valuation.Valuation;
import org.relayauctioneer.matching.Matching;

/** Large cells are beyond re-solving, but by linear programming duality their prices prove the matching the lightest. */
class CertificateTest {
    private static final int RELAYS = 600;
    private static final int DESTINATIONS = 150;

    @ParameterizedTest
    @MethodSource("org.relayauctioneer.auction.TestAuction$Kind#all")
    void atTheWinnersPricesNoDestinationPrefersAnotherChoice(TestAuction.Kind kind) {
        Random random = new Random(TestAuction.Kind.all().indexOf(kind));
        long surcharged = 0;
        // A modem with few steps makes so many relays alike that hardly any earns a surcharge, which proves little.
        for (int run = 0; run < 5 && surcharged <= 10; run++) {
            surcharged = assertCertified(TestAuction.random(random, kind, RELAYS, DESTINATIONS));
        }
        assertThat(surcharged).isGreaterThan(10);
    }

    /** Returns the number of relays with a surcharge. */
    private static long assertCertified(TestAuction drawn) {
        // The certificate is of the weights as matched, which a reliability would set apart from the prices.
        Snapshot snapshot = drawn.withReliabilities(relay -> null).auction().snapshot();
        Policy policy = drawn.policy().toBuilder().serveAll(false).build();
        Allocation allocation = Auction.of(policy, snapshot).allocate(drawn.bids());
        Matching matching = allocation.matching();
        double[] surcharges = new double[RELAYS];
        double[] paid = new double[DESTINATIONS];
        for (int destination = 0; destination < DESTINATIONS; destination++) {
            paid[destination] = matching.weightOf(destination);
            if (matching.linkOf(destination) != Matching.NONE) {
                paid[destination] = allocation.prices().replacementWeight(destination);
                surcharges[allocation.valuations().get(destination).relay(matching.linkOf(destination))] =
                        paid[destination] - matching.weightOf(destination);
            }
        }

        assertThat(Arrays.stream(surcharges).min().orElseThrow()).isGreaterThan(-1e-12);
        for (int destination = 0; destination < DESTINATIONS; destination++) {
            assertThat(paid[destination])
                    .isCloseTo(cheapest(allocation.valuations().get(destination), surcharges), within(1e-10));
        }
        return Arrays.stream(surcharges).filter(surcharge -> surcharge > 0).count();
    }

    /** Weighs every link exactly, so that a floor which hid a light one would show. */
    private static double cheapest(Valuation valuation, double[] surcharges) {
        return valuation.needsNoRelay()
                ? 0
                : IntStream.range(0, valuation.linkCount())
                        .mapToDouble(link -> valuation.verdict(link).weight() + surcharges[valuation.relay(link)])
                        .reduce(valuation.outsideWeight(), Math::min);
    }
}
