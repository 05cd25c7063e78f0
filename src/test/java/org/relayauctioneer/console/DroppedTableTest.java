package org.relayauctioneer.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.RunningService;

@ExtendWith({RunningService.class, Browser.Shared.class})
class DroppedTableTest {

    private final Client client;
    private final Browser browser;

    DroppedTableTest(Client client, Browser browser) {
        this.client = client;
        this.browser = browser;
    }

    @BeforeEach
    void open() {
        browser.open(client, "auction");
        browser.awaitText("#probe-verdict", "No. ");
    }

    @ParameterizedTest
    @CsvSource({"390, 844", "1366, 768"})
    void aTablesWarningsAreInSightForAsLongAsItsSnapshotIs(int width, int height) {
        browser.resize(width, height);
        describeTheExampleTable();
        browser.click("#convert");
        browser.awaitText("#auction-summary", "2 of 2 served");
        browser.assertOnScreen("#measurements-warnings");

        browser.type("#prior-form [name=prior]", "1, 10" + Keys.ENTER);
        browser.awaitText("#comparison", "Optimal");
        assertThat(browser.find("#measurements-warnings").getText()).contains("no link to the base station: r4");

        browser.choose("#example", "real-radio.json");
        browser.awaitText("#auction-summary", "Store and forward");
        assertThat(browser.find("#measurements-warnings").isDisplayed()).isFalse();
    }

    @Test
    void aTablesOptionalFieldsAreSentOnlyWhenFilled() {
        describeTheExampleTable();
        browser.run("window.fetch = url => new Promise(() => window.query = new URL(url).search)");
        browser.click("#convert");
        assertThat(browser.run("return query")).isEqualTo("?bs=gnb&destinations=d1%2Cd2&txPowerDbm=-7");

        browser.type("#measurements-form [name=bsTxPowerDbm]", "15");
        browser.type("#measurements-form [name=exclude]", "r3" + Keys.ENTER);
        assertThat((String) browser.run("return query")).endsWith("&bsTxPowerDbm=15&exclude=r3");
    }

    @Test
    void aTableThatSpansTimeGetsAWarning() {
        browser.find("#request-file")
                .sendKeys(Path.of("examples/trace.csv.gz").toAbsolutePath().toString());
        browser.awaitText("#measurements-name", "trace.csv.gz");
        browser.type("#measurements-form [name=bs]", "gnb");
        browser.type("#measurements-form [name=destinations]", "d1,d2,d3,d4");
        browser.type("#measurements-form [name=exclude]", "r7, r9" + Keys.ENTER);

        browser.awaitText(
                "#measurements-warnings", "The table spans time, and all of it was averaged into one snapshot");
        browser.assertOnScreen("#measurements-warnings");
        assertThat(browser.find("#request-text").getDomProperty("value"))
                .contains("\"r8\"")
                .doesNotContain("\"r7\"", "\"r9\"");
    }

    private void describeTheExampleTable() {
        browser.find("#request-file")
                .sendKeys(Path.of("examples/measurements.csv").toAbsolutePath().toString());
        browser.awaitText("#measurements-name", "measurements.csv");
        browser.type("#measurements-form [name=bs]", "gnb");
        browser.type("#measurements-form [name=destinations]", "d1,d2");
        browser.type("#measurements-form [name=txPowerDbm]", "-7");
    }
}
