package org.relayauctioneer.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relayauctioneer.support.Json.json;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.DocPage;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Requests;
import org.relayauctioneer.support.RunningService;
import org.relayauctioneer.support.Service;
import tools.jackson.databind.JsonNode;

@ExtendWith({RunningService.class, Browser.Shared.class})
class AuctionViewTest {

    private final Client client;
    private final Browser browser;

    AuctionViewTest(Client client, Browser browser) {
        this.client = client;
        this.browser = browser;
    }

    @BeforeEach
    void open() {
        browser.open(client, "auction");
        browser.awaitText("#probe-verdict", "No. ");
    }

    @Test
    void opensOnASolvedCellWhereRelaysHelp() throws IOException {
        JsonNode outcome = client.auction(browser.find("#request-text").getDomProperty("value"))
                .expect(200);
        assertThat(browser.count(".hexagonal .relay")).isEqualTo(60);
        assertThat(browser.count(".map .chosen-link"))
                .isEqualTo(outcome.get("assignments").size())
                .isGreaterThan(4);
        assertThat(browser.texts("#outcome button"))
                .isEqualTo(outcome.get("assignments").findValuesAsString("relay"));
        assertThat(sum("#outcome tr:has(button) > :nth-child(5)"))
                .isGreaterThan(2 * sum("#outcome tr:has(button) > :nth-child(2)"));
        assertThat(browser.texts("#comparison label")).containsExactly("Truthful", "Published", "VCG", "Optimal");
        assertThat(outcome.at("/policy/rules").asString()).isEqualTo("OPTIMAL");
        assertThat(outcome.findValues("bsUtility")).allMatch(utility -> utility.asDouble() > 0);
        assertThat(browser.count("#probe-chart canvas")).isOne();
        browser.assertFitsEveryWidth("auction");
        assertThat(browser.hiddenWidth("#comparison .scroll", 1400)).isZero();
    }

