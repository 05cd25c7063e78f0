package org.relayauctioneer.admission;

/** The service has no room for this job now; the same call may succeed shortly. */
public final class OverloadedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public OverloadedException(String message) {
        super(message);
    }
}
