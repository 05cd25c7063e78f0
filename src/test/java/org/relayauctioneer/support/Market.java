package org.relayauctioneer.support;

import static org.relayauctioneer.support.Json.json;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.relayauctioneer.web.security.Scope;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A cell of a test's own, with three relays of its own, and the calls that drive it. */
public record Market(Client service, String cell) {

    private static final AtomicInteger COUNT = new AtomicInteger();

    public static Market create(Client service) {
        Market market = new Market(service, "c" + COUNT.incrementAndGet());
        market.controller().put(market.path(""), Json.example("cell")).expect(201);
        return market;
    }

    /** The same cell through another replica. */
    public Market through(Client replica) {
        return new Market(replica, cell);
    }

    public Client controller() {
        return Tokens.as(service, Scope.CONTROL, "controller");
    }

    public Client auditor() {
        return Tokens.as(service, Scope.AUDIT, "auditor");
    }

    public Client relay(int number) {
        return Tokens.as(service, Scope.BID, relayId(number));
    }

    public String relayId(int number) {
        return cell + ".r" + number;
    }

    public String path(String rest) {
        return "/api/v1/cells/" + cell + rest;
    }

    /** The README's auction with this cell's relays: 2 wins d1, and 1 wins d2. */
    public ObjectNode auction() {
        return (ObjectNode)
                Json.parse(Json.example("constant-power").toString().replaceAll("\"(r\\d)\"", "\"" + cell + ".$1\""));
    }

    /** A body that opens a slot with all three bids. */
    public ObjectNode withBids() {
        return auction().without("policy");
    }

    public ObjectNode withoutBids() {
        return withBids().without("bids");
    }

    public Reply open(long slot, Object body) {
        return controller().put(path("/slots/" + slot), body);
    }

    public JsonNode clear(long slot) {
        return open(slot, withBids().put("close", true)).expect(201);
    }

    public Reply bid(long slot, int relay, double alpha) {
        return relay(relay).put(path("/slots/" + slot + "/bids/" + relayId(relay)), json("{'alpha':%s}", alpha));
    }

    public Reply close(long slot) {
        return controller().post(path("/slots/" + slot + "/close"), null);
    }

    public JsonNode slot(long slot) {
        return controller().get(path("/slots/" + slot)).expect(200);
    }

    public JsonNode view(long slot, int relay) {
        return relay(relay)
                .get(path("/slots/" + slot + "/relays/" + relayId(relay)))
                .expect(200);
    }

    public Reply audit(long slot) {
        return auditor().get(path("/slots/" + slot + "/audit"));
    }

    public boolean verifies(long slot) {
        return audit(slot).expect(200).get("verified").booleanValue();
    }

    public JsonNode balance(int relay) {
        return relay(relay).get("/api/v1/relays/" + relayId(relay) + "/balance").expect(200);
    }

    public List<JsonNode> ledger() {
        return auditor().allPages("/api/v1/ledger?cell=" + cell);
    }

    public Reply standingBid(int relay, double alpha) {
        return relay(relay).put(path("/bids/" + relayId(relay)), json("{'alpha':%s}", alpha));
    }

    /** Gives the cell settlement terms, written with single quotes. */
    public Market settling(String terms) {
        controller()
                .put(path(""), Json.with(Json.example("cell"), "/settlement", terms))
                .expect(200);
        return this;
    }

    /** Reports what the two destinations of {@link #auction} got. They were promised 35.83 and 15.97 Mbps. */
    public Reply report(long slot, double firstMbps, double secondMbps) {
        return report(
                slot,
                json(
                        "[{'destination':'d1','deliveredMbps':%s},{'destination':'d2','deliveredMbps':%s}]",
                        firstMbps, secondMbps));
    }

    public Reply report(long slot, String deliveries) {
        return controller().put(path("/slots/" + slot + "/delivery"), json("{'deliveries':" + deliveries + "}"));
    }

    public double reliability(int relay) {
        return relay(relay)
                .get(path("/reliabilities/" + relayId(relay)))
                .expect(200)
                .get("reliability")
                .asDouble();
    }

    public Reply cancel(long slot) {
        return controller().post(path("/slots/" + slot + "/cancel"), null);
    }
}
