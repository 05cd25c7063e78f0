package org.relayauctioneer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.CommandRun;
import org.relayauctioneer.support.RunningService;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.class)
class DemoCommandTest {
    @Test
    void aLinkIsNewUnlessTheSlotBeforeHadIt(Client client) {
        String report = CommandRun.of(
                        "demo",
                        "--url=" + client.uri("/"),
                        "--cell=shown",
                        "--slots=100",
                        "--slot-ms=0",
                        "--relays=20",
                        "--destinations=20")
                .printed();

        List<String> before = List.of();
        int kept = 0;
        for (String line : report.lines().toList()) {
            JsonNode slot = client.get("/api/v1/cells/shown/slots/" + line.replaceAll("slot |:.*", ""))
                    .expect(200);
            List<String> links = new ArrayList<>();
            for (JsonNode won : slot.at("/outcome/assignments")) {
                String link = won.get("relay").asString() + " "
                        + won.get("destination").asString();
                assertThat(won.get("newLink").asBoolean()).isEqualTo(!before.contains(link));
                kept += before.contains(link) ? 1 : 0;
                links.add(link);
            }
            before = links;
        }
        assertThat(kept).isPositive();
    }

    @Test
    void theFreeRiderEarnsNothingAndTheOthersKeepTheirReliability(Client client) {
        CommandRun.of("demo", "--url=" + client.uri("/"), "--cell=ridden", "--slots=20", "--slot-ms=0")
                .printed();

        assertThat(client.get("/api/v1/ledger?cell=ridden&relay=r1").expect(200).findValues("amountMicros"))
                .isNotEmpty()
                .allMatch(amount -> amount.asLong() == 0);
        assertThat(client.get("/api/v1/cells/ridden/reliabilities").expect(200).get("items"))
                .hasSizeGreaterThan(5)
                .allMatch(each -> each.get("reliability").asDouble() < 1
                        == each.get("relay").asString().equals("r1"));
    }
}
