package org.relayauctioneer.web.security;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a token allows. */
public enum Scope {
    /** A RAN controller: runs cells and auctions. */
    CONTROL,
    /** A relay, named by the token's subject: bids, and sees its own part. */
    BID,
    /** An auditor: reads and verifies. */
    AUDIT;

    public static final String PREFIX = "auction:";

    public static Optional<Scope> named(String claim) {
        return Arrays.stream(values())
                .filter(scope -> scope.claim().equals(claim))
                .findFirst();
    }

    /** The name in a token. */
    public String claim() {
        return PREFIX + name().toLowerCase(Locale.ROOT);
    }
}
