package org.relayauctioneer.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.RunningService;

@ExtendWith({RunningService.class, Browser.Shared.class})
class StudyViewTest {

    private final Browser browser;

    StudyViewTest(Client client, Browser browser) {
        this.browser = browser;
        browser.open(client, "study");
    }

    @Test
    void offersEveryMechanismRuleSetAndScheme() {
        Map.of("mechanisms", Mechanism.values(), "rules", Rules.values(), "schemes", Scheme.values())
                .forEach((name, constants) -> assertThat(browser.run(
                                "return [...document.getElementsByName(arguments[0])].map(box => box.value)", name))
                        .isEqualTo(Stream.of(constants).map(Enum::name).toList()));
    }

    @Test
    void aLaptopShowsRunStudyWithoutScrolling() {
        // A browser's own bars take some of a 1366×768 screen.
        browser.resize(1366, 600);
        browser.assertOnScreen("#run-study");
    }

    @Test
    void plotsAStudyAndDownloadsIt() throws IOException {
        browser.click("#run-study");
        browser.awaitText("#study-status", "Done");
        assertThat(browser.texts("#study-plots h2"))
                .containsExactly(
                        "Rate, Mbps",
                        "BS utility",
                        "Share of full-information utility",
                        "Interference cost",
                        "Payments",
                        "Share served");
        assertThat(browser.find("#study-plots .u-legend").getText())
                .contains("Truthful · Normal", "Optimal · Normal", "VCG · Decode and forward");
        browser.assertFitsEveryWidth("study");
        browser.click("#download-study");
        browser.eventually(() -> assertThat(Files.readAllLines(browser.downloads.resolve("study.csv")))
                .hasSize(1 + 5 * 6));
    }

    @Test
    void onAPhoneAFinishedStudyShowsItsFirstPlot() {
        browser.resize(390, 844);
        browser.type("[name=runs]", "10" + Keys.ENTER);
        browser.awaitText("#study-status", "Done");
        browser.assertOnScreen("#study-plots > :first-child canvas");
    }

    @Test
    void sweepsTheReservePriceWithBenchmarkAndLies() throws IOException {
        browser.choose("#study-form [name=sweep]", "reservePricePerMbps");
        browser.click("[name=costPrice]");
        browser.click("[name=probeLies]");
        browser.type("#study-form [name=relays]", "6");
        browser.type("[name=runs]", "10" + Keys.ENTER);
        browser.awaitText("#study-plots", "where a lie pays");
        assertThat(browser.find("#study-plots .u-legend").getText()).contains("cost price");
        browser.click("#study-plots summary");
        assertThat(browser.texts("#study-plots thead th")).contains("Reserve price per Mbps");
        assertThat(browser.count("#study-plots .scroll tbody tr")).isEqualTo(6 * 12);
        browser.assertFitsEveryWidth("reserve-price");
    }

    @Test
    void showsProgressAndCancels() {
        browser.click("[name=probeLies]");
        browser.type("#study-form [name=relays]", "20");
        browser.type("[name=runs]", "1000" + Keys.ENTER);
        browser.eventually(
                () -> assertThat(Double.valueOf(browser.find("#study-progress").getDomProperty("value")))
                        .isPositive());
        browser.click("#cancel-study");
        browser.awaitText("#study-status", "Cancelled");
        assertThat(browser.find("#download-study").isEnabled()).isFalse();
    }

    @Test
    void saysWhatIsWrong() {
        browser.type("#study-form [name=relays]", "20, many" + Keys.ENTER);
        browser.awaitText("#study-problem", "'many' is not a number");
        browser.type("#study-form [name=relays]", "20, 0" + Keys.ENTER);
        browser.awaitText("#study-problem", "relays[1] must be");
    }
}
