package org.relayauctioneer.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import org.relayauctioneer.RelayAuctioneer;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Postgres;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Service;

/** Loads a service in a JVM of its own, on loopback, for a fixed time. */
final class HttpReport {

    private static final String AUCTIONS = "/api/v1/auctions";
    private static final int STARTS = 5;
    private static final int LARGE_AT_ONCE = 6;

    private HttpReport() {}

    static void print() {
        double warm;
        try (Jar service = start(List.of())) {
            Client client = service.client();
            warm = printAuctions(client.port());
            printAfterPause(client.port());
            Timing.header(
                    "Database", "Clients", "Open and close", "a second", "Bare insert", "a second", "Ratio of rates");
            printSlots("SQLite", client);
            printLargest(service);
        }
        try (Postgres postgres = Postgres.start();
                Jar service = start(postgres.newDatabase())) {
            Timing.header(
                    "Database", "Clients", "Open and close", "a second", "Bare insert", "a second", "Ratio of rates");
            printSlots("PostgreSQL", service.client());
        }
        printFirstAuctions(warm);
    }

    private static Jar start(List<String> settings) {
        List<String> arguments = new ArrayList<>(List.of(
                "-Xms512m",
                "-Xmx512m",
                "-XX:+AlwaysPreTouch",
                "-cp",
                System.getProperty("java.class.path"),
                RelayAuctioneer.class.getName(),
                "--server.port=0"));
        settings.forEach(setting -> arguments.add("--" + setting));
        return Jar.java(Service.scratchFolder(), Map.of(), arguments);
    }

    /** Returns the warm median for the small cell. */
    private static double printAuctions(int port) {
        Timing.header("`POST /auctions`", "Body", "Auction", "Parse only", "Ratio");
        List<Double> medians = new ArrayList<>();
        for (String shape : List.of("100x10", "1000x100")) {
            byte[] body = Bodies.auction(shape);
            List<Load> loads = compare(
                    port,
                    1,
                    medians.isEmpty() ? 20 : 6,
                    connection -> connection.time("POST", AUCTIONS, body),
                    connection -> connection.time("POST", "/baseline/parse", body));
            Timing ours = loads.get(0).timing();
            Timing plain = loads.get(1).timing();
            medians.add(ours.p50());
            Timing.row(shape, body.length / 1000 + " kB", ours, plain, Timing.ratio(ours.p50(), plain.p50()));
        }
        return medians.get(0);
    }

    /** The first auction also finds the machine idle and opens a connection. This shows what those alone cost. */
    private static void printAfterPause(int port) {
        byte[] body = Bodies.auction("100x10");
        List<Double> micros = new ArrayList<>();
        while (micros.size() < 20) {
            LockSupport.parkNanos(200_000_000);
            try (Connection connection = new Connection(port)) {
                micros.add(connection.time("POST", AUCTIONS, body));
            }
        }
        System.out.printf("%nWarm 100×10, after a pause and on a new connection: %s%n", Timing.of(micros));
    }

    /** Runs last, so that this client is warm and only the service is not. */
    private static void printFirstAuctions(double warm) {
        byte[] body = Bodies.auction("100x10");
        Timing.header("Start", "First 100×10 auction after readiness", "÷ a warm one");
        for (int start = 1; start <= STARTS; start++) {
            try (Jar service = start(List.of());
                    Connection connection = new Connection(service.client().port())) {
                double first = connection.time("POST", AUCTIONS, body);
                Timing.row(start, Timing.rounded(first / 1000, 3) + " ms", Timing.ratio(first, warm));
            }
        }
    }

