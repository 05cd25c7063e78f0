package org.relayauctioneer.storage;

/** The service cannot start on this database. The message says why, in one line for the operator. */
public final class UnusableStorageException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    UnusableStorageException(String message) {
        super(message);
    }
}