    @Test
    void everyShippedAuctionCanBePicked() throws IOException {
        List<String> auctions;
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            auctions = files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".json"))
                    .filter(file ->
                            requestIn(file).has("csi") && requestIn(file).has("policy"))
                    .toList();
        }
        assertThat(auctions).contains("real-radio.json", "probe.json");
        assertThat(browser.count("#example option:not([hidden])")).isEqualTo(auctions.size());

        for (String file : auctions) {
            JsonNode outcome = client.auction(requestIn(file).toString()).expect(200);
            browser.choose("#example", file);
            browser.eventually(() -> {
                assertThat(Json.parse(browser.find("#request-text").getDomProperty("value")))
                        .isEqualTo(requestIn(file));
                assertThat(sum("#outcome .total > :nth-child(2)"))
                        .isCloseTo(outcome.at("/totals/payment").asDouble(), within(0.001));
            });
            assertThat(browser.find("#example").getDomProperty("value")).isEqualTo(file);
        }

        browser.click("#generate");
        browser.awaitText("#auction-summary", "of 8 served");
        assertThat(browser.find("#example").getDomProperty("value")).isEmpty();
    }

    @Test
    void findsARelayWhoseLiePaysUnderTheRulesThatCanBeGamed() {
        assertThat(browser.find("#lie-search").isDisplayed()).isFalse();
        generate("UTILITY_MAX", 3);
        assertThat(browser.find("#auction-summary").getText()).contains("Optimal rules");

        browser.click("#find-lie");

        browser.awaitText("#lie-search-status", "Found one: r57 gains by lying");
        browser.awaitText("#probe-verdict", "Yes. r57 gains");
        assertThat(browser.find("#auction-summary").getText()).contains("Published rules");
    }

    @Test
    void saysSoWhenNoLiePaysInThisSnapshot() {
        generate("CONSTANT_RATE", 2);
        browser.run("""
                const realFetch = fetch;
                window.probed = new Set();
                window.fetch = (url, options) => {
                  const {relay, request} = JSON.parse(options.body);
                  if (request?.policy.rules === 'PUBLISHED') probed.add(relay);
                  return realFetch(url, options);
                };
                """);

        browser.click("#find-lie");

        browser.awaitText("#lie-search-status", "No relay’s lie pays in this snapshot");
        assertThat(browser.run("return probed.size")).isEqualTo(60L);
    }

    @Test
    void aSearchThatStopsOrFailsClaimsNothing() {
        generate("CONSTANT_RATE", 2);
        browser.run("window.fetch = (url, {signal}) => new Promise(() => window.lastSignal = signal)");
        browser.click("#find-lie");
        browser.awaitText("#lie-search-status", "relay 1 of 60");
        browser.focused().sendKeys(Keys.ENTER);
        browser.awaitText("#lie-search-status", "Stopped before every relay was tried");
        assertThat(browser.run("return lastSignal.aborted")).isEqualTo(true);

        browser.run("window.fetch = () => Promise.reject(new TypeError())");
        browser.click("#find-lie");
        browser.awaitText("#lie-search-status", "The search did not finish. The service does not answer.");
    }

    @Test
    void aPhoneShowsTheChosenRulesAndThePayments() {
        browser.resize(390, 844);

        browser.assertOnScreen("#example");
        browser.assertOnScreen("#auction-summary");
        assertThat(browser.find("#auction-summary").getText()).contains("Optimal rules", "4.19 in payments");
        browser.assertWithinWidth("#comparison label, #comparison .chosen");
        assertThat(browser.texts("#outcome thead th").get(3)).isEqualTo("Payment");
        browser.assertWithinWidth("#outcome tr:has(button) > :nth-child(4)");

        browser.click("#next-seed");
        browser.eventually(() -> browser.assertOnScreen("#auction-summary"));
    }

    @Test
    void aRelayIsProbedByMouseOrKeyboard() {
        List<String> winners = browser.texts("#outcome button");
        browser.click(".map [data-relay='" + winners.get(1) + "']");
        browser.awaitText("#probe-verdict", winners.get(1) + " nets");
        browser.find(".map [data-relay='" + winners.get(2) + "']").sendKeys(Keys.ENTER);
        browser.awaitText("#probe-verdict", winners.get(2) + " nets");
        browser.find("#comparison :checked").sendKeys(Keys.ARROW_LEFT);
        browser.focused().sendKeys(Keys.ARROW_LEFT);
        browser.awaitText("#auction-summary", "Published rules");
    }

    @Test
    void generatesEachMechanism() {
        browser.choose("#cell-form [name=mechanism]", "UTILITY_MAX");
        browser.click("#next-seed");
        browser.awaitText("#auction-summary", "Utility maximisation");
        assertThat(browser.texts("#comparison label")).containsExactly("Truthful", "Published", "Optimal");
        browser.choose("#cell-form [name=mechanism]", "CONSTANT_RATE");
        browser.type("#cell-form [name=relays]", "0" + Keys.ENTER);
        browser.awaitText("#auction-summary", "Constant rate");
        browser.awaitText("#probe-verdict", "No relay has bid");
    }

    @Test
    void aPastedRequestIsAGraphAndShowsItsLie() throws IOException {
        paste(Json.example("probe").get("request").toString());
        browser.awaitText("#probe-verdict", "r1 gains 0.4");
        assertThat(browser.count(".bipartite .possible-link")).isEqualTo(4);
        browser.assertFitsEveryWidth("lie");
        browser.click("#comparison [value=TRUTHFUL]");
        browser.awaitText("#probe-verdict", "No. r1");
    }

    @Test
    void showsDirectRatesAndWarnsOfARelayThatAddsNothing() throws IOException {
        paste(Files.readString(Path.of("src/test/resources/requests/pays-for-nothing.json")));
        browser.awaitText("#outcome-warnings", "adds under 5%");
        browser.assertFitsEveryWidth("warning");

        paste(Json.example("real-radio").toString());
        browser.awaitText("#auction-summary", "Store and forward");

        assertThat(browser.texts("#outcome tbody tr:not(.total) > :nth-child(2)"))
                .containsExactly("7.2", "0.0", "71.0");
        assertThat(browser.find("#outcome-warnings").getText()).isEmpty();
    }

    @Test
    void aPastedRequestTakesAPriorAndIsThenComparedUnderOptimal() {
        paste(Json.example("constant-power").toString());
        browser.awaitText("#auction-summary", "Truthful rules");
        assertThat(browser.texts("#comparison label")).doesNotContain("Optimal");
        browser.type("#prior-form [name=prior]", "[1, 2.5]" + Keys.ENTER);
        browser.awaitText("#comparison", "Optimal");
        browser.click("#comparison [value=OPTIMAL]");
        browser.awaitText("#outcome", "0.625");
        assertThat(browser.find("#prior-form").isDisplayed()).isFalse();
        browser.type("#cell-form [name=prior]", "3, 2" + Keys.ENTER);
        browser.awaitText("#auction-problem", "alphaQuantiles[1] must be higher");
    }

    @ParameterizedTest
    @CsvSource({"matlab-one-destination, 2", "python-minus-infinity, 4", "r-na-strings, 4", "float-ids, 4"})
    void requestsFromOtherToolsAreDrawnToo(String file, int links) {
        paste(Requests.text(file));
        browser.awaitText("#auction-summary", "Constant rate");
        browser.awaitText("#probe-verdict", "No. ");
        assertThat(browser.count(".bipartite .possible-link")).isEqualTo(links);
        assertThat(browser.count(".bipartite .chosen-link")).isEqualTo(links / 2);
    }

    @Test
    void newLinksAreMarked() {
        paste(Json.with(Json.example("constant-power"), "/csi/destinations/0/currentRelay", "'r2'")
                .toString());
        browser.awaitText("#auction-summary", "2 of 3 served");
        assertThat(browser.texts("#outcome tr:has(.new-link) > th")).containsExactly("d2");
    }

    @Test
    void theCopiedCommandRuns() throws IOException, InterruptedException {
        browser.click("#comparison [value=VCG]");
        browser.click("#copy-curl");
        browser.awaitText("#copy-status", "Copied");
        Path page = Files.writeString(
                Service.scratchFolder().resolve("copied.md"),
                "```sh\n" + browser.clipboard() + "```\n```json\n" + json("{'policy': {'rules': 'VCG'}}") + "\n```\n");
        assertThat(DocPage.run(page.toString(), Pattern.compile("^curl "), client, Map.of()))
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
    void aDroppedFileIsReadWhateverItsEncoding(String charset, boolean marked) {
        String text = (marked ? "\uFEFF" : "")
                + Json.example("constant-power").toString().replace("d3", "döner");
        browser.run("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[0]), c => c.charCodeAt(0))], 'a.json'));
                document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
                """, Base64.getEncoder().encodeToString(text.getBytes(Charset.forName(charset))));
        browser.awaitText("#outcome", "döner");
        browser.awaitText("#outcome", "No usable link (no relay has a link to it)");
    }

    @Test
    void aSavedScenarioOpensWithItsMap() throws IOException {
        String scenario = client.post("/api/v1/scenarios", json("{'relays': 7, 'destinations': 3}"))
                .text();
        browser.find("#request-file")
                .sendKeys(Files.writeString(Service.scratchFolder().resolve("cell.json"), scenario)
                        .toString());
        browser.eventually(() -> assertThat(browser.count(".hexagonal .relay")).isEqualTo(7));
    }

    @Test
    void aTableOfMeasurementsIsConvertedAndCleared() throws IOException {
        browser.find("#request-file")
                .sendKeys(Path.of("examples/measurements.csv").toAbsolutePath().toString());
        browser.awaitText("#measurements-name", "measurements.csv");
        browser.type("#measurements-form [name=bs]", "gnb");
        browser.type("#measurements-form [name=destinations]", "d1, d2");
        browser.click("#convert");
        browser.awaitText("#auction-problem", "line 2 has a received power but no reference power");

        browser.type("#measurements-form [name=txPowerDbm]", "-7");
        browser.click("#convert");

        browser.awaitText("#auction-summary", "2 of 2 served");
        browser.awaitText("#measurements-warnings", "no link to the base station: r4");
        browser.assertFitsEveryWidth("measurements");
    }

    @Test
    void aBidMayBeANumberInQuotes() {
        paste(Json.with(Json.example("constant-power"), "/bids/1/alpha", "'1.75'")
                .toString());
        browser.awaitText("#outcome", "1.75");
    }

    @Test
    void aMistypedPriorKeepsTheResultAndItsField() {
        browser.choose("#example", "probe.json");
        browser.eventually(
                () -> assertThat(browser.find("#prior-form").isDisplayed()).isTrue());
        browser.type("#prior-form [name=prior]", "10, 1" + Keys.ENTER);
        browser.awaitText("#auction-problem", "alphaQuantiles");

        browser.type("#prior-form [name=prior]", "1, 10" + Keys.ENTER);
        browser.awaitText("#comparison", "Optimal");
    }

    @Test
    void oddIdsStayAsTheyAre() {
        paste(Json.example("constant-power")
                .toString()
                .replace("\"r2\"", "12345678901234567891")
                .replace("r1", "__proto__"));
        browser.awaitText("#probe-verdict", "12345678901234567891 nets");
        assertThat(browser.texts("#outcome button")).containsExactly("12345678901234567891", "__proto__");
    }

    @Test
    void aVanishingBidStillGetsItsCurve() {
        paste(Json.with(Json.example("constant-power"), "/bids/0/alpha", "1e-300")
                .toString());
        browser.awaitText("#outcome", "1e−300");
        browser.choose("#probe-relay", "r1");
        browser.awaitText("#probe-verdict", "its true 1e−300");
    }

    @Test
    void errorsAreTheServicesOwnAndNeverMarkup() {
        String request = Json.with(Json.example("constant-power"), "/policy/<b>bold", "1")
                .toString();
        paste(request);
        browser.awaitText("#auction-problem", client.auction(request).problem(400, "invalid-request"));
        assertThat(browser.find("#auction-problem").getText()).contains("<b>bold");
        assertThat(browser.count("#auction-problem b")).isZero();
        assertThat(browser.find("#auction-result").isDisplayed()).isFalse();
        paste("{\"csi\": ");
        browser.awaitText("#auction-problem", "the text ends too soon");
    }

    private static JsonNode requestIn(String file) {
        JsonNode example = Json.example(file.replace(".json", ""));
        return example.has("request") ? example.get("request") : example;
    }

    /** Generates a cell under a mechanism whose published rules can be gamed. */
    private void generate(String mechanism, int seed) {
        browser.choose("#cell-form [name=mechanism]", mechanism);
        browser.type("#cell-form [name=seed]", "" + seed + Keys.ENTER);
        browser.awaitText("#lie-search-status", "The Published rules can be gamed");
    }

    private void paste(String text) {
        browser.run("arguments[0].value = arguments[1]", browser.find("#request-text"), text);
        browser.click("#run-request");
    }

    private double sum(String cells) {
        return browser.texts(cells).stream()
                .mapToDouble(text -> Double.parseDouble(text.replace('−', '-')))
                .sum();
    }
}
