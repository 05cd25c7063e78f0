package org.relayauctioneer.slot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.relayauctioneer.support.Json.json;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.web.security.Scope;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@ParameterizedClass
@EnumSource
class LifeCycleTest {

    private final Market market;
    private final Client controller;

    private final Database database;

    LifeCycleTest(Store store) {
        database = store.shared().context().getBean(Database.class);
        market = Market.create(store.shared().client());
        controller = market.controller();
    }

    @Test
    void sealedBidsClearAsTheStatelessAuctionDoes() {
        assertThat(market.open(1, market.withoutBids()).expect(201).get("state").asString())
                .isEqualTo("OPEN");
        market.bid(1, 1, 9).expect(200);
        market.bid(1, 1, 1.25).expect(200);
        market.bid(1, 2, 2).expect(200);
        market.bid(1, 3, 2.5).expect(200);
        assertThat(market.slot(1).get("bidCount").asInt()).isEqualTo(3);

        JsonNode closed = market.close(1).expect(200);

        assertThat(closed.get("state").asString()).isEqualTo("CLOSED");
        assertThat(closed.get("engineVersion").asInt()).isEqualTo(1);
        assertThat(closed.get("outcome"))
                .isEqualTo(controller.auction(market.auction()).expect(200));
        assertThat(market.close(1).expect(200)).isEqualTo(closed).isEqualTo(market.slot(1));
        assertThat(market.ledger())
                .extracting(entry -> entry.get("amountMicros").asLong())
                .containsExactly(675_440L, 396_261L);
        assertThat(market.verifies(1)).isTrue();
        market.bid(1, 1, 1).problem(409, "slot-closed");
    }

    @Test
    void everyKindOfSnapshotSurvivesStorage() {
        int slot = 0;
        for (String name : new String[] {"constant-rate", "utility-max", "paper-example-1", "paper-example-2-vcg"}) {
            ObjectNode request = Json.example(name);
            JsonNode expected = controller.auction(request).expect(200);
            controller
                    .put(market.path(""), "{\"policy\":" + request.remove("policy") + "}")
                    .expect(200);

            market.open(++slot, request).expect(201);

            assertThat(market.close(slot).expect(200).get("outcome")).isEqualTo(expected);
        }
    }

    @Test
    void theSameBodyAgainIsTheSameSlotAndAnotherIsAConflict() {
        ObjectNode body = market.withBids().put("close", true);
        JsonNode first = market.open(SlotId.MAX_NUMBER, body).expect(201);
        controller
                .put(market.path(""), json("{'policy':{'mechanism':'CONSTANT_RATE'}}"))
                .expect(200);

        assertThat(market.open(SlotId.MAX_NUMBER, body.toPrettyString()).expect(200))
                .isEqualTo(first);
        market.open(SlotId.MAX_NUMBER, Json.with(body, "/bids/2/alpha", "3")).problem(409, "slot-exists");
        market.open(SlotId.MAX_NUMBER, Json.with(body, "/csi/links/0/gainDb", "-90"))
                .problem(409, "slot-exists");
        market.open(SlotId.MAX_NUMBER, market.withBids()).problem(409, "slot-exists");
        assertThat(market.ledger()).hasSize(2);
    }

    @Test
    void aSlotKeepsThePolicyItOpenedUnder() {
        market.open(1, market.withBids()).expect(201);
        controller.put(market.path(""), json("{'policy':{'relayPowerW':0.1}}")).expect(200);

        assertThat(market.close(1).expect(200).at("/outcome/policy/relayPowerW").asDouble())
                .isEqualTo(0.25);
        assertThat(market.clear(2).at("/outcome/policy/relayPowerW").asDouble()).isEqualTo(0.1);
        assertThat(controller
                        .get(market.path(""))
                        .expect(200)
                        .at("/policy/relayPowerW")
                        .asDouble())
                .isEqualTo(0.1);
    }

