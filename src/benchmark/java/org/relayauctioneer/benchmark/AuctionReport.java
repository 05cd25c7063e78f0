package org.relayauctioneer.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Rules;

/** Compares the mechanisms, and shows how time and memory grow. */
final class AuctionReport {

    /** Pairs of shapes, the second with ten times the pairs of the first. */
    private static final List<List<String>> STEPS =
            List.of(List.of("100x10", "316x32"), List.of("316x32", "1000x100"), List.of("1581x158", "5000x500"));

    private static final List<Mechanism> COLUMNS =
            List.of(Mechanism.CONSTANT_POWER, Mechanism.CONSTANT_RATE, Mechanism.UTILITY_MAX);

    private final Map<String, RunResult> results = new HashMap<>();

    private AuctionReport() {}

    static void print() throws RunnerException {
        AuctionReport report = new AuctionReport();
        Timing.header(
                "Relays × destinations", "Constant power", "Constant rate", "Utility", "Utility ÷ constant power");
        for (String shape : MatchingReport.RECTANGLES) {
            Timing power = Timing.of(report.result(shape, Mechanism.CONSTANT_POWER));
            Timing rate = Timing.of(report.result(shape, Mechanism.CONSTANT_RATE));
            Timing utility = Timing.of(report.result(shape, Mechanism.UTILITY_MAX));
            Timing.row(shape, power, rate, utility, Timing.ratio(utility.p50(), power.p50()));
        }
        Timing.header("Constant power, from", "to", "Time", "Memory allocated", "Bytes for each pair, after");
        for (List<String> step : STEPS) {
            RunResult small = report.result(step.get(0), Mechanism.CONSTANT_POWER);
            RunResult large = report.result(step.get(1), Mechanism.CONSTANT_POWER);
            Shape shape = Shape.of(step.get(1));
            Timing.row(
                    step.get(0),
                    step.get(1),
                    Timing.ratio(Timing.of(large).p50(), Timing.of(small).p50()),
                    Timing.ratio(allocated(large), allocated(small)),
                    Timing.rounded(allocated(large) / shape.relays() / shape.destinations(), 2));
        }
    }

    /** Prints the time of OPTIMAL, with the ten quantiles of the cells' own prior, as a multiple of TRUTHFUL's. */
    static void printOptimal() throws RunnerException {
        AuctionReport report = new AuctionReport();
        Timing.header("Relays × destinations", "Constant power", "Constant rate", "Utility");
        for (String shape : List.of("100x10", "1000x100", "5000x500")) {
            List<String> row = new ArrayList<>(List.of(shape));
            for (Mechanism mechanism : COLUMNS) {
                Timing truthful = Timing.of(report.result(shape, mechanism));
                Timing optimal = Timing.of(report.result(shape, mechanism, Rules.OPTIMAL));
                row.add(Timing.ratio(optimal.p50(), truthful.p50()));
            }
            Timing.row(row.toArray());
        }
    }

    /** Prints the time with a modem of twelve steps as a multiple of the time without one, under two policies. */
    static void printSteps() throws RunnerException {
        Timing.header("Relays × destinations", "Policy", "Constant power", "Constant rate", "Utility");
        for (String shape : List.of("100x10", "1000x100")) {
            for (boolean recommended : List.of(false, true)) {
                List<String> row = new ArrayList<>(List.of(shape, recommended ? "Recommended" : "Default"));
                for (Mechanism mechanism : COLUMNS) {
                    // The two take turns, and the quickest of each counts, because the machine's speed drifts.
                    double without = Double.POSITIVE_INFINITY;
                    double with = Double.POSITIVE_INFINITY;
                    for (int turn = 0; turn < 3; turn++) {
                        without = Math.min(without, medianTime(shape, mechanism, recommended, false));
                        with = Math.min(with, medianTime(shape, mechanism, recommended, true));
                    }
                    row.add(Timing.ratio(with, without));
                }
                Timing.row(row.toArray());
            }
        }
    }

    private static double medianTime(String shape, Mechanism mechanism, boolean recommended, boolean steps)
            throws RunnerException {
        return Timing.of(new Runner(Timing.options(AuctionBenchmark.class, shape)
                                .param("mechanism", mechanism.name())
                                .param("rules", recommended ? "OPTIMAL" : "TRUTHFUL")
                                .param("scheme", recommended ? "STORE_AND_FORWARD" : "DECODE_AND_FORWARD")
                                .param("steps", String.valueOf(steps))
                                .build())
                        .runSingle())
                .p50();
    }

    private RunResult result(String shape, Mechanism mechanism) throws RunnerException {
        return result(shape, mechanism, Rules.TRUTHFUL);
    }

    private RunResult result(String shape, Mechanism mechanism, Rules rules) throws RunnerException {
        String key = shape + mechanism + rules;
        if (!results.containsKey(key)) {
            results.put(
                    key,
                    new Runner(Timing.options(AuctionBenchmark.class, shape)
                                    .param("mechanism", mechanism.name())
                                    .param("rules", rules.name())
                                    .addProfiler(GCProfiler.class)
                                    .build())
                            .runSingle());
        }
        return results.get(key);
    }

    private static double allocated(RunResult result) {
        return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
    }
}
