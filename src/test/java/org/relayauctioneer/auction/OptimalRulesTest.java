package org.relayauctioneer.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayauctioneer.auction.Outcome.Assignment;

/** What {@code OPTIMAL} promises beyond {@link AuctionPropertiesTest}, and all of it again on stated links full of ties. */
class OptimalRulesTest {
    static List<TestAuction.Kind> kinds() {
        return TestAuction.Kind.all().stream()
                .filter(kind -> kind.rules() == Rules.OPTIMAL)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void paymentsAreTheIntegralAndKeepTheirBounds(TestAuction.Kind kind) {
        Random random = new Random(kinds().indexOf(kind));
        int winners = 0;
        for (int run = 0; run < 12; run++) {
            TestAuction drawn = TestAuction.random(random, kind, random.nextInt(1, 12), 6);
            winners += assertPaymentsHold(drawn.auction(), drawn.bids());
        }
        assertThat(winners).isGreaterThan(5);
    }

    @ParameterizedTest
    @EnumSource(names = {"CONSTANT_POWER", "CONSTANT_RATE"})
    void tiesBreakNoPromise(Mechanism mechanism) {
        Random random = new Random(mechanism.ordinal());
        int winners = 0;
        for (int run = 0; run < 150; run++) {
            Policy policy = Policy.builder()
                    .mechanism(mechanism)
                    .alphaQuantiles(Priors.random(random))
                    .switchCost(pick(random, 0, 0.25))
                    .build();
            List<Relay> relays = new ArrayList<>();
            List<Bid> bids = new ArrayList<>();
            for (int at = random.nextInt(1, 8); at > 0; at--) {
                relays.add(new Relay("r" + at, null, null, null));
                bids.add(new Bid(
                        "r" + at,
                        pick(random, 0.25, 1, 2, policy.alphaQuantiles().get(1), 20)));
            }
            List<Destination> destinations = IntStream.range(0, 5)
                    .mapToObj(at -> Destination.builder("d" + at)
                            .requiredRateMbps(pick(random, 4, 8))
                            .directRateMbps(pick(random, 0, 2))
                            .currentRelay("r" + random.nextInt(8))
                            .build())
                    .collect(Collectors.toList());
            LinkList links = statedLinks(random, mechanism, relays, destinations);
            Auction auction = Auction.of(policy, Snapshot.sparse(relays, destinations, links));

            winners += assertPaymentsHold(auction, bids);
            assertThat(Misreports.largestGain(auction, bids)).isLessThan(Misreports.ROUNDING);
            List<Assignment> inOrder = auction.clear(bids).assignments();
            Stream.of(relays, destinations, bids).forEach(list -> Collections.shuffle(list, random));
            assertThat(Auction.of(policy, Snapshot.sparse(relays, destinations, links))
                            .clear(bids)
                            .assignments())
                    .containsExactlyInAnyOrderElementsOf(inOrder);
        }
        assertThat(winners).isGreaterThan(150);
    }

    @Test
    void aTinyPaymentIsExactBesideAHugeRevenue() {
        Policy policy = Policy.builder()
                .revenuePerMbps(1e12)
                .alphaQuantiles(List.of(1.0, 7.0, 8.0))
                .build();
        Snapshot snapshot = Snapshot.sparse(
                List.of(new Relay("r1", null, null, null)),
                List.of(Destination.builder("d1").requiredRateMbps(10.0).build()),
                new LinkList().add("r1", "d1", Double.NaN, Double.NaN, 1e-9, 0));

        assertThat(Auction.of(policy, snapshot)
                        .clear(List.of(new Bid("r1", 2)))
                        .totals()
                        .payment())
                .isCloseTo(8e-9, within(1e-22));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void noRuleSetWithinTheCapBeatsFullInformation(TestAuction.Kind kind) {
        Random random = new Random(kinds().indexOf(kind));
        for (int run = 0; run < 10; run++) {
            TestAuction drawn = TestAuction.random(random, kind, 8, 4).withReliabilities(relay -> null);
            double best = gain(drawn.auction().withFullInformation(), drawn.bids());
            for (Rules rules : List.of(Rules.OPTIMAL, Rules.TRUTHFUL, Rules.PUBLISHED)) {
                Auction auction = Auction.of(
                        drawn.policy().toBuilder().rules(rules).build(),
                        drawn.auction().snapshot());
                assertThat(gain(auction, drawn.bids())).isLessThanOrEqualTo(best + 1e-9);
            }
        }
    }

    /** The utility beyond what the direct links of the destinations served would have earned. */
    private static double gain(Auction auction, List<Bid> bids) {
        return auction.clear(bids).assignments().stream()
                .mapToDouble(won -> won.bsUtility() - revenueWithoutARelay(auction, won))
                .sum();
    }

    /** Returns the number of winners. */
    private static int assertPaymentsHold(Auction auction, List<Bid> bids) {
        List<Assignment> winners = auction.clear(bids).assignments();
        double highestBid = Collections.max(auction.policy().alphaQuantiles());
        for (Assignment won : winners) {
            double alpha = bids.stream()
                    .filter(bid -> bid.relay().equals(won.relay()))
                    .findFirst()
                    .orElseThrow()
                    .alpha();
            double energyW = auction.energyW(won);
            assertThat(won.payment())
                    .isBetween(alpha * energyW, highestBid * energyW)
                    .isCloseTo(
                            EnergyIntegral.payment(auction, bids, won.relay(), 1e-8 * energyW), within(1e-6 * energyW));
            assertThat(won.bsUtility()).isGreaterThan(revenueWithoutARelay(auction, won) - 1e-9);
        }
        return winners.size();
    }

    private static double revenueWithoutARelay(Auction auction, Assignment won) {
        Policy policy = auction.policy();
        Destination destination = auction.snapshot().destinations().stream()
                .filter(each -> each.id().equals(won.destination()))
                .findFirst()
                .orElseThrow();
        return policy.mechanism() == Mechanism.CONSTANT_RATE
                ? 0
                : policy.revenuePerMbps() * PaperLink.directRate(policy, destination);
    }

    private static LinkList statedLinks(
            Random random, Mechanism mechanism, List<Relay> relays, List<Destination> destinations) {
        LinkList links = new LinkList();
        boolean rates = mechanism == Mechanism.CONSTANT_POWER;
        for (Relay relay : relays) {
            for (Destination destination : destinations) {
                if (random.nextInt(4) > 0) {
                    links.add(
                            relay.id(),
                            destination.id(),
                            Double.NaN,
                            rates ? pick(random, 4, 8, 16) : Double.NaN,
                            rates ? Double.NaN : pick(random, 0, 0.0625, 0.125, 0.25),
                            pick(random, 0, 0.25, 0.5, 3));
                }
            }
        }
        return links;
    }

    private static double pick(Random random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
