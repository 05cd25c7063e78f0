package org.relayauctioneer.storage;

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
    private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final class Caller {
        final T job;
        final Semaphore wakeUp = new Semaphore(0);
        boolean leads;

        Caller(T job) {
            this.job = job;
        }
    }

    private final Consumer<List<T>> work;
    private final Deque<Caller> waiting = new ArrayDeque<>();
    private int vacancies;

    /** The work must not throw: it notes in each job how that fared. */
    GroupQueue(int mostLeaders, Consumer<List<T>> work) {
        this.vacancies = mostLeaders;
        this.work = work;
    }

    /**
     * Returns when the job's group is done.
     *
     * @throws DatabaseAwayException if its turn did not come in time
     */
    void serve(T job) {
        Caller caller = new Caller(job);
        if (!leadOrQueue(caller)) {
            awaitTurn(caller);
        }
        if (caller.leads) {
            lead(caller);
        }
    }

    private synchronized boolean leadOrQueue(Caller caller) {
        caller.leads = vacancies > 0;
        if (caller.leads) {
            vacancies--;
        } else {
            waiting.add(caller);
        }
        return caller.leads;
    }

    private void awaitTurn(Caller caller) {
        try {
            if (caller.wakeUp.tryAcquire(LONGEST_WAIT_NANOS, TimeUnit.NANOSECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            if (waiting.remove(caller)) {
                throw new DatabaseAwayException();
            }
        }
        // It is in a group by now, or is to lead one, so it must stay.
        caller.wakeUp.acquireUninterruptibly();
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
        Caller next = waiting.poll();
        if (next == null) {
            vacancies++;
        } else {
            next.leads = true;
            next.wakeUp.release();
        }
    }
}
