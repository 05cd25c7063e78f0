package org.relayauctioneer.web.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;

class AllowedOriginsTest {
    private static final String APP = "https://app.example.org";
    private static final String ALLOWED = "Access-Control-Allow-Origin";

    @Test
    void aListedOriginPassesItsPreflightAndReadsRepliesAndErrorsButNoOtherDoes() {
        try (Service service =
                Service.start(Tokens.SETTING, "auctioneer.allowed-origins=http://localhost:3000," + APP)) {
            Client auditor = Tokens.as(service.client(), Scope.AUDIT, "a");

            assertThat(preflight(service.client(), APP).status()).isEqualTo(200);
            assertThat(preflight(service.client(), APP).header("Access-Control-Allow-Headers"))
                    .isEqualTo("authorization");
            assertThat(auditor.withHeader("Origin", APP).get("/api/v1/cells").header(ALLOWED))
                    .isEqualTo(APP);
            assertThat(service.client()
                            .withHeader("Origin", APP)
                            .get("/api/v1/cells")
                            .header(ALLOWED))
                    .isEqualTo(APP);
            assertThat(preflight(service.client(), APP + ".test").header(ALLOWED))
                    .isNull();
            Reply throughAProxy =
                    auditor.withHeader("Origin", "https://proxy.example.org").get("/api/v1/cells");
            throughAProxy.expect(200);
            assertThat(throughAProxy.header(ALLOWED)).isNull();
        }
    }

    @Test
    void noOriginIsAllowedByDefault() {
        assertThat(preflight(Store.SQLITE.shared().client(), APP).header(ALLOWED))
                .isNull();
    }

    /** {@link TokensTest} shows that this class's refusals stop a real start. */
    @ParameterizedTest
    @ValueSource(strings = {"*", APP + "/", APP + ":443", "app.example.org"})
    void whatNoBrowserWouldSendStopsTheStart(String origin) {
        StandardEnvironment settings = new StandardEnvironment();
        settings.getPropertySources()
                .addFirst(new SimpleCommandLinePropertySource(
                        "--" + Tokens.SETTING, "--auctioneer.allowed-origins=" + origin));

        assertThatThrownBy(() -> new AllowedOrigins(settings, new AccessMode(settings)))
                .isInstanceOf(UnsafeSettingException.class)
                .hasMessageContaining("as a browser sends them");
    }

    private static Reply preflight(Client client, String origin) {
        return client.withHeader("Origin", origin)
                .withHeader("Access-Control-Request-Method", "PUT")
                .withHeader("Access-Control-Request-Headers", "authorization")
                .send("OPTIONS", "/api/v1/cells/north", null);
    }
}
