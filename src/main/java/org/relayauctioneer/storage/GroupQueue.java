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
 * Lets callers that are waiting have their jobs done together.
 *
 * <p>When a group may start, the first caller <em>leads</em> it: on its own thread, it does the jobs of all who are
 * waiting at that moment. Those who arrive meanwhile make up the next group. So a lone caller waits for nobody, and
 * groups grow with the load.
 */
final class GroupQueue<T> {
    /** Whether a group may start beside others. It always may when none is under way. */
    interface Overlap {
        Overlap NEVER = (jobsWaiting, jobsUnderWay) -> false;

        boolean isAllowed(int jobsWaiting, int jobsUnderWay);
    }

    private final class Caller {
        final T job;
        final Semaphore wakeUp = new Semaphore(0);
        boolean leads;

        Caller(T job) {
            this.job = job;
        }
    }

    private final Overlap overlap;
    private final Duration patience;
    private final Consumer<List<T>> work;
    private final Deque<Caller> waiting = new ArrayDeque<>();
    private int underWay;
    private boolean leaderIsComing;

    /** The work must not throw: it notes in each job how that fared. */
    GroupQueue(Overlap overlap, Duration patience, Consumer<List<T>> work) {
        this.overlap = overlap;
        this.patience = patience;
        this.work = work;
    }

    /** Returns true when the job's group is done, or false, with the job not done, if its turn did not come in time. */
    boolean serve(T job) {
        Caller caller = new Caller(job);
        synchronized (this) {
            waiting.add(caller);
            appointLeader();
        }
        if (!awaitTurn(caller)) {
            return false;
        }
        if (caller.leads) {
            lead(caller);
        }
        return true;
    }

    /** Leads a group at once, whatever is under way. */
    void serveOutOfTurn(T job) {
        lead(new Caller(job));
    }

    private synchronized void appointLeader() {
        if (!leaderIsComing && !waiting.isEmpty() && (underWay == 0 || overlap.isAllowed(waiting.size(), underWay))) {
            leaderIsComing = true;
            Caller next = waiting.remove();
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
        // It is in a group by now, or is to lead one, so it must stay.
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
            finish(group);
            group.forEach(caller -> caller.wakeUp.release());
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized List<Caller> gather(Caller leader) {
        if (leader.leads) {
            leaderIsComing = false;
        }
        List<Caller> group = new ArrayList<>(List.of(leader));
        group.addAll(waiting);
        waiting.clear();
        underWay += group.size();
        return group;
    }

    private synchronized void finish(List<Caller> group) {
        underWay -= group.size();
        appointLeader();
    }
}
