package org.relayauctioneer.web.openapi;

import static org.awaitility.Awaitility.await;
import static org.relayauctioneer.support.Json.example;
import static org.relayauctioneer.support.Json.json;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.EventStream;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.web.security.Scope;
import tools.jackson.databind.node.ObjectNode;

/** Brings about each problem that the document lists, other than 400, and records the reply. */
final class FailingCalls {

    private static final String CELL = "/api/v1/cells/north";
    private static final String SLOT = CELL + "/slots/1";
    private static final String STUDY = "/api/v1/studies/no-such-study";

    private final Recording recording;

    FailingCalls(Recording recording) {
        this.recording = recording;
    }

    void makeAll() throws IOException, SQLException, JOSEException {
        SteppedClock clock = new SteppedClock();
        Path folder = Service.scratchFolder();
        try (Service service = Service.startWith(
                Clock.class,
                clock,
                Tokens.SETTING,
                "auctioneer.data-dir=" + folder,
                "auctioneer.retention=1s",
                "auctioneer.outcome-retention=3s",
                "auctioneer.limits.relay-writes-per-second=5",
                "auctioneer.events.max-subscribers=2",
                "auctioneer.events.max-per-relay=2")) {
            Client controller = Tokens.as(service.client(), Scope.CONTROL, "ric-1");
            Client relay = Tokens.as(service.client(), Scope.BID, "r1");
            Client auditor = Tokens.as(service.client(), Scope.AUDIT, "finance");
            refusedCallers(service.client());
            refusedAuctions(controller);
            missingThings(controller, relay);
            callsOutOfTurn(controller, relay, auditor);
            unfinishedStudies(controller);
            tooMuchAtOnce(controller, relay);
            droppedSlots(controller, clock);
            busyDatabase(controller, folder);
        }
        try (Service service = Service.start(
                "auctioneer.limits.memory=4MB",
                "auctioneer.limits.queue-timeout=50ms",
                "server.tomcat.connection-timeout=2s")) {
            noMemory(service);
            stalledBody(service.client());
        }
        absentIssuer();
    }

    private void refusedCallers(Client anyone) {
        recording.problem("unauthorized", "without a token, while tokens are on", anyone.get(CELL));
        recording.problem(
                "forbidden",
                "with a token for another cell",
                Tokens.as(anyone, Scope.CONTROL, "ric-2", "south").get(CELL));
    }

    private void refusedAuctions(Client controller) {
        Client asText = controller.withHeader("Content-Type", "text/plain");
        recording.problem("unsupported-media-type", "sent as `text/plain`", asText.auction("{}"));
        recording.problem(
                "convertMeasurements.unsupported-media-type",
                "sent as JSON",
                controller.post("/api/v1/snapshots", "{}"));

        ObjectNode crowded = example("constant-power");
        IntStream.range(0, 1000)
                .forEach(
                        at -> crowded.withArray("/csi/destinations").addObject().put("id", "more" + at));
        recording.problem("limit-exceeded", "with over 1,000 destinations", controller.auction(crowded));

        String oneRelay = """
                {'policy': {'serveAll': true, 'scheme': 'NORMAL'}, 'bids': [{'relay': 'r1', 'alpha': 1}],
                 'csi': {'relays': [{'id': 'r1'}], 'destinations': [%s], 'gainsDb': [[%s]]}}""";
        String d1 = json("{'id': 'd1', 'requiredRateMbps': 1}");
        recording.problem(
                "irreplaceable-relay",
                "with one relay for one destination",
                controller.auction(json(oneRelay, d1, "-100")));
        recording.problem(
                "cannot-serve-all",
                "with one relay for two destinations",
                controller.auction(json(oneRelay, d1 + "," + d1.replace("d1", "d2"), "-100, -100")));
    }

    private void missingThings(Client controller, Client relay) {
        recording.problem("unknown-cell", "before the cell was created", controller.get(CELL));
        controller.put(CELL, example("cell")).expect(201);
        recording.problem("unknown-slot", "before the slot was opened", controller.get(SLOT));
        controller.put(SLOT, example("slot")).expect(201);
        recording.problem(
                "unknown-relay",
                "for a relay that is not in the slot",
                controller.put(SLOT + "/bids/r9", example("bid")));
        recording.problem("getStandingBid.not-found", "before the relay placed one", relay.get(CELL + "/bids/r1"));
        recording.problem("getStudy.not-found", "with a wrong id", controller.get(STUDY));
        recording.problem("deleteStudy.not-found", "with a wrong id", controller.delete(STUDY));
    }