    @Test
    void aSlotClosesItselfAtItsDeadline() {
        Instant soon = Instant.now().plusMillis(700);
        market.open(1, market.withBids().put("closesAt", soon.toString())).expect(201);
        market.open(2, market.withBids().put("closesAt", "2020-01-01T01:00:00+01:00"))
                .expect(201);
        market.open(3, market.withBids().put("closesAt", "2999-01-01T00:00:00Z"))
                .expect(201);
        market.bid(2, 1, 1).problem(409, "slot-closed");

        await().until(() -> market.ledger().size() == 4);

        assertThat(Instant.parse(market.slot(1).get("closedAt").asString())).isAfter(soon.minusMillis(1));
        assertThat(market.slot(2).get("closesAt").asString()).isEqualTo("2020-01-01T00:00:00Z");
        assertThat(market.slot(3).get("state").asString()).isEqualTo("OPEN");
    }

    @Test
    void standingBidsCountWhereTheRelayHasNoOtherAtClosing() {
        market.open(1, market.withoutBids()).expect(201);
        JsonNode receipt = stand(1, "{'alpha':1.25}");
        stand(2, "{'alpha':7}");
        stand(3, "{'alpha':1,'validUntil':'2020-01-01T00:00:00Z'}");
        stand(4, "{'alpha':1}");
        market.bid(1, 2, 2).expect(200);
        assertThat(market.view(1, 1).at("/bid/receipt")).isEqualTo(receipt);

        assertThat(market.close(1).expect(200).get("bidCount").asInt()).isEqualTo(2);

        assertThat(market.relay(1)
                        .delete(market.path("/bids/" + market.relayId(1)))
                        .status())
                .isEqualTo(204);
        assertThat(market.view(1, 1).at("/bid/receipt")).isEqualTo(receipt);
        assertThat(market.view(1, 2).at("/bid/alpha").asDouble()).isEqualTo(2);
        assertThat(market.view(1, 3).get("bid").isNull()).isTrue();
        assertThat(market.verifies(1)).isTrue();
        assertThat(market.open(2, market.withoutBids().put("close", true))
                        .expect(201)
                        .findValuesAsString("relay"))
                .containsExactly(market.relayId(2));
    }

    @Test
    void aLateCloseJudgesStandingBidsAsOfTheDeadline() {
        stand(1, "{'alpha':1}");
        stand(2, "{'alpha':1}");
        market.open(1, market.withoutBids()).expect(201);
        stand(3, "{'alpha':1}");
        String deadline = "(SELECT opened_at + 1 FROM slot WHERE cell = standing_bid.cell)";

        // Turns the clock on: the deadline came just after the opening, between the ends of the first two bids.
        database.write(() -> {
            database.sql(
                            "UPDATE standing_bid SET valid_until = " + deadline + " + 1 WHERE relay = ?",
                            market.relayId(1))
                    .update();
            database.sql("UPDATE standing_bid SET valid_until = " + deadline + " WHERE relay = ?", market.relayId(2))
                    .update();
            return database.sql("UPDATE slot SET closes_at = opened_at + 1 WHERE cell = ?", market.cell())
                    .update();
        });

        assertThat(market.close(1).expect(200).get("bidCount").asInt()).isEqualTo(1);
        assertThat(market.view(1, 1).at("/result/won").booleanValue()).isTrue();
    }

    @Test
    void aControllerCannotReplaceARelaysOwnBid() {
        market.open(1, market.withBids()).expect(201);
        for (String path : new String[] {"/slots/1/bids/", "/bids/"}) {
            String bid = market.path(path + market.relayId(1));
            controller.put(bid, json("{'alpha':5}")).expect(200);
            controller.put(bid, json("{'alpha':6}")).expect(200);
            market.relay(1).put(bid, json("{'alpha':7}")).expect(200);
            controller.put(bid, json("{'alpha':8}")).problem(409, "bid-placed-by-relay");
        }
        assertThat(market.view(1, 1).at("/bid/alpha").asDouble()).isEqualTo(7);
    }

