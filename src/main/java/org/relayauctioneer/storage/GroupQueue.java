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
 * <p>Only so many callers <em>lead</em> at once. A leader does its own job, and that of everyone who is waiting at that
 * moment, on its own thread. Those who arrive meanwhile make up the next group. So a lone caller waits for nobody, and
 * groups grow with the load.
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

    private final int mostLeaders;
    private final Duration patience;
    private final Consumer<List<T>> work;
    private final Deque<Caller> waiting = new ArrayDeque<>();
    private int leaders;

    /** The work must not throw: it notes in each job how that fared. */
    GroupQueue(int mostLeaders, Duration patience, Consumer<List<T>> work) {
        this.mostLeaders = mostLeaders;
        this.patience = patience;
        this.work = work;
    }

    /** Returns true when the job's group is done, or false, with the job not done, if its turn did not come in time. */
    boolean serve(T job) {
        Caller caller = new Caller(job);
        if (!leadOrQueue(caller) && !awaitTurn(caller)) {
            return false;
        }
        if (caller.leads) {
            lead(caller);
        }
        return true;
    }

    /** Leads a group at once, however many others do. */
    void serveOutOfTurn(T job) {
        synchronized (this) {
            leaders++;
        }
        lead(new Caller(job));
    }

    private synchronized boolean leadOrQueue(Caller caller) {
        caller.leads = leaders < mostLeaders;
        if (caller.leads) {
            leaders++;
        } else {
            waiting.add(caller);
        }
        return caller.leads;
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
        List<Caller> group = new ArrayList<>(List.of(leader));
        // An interrupt is meant for this thread's own work, and would fail the others' too.
        boolean interrupted = Thread.interrupted();
        try {
            synchronized (this) {
                group.addAll(waiting);
                waiting.clear();
            }
            work.accept(group.stream().map(caller -> caller.job).toList());
        } finally {
            handOver();
            group.forEach(caller -> caller.wakeUp.release());
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized void handOver() {
        Caller next = leaders > mostLeaders ? null : waiting.poll();
        if (next == null) {
            leaders--;
        } else {
            next.leads = true;
            next.wakeUp.release();
        }
    }
}
