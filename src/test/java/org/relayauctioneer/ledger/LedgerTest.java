package org.relayauctioneer.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relayauctioneer.support.Json.json;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.storage.CellScope;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Threads;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.web.security.Scope;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource
class LedgerTest {

    private final Market market;
    private final Database database;
    private final Ledger ledger;

    LedgerTest(Store store) {
        market = Market.create(store.shared().client());
        database = store.shared().context().getBean(Database.class);
        ledger = store.shared().context().getBean(Ledger.class);
    }

    @Test
    void paymentsRoundUpFromTheirDecimalForm() {
        assertThat(List.of(0.0, 0.77, 1.1, 0.1 + 0.2, 1e-300, 2e12 + 0.1))
                .extracting(payment -> Credit.of("r", "d", payment).amountMicros())
                .containsExactly(0L, 770_000L, 1_100_000L, 300_001L, 1L, 2_000_000_000_000_100_000L);
    }

    @Test
    void entriesCanBeNeitherChangedNorRemoved() {
        market.clear(1);

        for (String sql : List.of("UPDATE ledger_entry SET amount_micros = 0", "DELETE FROM ledger_entry")) {
            assertThatThrownBy(() -> database.write(() -> database.sql(sql).update()))
                    .hasStackTraceContaining("append-only");
        }
    }

    @Test
    void anEntryThatCommitsLateIsNotSkipped() {
        Ledger.Filter filter = new Ledger.Filter(CellScope.ALL, market.cell(), null);
        CompletableFuture<List<Entry>> read = database.write(() -> {
            ledger.append(market.cell(), 1, List.of(new Credit(market.relayId(1), "d", 1)), Instant.EPOCH);
            CompletableFuture<List<Entry>> later = CompletableFuture.supplyAsync(() -> {
                append(2, List.of(new Credit(market.relayId(2), "d", 1)));
                return ledger.page(filter, 0, ledger.settledId(), 10).items();
            });
            // While the first entry is uncommitted, SQLite holds up the second writer, and PostgreSQL the reader.
            Threads.awaitAnsweredOrInside(later, "GroupQueue.awaitTurn", "Waiting.until");
            return later;
        });

        assertThat(read.join()).extracting(Entry::slot).containsExactly(1L, 2L);
    }

    @Test
    void overflowFailsTheSlotAndPaysNobody() {
        append(0, List.of(new Credit(market.relayId(1), "d", Long.MAX_VALUE - 396_261)));
        assertThat(market.clear(1).get("state").asString()).isEqualTo("CLOSED");
        market.open(2, market.withBids()).expect(201);

        JsonNode balanceTooLarge = market.close(2).expect(200);
        market.controller()
                .put(market.path(""), Json.with(Json.example("cell"), "/policy/reservePricePerMbps", "1e15"))
                .expect(200);
        JsonNode paymentTooLarge = market.open(
                        3,
                        Json.with(
                                market.withBids().put("close", true),
                                "/bids",
                                "[{'relay':'" + market.relayId(3) + "','alpha':1}]"))
                .expect(201);

        assertThat(List.of(balanceTooLarge, paymentTooLarge)).allSatisfy(slot -> {
            assertThat(slot.get("state").asString()).isEqualTo("FAILED");
            assertThat(slot.at("/problem/code").asString()).isEqualTo("ledger-overflow");
            assertThat(market.verifies(slot.get("slot").asLong())).isTrue();
        });
        assertThat(market.balance(1).get("earnedMicros").asLong()).isEqualTo(Long.MAX_VALUE);
        assertThat(market.balance(2).get("slotsWon").asInt()).isEqualTo(1);
        assertThat(market.ledger()).hasSize(3);

        Market neighbour = Market.create(market.service());
        assertThat(neighbour
                        .open(1, market.withBids().put("close", true))
                        .expect(201)
                        .get("state")
                        .asString())
                .isEqualTo("CLOSED");
        assertThat(market.balance(1).get("earnedMicros").toString()).isEqualTo("9223372036855172068");
    }

    @Test
    void aConfinedTokenSeesOnlyItsCellsMoney() {
        Market other = Market.create(market.service());
        market.clear(1);
        other.open(1, market.withBids().put("close", true)).expect(201);
        Client confined = Tokens.as(market.service(), Scope.AUDIT, "auditor", market.cell());

        assertThat(confined.get("/api/v1/ledger").expect(200).findValuesAsString("cell"))
                .containsExactly(market.cell(), market.cell());
        confined.get("/api/v1/ledger?cell=" + other.cell()).problem(403, "forbidden");
        assertThat(confined.get("/api/v1/relays/" + market.relayId(1) + "/balance")
                        .expect(200))
                .isEqualTo(Json.parse(json("{'relay':'%s','earnedMicros':396261,'slotsWon':1}", market.relayId(1))));
        assertThat(market.balance(1).get("slotsWon").asInt()).isEqualTo(2);
        assertThat(market.balance(3).get("earnedMicros").asLong()).isZero();
    }

    @Test
    void csvHasEveryEntryAndKeepsIdsAsText() {
        List<String> awkward = List.of("-A1", "007", "1e5", "12:30", "TRUE", "Sept2", "marble", "r1", "é1");
        append(1, awkward.stream().map(id -> new Credit(id, id, 1)).toList());
        append(
                2,
                IntStream.range(0, 2100)
                        .mapToObj(at -> new Credit("many" + at, "d", at))
                        .toList());

        Reply reply =
                market.auditor().withHeader("Accept", "text/csv").get("/api/v1/ledger?limit=5&cell=" + market.cell());

        List<String> lines = reply.text().lines().toList();
        assertThat(reply.header("Content-Type")).startsWith("text/csv");
        assertThat(lines)
                .hasSize(1 + awkward.size() + 2100)
                .startsWith("id,cell,slot,relay,destination,amountMicros,at");
        assertThat(lines.subList(1, 1 + awkward.size()))
                .extracting(line -> line.split(",")[3])
                .containsExactly("'-A1", "'007", "'1e5", "'12:30", "'TRUE", "'Sept2", "marble", "r1", "é1");
    }

    private void append(long slot, List<Credit> credits) {
        database.write(() -> {
            ledger.append(market.cell(), slot, credits, Instant.EPOCH);
            return slot;
        });
    }
}
