package org.relayauctioneer.slot.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relayauctioneer.support.Json.json;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.LinkList;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Samples;
import tools.jackson.databind.node.ObjectNode;

class StoredFormsTest {
    private static final String POLICY = StoredJson.write(Policy.DEFAULT, null);

    /** If a new field shows here, older replicas would refuse every slot. Store it as null while it has its default. */
    @Test
    void whatUsesNoLaterFieldIsStoredInTheWordsOfTheFirstFormat() {
        String policy = json(
                "{'format':1,'rules':'TRUTHFUL','scheme':'DECODE_AND_FORWARD','bandwidthHz':1.0E7,'noiseDbmPerHz':-174.0,"
                        + "'bsPowerW':4.0,'maxRelayPowerW':1.0,'processingWPerMbps':0.0,'selectionThresholdDb':0.0,'revenuePerMbps':0.25,"
                        + "'serveAll':false,'interference':{'price':0.125,'cap':2.5}}");
        String figures = "'rateMbps':2.0,'interferenceCost':3.0,'payment':4.0,'bsUtility':5.0";
        Outcome outcome = new Outcome(
                Policy.builder().maxRelayPowerW(1).build(),
                true,
                List.of(new Outcome.Assignment("d1", "r1", 1, 2, 3, 4, 5, true, 1.5)),
                List.of(new Outcome.Unassigned("d2", Outcome.Reason.PRICED_OUT, "dear", 0.5)),
                new Outcome.Totals(2, 3, 4, 5));

        assertThat(StoredJson.write(outcome.policy(), null)).isEqualTo(policy);
        assertThat(StoredJson.write(outcome))
                .isEqualTo(json(
                        "{'format':1,'policy':%s,'truthful':true,'assignments':[{'destination':'d1','relay':'r1','powerW':1.0,"
                                + figures + "}],"
                                + "'unassigned':[{'destination':'d2','reason':'PRICED_OUT','detail':'dear'}],'totals':{"
                                + figures + "}}",
                        policy));
    }

    @Test
    void aSnapshotTakesTheEarliestFormatThatHoldsIt() {
        Relay plain = Samples.RELAY.withReliability(null);
        Destination unserved =
                Samples.DESTINATION.toBuilder().currentRelay(null).build();

        assertThat(new StoredSnapshot(Samples.snapshot(plain, unserved)).bytes())
                .startsWith(1);
        assertThat(new StoredSnapshot(Samples.snapshot(plain, Samples.DESTINATION)).bytes())
                .startsWith(2);
        assertThat(new StoredSnapshot(Samples.snapshot(Samples.RELAY, unserved)).bytes())
                .startsWith(3);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "0.8, 0", "0.1, 0", "0, 0", "1, 0.02", "0.5, 1"})
    void aSnapshotIsReadAsWrittenHoweverManyLinksAndStatedRatesItHas(double linked, double stated) {
        Random random = new Random(1);
        List<Relay> relays = IntStream.range(0, 20)
                .mapToObj(at -> new Relay("r" + at, -90.0, null, null))
                .toList();
        List<Destination> destinations = IntStream.range(0, 7)
                .mapToObj(at -> Destination.builder("d" + at)
                        .currentRelay(at % 2 == 0 ? null : "r" + at)
                        .build())
                .toList();
        LinkList links = new LinkList();
        for (Relay relay : relays) {
            for (Destination destination : destinations) {
                if (random.nextDouble() < linked) {
                    double rateMbps = random.nextDouble() < stated ? 5 : Double.NaN;
                    links.add(
                            relay.id(),
                            destination.id(),
                            -random.nextDouble(60, 120),
                            rateMbps,
                            Double.NaN,
                            Double.NaN);
                }
            }
        }
        byte[] stored = new StoredSnapshot(Snapshot.sparse(relays, destinations, links)).bytes();

        Snapshot read = StoredSnapshot.read(stored);

        assertThat(read.destinations()).isEqualTo(destinations);
        assertThat(new StoredSnapshot(read).bytes()).isEqualTo(stored);
    }

    @Test
    void aPolicyThatNamesNoFormatHasTheFirst() {
        assertThat(POLICY).startsWith("{\"format\":1,");
        assertThat(StoredJson.readPolicy(POLICY.replace("\"format\":1,", "")).policy())
                .isEqualTo(Policy.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /format      | 99       | has format 99
            /fromTheFuture | 1      | cannot be read
            /bandwidthHz | null     | cannot be read
            /rules       | null     | cannot be read
            /rules       | 'SECRET' | cannot be read
            """)
    void aPolicyThatWouldBeMisreadIsRefusedWithoutBeingQuoted(String pointer, String value, String cause) {
        String stored =
                Json.with((ObjectNode) Json.parse(POLICY), pointer, value).toString();

        assertThatThrownBy(() -> StoredJson.readPolicy(stored))
                .isInstanceOf(UnreadableDataException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("SECRET")
                .hasNoCause();
    }

    @Test
    void outcomesSnapshotsAndBidsOfALaterFormatAreRefused() {
        String outcome = StoredJson.write(Samples.OUTCOME).replaceFirst("\"format\":1", "\"format\":99");

        assertThatThrownBy(() -> StoredJson.readOutcome(outcome, null)).hasMessageContaining("outcome has format 99");
        assertThatThrownBy(() -> StoredSnapshot.read(new byte[] {99})).hasMessageContaining("snapshot has format 99");
        assertThatThrownBy(() -> BidsFormat.read(new byte[] {99})).hasMessageContaining("bids has format 99");
    }
}
