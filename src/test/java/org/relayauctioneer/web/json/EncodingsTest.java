package org.relayauctioneer.web.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.RunningService;

@ExtendWith(RunningService.class)
class EncodingsTest {

    private static final String REQUEST =
            Json.example("constant-power").toString().replace("r2", "ré");

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, ",
        "UTF-16LE, true, ",
        "UTF-16BE, true, ",
        "UTF-16LE, false, ",
        "UTF-16LE, true, utf-8",
        "UTF-32BE, true, ",
        "windows-1252, false, windows-1252"
    })
    void theOutcomeIsTheSameInEveryEncoding(String charset, boolean mark, String declared, Client client) {
        byte[] body = ((mark ? "\uFEFF" : "") + REQUEST).getBytes(Charset.forName(charset));
        String type = "application/json" + (declared == null ? "" : "; charset=" + declared);

        assertThat(client.withHeader("Content-Type", type).auction(body).expect(200))
                .isEqualTo(client.auction(REQUEST).json());
    }

    @Test
    void anUndeclaredCodePageIsRefusedRatherThanGuessed(Client client) {
        assertThat(client.auction(REQUEST.getBytes(Charset.forName("windows-1252")))
                        .problem(400, "invalid-request"))
                .contains("save it as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"POST, /api/v1/auctions", "PUT, /api/v1/cells/forgetful"})
    void aCurlWithoutContentTypeIsToldWhatToAdd(String method, String path, Client client) {
        Client curl = client.withHeader("Content-Type", "application/x-www-form-urlencoded");

        assertThat(curl.send(method, path, REQUEST).problem(415, "unsupported-media-type"))
                .contains("add -H 'Content-Type: application/json'");
    }

    @ParameterizedTest
    @CsvSource({"json", "application/json; charset=nonsense", "*/*", "application/*"})
    void aMalformedContentTypeIsNoServerError(String type, Client client) {
        client.withHeader("Content-Type", type).auction(REQUEST).problem(415, "unsupported-media-type");
    }
}
