package org.relayauctioneer.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.relayauctioneer.RelayAuctioneer;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Service;

/** Loads a service in a JVM of its own, on loopback, for a fixed time. */
final class HttpReport {
    private static final int COUNTED_TURNS = 8;

    private static final String AUCTIONS = "/api/v1/auctions";

    private static final int LARGE_AT_ONCE = 6;

    private HttpReport() {}

    static void print() {
        try (Jar service = start()) {
            printAuctions(service.client().port());
            printLargest(service);
        }
    }

    private static Jar start() {
        List<String> arguments = List.of(
                "-Xms512m",
                "-Xmx512m",
                "-XX:+AlwaysPreTouch",
                "-cp",
                System.getProperty("java.class.path"),
                RelayAuctioneer.class.getName(),
                "--server.port=0");
        return Jar.java(Service.scratchFolder(), Map.of(), arguments);
    }

    private static void printAuctions(int port) {
        Timing.header("`POST /auctions`", "Body", "Auction", "Parse only", "Ratio");
        for (String shape : List.of("100x10", "1000x100")) {
            byte[] body = Bodies.auction(shape);
            List<Load> loads = Load.compare(
                    1,
                    shape.equals("100x10") ? 20 : 6,
                    COUNTED_TURNS,
                    List.of(
                            new Load.Side(port, (connection, client) -> connection.time("POST", AUCTIONS, body)),
                            new Load.Side(
                                    port, (connection, client) -> connection.time("POST", "/baseline/parse", body))));
            Timing ours = loads.get(0).timing();
            Timing plain = loads.get(1).timing();
            Timing.row(shape, body.length / 1000 + " kB", ours, plain, Timing.ratio(ours.p50(), plain.p50()));
        }
    }

    private static void printLargest(Jar service) {
        Client client = service.client();
        byte[] small = Bodies.auction("100x10");
        Timing.header(
                "Largest request, 512 MiB heap",
                "Body",
                "Alone",
                "Of " + LARGE_AT_ONCE + " sent at once",
                "100×10 meanwhile");
        for (String request : List.of("5000x500", "5000x500, `OPTIMAL`", "The most links that fit")) {
            byte[] body = request.equals("5000x500")
                    ? Bodies.auction(request)
                    : request.startsWith("5000") ? Bodies.optimalAuction("5000x500") : Bodies.mostLinks();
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
                    request,
                    (body.length >> 20) + " MiB",
                    Math.round(alone / 1000) + " ms",
                    inWords(statuses.subList(0, LARGE_AT_ONCE)),
                    Timing.of(meanwhile));
        }
        if (service.output().contains("OutOfMemoryError")) {
            throw new IllegalStateException("the service ran out of memory");
        }
    }

    /** Counts the replies, as in "1 served, 5 told to retry". Any other status means that the run has failed. */
    private static String inWords(List<Integer> statuses) {
        int served = Collections.frequency(statuses, 200);
        int refused = Collections.frequency(statuses, 503);
        if (served + refused < statuses.size()) {
            throw new IllegalStateException("the large requests got the statuses " + statuses);
        }
        return served + " served" + (refused == 0 ? "" : ", " + refused + " told to retry");
    }
}
