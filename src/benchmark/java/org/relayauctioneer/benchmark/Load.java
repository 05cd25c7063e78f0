package org.relayauctioneer.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relayauctioneer.support.Race;

/** What a number of clients got out of a service, each calling again as soon as it was answered. */
record Load(Timing timing, double perSecond) {

    private static final long TURN_NANOS = 500_000_000;

    /** One client's call, which returns the microseconds that it took. */
    interface Call {
        double time(Connection connection, int client);
    }

    /** A call, and the service that takes it. */
    record Side(int port, Call call) {}

    /** Alternates the sides in half-second turns, so that drift in the machine hits all alike; the last turns count. */
    static List<Load> compare(int clients, int warmUpTurns, int countedTurns, List<Side> sides) {
        List<List<Double>> samples =
                sides.stream().<List<Double>>map(side -> new ArrayList<>()).toList();
        long[] nanos = new long[sides.size()];
        for (int turn = -warmUpTurns; turn < countedTurns; turn++) {
            for (int at = 0; at < sides.size(); at++) {
                Side side = sides.get(at);
                long start = System.nanoTime();
                List<List<Double>> taken = Race.of(clients, client -> callUntil(start + TURN_NANOS, side, client));
                if (turn >= 0) {
                    nanos[at] += System.nanoTime() - start;
                    taken.forEach(samples.get(at)::addAll);
                }
            }
        }
        return IntStream.range(0, sides.size())
                .mapToObj(at ->
                        new Load(Timing.of(samples.get(at)), samples.get(at).size() * 1e9 / nanos[at]))
                .toList();
    }

    private static List<Double> callUntil(long end, Side side, int client) {
        List<Double> micros = new ArrayList<>();
        try (Connection connection = new Connection(side.port())) {
            do {
                micros.add(side.call().time(connection, client));
            } while (System.nanoTime() < end);
        }
        return micros;
    }
}
