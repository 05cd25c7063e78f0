package org.relayauctioneer.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relayauctioneer.support.Json.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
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
        controller.put("/api/v1/cells/west/slots/1797744093292", slot).expect(201);
        follow("west");
        browser.awaitText("#slots tbody tr", "51.8 awaited 1.072");
        browser.awaitText("#docked", "Nobody");
        browser.click("#slots button");
        browser.awaitText("#slot-settlement", "Nobody is paid until");

        controller
                .put("/api/v1/cells/west/slots/1797744093292/delivery", Json.example("delivery"))
                .expect(200);

        browser.awaitText("#slot-settlement", "from the controller’s report");
        assertThat(browser.texts("#slot-settlement tbody tr"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("d1 r2 0.675 35.8").endsWith("100.0%"),
                        row -> assertThat(row).startsWith("d2 r1 0.248 16.0").endsWith("62.6%"));
        browser.assertFitsEveryWidth("slot");
        browser.click("#close-slot");
        browser.pointAt("h1");
        browser.awaitText("#slots tbody tr", "51.8 42.1 1.072 0.924");
        assertThat(browser.texts("#docked tbody tr")).containsExactly("r1 1 0.148");
        browser.assertFitsEveryWidth("settled");
        browser.resize(390, 844);
        browser.assertWithinWidth("#slots tr > :nth-last-child(-n + 2)");
    }

    @Test
    void theAxesShowWhenSlotsClosedWhateverTheirNumbers() {
        createCell("clock");
        // The later slot has the lower number, and both numbers look like times in 2001.
        List<Long> numbers = List.of(1_000_000_060_000L, 1_000_000_000_000L);
        numbers.forEach(slot -> openSlot("clock", slot, true));
        follow("clock");
        browser.eventually(() -> assertThat(browser.count("#slots button")).isEqualTo(2));
        browser.run("""
                const fillText = CanvasRenderingContext2D.prototype.fillText;
                window.labels = [];
                CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
                  labels.push(text);
                  fillText.call(this, text, ...place);
                };
                """);

        browser.resize(390, 844);

        DateTimeFormatter clock = DateTimeFormatter.ofPattern("HH:mm:ss").withZone(ZoneId.systemDefault());
        for (long slot : numbers) {
            JsonNode closed =
                    controller.get("/api/v1/cells/clock/slots/" + slot).expect(200);
            String time = clock.format(Instant.parse(closed.get("closedAt").asString()));
            browser.eventually(() -> assertThat((String) browser.run("return labels.join(' ')"))
                    .contains(time)
                    .doesNotContainPattern("\\d{13}"));
        }
    }

    @Test
    void anOpenedSlotShowsEveryAssignmentWhileOthersArrive() {
        createCell("busy");
        openSlot("busy", 1, true);
        JsonNode outcome =
                controller.get("/api/v1/cells/busy/slots/1").expect(200).get("outcome");
        follow("busy");
        browser.awaitText("#slots tbody tr", " more");

        browser.find("#open-slot-1").sendKeys(Keys.ENTER);
        openSlot("busy", 2, true);
        browser.eventually(() -> assertThat(browser.count("#slots button")).isEqualTo(2));

        assertThat(browser.find("#slot-title").getText()).isEqualTo("Slot 1");
        List<String> rows = browser.texts("#slot-outcome tbody tr:not(.total)");
        assertThat(rows).hasSize(6);
        assertThat(outcome.get("assignments"))
                .allSatisfy(won -> assertThat(rows)
                        .anySatisfy(row -> assertThat(row)
                                .startsWith(won.get("destination").asString() + " ")
                                .contains(
                                        won.get("relay").asString(),
                                        String.format(
                                                Locale.ROOT,
                                                "%.3f",
                                                won.get("payment").asDouble()))));
        assertThat(browser.find("#slot-settlement").isDisplayed()).isFalse();

        browser.focused().sendKeys(Keys.ESCAPE);
        browser.eventually(() -> assertThat(browser.focused().getText()).isEqualTo("1"));
        openSlot("busy", 3, true);
        browser.awaitText("#slots tbody tr", "3 Closed");
        assertThat(browser.focused().getText()).isEqualTo("1");
    }

    @Test
    void theListHoldsStillWhileTheMouseIsOnASlotsNumber() {
        createCell("held");
        openSlot("held", 1, true);
        follow("held");
        browser.eventually(() -> browser.pointAt("#open-slot-1"));

        ObjectNode slot = Json.example("constant-power").put("close", true).without("policy");
        controller
                .put("/api/v1/cells/held/slots/2", Json.parse(slot.toString().replace("r2", "latecomer")))
                .expect(201);

        // The balances are redrawn less often than the list, so by now the list has had its turn.
        browser.awaitText("#balances", "latecomer");
        assertThat(browser.texts("#slots button")).containsExactly("1");
        browser.pointAt("h1");
        browser.awaitText("#slots tbody tr", "2 Closed");
    }

    @Test
    void aTapOnASlotsNumberDoesNotHoldTheList() {
        createCell("tapped");
        openSlot("tapped", 1, true);
        follow("tapped");
        // After a tap the number stays hovered, and the last pointer over it was a finger.
        browser.eventually(() -> browser.pointAt("#open-slot-1"));
        browser.run(
                "document.getElementById('slots').dispatchEvent(new PointerEvent('pointerover', {pointerType: 'touch'}))");

        openSlot("tapped", 2, true);

        browser.awaitText("#slots tbody tr", "2 Closed");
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
        browser.choose("#example", "real-radio.json");
        browser.awaitText("#auction-summary", "Store and forward");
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
