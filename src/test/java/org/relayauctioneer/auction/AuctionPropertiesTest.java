package org.relayauctioneer.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.TestAuction.Kind;
import org.relayauctioneer.matching.Reference.Method;

/** Each property runs on seeded cells for every mechanism, set of rules, scheme and interference model. */
@ParameterizedClass
@MethodSource("kinds")
class AuctionPropertiesTest {

    @Parameter
    Kind kind;

    /** Maven reports a failure under the number of its invocation alone. */
    @RegisterExtension
    final TestExecutionExceptionHandler naming = (context, failure) -> {
        throw new AssertionError(kind + ": " + failure.getMessage(), failure);
    };

    static List<Kind> kinds() {
        return Kind.all();
    }

    @Test
    void smallCellsEqualEnumeration() {
        Random random = seeded(1);
        int winners = 0;
        for (int run = 0; run < 40; run++) {
            winners += assertAgrees(
                    TestAuction.random(random, kind, random.nextInt(7), random.nextInt(5)), Method.ENUMERATION);
        }
        assertThat(winners).isGreaterThan(5);
    }

    @Test
    void largerCellsEqualResolving() {
        Random random = seeded(2);
        int winners = 0;
        for (int run = 0; run < 6; run++) {
            winners += assertAgrees(TestAuction.random(random, kind, random.nextInt(8, 40), 12), Method.HUNGARIAN);
        }
        assertThat(winners).isGreaterThan(5);
    }

    @Test
    void noLiePaysWhereTheOutcomeSaysTruthful() {
        Random random = seeded(3);
        for (int run = 0; run < 12; run++) {
            TestAuction drawn = TestAuction.random(random, kind, random.nextInt(2, 9), 4);
            Optional<Outcome> outcome = drawn.clear();
            boolean flawed = kind.rules() == Rules.PUBLISHED && kind.mechanism() != Mechanism.CONSTANT_POWER;
            outcome.ifPresent(cleared -> assertThat(cleared.truthful()).isEqualTo(!flawed));
            if (outcome.isPresent() && !flawed) {
                assertThat(Misreports.largestGain(drawn.auction(), drawn.bids()))
                        .isLessThan(Misreports.ROUNDING);
            }
        }
    }

    @Test
    void winnersCoverTheirCostsAndKeepToTheLimits() {
        Random random = seeded(4);
        for (int run = 0; run < 40; run++) {
            TestAuction drawn = TestAuction.random(random, kind, random.nextInt(1, 30), 8);
            Auction auction = drawn.auction();
            for (Assignment won : drawn.clear().map(Outcome::assignments).orElse(List.of())) {
                Bid bid = drawn.bids().stream()
                        .filter(each -> each.relay().equals(won.relay()))
                        .findFirst()
                        .orElseThrow();
                assertThat(won.payment()).isGreaterThanOrEqualTo(bid.alpha() * auction.energyW(won));
                assertThat(won.powerW()).isBetween(0.0, drawn.policy().maxRelayPowerW());
                if (kind.rules() != Rules.VCG) {
                    assertThat(won.interferenceCost())
                            .isBetween(0.0, drawn.policy().interference().cap());
                }
            }
        }
    }

    @Test
    void aLosersReasonIsTrueAndOwesNothingToItsRivalsAmounts() {
        Random random = seeded(6);
        for (int run = 0; run < 10; run++) {
            TestAuction drawn = TestAuction.random(random, kind, 9, 3);
            Auction auction = Auction.of(
                    drawn.policy().toBuilder().serveAll(false).build(),
                    drawn.auction().snapshot());
            for (Bid own : drawn.bids()) {
                // Rivals this dear are never hired, so the relay is as good as alone.
                Function<Double, List<Bid>> alone = alpha -> drawn.bids().stream()
                        .map(bid -> new Bid(bid.relay(), bid == own ? alpha : Quantity.ALPHA.max()))
                        .toList();
                Loss loss = auction.whyNotHired(own.relay(), drawn.bids());

                assertThat(auction.whyNotHired(own.relay(), alone.apply(own.alpha())))
                        .isEqualTo(loss);
                if (loss != Loss.OUTBID) {
                    List<Bid> bids = alone.apply(loss == Loss.TOO_DEAR ? own.alpha() : 1e-9);
                    assertThat(auction.clear(bids).assignments())
                            .noneMatch(won -> won.relay().equals(own.relay()));
                }
                if (loss == Loss.TOO_DEAR && kind.rules() != Rules.PUBLISHED) {
                    assertThat(auction.clear(alone.apply(1e-9)).assignments())
                            .anyMatch(won -> won.relay().equals(own.relay()));
                } else if (loss == Loss.OUTBID && kind.rules() != Rules.VCG) {
                    assertThat(auction.clear(List.of(own)).assignments()).hasSize(1);
                }
            }
        }
    }

