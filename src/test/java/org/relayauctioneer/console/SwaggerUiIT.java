package org.relayauctioneer.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.web.openapi.Recording;
import org.relayauctioneer.web.openapi.WalkthroughCalls;
import tools.jackson.databind.JsonNode;

/** A newcomer goes down Swagger UI on an empty database, and presses Execute on each operation. */
@ExtendWith(Browser.Shared.class)
class SwaggerUiIT {

    /** What the page shows after Execute. */
    private record Shown(int status, JsonNode body) {}

    private final SteppedClock clock = new SteppedClock();
    private final Service service = Service.startWith(Clock.class, clock);
    private final JsonNode api = service.client().get("/v3/api-docs").expect(200);
    private final Browser browser;

    SwaggerUiIT(Browser browser) {
        this.browser = browser;
    }

    @BeforeEach
    void openThePage() {
        browser.run(
                "location = arguments[0]",
                service.client().uri("/swagger-ui.html").toString());
        browser.awaitText(".info", "from top to bottom");
        browser.eventually(() -> assertThat(operations()).isNotEmpty());
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void everyOperationSucceedsInTurnAndAgainUnderANewCellName() {
        assertThat(operations()).containsAll(api.findValuesAsString("operationId"));

        Map<String, Shown> first = executeInTurn(operations());

        assertThat(first.get("closeSlot").body().at("/outcome/assignments").findValuesAsString("relay"))
                .containsExactly("r2", "r1");
        assertThat(first.get("reportDelivery").body().at("/settlement/reported").asBoolean())
                .isTrue();
        assertThat(first.get("getStatement").body().findValuesAsString("earnedMicros"))
                .containsExactly("248084", "675440");
        // A study's progress depends on the moment, and the second slot has no example of its own.
        first.keySet().removeAll(List.of("startStudy", "getStudy", "openSlot99"));
        first.forEach(this::assertMatchesItsExample);

        assertThat(execute("placeBid").body().get("code").asString()).isEqualTo("slot-closed");

        expand("saveCell");
        browser.type(block("saveCell") + " [data-param-name=cell] input", "south");
        Map<String, Shown> second =
                executeInTurn(List.of("saveCell", "openSlot", "placeBid", "closeSlot", "reportDelivery", "getBalance"));

        assertThat(second.get("reportDelivery").body().get("cell").asString()).isEqualTo("south");
        assertThat(second.get("getBalance").body().get("slotsWon").asInt()).isEqualTo(2);
    }

    @Test
    void theEventStreamSendsPeopleToCurlOrTheLiveView() {
        expand("followCell");

        browser.awaitText(block("followCell") + " .opblock-description", "curl -N");
        assertThat(browser.count(block("followCell") + " button.execute")).isZero();
        assertThat(browser.find(block("followCell") + " .opblock-description a").getDomProperty("href"))
                .isEqualTo(service.client().uri("/#live").toString());
    }

    @Test
    void eachResponseShowsItsRecordedExample() {
        expand("runAuction");

        for (String status : List.of("200", "400", "401", "413", "422", "503")) {
            JsonNode response = api.at("/paths/~1api~1v1~1auctions/post/responses/" + status);
            JsonNode example = api.at(
                    response.findValue("examples").findValue("$ref").asString().substring(1));
            browser.eventually(() -> assertThat(
                            Recording.steady(jsonIn(block("runAuction") + " [data-code='" + status + "'] pre.example")))
                    .isEqualTo(Recording.steady(example.get("value"))));
        }
    }

    private Map<String, Shown> executeInTurn(List<String> operations) {
        Map<String, Shown> replies = new LinkedHashMap<>();
        for (String id : operations) {
            if (!id.equals("followCell")) {
                Shown reply = execute(id);
                assertThat(reply.status())
                        .as("%s answered %s", id, reply.body())
                        .isBetween(200, 204);
                replies.put(id, reply);
            }
            clock.advanceSeconds(WalkthroughCalls.PAUSE_SECONDS);
        }
        return replies;
    }

    private void assertMatchesItsExample(String id, Shown reply) {
        if (reply.status() != 204) {
            JsonNode example = api.at("/components/examples/" + id + "." + reply.status() + ".json/value");
            assertThat(Recording.steady(reply.body())).as(id).isEqualTo(Recording.steady(example));
        }
    }

    private Shown execute(String id) {
        String reply = block(id) + " .live-responses-table tbody";
        expand(id);
        if (browser.count(reply) > 0) {
            press(block(id) + " button.btn-clear");
            browser.eventually(() -> assertThat(browser.count(reply)).isZero());
        }
        press(block(id) + " button.execute");
        browser.eventually(
                () -> assertThat(browser.find(reply + " .response-col_status").getText())
                        .as(id)
                        .matches("\\d{3}"));
        int status =
                Integer.parseInt(browser.find(reply + " .response-col_status").getText());
        Shown shown = new Shown(status, status == 204 ? null : jsonIn(reply + " .highlight-code pre"));
        // The page is much quicker with only one operation open.
        press(block(id) + " .opblock-summary-control");
        browser.eventually(
                () -> assertThat(browser.count(block(id) + ".is-open")).isZero());
        return shown;
    }

    private void expand(String id) {
        if (browser.count(block(id) + ".is-open") == 0) {
            press(block(id) + " .opblock-summary-control");
        }
        browser.eventually(() -> browser.find(block(id) + " .responses-table"));
    }

    private void press(String selector) {
        browser.eventually(() -> browser.click(selector));
    }

    private JsonNode jsonIn(String selector) {
        return Json.parse(browser.find(selector).getDomProperty("textContent"));
    }

    /** The ids of the operations on the page, from top to bottom. */
    private List<String> operations() {
        List<?> ids = (List<?>) browser.run("return [...document.querySelectorAll('.opblock')].map(each => each.id)");
        return ids.stream().map(id -> id.toString().replaceAll(".*-", "")).toList();
    }

    private static String block(String operationId) {
        return ".opblock[id$='-" + operationId + "']";
    }
}