    private static void printSlots(String database, Client client) {
        byte[] body = Bodies.slot("100x10");
        AtomicLong slot = new AtomicLong();
        for (int clients : new int[] {1, 4}) {
            AtomicInteger cells = new AtomicInteger();
            ThreadLocal<String> ownCell =
                    ThreadLocal.withInitial(() -> "/api/v1/cells/c" + cells.getAndIncrement() % clients);
            for (int cell = 0; cell < clients; cell++) {
                client.put("/api/v1/cells/c" + cell, Bodies.cell());
            }
            List<Load> loads = compare(
                    client.port(),
                    clients,
                    clients == 1 ? 15 : 2,
                    connection -> connection.time("PUT", ownCell.get() + "/slots/" + slot.incrementAndGet(), body),
                    connection -> connection.time("PUT", "/baseline/insert", body));
            Load ours = loads.get(0);
            Load bare = loads.get(1);
            Timing.row(
                    database,
                    clients,
                    ours.timing(),
                    Math.round(ours.perSecond()),
                    bare.timing(),
                    Math.round(bare.perSecond()),
                    Timing.ratio(ours.perSecond(), bare.perSecond()));
        }
    }

    private static void printLargest(Jar service) {
        Client client = service.client();
        byte[] small = Bodies.auction("100x10");
        Timing.header(
                "Largest request, 512 MiB heap",
                "Body",
                "Alone",
                LARGE_AT_ONCE + " at once answer",
                "100×10 meanwhile");
        for (boolean dense : new boolean[] {true, false}) {
            byte[] body = dense ? Bodies.auction("5000x500") : Bodies.mostLinks();
            double alone;
            try (Connection connection = new Connection(client.port())) {
                alone = connection.time("POST", AUCTIONS, body);
            }
            AtomicInteger pending = new AtomicInteger(LARGE_AT_ONCE);
            List<Double> meanwhile = new ArrayList<>();
            List<Integer> statuses = Race.of(LARGE_AT_ONCE + 1, runner -> {
                if (runner < LARGE_AT_ONCE) {
                    try {
                        return client.auction(body).status();
                    } finally {
                        pending.decrementAndGet();
                    }
                }
                try (Connection connection = new Connection(client.port())) {
                    while (pending.get() > 0) {
                        meanwhile.add(connection.time("POST", AUCTIONS, small));
                    }
                }
                return 0;
            });
            Timing.row(
                    dense ? "5000x500, dense" : "The most links that fit",
                    (body.length >> 20) + " MiB",
                    Math.round(alone / 1000) + " ms",
                    statuses.subList(0, LARGE_AT_ONCE).stream().sorted().toList(),
                    Timing.of(meanwhile));
        }
        if (service.output().contains("OutOfMemoryError")) {
            throw new IllegalStateException("the service ran out of memory");
        }
    }

    private record Load(Timing timing, double perSecond) {}

    /** Alternates two calls in half-second turns, so that drift in the machine hits both alike; the last six of each count. */
    private static List<Load> compare(
            int port,
            int clients,
            int warmUpTurns,
            ToDoubleFunction<Connection> first,
            ToDoubleFunction<Connection> second) {
        int turns = 6;
        List<ToDoubleFunction<Connection>> calls = List.of(first, second);
        List<List<Double>> samples = List.of(new ArrayList<>(), new ArrayList<>());
        for (int turn = -warmUpTurns; turn < turns; turn++) {
            for (int side = 0; side < calls.size(); side++) {
                ToDoubleFunction<Connection> call = calls.get(side);
                List<List<Double>> taken = Race.of(clients, runner -> halfASecond(port, call));
                if (turn >= 0) {
                    taken.forEach(samples.get(side)::addAll);
                }
            }
        }
        return samples.stream()
                .map(each -> new Load(Timing.of(each), each.size() / (turns * 0.5)))
                .toList();
    }

    private static List<Double> halfASecond(int port, ToDoubleFunction<Connection> call) {
        List<Double> micros = new ArrayList<>();
        try (Connection connection = new Connection(port)) {
            for (long end = System.nanoTime() + 500_000_000; System.nanoTime() < end; ) {
                micros.add(call.applyAsDouble(connection));
            }
        }
        return micros;
    }
}