    @Test
    void aRelayCanRecomputeItsCommitmentAndFindsItInTheClosedSlot() throws NoSuchAlgorithmException {
        market.open(7, market.withBids()).expect(201);
        JsonNode receipt = market.bid(7, 1, 1.25).expect(200);
        market.close(7).expect(200);

        String text = market.cell() + "\n7\n" + market.relayId(1) + "\n3ff4000000000000\n"
                + receipt.get("salt").asString();
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
        assertThat(receipt.get("commitment").asString())
                .isEqualTo(HexFormat.of().formatHex(hash));
        JsonNode view = market.view(7, 1);
        assertThat(view.at("/bid/receipt")).isEqualTo(receipt);
        assertThat(view.at("/result/amountMicros").asLong()).isEqualTo(396_261);
        assertThat(view.get("links")).hasSize(2);
        assertThat(view.toString()).doesNotContain(market.relayId(2), market.relayId(3));
        assertThat(market.view(7, 3).at("/result/won").booleanValue()).isFalse();
    }

    @Test
    void aSlotWithoutAnOutcomeFailsAndPaysNobody() {
        controller
                .put(market.path(""), Json.with(Json.example("cell"), "/policy/serveAll", "true"))
                .expect(200);

        JsonNode failed = market.clear(1);

        assertThat(failed.get("state").asString()).isEqualTo("FAILED");
        assertThat(failed.at("/problem/code").asString()).isEqualTo("cannot-serve-all");
        assertThat(market.close(1).expect(200)).isEqualTo(failed);
        assertThat(market.ledger()).isEmpty();
        assertThat(market.verifies(1)).isTrue();
    }

    @Test
    void whatDoesNotExistOrFitIsRefusedAndNothingIsStored() {
        controller.put("/api/v1/cells/nowhere/slots/1", market.withBids()).problem(404, "unknown-cell");
        controller.put("/api/v1/cells/nowhere/bids/r1", json("{'alpha':1}")).problem(404, "unknown-cell");
        controller.get("/api/v1/cells/nowhere/slots").problem(404, "unknown-cell");
        assertThat(market.open(1, Json.with(market.withBids(), "/bids/0/relay", "'x'"))
                        .errors())
                .containsKey("bids[0].relay");
        assertThat(market.open(1, market.withBids().put("closesAt", "2030-01-01 12:00"))
                        .errors())
                .containsKey("closesAt");
        assertThat(market.open(-1, market.withBids()).errors()).containsKey("slot");
        assertThat(market.open(1L << 53, market.withBids()).errors()).containsKey("slot");
        assertThat(controller.get(market.path("/slots/one")).errors()).containsKey("slot");
        assertThat(controller.put("/api/v1/cells/a%20b", "{}").errors()).containsKey("cell");
        market.close(1).problem(404, "unknown-slot");
        market.bid(1, 1, 1).problem(404, "unknown-slot");

        market.open(1, market.withoutBids()).expect(201);
        market.bid(1, 4, 1).problem(404, "unknown-relay");
        market.relay(4).get(market.path("/slots/1/relays/" + market.relayId(4))).problem(404, "unknown-relay");
        market.audit(1).problem(409, "slot-open");
    }

    @Test
    void listsComeInPages() {
        for (long slot : new long[] {10, 0, 9}) {
            market.clear(slot);
        }
        JsonNode first = controller.get(market.path("/slots?limit=2")).expect(200);
        JsonNode last = controller
                .get(market.path("/slots?limit=2&after=" + first.get("next")))
                .expect(200);
        assertThat(first.findValuesAsString("slot")).containsExactly("0", "9");
        assertThat(last.get("items")).containsExactly(market.slot(10));
        assertThat(last.get("next").isNull()).isTrue();
        assertThat(controller.get(market.path("/slots?limit=1001")).errors()).containsKey("limit");

        String other = market.cell() + "-é";
        controller.put("/api/v1/cells/" + market.cell() + "-%C3%A9", "{}").expect(201);
        Client confined = Tokens.as(market.service(), Scope.AUDIT, "auditor", market.cell(), other);
        assertThat(confined.get("/api/v1/cells?limit=1").expect(200).get("next").asString())
                .isEqualTo(market.cell());
        assertThat(confined.get("/api/v1/cells?after=" + market.cell())
                        .expect(200)
                        .findValuesAsString("cell"))
                .containsExactly(other);
    }

    private JsonNode stand(int relay, String body) {
        return market.relay(relay)
                .put(market.path("/bids/" + market.relayId(relay)), json(body))
                .expect(200);
    }
}
