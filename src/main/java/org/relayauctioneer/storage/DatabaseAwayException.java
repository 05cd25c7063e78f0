package org.relayauctioneer.storage;

/** The database cannot be used now. A write that was cut short may or may not have happened, and is safe to repeat. */
public final class DatabaseAwayException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    DatabaseAwayException() {
        super("the database is away or busy; it is safe to repeat the call");
    }
}
