package org.relayauctioneer.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.web.security.Scope;
import org.relayauctioneer.web.security.TokenSecret;
import org.springframework.util.FileSystemUtils;

/** A packaged service under measurement, with a database of its own and a cell for each client. */
final class Subject implements AutoCloseable {
    static final String SHAPE = "100x10";
    static final int RELAYS = Shape.of(SHAPE).relays();

    private static final int MOST_CLIENTS = 32;
    private static final int FIRST_SETTLING_CELL = 10_000;
    private static final byte[] WHOLE_SLOT = Bodies.slot(SHAPE, true);
    private static final byte[] EMPTY_SLOT = Bodies.slotWithoutBids(SHAPE);
    private static final byte[] BID = "{\"alpha\":1.25}".getBytes(StandardCharsets.US_ASCII);

    final Jar jar;
    final Client client;
    private final String controllerToken;
    private final List<String> relayTokens;
    private final AtomicLong lastSlot = new AtomicLong();

    Subject(Path jarFile, Map<String, String> environment, List<String> settings) {
        List<String> arguments = new ArrayList<>(List.of(
                "-Xms512m",
                "-Xmx512m",
                "-XX:+AlwaysPreTouch",
                "-jar",
                jarFile.toAbsolutePath().toString(),
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--auctioneer.warm-up=0s"));
        settings.forEach(setting -> arguments.add("--" + setting));
        jar = Jar.java(Service.scratchFolder(), environment, arguments);
        boolean tokens = settings.contains(Tokens.SETTING);
        controllerToken = tokens ? token("controller", Scope.CONTROL) : "";
        relayTokens = IntStream.rangeClosed(1, RELAYS)
                .mapToObj(relay -> tokens ? token("r" + relay, Scope.BID) : "")
                .toList();
        client = tokens ? Tokens.bearing(jar.client(), controllerToken) : jar.client();
        IntStream.range(0, MOST_CLIENTS)
                .forEach(cell -> client.put(cell(cell), Bodies.cell()).expect(201));
    }

    static String cell(int number) {
        return "/api/v1/cells/c" + number;
    }

    /** The address of a slot that does not exist yet. */
    String newSlot(int cell) {
        return cell(cell) + "/slots/" + lastSlot.incrementAndGet();
    }

    /** Opens and closes a slot in one call. */
    double wholeSlot(Connection connection, int cell) {
        return connection.time("PUT", newSlot(cell), WHOLE_SLOT, controllerToken);
    }

    Load.Side wholeSlots() {
        return new Load.Side(client.port(), this::wholeSlot);
    }

    /** Opens and closes a slot in one call, and reports its deliveries in another. Each client has a settling cell. */
    Load.Side settledSlots() {
        IntStream.range(0, MOST_CLIENTS)
                .forEach(cell -> client.put(cell(FIRST_SETTLING_CELL + cell), Bodies.settlingCell()));
        // Every slot has the same outcome, since every relay keeps its promise.
        byte[] report = Bodies.report(client.put(newSlot(0), WHOLE_SLOT).expect(201));
        return new Load.Side(client.port(), (connection, cell) -> {
            String slot = newSlot(FIRST_SETTLING_CELL + cell);
            return connection.time("PUT", slot, WHOLE_SLOT, controllerToken)
                    + connection.time("PUT", slot + "/delivery", report, controllerToken);
        });
    }

    /** The relays of one slot, bidding again and again. */
    Load.Side ownBids() {
        String slot = newSlot(0);
        client.put(slot, EMPTY_SLOT).expect(201);
        AtomicInteger count = new AtomicInteger();
        return new Load.Side(
                client.port(), (connection, any) -> bid(connection, slot, count.getAndIncrement() % RELAYS));
    }

    /** Opens a slot, has each relay bid with its own token over these many connections, and closes it. */
    Load.Side sealedSlots(int bidders) {
        return new Load.Side(client.port(), (connection, cell) -> {
            long start = System.nanoTime();
            String slot = newSlot(cell);
            connection.time("PUT", slot, EMPTY_SLOT, controllerToken);
            Race.of(bidders, first -> {
                try (Connection own = new Connection(client.port())) {
                    return IntStream.iterate(first, relay -> relay < RELAYS, relay -> relay + bidders)
                            .mapToDouble(relay -> bid(own, slot, relay))
                            .sum();
                }
            });
            connection.time("POST", slot + "/close", new byte[0], controllerToken);
            return (System.nanoTime() - start) / 1e3;
        });
    }

    /** Closes a slot while these many clients bid in it, until they are refused. */
    void closeAmidBids(String slot, int bidders) {
        Race.of(
                1 + bidders,
                runner -> runner == 0
                        ? client.post(slot + "/close", null).expect(200)
                        : Stream.generate(() -> client.put(slot + "/bids/r" + runner, BID))
                                .dropWhile(reply -> reply.status() == 200)
                                .findFirst()
                                .orElseThrow()
                                .expect(409));
    }

    /** How long its JVM has spent compiling so far. */
    double compilingMillis() {
        String metric = client.get("/actuator/prometheus?includedNames=jvm_compilation_time_ms")
                .text()
                .strip();
        return Double.parseDouble(metric.substring(metric.lastIndexOf(' ')));
    }

    @Override
    public void close() {
        jar.close();
        FileSystemUtils.deleteRecursively(jar.folder().toFile());
    }

    private double bid(Connection connection, String slot, int relay) {
        return connection.time("PUT", slot + "/bids/r" + (relay + 1), BID, relayTokens.get(relay));
    }

    private static String token(String subject, Scope scope) {
        return new TokenSecret(Tokens.SECRET)
                .mint(subject, Set.of(scope), null, Instant.now().plusSeconds(3600));
    }
}
