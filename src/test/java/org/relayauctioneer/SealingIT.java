package org.relayauctioneer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.json;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Store;

/** Plants a recognisable bid, and looks for it everywhere but in its relay's own view. */
class SealingIT {

    private static final String DIGITS = "2345678";
    private static final String ALPHA = "1." + DIGITS;

    @ParameterizedTest
    @EnumSource
    void aBidShowsNowhereButToItsRelayEvenWithLoggingAtItsFinest(Store store) throws InterruptedException {
        List<String> seen = new ArrayList<>();
        try (Jar jar = Jar.serve(
                List.of("-XX:TieredStopAtLevel=1"),
                store.newSettings(
                        "logging.level.web=trace",
                        "logging.level.sql=trace",
                        "logging.level.org.relayauctioneer=trace",
                        "logging.level.org.springframework.jdbc=trace",
                        "logging.level.org.springframework.security=trace"))) {
            Market market = Market.create(jar.client());
            Client controller = market.controller().withHeader("X-Correlator", "sealing");
            String bid = market.path("/slots/1/bids/" + market.relayId(1));
            seen.add(market.open(1, Json.with(market.withBids(), "/bids/0/alpha", ALPHA))
                    .expect(201)
                    .toString());
            seen.add(market.relay(1)
                    .put(market.path("/bids/" + market.relayId(1)), json("{'alpha':%s}", ALPHA))
                    .expect(200)
                    .toString());
            String salt = market.bid(1, 1, Double.parseDouble(ALPHA))
                    .expect(200)
                    .get("salt")
                    .asString();
            for (String faulty : List.of(
                    "{'alpha':-%s}",
                    "{'alpha':'%sx'}", "{'alpha':%sx}", "{'alpha':x%s}", "{'alpha':1}%s", "{'alpha':9}")) {
                seen.add(controller.put(bid, json(faulty, ALPHA)).text());
            }
            seen.add(market.slot(1).toString());
            seen.add(market.close(1).text());
            seen.add(market.audit(1).text());
            seen.add(market.view(1, 2).toString());
            seen.addAll(readByOthers(market, controller));
            for (Client subscriber : List.of(controller, market.relay(2))) {
                try (EventStream events = new EventStream(subscriber, market.path("/events?recent=2"))) {
                    seen.add(events.next() + " " + events.next());
                }
            }

            assertThat(market.view(1, 1).toString()).contains(ALPHA, salt);
            assertThat(market.relay(1)
                            .get(market.path("/bids/" + market.relayId(1)))
                            .text())
                    .contains(ALPHA);
            seen.addAll(settleAndCancel(market));
            assertThat(jar.output()).contains("SlotBidForm", "[sealing]");
            seen.add(jar.output());
            assertThat(seen).noneMatch(text -> text.contains("." + DIGITS) || text.contains(salt));
        }
    }

    private static List<String> readByOthers(Market market, Client controller) {
        List<String> seen = new ArrayList<>();
        for (String path : List.of(
                market.path("/slots"),
                "/api/v1/cells",
                "/api/v1/ledger",
                "/api/v1/statement",
                "/api/v1/relays/" + market.relayId(1) + "/ledger",
                market.path("/slots/1/csi"),
                market.path("/reliabilities"),
                market.path("/bids/" + market.relayId(1)),
                "/actuator/prometheus",
                "/actuator/health")) {
            seen.add(controller.get(path).text());
        }
        seen.add(market.relay(2).get(market.path("/bids/" + market.relayId(1))).text());
        return seen;
    }

    private static List<String> settleAndCancel(Market market) {
        List<String> seen = new ArrayList<>();
        market.settling("{}").open(2, market.withoutBids().put("close", true)).expect(201);
        seen.add(market.report(2, "[{'destination':'d1','deliveredMbps':1}]")
                .expect(200)
                .toString());
        market.open(3, Json.with(market.withBids(), "/bids/0/alpha", ALPHA)).expect(201);
        seen.add(market.relay(1)
                .delete(market.path("/slots/3/bids/" + market.relayId(1)))
                .text());
        seen.add(market.cancel(3).expect(200).toString());
        return seen;
    }
}