    private void callsOutOfTurn(Client controller, Client relay, Client auditor) {
        ObjectNode closedAtOnce = example("slot").put("close", true);
        recording.problem("slot-exists", "a second time, with another body", controller.put(SLOT, closedAtOnce));
        recording.problem("slot-open", "before the slot closed", auditor.get(SLOT + "/audit"));
        relay.put(SLOT + "/bids/r1", example("bid")).expect(200);
        recording.problem(
                "bid-placed-by-relay",
                "by a controller, after the relay's own bid",
                controller.put(SLOT + "/bids/r1", example("bid")));
        controller.post(SLOT + "/close", null).expect(200);
        recording.problem("slot-closed", "after the slot closed", relay.put(SLOT + "/bids/r1", example("bid")));
        recording.problem("cancelSlot.slot-closed", "after the slot closed", controller.post(SLOT + "/cancel", null));
        recording.problem(
                "no-settlement",
                "in a cell without `settlement`",
                controller.put(SLOT + "/delivery", example("delivery")));

        controller.put(CELL, example("settling-cell")).expect(200);
        controller.put(CELL + "/slots/2", closedAtOnce).expect(201);
        String delivery = CELL + "/slots/2/delivery";
        controller.put(delivery, example("delivery")).expect(200);
        recording.problem(
                "slot-settled",
                "a second time, with other rates",
                controller.put(delivery, Json.with(example("delivery"), "/deliveries/1/deliveredMbps", "16")));
    }

    /** The first study is too long to finish, so the second stays queued until both are cancelled. */
    private void unfinishedStudies(Client controller) {
        String running = startStudy(controller, json("{'relays': [1000], 'runs': 10000}"));
        String queued = startStudy(controller, example("study-relays"));
        recording.problem(
                "not-acceptable",
                "as `text/csv`, before the study was done",
                controller.withHeader("Accept", "text/csv").get(queued));
        controller.delete(queued);
        controller.delete(running);
    }

    private static String startStudy(Client controller, Object plan) {
        return "/api/v1/studies/"
                + controller.post("/api/v1/studies", plan).expect(202).get("id").asString();
    }

    private void tooMuchAtOnce(Client controller, Client relay) {
        recording.problem(
                "too-many-requests",
                "sent many times, with the limit set to 5 writes a second",
                repeatUntil(429, () -> relay.delete(CELL + "/bids/r1")));
        String events = CELL + "/events";
        try (EventStream first = new EventStream(relay, events);
                EventStream second = new EventStream(relay, events)) {
            recording.problem(
                    "followCell.too-many-requests", "with a relay's limit set to 2 streams", relay.get(events));
            recording.problem("followCell.overloaded", "while all streams were in use", controller.get(events));
        }
    }

    private void droppedSlots(Client controller, SteppedClock clock) {
        clock.advanceSeconds(2);
        recording.problem(
                "inputs-dropped",
                "after `auctioneer.retention` had passed",
                repeatUntil(409, () -> controller.get(SLOT + "/csi")));
        clock.advanceSeconds(2);
        recording.problem(
                "slot-dropped",
                "after `auctioneer.outcome-retention` had passed",
                repeatUntil(410, () -> controller.get(SLOT)));
    }

    private void busyDatabase(Client controller, Path folder) throws SQLException {
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("auctioneer.db"));
                Statement sql = other.createStatement()) {
            sql.execute("BEGIN IMMEDIATE");
            recording.problem(
                    "database-unavailable",
                    "while another program had locked the database",
                    controller.put(CELL, example("cell")));
        }
    }

    private void noMemory(Service service) {
        try (MemoryBudget.Reservation all =
                service.context().getBean(MemoryBudget.class).reservation()) {
            all.growTo(MemoryBudget.LARGEST_JOB_BYTES);
            recording.problem(
                    "overloaded",
                    "for a large cell, while the memory for large requests was in use",
                    service.client().post("/api/v1/scenarios", json("{'relays': 1000, 'destinations': 100}")));
        }
    }

    private void stalledBody(Client client) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", client.port())) {
            socket.setSoTimeout(60_000);
            String start = "POST /api/v1/auctions HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                    + "Content-Type: application/json\r\nContent-Length: 100\r\n\r\n{";
            socket.getOutputStream().write(start.getBytes(StandardCharsets.UTF_8));
            String reply = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            recording.add(
                    "request-timeout",
                    "request-timeout",
                    "`POST /api/v1/auctions` with a body that stopped part of the way",
                    Json.parse(reply.substring(reply.indexOf('{'), reply.lastIndexOf('}') + 1)));
        }
    }

    private void absentIssuer() throws IOException, JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.RS256),
                new JWTClaimsSet.Builder().subject("ric-1").build());
        token.sign(new RSASSASigner(new RSAKeyGenerator(2048).generate()));
        // With no handler, this server answers 404 to the request for its keys.
        HttpServer issuer = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        issuer.start();
        try (Service service = Service.start("spring.security.oauth2.resourceserver.jwt.jwk-set-uri=http://127.0.0.1:"
                + issuer.getAddress().getPort() + "/keys")) {
            recording.problem(
                    "issuer-unavailable",
                    "while the token's issuer gave no keys",
                    Tokens.bearing(service.client(), token.serialize()).get(CELL));
        } finally {
            issuer.stop(0);
        }
    }

    private static Reply repeatUntil(int status, Callable<Reply> call) {
        return await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(call, reply -> reply.status() == status);
    }
}
