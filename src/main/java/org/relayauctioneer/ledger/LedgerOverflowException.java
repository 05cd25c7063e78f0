package org.relayauctioneer.ledger;

/** An amount is too large to record. */
public final class LedgerOverflowException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    LedgerOverflowException(String what) {
        super(what + " would exceed the ledger's limit of 2^63 − 1 millionths, so nobody is paid for this slot");
    }
}
