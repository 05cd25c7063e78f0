package org.relayauctioneer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.DocPage;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Tokens;

class GuideIT {

    private static final Map<String, String> SECRET = Map.of("AUCTIONEER_TOKEN_SECRET", Tokens.SECRET);

    @Test
    void theIntegrationGuideWorksAsWritten() throws IOException, InterruptedException {
        try (Jar jar = Jar.run(List.of(), SECRET, "--server.port=0", "--server.address=127.0.0.1")) {
            Map<String, String> environment = new HashMap<>(SECRET);
            environment.put("PATH", Jar.JAVA.getParent() + File.pathSeparator + System.getenv("PATH"));

            assertThat(DocPage.run("docs/integration.md", Pattern.compile("curl | token "), jar.client(), environment))
                    .isGreaterThan(8);
        }
    }

    @Test
    void theTokenCommandExplainsItself() {
        Jar help = Jar.run(List.of(), Map.of(), "token", "--help");
        Jar noSecret = Jar.run(List.of(), Map.of(), "token", "--subject=a", "--scope=audit");
        Jar badScope = Jar.run(List.of(), SECRET, "token", "--subject=a", "--scope=root");

        assertThat(help.exitCode()).isZero();
        assertThat(help.output()).contains("--subject", "--scope", "--cell", "--ttl");
        assertThat(noSecret.exitCode()).isEqualTo(1);
        assertThat(noSecret.output()).hasLineCount(1).contains("set AUCTIONEER_TOKEN_SECRET");
        assertThat(badScope.exitCode()).isEqualTo(2);
        assertThat(badScope.output()).contains("'root' is not control, bid or audit");
    }
}
