package org.relayauctioneer.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Daemon;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.RunningService;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Tools;

/** Everything that names an address, under a context path and behind nginx as the manual sets it up. */
@ExtendWith({RunningService.class, Browser.Shared.class})
class PrefixTest {

    private final Browser browser;

    PrefixTest(Browser browser) {
        this.browser = browser;
    }

    @Test
    void underAContextPath() throws InterruptedException {
        try (Service service = Service.start("server.servlet.context-path=/ran/auction")) {
            assertAllWorks(service.client(), "/ran/auction");
        }
    }

    @Test
    void behindAProxyThatStripsThePrefix(Client direct) throws IOException, InterruptedException {
        try (Daemon nginx = nginx(direct.port())) {
            assertSwaggerUiCalls(direct, "");
            assertAllWorks(new Client(nginx.port()), "/auctioneer");
            assertSwaggerUiCalls(direct, "");
        }
    }

    @Test
    void aPrefixThatIsNoPlainPathIsIgnored(Client direct) {
        for (String prefix : List.of("//other.example", "/a\"b", "/../a", "https://other.example", "a", "/a, /b")) {
            assertThat(direct.withHeader("X-Forwarded-Prefix", prefix)
                            .get("/swagger-ui.html")
                            .header("Location"))
                    .isEqualTo("/swagger-ui/index.html");
        }
    }

    private void assertAllWorks(Client client, String prefix) throws InterruptedException {
        assertSwaggerUiCalls(client, prefix);

        visit(client, prefix);
        browser.eventually(() -> assertThat(browser.count(".map .chosen-link")).isPositive());
        browser.choose("#example", "real-radio.json");
        browser.awaitText("#auction-summary", "Store and forward");

        String study = client.post(
                        prefix + "/api/v1/studies", Json.example("study-relays").put("runs", 2))
                .header("Location");
        assertThat(study).startsWith(prefix + "/api/v1/studies/");
        client.get(study).expect(200);

        String cell = prefix + "/api/v1/cells/prefixed";
        client.put(cell, Json.example("cell")).expect(201);
        try (EventStream events = new EventStream(client, cell + "/events")) {
            client.put(cell + "/slots/1", Json.example("slot")).expect(201);
            assertThat(events.next().name()).isEqualTo("slot-opened");
        }
    }

    private void assertSwaggerUiCalls(Client client, String prefix) {
        visit(client, prefix + "/swagger-ui.html");
        browser.eventually(() -> browser.click(".opblock-summary-path[data-path='/api/v1/auctions']"));
        browser.eventually(() -> browser.run("arguments[0].click()", browser.find("button.execute")));

        browser.awaitText(".live-responses-table tbody .response-col_status", "200");
        browser.awaitText(
                ".request-url", client.uri(prefix + "/api/v1/auctions").toString());
    }

    private void visit(Client client, String path) {
        browser.run("location = arguments[0]", client.uri(path).toString());
    }

    private static Daemon nginx(int servicePort) throws IOException {
        Path program = Tools.require("nginx");
        Matcher manual =
                Pattern.compile("(?s)```nginx\n(.*?)```").matcher(Files.readString(Path.of("docs/operations.md")));
        assertThat(manual.find()).isTrue();
        int port = Daemon.freePort();
        Path folder = Service.scratchFolder();
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid pid; error_log stderr;
                events {}
                http {
                    access_log off;
                    client_body_temp_path temp; proxy_temp_path temp;
                    fastcgi_temp_path temp; uwsgi_temp_path temp; scgi_temp_path temp;
                    server { listen 127.0.0.1:%d; %s }
                }
                """.formatted(
                        port, manual.group(1).replace(":8080", ":" + servicePort)));
        return Daemon.start(port, List.of(program.toString(), "-p", folder.toString(), "-c", "nginx.conf"));
    }
}
