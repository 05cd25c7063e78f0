package org.relayauctioneer.web.security;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a token allows. */
public enum Scope {
    /** A RAN controller, which runs cells and auctions. */
    CONTROL,
    /** A relay, named by the token's subject. It bids, and sees its own part of each slot. */
    BID,
    /** An auditor, which reads and verifies slots and the ledger. */
    AUDIT;

    public static final String PREFIX = "auction:";

    public static Optional<Scope> named(String claim) {
        return Arrays.stream(values())
                .filter(scope -> scope.claim().equals(claim))
                .findFirst();
    }

    /** Returns this scope's name as a token writes it. */
    public String claim() {
        return PREFIX + name().toLowerCase(Locale.ROOT);
    }
}
