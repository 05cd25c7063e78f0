package org.relayauctioneer.auction;

import java.util.List;

/** A {@code serveAll} auction has no finite answer. */
public final class NoOutcomeException extends RuntimeException {

    private static final long serialVersionUID = 1L;
    private static final int MOST_NAMED = 20;

    /** Why there is no outcome. */
    public enum Kind {
        CANNOT_SERVE_ALL,
        IRREPLACEABLE_RELAY
    }

    private final Kind kind;

    private NoOutcomeException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    static NoOutcomeException unreachable(String destination, String detail) {
        return new NoOutcomeException(
                Kind.CANNOT_SERVE_ALL,
                "serveAll cannot be met: destination " + destination + " has no usable link (" + detail + ")");
    }

    static NoOutcomeException tooFewRelays(List<String> destinations) {
        int count = destinations.size();
        String named = String.join(", ", destinations.subList(0, Math.min(count, MOST_NAMED)))
                + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "");
        return new NoOutcomeException(
                Kind.CANNOT_SERVE_ALL,
                "serveAll cannot be met: destinations " + named + " have only " + (count - 1)
                        + (count == 2 ? " usable relay" : " usable relays") + " between them");
    }

    static NoOutcomeException irreplaceable(String relay) {
        return new NoOutcomeException(
                Kind.IRREPLACEABLE_RELAY,
                "not every destination can be served without relay " + relay + ", so its payment has no bound;"
                        + " add a relay, or turn serveAll off to let the reserve price set it");
    }
}
