package org.relayauctioneer.benchmark;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** Sets our matching and payments beside the peers' matchings. */
final class MatchingReport {

    static final List<String> RECTANGLES =
            List.of("100x10", "100x10-sparse", "1000x100", "1000x100-sparse", "5000x500", "5000x500-sparse");

    private MatchingReport() {}

    /** For these shapes, or with none given, for all. */
    static void print(List<String> only) throws IOException, RunnerException, InterruptedException {
        Timing.header(
                "Relays × destinations",
                "Ours, with payments",
                "SciPy",
                "OR-Tools flow",
                "OR-Tools assignment",
                "JGraphT max weight",
                "JGraphT Kuhn–Munkres",
                "Ours ÷ SciPy",
                "Ours ÷ best Java");
        List<String> shapes = new ArrayList<>(RECTANGLES);
        shapes.addAll(List.of("100x10-normal", "1000x100-normal", "5000x500-normal", "500x500", Weights.MACHOL_WIEN));
        for (String shape : only.isEmpty() ? shapes : only) {
            Timing ours = measure(shape, Solver.OURS);
            Timing scipy = scipy(new Weights(shape));
            List<Object> cells = new ArrayList<>(List.of(shape, ours, scipy));
            double bestJava = Double.POSITIVE_INFINITY;
            for (Solver peer : EnumSet.complementOf(EnumSet.of(Solver.OURS))) {
                if (peer.suits(shape)) {
                    Timing timing = measure(shape, peer);
                    bestJava = Math.min(bestJava, timing.p50());
                    cells.add(timing);
                } else {
                    cells.add("not run");
                }
            }
            cells.addAll(List.of(Timing.ratio(ours.p50(), scipy.p50()), Timing.ratio(ours.p50(), bestJava)));
            Timing.row(cells.toArray());
        }
    }

    private static Timing measure(String shape, Solver solver) throws RunnerException {
        return Timing.of(new Runner(Timing.options(MatchingBenchmark.class, shape)
                        .param("solver", solver.name())
                        .build())
                .runSingle());
    }

    private static Timing scipy(Weights weights) throws IOException, InterruptedException {
        Path file = Files.createTempFile("weights", ".bin");
        try {
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
                for (double[] row : weights.matrix()) {
                    for (double weight : row) {
                        out.writeDouble(weight);
                    }
                }
            }
            Process python = new ProcessBuilder(
                            "python3",
                            "src/benchmark/python/scipy_matching.py",
                            file.toString(),
                            "" + weights.linked.length)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String[] printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split(" ");
            if (python.waitFor() != 0) {
                throw new IllegalStateException("this benchmark needs python3 with SciPy");
            }
            weights.check("SciPy", Double.parseDouble(printed[0]));
            return new Timing(Double.parseDouble(printed[1]), Double.parseDouble(printed[2]));
        } finally {
            Files.delete(file);
        }
    }
}
