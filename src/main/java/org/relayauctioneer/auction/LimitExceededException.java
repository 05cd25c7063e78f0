package org.relayauctioneer.auction;

import java.util.Locale;

/** The input is larger than the auctioneer accepts. */
public final class LimitExceededException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public LimitExceededException(String what, long limit, String unit) {
        super(String.format(Locale.ROOT, "%s has more than %,d %s", what, limit, unit));
    }
}
