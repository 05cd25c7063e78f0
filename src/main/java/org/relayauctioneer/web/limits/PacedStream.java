package org.relayauctioneer.web.limits;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemException;

/**
 * Reads a body's bytes from the network, with one deadline for the whole body. A time-out on each read would not be
 * enough, because a client could avoid it by sending one byte at a time.
 */
final class PacedStream extends FilterInputStream {

    private final Duration timeout;
    private final long deadline;
    private long received;

    PacedStream(InputStream wire, Duration timeout) {
        super(wire);
        this.timeout = timeout;
        this.deadline = System.nanoTime() + timeout.toNanos();
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        count(1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count(read);
        return read;
    }

    private void count(int bytes) {
        received += Math.max(0, bytes);
        if (received > GuardedBody.MAX_BYTES + 1) {
            throw tooLarge();
        }
        if (System.nanoTime() - deadline > 0) {
            throw new ProblemException(
                    ProblemCode.REQUEST_TIMEOUT, "the body did not arrive within " + timeout.toMillis() + " ms");
        }
    }

    static LimitExceededException tooLarge() {
        return new LimitExceededException("the body", GuardedBody.MAX_BYTES >> 20, "MiB, once any gzip is undone");
    }
}
