package org.relayauctioneer.benchmark;

import java.util.List;

/** Runs one of the benchmarks that docs/performance.md describes, and prints its tables. */
public final class Benchmarks {

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> words = List.of(arguments[0].split(","));
        switch (words.get(0)) {
            case "matching" -> MatchingReport.print(words.subList(1, words.size()));
            case "auction" -> AuctionReport.print();
            case "optimal" -> AuctionReport.printOptimal();
            case "steps" -> AuctionReport.printSteps();
            case "storage" -> StorageReport.print(words.subList(1, words.size()));
            case "ledger" -> LedgerReport.print();
            case "replay" -> ReplayReport.print();
            case "http" -> HttpReport.print();
            default ->
                throw new IllegalArgumentException(
                        "-Dbenchmark must be matching, auction, optimal, steps, http, ledger, replay or storage");
        }
    }
}
