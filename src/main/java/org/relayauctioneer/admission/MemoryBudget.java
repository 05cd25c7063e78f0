package org.relayauctioneer.admission;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The share of the heap that large jobs reserve before they use it. Small jobs never wait for it. */
public final class MemoryBudget {

    private static final long KIB = 1024;
    private static final long MIB = KIB * KIB;

    /** Jobs up to this size need no reservation; the number of request threads bounds their total. */
    public static final long SMALL_JOB_BYTES = 2 * MIB;

    /** What the largest allowed auction can need. */
    public static final long LARGEST_JOB_BYTES = 208 * MIB;

    private final int totalKib;
    private final Semaphore freeKib;
    private final Duration longestWait;

    public MemoryBudget(long totalBytes, Duration longestWait) {
        this.totalKib = (int) Math.min(Integer.MAX_VALUE, totalBytes / KIB);
        this.freeKib = new Semaphore(totalKib);
        this.longestWait = longestWait;
    }

    /** Half the heap, but no more than keeps about half the cores busy with the largest jobs. */
    public static long defaultBytes() {
        Runtime runtime = Runtime.getRuntime();
        return Math.min(runtime.maxMemory() / 2, Math.max(2, runtime.availableProcessors()) * MIB * 128);
    }

    /** Starts an empty reservation, for one thread to use. */
    public Reservation reservation() {
        return new Reservation();
    }

    /** The memory that one job holds. */
    public final class Reservation implements AutoCloseable {

        private int heldKib;

        private Reservation() {}

        /**
         * Raises the reservation to this much, waiting briefly for others to finish.
         *
         * @throws OverloadedException if they do not
         */
        public void growTo(long bytes) {
            int missingKib = (int) Math.min(totalKib, Math.min(bytes, LARGEST_JOB_BYTES) / KIB) - heldKib;
            if (bytes <= SMALL_JOB_BYTES || missingKib <= 0) {
                return;
            }
            try {
                if (!freeKib.tryAcquire(missingKib, longestWait.toMillis(), TimeUnit.MILLISECONDS)) {
                    throw new OverloadedException("other large requests are using the memory that this one needs");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new OverloadedException("the service is stopping");
            }
            heldKib += missingKib;
        }

        @Override
        public void close() {
            freeKib.release(heldKib);
            heldKib = 0;
        }
    }
}
