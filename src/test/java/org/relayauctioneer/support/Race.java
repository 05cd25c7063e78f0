package org.relayauctioneer.support;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs calls at the same moment. */
public final class Race {

    private Race() {}

    public static <T> List<T> of(int runners, IntFunction<T> call) {
        ExecutorService threads = Executors.newFixedThreadPool(runners);
        Phaser start = new Phaser(runners);
        try {
            List<CompletableFuture<T>> results = IntStream.range(0, runners)
                    .mapToObj(runner -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                return call.apply(runner);
                            },
                            threads))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }

    /** Starts writes to a busy cell, and returns when the service has either answered or queued each of them. */
    public static <T> CompletableFuture<List<T>> held(int runners, IntFunction<T> call) {
        AtomicInteger answered = new AtomicInteger();
        CompletableFuture<List<T>> answers = CompletableFuture.supplyAsync(() -> of(runners, runner -> {
            try {
                return call.apply(runner);
            } finally {
                answered.incrementAndGet();
            }
        }));
        Threads.awaitAnsweredOrInside(runners, answered::get, "BusyCells.await", "Waiting.until");
        return answers;
    }
}
