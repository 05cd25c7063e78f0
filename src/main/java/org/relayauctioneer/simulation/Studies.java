package org.relayauctioneer.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.relayauctioneer.admission.OverloadedException;

/** Runs studies in turn, each on all of its threads, and remembers the latest. */
public final class Studies implements AutoCloseable {

    static final int MOST_UNFINISHED = 4;
    static final int MOST_KEPT = 32;

    private final int threads;
    private final ExecutorService workers;
    private final Map<String, Study> oldestFirst = new LinkedHashMap<>();

    public Studies(int threads) {
        this.threads = threads;
        this.workers = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "study");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** A study and the id by which it can be found again. */
    public record Started(String id, Study study) {}

    /** Queues a study, or throws {@link OverloadedException} if too many are unfinished. */
    public synchronized Started start(StudyPlan plan) {
        List<String> finished = oldestFirst.entrySet().stream()
                .filter(kept -> kept.getValue().result().isDone())
                .map(Map.Entry::getKey)
                .toList();
        if (oldestFirst.size() - finished.size() >= MOST_UNFINISHED) {
            throw new OverloadedException(MOST_UNFINISHED + " studies are unfinished; wait for one, or cancel it");
        }
        if (oldestFirst.size() == MOST_KEPT) {
            oldestFirst.remove(finished.get(0));
        }
        Started started = new Started(UUID.randomUUID().toString(), Study.start(plan, workers, threads));
        oldestFirst.put(started.id(), started.study());
        return started;
    }

    public synchronized Optional<Study> find(String id) {
        return Optional.ofNullable(oldestFirst.get(id));
    }

    /** Cancels a study if it is unfinished, and forgets it. Returns whether there was one. */
    public synchronized boolean remove(String id) {
        Study study = oldestFirst.remove(id);
        if (study != null) {
            study.result().cancel(false);
        }
        return study != null;
    }

    @Override
    public synchronized void close() {
        oldestFirst.values().forEach(study -> study.result().cancel(false));
        workers.shutdownNow();
    }
}
