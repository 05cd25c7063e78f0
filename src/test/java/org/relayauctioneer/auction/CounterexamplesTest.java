package org.relayauctioneer.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.web.auction.AuctionForm;
import org.relayauctioneer.web.json.Forms;

/** The search that finds no lie under TRUTHFUL finds them under PUBLISHED, so its silence means something. */
class CounterexamplesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"lie-constant-rate-published-honest", "nonmonotone-high-bid", "lie-utility-published-honest"})
    void aLiePaysAsPublishedButNotOnceMended(String name) {
        AuctionForm request = load(name);
        Auction published = request.toAuction();
        Auction mended =
                Auction.of(published.policy().toBuilder().rules(Rules.TRUTHFUL).build(), published.snapshot());

        assertThat(Misreports.largestGain(published, request.toBids())).isGreaterThan(0.1);
        assertThat(Misreports.largestGain(mended, request.toBids())).isLessThan(Misreports.ROUNDING);
    }

    @ParameterizedTest
    @EnumSource(names = {"CONSTANT_RATE", "UTILITY_MAX"})
    void liesPayInRandomCellsToo(Mechanism mechanism) {
        Random random = new Random(1);
        TestAuction.Kind kind =
                new TestAuction.Kind(mechanism, Rules.PUBLISHED, Scheme.NORMAL, InterferenceModel.UPLINK_RATE_LOSS);

        assertThat(Stream.generate(() -> TestAuction.random(random, kind, 8, 4))
                        .limit(12)
                        .filter(drawn -> !drawn.policy().serveAll()))
                .anyMatch(drawn -> Misreports.largestGain(drawn.auction(), drawn.bids()) > 1e-3);
    }

    /** So a search for thresholds cannot skip such links, as it could under constant power. */
    @Test
    void aLinkNoFasterThanTheAssignedOneCanSetAPublishedConstantRatePayment() {
        AuctionForm request = load("lie-constant-rate-published-lying");
        Outcome outcome = request.toAuction().clear(request.toBids());

        assertThat(outcome.assignments()).extracting(Assignment::rateMbps).containsOnly(1.0);
        assertThat(outcome.assignments().get(0).payment()).isCloseTo(0.9, within(1e-12));
    }

    private static AuctionForm load(String name) {
        String request = Json.file(Path.of("src/test/resources/cases", name + ".json"))
                .get("request")
                .toString();
        return Forms.read(AuctionForm.class, new ByteArrayInputStream(request.getBytes(StandardCharsets.UTF_8)), null);
    }

    /**
     * OPTIMAL pays a relay without a close rival the top of the prior for each watt. A low reliability costs this relay
     * the contested destination, and moves it to one that takes ten times the energy. An honest bid stays best.
     */
    @ParameterizedTest
    @CsvSource({"1, contested, 0.09", "0.1, remote, 0.9"})
    void underOptimalALowerReliabilityCanMoveARelayToMoreProfitableWork(
            double reliability, String destination, double profit) {
        Snapshot snapshot = Snapshot.sparse(
                List.of(new Relay("r", null, null, null, reliability), new Relay("rival", null, null, null, 0.12)),
                List.of(
                        Destination.builder("contested").requiredRateMbps(100.0).build(),
                        Destination.builder("remote").requiredRateMbps(20.0).build()),
                new LinkList()
                        .add("r", "contested", Double.NaN, Double.NaN, 0.01, 0)
                        .add("r", "remote", Double.NaN, Double.NaN, 0.1, 0)
                        .add("rival", "contested", Double.NaN, Double.NaN, 0.01, 0));
        Auction auction =
                Auction.of(Policy.builder().alphaQuantiles(List.of(1.0, 10.0)).build(), snapshot);
        List<Bid> bids = List.of(new Bid("r", 1), new Bid("rival", 1));

        assertThat(auction.clear(bids).assignments())
                .anyMatch(won -> won.relay().equals("r") && won.destination().equals(destination));
        assertThat(Misreports.utility(auction, bids, bids.get(0))).isCloseTo(profit, within(1e-9));
        assertThat(Misreports.largestGain(auction, bids)).isLessThan(Misreports.ROUNDING);
    }

    /** The weight o + p·(w − o) stays below o however low p is, because it takes a failed hire to cost nothing. */
    @Test
    void aKnownFreeRiderStillDisplacesADirectLinkThatNoOtherRelayBeats() {
        Snapshot snapshot = Snapshot.sparse(
                List.of(new Relay("r", null, null, null, 0.01)),
                List.of(Destination.builder("d").directRateMbps(31.0).build()),
                new LinkList().add("r", "d", Double.NaN, 39, Double.NaN, 0));
        Policy policy = Policy.builder()
                .relayPowerW(0.25)
                .alphaQuantiles(List.of(1.0, 10.0))
                .build();

        assertThat(Auction.of(policy, snapshot)
                        .clear(List.of(new Bid("r", 0.001)))
                        .assignments())
                .hasSize(1);
    }
}
