package org.relayauctioneer.storage;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Lets callers that are waiting have their jobs done together, one group at a time.
 *
 * <p>The first caller <em>leads</em> a group: on its own thread, it does the jobs of all who are waiting at that moment.
 * Those who arrive meanwhile make up the next group. So a lone caller waits for nobody, and groups grow with the load.
 */
final class GroupQueue<T> {
    private final class Caller {
        final T job;
        final Semaphore wakeUp = new Semaphore(0);
        boolean leads;

        Caller(T job) {
            this.job = job;
        }
    }

    private final Duration patience;
    private final Consumer<List<T>> work;
    private final Deque<Caller> waiting = new ArrayDeque<>();
    private boolean hasLeader;

    /** The work must not throw: it notes in each job how that fared. */
    GroupQueue(Duration patience, Consumer<List<T>> work) {
        this.patience = patience;
        this.work = work;
    }

    /** Returns true when the job's group is done, or false, with the job not done, if its turn did not come in time. */
    boolean serve(T job) {
        Caller caller = new Caller(job);
        synchronized (this) {
            waiting.add(caller);
            if (!hasLeader) {
                appointLeader();
            }
        }
        if (!awaitTurn(caller)) {
            return false;
        }
        if (caller.leads) {
            lead(caller);
        }
        return true;
    }

    private synchronized void appointLeader() {
        Caller next = waiting.poll();
        hasLeader = next != null;
        if (next != null) {
            next.leads = true;
            next.wakeUp.release();
        }
    }

    private boolean awaitTurn(Caller caller) {
        try {
            if (caller.wakeUp.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS)) {
                return true;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            if (waiting.remove(caller)) {
                return false;
            }
        }
        // A leader has taken its job, or it has been appointed leader, so it is too late to give up.
        caller.wakeUp.acquireUninterruptibly();
        return true;
    }

    private void lead(Caller leader) {
        List<Caller> group = gather(leader);
        // An interrupt is meant for this thread's own work, and would fail the others' too.
        boolean interrupted = Thread.interrupted();
        try {
            work.accept(group.stream().map(caller -> caller.job).toList());
        } finally {
            appointLeader();
            group.forEach(caller -> caller.wakeUp.release());
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized List<Caller> gather(Caller leader) {
        List<Caller> group = new ArrayList<>(List.of(leader));
        group.addAll(waiting);
        waiting.clear();
        return group;
    }
}
