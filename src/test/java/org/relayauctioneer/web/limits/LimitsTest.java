package org.relayauctioneer.web.limits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relayauctioneer.support.Json.example;
import static org.relayauctioneer.support.Json.json;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.admission.OverloadedException;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Gzip;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;

class LimitsTest {

    private static final Service SERVICE = Service.start(
            "auctioneer.limits.queue-timeout=50ms",
            "auctioneer.limits.body-timeout=3s",
            "server.tomcat.connection-timeout=2s");

    private static final String HEAD = "POST /api/v1/auctions HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
            + "Content-Type: application/json\r\nContent-Length: ";

    private final Client client = SERVICE.client();
    private final Client gzipClient = client.withHeader("Content-Encoding", "gzip");

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    @Test
    void cellsAtTheLimitsClearAndLargerOnesAreRefused() {
        assertThat(client.auction(cell(10_000, 250)).expect(200).get("unassigned"))
                .hasSize(250);
        assertThat(client.auction(cell(2_500, 1_000)).expect(200).get("unassigned"))
                .hasSize(1_000);
        assertThat(tooLarge(cell(10_001, 1))).contains("csi.relays has more than 10,000");
        assertThat(tooLarge(cell(1, 1_001))).contains("csi.destinations has more than 1,000");
        assertThat(tooLarge(cell(10_000, 251))).contains("2,500,000 pairs");
    }

    /** Each body is broken JSON after the limit, so a 413 shows that reading stopped there. */
    @Test
    void limitsApplyWhileReading() {
        String row = "[" + "0,".repeat(999) + "0],";
        assertThat(tooLarge(json("{'csi':{'gainsDb':[" + row.repeat(2_501) + "!")))
                .contains("2,500,000 pairs");
        assertThat(tooLarge(json("{'csi':{'gainsDb':[[" + "0,".repeat(1_001) + "!")))
                .contains("1,000 columns");
        assertThat(tooLarge(json("{'csi':{'gainsDb':[" + "[],".repeat(10_001) + "!")))
                .contains("10,000 rows");
        assertThat(tooLarge(json("{'bids':[" + "{'relay':1,'alpha':1},".repeat(10_001) + "!")))
                .contains("bids");
        assertThat(client.auction(json("{'bids':[{'relay':'" + "x".repeat(100_000)))
                        .errors())
                .containsEntry("bids[0].relay", "has a name or value of more than 1000 characters");
    }

    @Test
    void anOversizedBodyIsRefusedBeforeItIsSent() throws IOException {
        assertThat(exchange(HEAD + (GuardedBody.MAX_BYTES + 1) + "\r\n\r\n")).contains("HTTP/1.1 413", "64 MiB");
    }

    @Test
    void gzipIsUndoneAndCountsInFull() throws IOException {
        byte[] request = example("utility-max").toString().getBytes(UTF_8);
        assertThat(gzipClient.auction(Gzip.of(request)).expect(200))
                .isEqualTo(client.auction(request).json());

        byte[] padded = Arrays.copyOf(request, (int) GuardedBody.MAX_BYTES + 1);
        Arrays.fill(padded, request.length, padded.length, (byte) ' ');
        assertThat(gzipClient.auction(Gzip.of(padded)).problem(413, "limit-exceeded"))
                .contains("64 MiB");
    }

    @Test
    void brokenOrUnknownEncodingsAreExplained() throws IOException {
        byte[] whole = Gzip.of(example("utility-max").toString().getBytes(UTF_8));

        assertThat(gzipClient.auction("{}").errors().get("body")).contains("valid gzip");
        assertThat(gzipClient
                        .auction(Arrays.copyOf(whole, whole.length - 9))
                        .errors()
                        .get("body"))
                .contains("valid gzip");
        assertThat(client.withHeader("Content-Encoding", "br").auction("{}").problem(415, "unsupported-media-type"))
                .contains("gzip");
    }

    @Test
    void withoutMemoryLargeRequestsAreToldToRetryWhileSmallOnesClear() {
        byte[] large = cell(10_000, 250).getBytes(UTF_8);
        MemoryBudget budget = SERVICE.context().getBean(MemoryBudget.class);
        List<MemoryBudget.Reservation> held = new ArrayList<>();
        assertThatThrownBy(() -> {
                    while (true) {
                        held.add(budget.reservation());
                        held.get(held.size() - 1).growTo(MemoryBudget.SMALL_JOB_BYTES + 1);
                    }
                })
                .isInstanceOf(OverloadedException.class);
        try {
            for (Object body :
                    new Object[] {large, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))}) {
                Reply refused = client.auction(body);
                refused.problem(503, "overloaded");
                assertThat(refused.header("Retry-After")).isEqualTo("1");
            }
            client.auction(example("constant-power")).expect(200);
        } finally {
            held.forEach(MemoryBudget.Reservation::close);
        }
        client.auction(large).expect(200);
    }

    @Test
    void aClientThatStallsIsCutOff() throws IOException {
        assertThat(exchange(HEAD + "100\r\n\r\n{")).contains("HTTP/1.1 408", "request-timeout");
    }

    @Test
    void aClientThatTricklesIsCutOff() throws IOException, InterruptedException {
        try (Socket socket = new Socket("127.0.0.1", client.port())) {
            socket.getOutputStream().write((HEAD + "1000\r\n\r\n{").getBytes(ISO_8859_1));
            for (int sent = 0; sent < 200 && socket.getInputStream().available() == 0; sent++) {
                socket.getOutputStream().write(' ');
                Thread.sleep(200);
            }
            assertThat(new String(socket.getInputStream().readNBytes(12), ISO_8859_1))
                    .isEqualTo("HTTP/1.1 408");
        }
    }

    @Test
    void errorsOutsideAnyControllerAreProblemsToo() throws IOException {
        client.get("/api/v1/nothing").problem(404, "not-found");
        Reply wrongMethod = client.get("/api/v1/auctions");
        wrongMethod.problem(405, "method-not-allowed");
        assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
        client.withHeader("Accept", "text/xml").auction(example("utility-max")).problem(406, "not-acceptable");
        assertThat(exchange("GET /a|b HTTP/1.1\r\nHost: localhost\r\n\r\n"))
                .contains("HTTP/1.1 400", "application/problem+json", "invalid-request");
    }

    @Test
    void theCorrelatorComesBackOnSuccessAndOnFailure() {
        Client tagged = client.withHeader("X-Correlator", "slot-7 of cell:a");

        assertThat(tagged.auction(example("utility-max")).header("X-Correlator"))
                .isEqualTo("slot-7 of cell:a");
        assertThat(tagged.auction("{").header("X-Correlator")).isEqualTo("slot-7 of cell:a");
    }

    private String tooLarge(String body) {
        return client.auction(body).problem(413, "limit-exceeded");
    }

    private String exchange(String request) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", client.port())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write(request.getBytes(ISO_8859_1));
            return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
        }
    }

    private static String cell(int relays, int destinations) {
        return json(
                "{'csi':{'relays':[%s],'destinations':[%s]},'bids':[]}", nodes("r", relays), nodes("d", destinations));
    }

    private static String nodes(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(at -> json("{'id':'%s%d'}", prefix, at))
                .collect(Collectors.joining(","));
    }
}
