package org.relayauctioneer.web.limits;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.internal.Gunzip;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;

/** A request body that undoes gzip, stops at the size limit, and reserves memory ahead of what it hands out. */
final class GuardedBody extends ServletInputStream {

    static final long MAX_BYTES = 64L << 20;

    /** A gain can take two bytes of JSON, and about 32 of heap by the time its auction has cleared. */
    private static final long HEAP_PER_BYTE = 16;

    private static final long SMALL_BYTES = MemoryBudget.SMALL_JOB_BYTES / HEAP_PER_BYTE;
    private static final long MEDIUM_BYTES = 2L << 20;

    private final MemoryBudget.Reservation memory;
    private final InputStream decoded;
    private long covered = SMALL_BYTES;
    private long delivered;
    private boolean finished;

    GuardedBody(HttpServletRequest request, MemoryBudget.Reservation memory, Duration timeout) {
        this.memory = memory;
        boolean declaredGzip = isGzip(request.getHeader(HttpHeaders.CONTENT_ENCODING));
        long declared = request.getContentLengthLong();
        if (declared > MAX_BYTES) {
            throw PacedStream.tooLarge();
        }
        cover(declared);
        try {
            InputStream wire = new PacedStream(request.getInputStream(), timeout);
            this.decoded = declaredGzip ? Gunzip.always(wire) : Gunzip.ifNeeded(wire);
        } catch (IOException e) {
            throw explain(e);
        }
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        int read;
        try {
            read = decoded.read(buffer, offset, length);
        } catch (IOException e) {
            throw explain(e);
        }
        finished = read < 0;
        delivered += Math.max(0, read);
        if (delivered > MAX_BYTES) {
            throw PacedStream.tooLarge();
        }
        if (delivered > covered) {
            // With the length unknown, two large steps keep requests from each holding a part and waiting for more.
            cover(delivered <= MEDIUM_BYTES ? MEDIUM_BYTES : MAX_BYTES);
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        decoded.close();
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        throw new UnsupportedOperationException("bodies are read by blocking");
    }

    private void cover(long bytes) {
        memory.growTo(bytes * HEAP_PER_BYTE);
        covered = Math.max(covered, bytes);
    }

    private static RuntimeException explain(IOException e) {
        if (NestedExceptionUtils.getMostSpecificCause(e) instanceof SocketTimeoutException) {
            return new ProblemException(ProblemCode.REQUEST_TIMEOUT, "the client stopped sending the body");
        }
        // The server reports a broken connection as an exception of its own, so a bare end of file is gzip's.
        boolean corrupt = e instanceof ZipException || e instanceof EOFException;
        return new InvalidInputException("body", corrupt ? "is not whole, valid gzip" : "broke off before its end");
    }

    private static boolean isGzip(@Nullable String encoding) {
        return switch (Objects.requireNonNullElse(encoding, "").strip().toLowerCase(Locale.ROOT)) {
            case "gzip", "x-gzip" -> true;
            case "", "identity" -> false;
            default ->
                throw new ProblemException(
                        ProblemCode.UNSUPPORTED_MEDIA_TYPE, "Content-Encoding must be gzip, or left out");
        };
    }
}