    @Test
    void reorderingARequestChangesNothing() {
        Random random = seeded(5);
        for (int run = 0; run < 20; run++) {
            TestAuction drawn = TestAuction.random(random, kind, random.nextInt(1, 25), 12);
            for (double[] row : drawn.gainsDb()) {
                // Coarse gains make ties, which is where order could matter.
                Arrays.setAll(row, at -> 20 * Math.rint(row[at] / 20));
            }
            Optional<Outcome> shuffled = drawn.clearShuffled(random);
            assertThat(shuffled.isPresent()).isEqualTo(drawn.clear().isPresent());
            drawn.clear().ifPresent(outcome -> {
                assertThat(shuffled.get().assignments()).containsExactlyInAnyOrderElementsOf(outcome.assignments());
                assertThat(shuffled.get().unassigned()).containsExactlyInAnyOrderElementsOf(outcome.unassigned());
                assertThat(shuffled.get().totals()).isEqualTo(outcome.totals());
            });
        }
    }

    @Test
    void aLowerReliabilityNeverRaisesARelaysProfitWhereThatIsPromised() {
        // CounterexamplesTest shows that it can under OPTIMAL, where a relay's links take different amounts of energy.
        boolean promised = kind.rules() != Rules.OPTIMAL || kind.mechanism() == Mechanism.CONSTANT_POWER;
        Random random = seeded(7);
        int falls = 0;
        for (int run = 0; run < 25; run++) {
            TestAuction drawn = TestAuction.random(random, kind, random.nextInt(2, 9), 4);
            for (Bid own : drawn.policy().serveAll() ? List.<Bid>of() : drawn.bids()) {
                double before = Double.POSITIVE_INFINITY;
                for (double p : new double[] {1, 0.9, 0.5, 0.1, 0.01}) {
                    Auction auction = drawn.withReliabilities(
                                    relay -> relay.id().equals(own.relay()) ? Double.valueOf(p) : relay.reliability())
                            .auction();
                    double profit = Misreports.utility(auction, drawn.bids(), own);
                    assertThat(profit).isBetween(0.0, promised ? before + Misreports.ROUNDING : Double.MAX_VALUE);
                    falls += p < 1 && profit < before - 1e-6 ? 1 : 0;
                    before = profit;
                }
            }
        }
        assertThat(falls).isPositive();
    }

    @Test
    void aReliabilityOfOneChangesNoBit() {
        Random random = seeded(8);
        for (int run = 0; run < 20; run++) {
            TestAuction plain =
                    TestAuction.random(random, kind, random.nextInt(1, 25), 8).withReliabilities(relay -> null);
            TestAuction stated = plain.withReliabilities(relay -> 1.0);

            assertThat(stated.clear()).isEqualTo(plain.clear());
            if (!plain.policy().serveAll()) {
                // An unreliable relay that does not bid makes the engine go through its discounts for all the others.
                List<Bid> others = plain.bids().stream()
                        .filter(bid -> !bid.relay().equals("r0"))
                        .toList();
                assertThat(plain.withReliabilities(relay -> relay.id().equals("r0") ? 0.5 : 1)
                                .auction()
                                .clear(others))
                        .isEqualTo(plain.auction().clear(others));
            }
        }
    }

    /** Returns the number of winners compared. */
    private static int assertAgrees(TestAuction drawn, Method method) {
        PaperAuction paper = new PaperAuction(drawn, method);
        Optional<Outcome> outcome = drawn.clear();
        assertThat(outcome.isPresent()).isEqualTo(paper.hasFiniteAnswer());
        if (outcome.isEmpty()) {
            return 0;
        }
        // The reference finds a best power by search, which pins it only to about the square root of the precision.
        double tolerance = drawn.policy().mechanism() == Mechanism.UTILITY_MAX ? 1e-5 : 1e-9;
        double total = outcome.get().unassigned().stream()
                .mapToDouble(left -> paper.matching.outside()[TestAuction.position(left.destination())])
                .sum();
        for (Assignment won : outcome.get().assignments()) {
            int to = TestAuction.position(won.destination());
            int from = TestAuction.position(won.relay());
            total += paper.matching.weights()[to][from];
            assertThat(won.powerW()).isCloseTo(paper.powers[to][from], within(tolerance));

            assertThat(won.rateMbps()).isCloseTo(paper.rates[to][from], within(tolerance));
            assertThat(won.interferenceCost()).isCloseTo(paper.interference[to][from], within(tolerance));
            assertThat(won.directRateMbps())
                    .isCloseTo(
                            PaperLink.directRate(
                                    drawn.policy().toBuilder().serveAll(false).build(),
                                    drawn.destinations().get(to)),
                            within(1e-9));
            assertThat(won.newLink())
                    .isNotEqualTo(
                            won.relay().equals(drawn.destinations().get(to).currentRelay()));
            assertThat(won.bsUtility())
                    .isCloseTo(
                            drawn.policy().revenuePerMbps() * won.rateMbps()
                                    - won.payment()
                                    - won.interferenceCost()
                                    - paper.switchCosts[to][from],
                            within(1e-12));
            // OptimalRulesTest checks those payments, which are integrals.
            if (drawn.policy().rules() != Rules.OPTIMAL) {
                assertThat(won.payment()).isCloseTo(paper.payment(to, from), within(tolerance));
            }
        }
        assertThat(total).isCloseTo(paper.matching.leastTotal(), within(1e-9));
        assertThat(outcome.get().assignments()).extracting(Assignment::relay).doesNotHaveDuplicates();
        return outcome.get().assignments().size();
    }

    private Random seeded(int property) {
        return new Random(1000L * Kind.all().indexOf(kind) + property);
    }
}
