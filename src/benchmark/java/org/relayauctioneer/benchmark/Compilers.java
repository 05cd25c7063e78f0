package org.relayauctioneer.benchmark;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Stores whole slots until every service's compiler has gone quiet. That needs a minute of a core, which busy request
 * threads hardly leave it, and until then a slot costs up to three times as much.
 */
final class Compilers {
    private static final int FEW_CLIENTS = 4;
    private static final int TURNS_IN_A_ROUND = 16;
    private static final int MOST_ROUNDS = 30;
    private static final double QUIET_SHARE = 0.15;

    private Compilers() {}

    /** Starts with few clients, which leave the compiler more. */
    static void warmUp(List<Subject> subjects, int clients) {
        List<Load.Side> sides = subjects.stream().map(Subject::wholeSlots).toList();
        for (int count : List.of(FEW_CLIENTS, clients)) {
            if (IntStream.range(0, MOST_ROUNDS)
                    .noneMatch(
                            round -> isQuietDuring(subjects, () -> Load.compare(count, 0, TURNS_IN_A_ROUND, sides)))) {
                throw new IllegalStateException("a service is still compiling; is the machine busy?");
            }
        }
    }

    private static boolean isQuietDuring(List<Subject> subjects, Runnable load) {
        double[] before =
                subjects.stream().mapToDouble(Subject::compilingMillis).toArray();
        long start = System.nanoTime();
        load.run();
        double millisEach = (System.nanoTime() - start) / 1e6 / subjects.size();
        return IntStream.range(0, before.length)
                .allMatch(at -> subjects.get(at).compilingMillis() - before[at] < QUIET_SHARE * millisEach);
    }
}
