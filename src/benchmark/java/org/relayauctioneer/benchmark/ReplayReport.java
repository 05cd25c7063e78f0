package org.relayauctioneer.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relayauctioneer.RelayAuctioneer;
import org.relayauctioneer.support.Jar;
import org.springframework.util.FileSystemUtils;

/** Times the replay command on the positions of walking phones, to show how its time grows with the number of steps. */
final class ReplayReport {
    private static final int NODES = 1000;
    private static final int DESTINATIONS = 10;
    private static final double HALF_SIDE_M = 300;
    private static final double METRES_A_STEP = 1.4;

    private ReplayReport() {}

    static void print() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("replay");
        try {
            double shorter = seconds(1000, folder);
            double longer = seconds(10_000, folder);
            System.out.printf(
                    Locale.ROOT, "1,000 steps: %.0f s; 10,000 steps: %.1f times as long%n", shorter, longer / shorter);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static double seconds(int steps, Path folder) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(1);
        Path bids = Files.write(
                folder.resolve("bids.csv"),
                IntStream.range(DESTINATIONS, NODES)
                        .mapToObj(node -> "n" + node + "," + 1 / random.nextDouble(0.1, 1))
                        .toList());
        Path positions = folder.resolve("positions.csv");
        writeWalks(positions, steps, random);
        ProcessBuilder replay = new ProcessBuilder(
                Jar.JAVA.toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                RelayAuctioneer.class.getName(),
                "replay",
                "--positions=" + positions,
                "--bs-at=0,0",
                "--indoor-loss=20",
                "--destinations="
                        + IntStream.range(0, DESTINATIONS)
                                .mapToObj(node -> "n" + node)
                                .collect(Collectors.joining(",")),
                "--bids=" + bids,
                "--policy=examples/policy.json",
                "--out=" + folder);
        long start = System.nanoTime();
        if (replay.inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("the replay failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** Each phone walks in a straight line, and turns back at the edge of the square. */
    private static void writeWalks(Path file, int steps, SplittableRandom random) throws IOException {
        double[] x = random.doubles(NODES, -HALF_SIDE_M, HALF_SIDE_M).toArray();
        double[] y = random.doubles(NODES, -HALF_SIDE_M, HALF_SIDE_M).toArray();
        double[] heading = random.doubles(NODES, 0, 2 * Math.PI).toArray();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time_s,id,x,y\n");
            for (int step = 0; step < steps; step++) {
                for (int node = 0; node < NODES; node++) {
                    out.write(String.format(Locale.ROOT, "%d,n%d,%.1f,%.1f\n", step, node, x[node], y[node]));
                    x[node] += METRES_A_STEP * Math.cos(heading[node]);
                    y[node] += METRES_A_STEP * Math.sin(heading[node]);
                    heading[node] += Math.max(Math.abs(x[node]), Math.abs(y[node])) > HALF_SIDE_M ? Math.PI : 0;
                }
            }
        }
    }
}
