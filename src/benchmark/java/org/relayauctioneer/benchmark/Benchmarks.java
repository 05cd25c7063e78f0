package org.relayauctioneer.benchmark;

/** Runs one of the benchmarks that docs/performance.md describes, and prints its tables. */
public final class Benchmarks {

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        switch (arguments[0]) {
            case "matching" -> MatchingReport.print();
            case "auction" -> AuctionReport.print();
            case "http" -> HttpReport.print();
            default -> throw new IllegalArgumentException("-Dbenchmark must be matching, auction or http");
        }
    }
}
