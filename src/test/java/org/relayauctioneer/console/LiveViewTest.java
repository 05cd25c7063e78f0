package org.relayauctioneer.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.web.security.Scope;
import org.relayauctioneer.web.security.TokenSecret;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Against a service that asks for tokens. */
@ExtendWith(Browser.Shared.class)
class LiveViewTest {

    private static final String SECRET = "a secret that is long enough for HS256";
    private static Service service;

    private final Browser browser;
    private final Client controller = service.client().withHeader("Authorization", "Bearer " + token(Scope.CONTROL));

    LiveViewTest(Browser browser) {
        this.browser = browser;
    }

    @BeforeAll
    static void start() {
        Browser.require();
        service = Service.start("auctioneer.token-secret=" + SECRET);
    }

    @AfterAll
    static void stop() {
        if (service != null) {
            service.close();
        }
    }

    @Test
    void showsSlotsAsTheyCloseAndWhatRelaysHaveEarned() throws IOException {
        createCell("north");
        IntStream.rangeClosed(1, 12).forEach(slot -> openSlot("north", slot, true));
        follow("north");
        browser.eventually(() -> assertThat(browser.count("#slots tbody tr")).isEqualTo(12));

        openSlot("north", 13, false);
        browser.awaitText("#slots tbody tr", "13 Open");
        String winner = controller
                .post("/api/v1/cells/north/slots/13/close", null)
                .expect(200)
                .at("/outcome/assignments/0/relay")
                .asString();
        browser.awaitText("#slots tbody tr", "13 Closed " + winner + " → ");
        JsonNode balance =
                controller.get("/api/v1/relays/" + winner + "/balance").expect(200);
        browser.awaitText(
                "#balances",
                winner + " " + balance.get("slotsWon") + " "
                        + BigDecimal.valueOf(balance.get("earnedMicros").asLong(), 6));
        browser.type("#balance-form input", "newcomer" + Keys.ENTER);
        browser.awaitText("#balances", "newcomer 0 0.000000");
        browser.assertFitsEveryWidth("live");
    }

    @Test
    void showsPromisedBesideDeliveredAndWhoWasDocked() throws IOException {
        controller.put("/api/v1/cells/west", Json.example("settling-cell")).expect(201);
        ObjectNode slot = Json.example("constant-power").put("close", true).without("policy");
        controller.put("/api/v1/cells/west/slots/1", slot).expect(201);
        follow("west");
        browser.awaitText("#slots tbody tr", "51.8 awaited 1.072");
        browser.awaitText("#docked", "Nobody");

        controller
                .put("/api/v1/cells/west/slots/1/delivery", Json.example("delivery"))
                .expect(200);

        browser.awaitText("#slots tbody tr", "51.8 42.1 1.072 0.924");
        assertThat(browser.texts("#docked tbody tr")).containsExactly("r1 1 0.148");
        browser.assertFitsEveryWidth("settled");
    }

    @Test
    void showsTheLargestSlotNumbersExactly() {
        long last = (1L << 53) - 1;
        createCell("east");
        openSlot("east", last - 1, true);
        openSlot("east", last, true);
        follow("east");
        browser.awaitText("#slots tbody tr", last + " Closed");
    }

    @Test
    void resumesFromItsLastEventAfterABreak() {
        createCell("south");
        openSlot("south", 1, true);
        browser.open(service.client(), "live");
        browser.run("""
                const realFetch = fetch;
                window.fetch = (url, options) => {
                  if (!url.includes('south/events')) return realFetch(url, options);
                  window.resumedFrom = options.headers['Last-Event-ID'];
                  window.connection = new AbortController();
                  return realFetch(url, {...options, signal: AbortSignal.any([options.signal, connection.signal])});
                };
                """);
        giveToken(token(Scope.AUDIT));
        browser.eventually(() -> browser.choose("#live-cell", "south"));
        browser.awaitText("#slots tbody tr", "1 Closed");
        browser.run("connection.abort()");
        openSlot("south", 2, true);
        browser.awaitText("#slots tbody tr", "2 Closed");
        assertThat(browser.run("return resumedFrom")).isEqualTo("2");
    }

    @Test
    void everyViewWorksOnceItHasAGoodToken() throws IOException {
        browser.open(service.client(), "auction");
        giveToken("nonsense");
        String refusal = service.client()
                .withHeader("Authorization", "Bearer nonsense")
                .get("/api/v1/cells")
                .problem(401, "unauthorized");
        browser.awaitText("#token-reason", refusal);
        browser.assertFitsEveryWidth("token");
        giveToken(token(Scope.AUDIT));
        browser.awaitText("#auction-problem", "auction:control");
        browser.click("#change-token");
        String token = token(Scope.CONTROL);
        giveToken("Bearer " + token);
        browser.awaitText("#probe-verdict", "No. ");
        browser.click("#copy-curl");
        browser.eventually(
                () -> assertThat(browser.clipboard()).contains("Bearer $TOKEN").doesNotContain(token));
        browser.click("nav [href='#study']");
        browser.eventually(() -> browser.click("#run-study"));
        browser.awaitText("#study-status", "Done");
    }

    private void follow(String cell) {
        browser.open(service.client(), "live");
        giveToken(token(Scope.AUDIT));
        browser.eventually(() -> browser.choose("#live-cell", cell));
        browser.awaitText("#live-status", "Following " + cell);
    }

    private void giveToken(String token) {
        browser.eventually(
                () -> assertThat(browser.find("#token").isDisplayed()).isTrue());
        browser.focused().sendKeys(token, Keys.ENTER);
    }

    private void createCell(String cell) {
        controller.put("/api/v1/cells/" + cell, Json.example("cell")).expect(201);
    }

    private void openSlot(String cell, long slot, boolean close) {
        ObjectNode request = (ObjectNode) controller
                .post(
                        "/api/v1/scenarios",
                        json("{'seed': %d, 'relays': 14, 'destinations': 6, 'cell': {'indoorLossDb': 25}}", slot))
                .expect(200)
                .get("request");
        controller
                .put("/api/v1/cells/" + cell + "/slots/" + slot, request.put("close", close))
                .expect(201);
    }

    private static String token(Scope scope) {
        return new TokenSecret(SECRET)
                .mint("tester", Set.of(scope), null, Instant.now().plusSeconds(3600));
    }
}
