package org.relayauctioneer.web.problem;

import java.util.Locale;

/** Every way in which a call can fail. Clients may rely on the codes. */
public enum ProblemCode {
    INVALID_REQUEST(400, "The request breaks a rule; `errors` names each field and why."),
    UNAUTHORIZED(401, "The token is missing, expired or not valid."),
    FORBIDDEN(
            403,
            "The token does not allow this call. While tokens are off, it means that `Host` or `Origin` names another site."),
    NOT_FOUND(404, "There is no such route or resource."),
    UNKNOWN_CELL(404, "There is no such cell."),
    UNKNOWN_SLOT(404, "There is no such slot."),
    UNKNOWN_RELAY(404, "The relay is not in the slot's snapshot."),
    METHOD_NOT_ALLOWED(405, "The route does not take this method."),
    NOT_ACCEPTABLE(406, "The route cannot answer in a type that `Accept` allows."),
    REQUEST_TIMEOUT(408, "The body arrived too slowly."),
    SLOT_EXISTS(409, "The slot was opened with a different body."),
    SLOT_CLOSED(409, "The slot is closed or past its deadline."),
    SLOT_OPEN(409, "The slot has not closed yet."),
    BID_PLACED_BY_RELAY(409, "A controller cannot replace a bid that the relay placed."),
    INPUTS_DROPPED(409, "Retention has dropped the slot's snapshot and bids."),
    LIMIT_EXCEEDED(413, "The request is over a size limit."),
    UNSUPPORTED_MEDIA_TYPE(415, "`Content-Type` or `Content-Encoding` is missing or wrong."),
    CANNOT_SERVE_ALL(422, "Under `serveAll`, some destinations cannot all have a relay."),
    IRREPLACEABLE_RELAY(422, "Under `serveAll`, a relay has no substitute and so no finite price."),
    LEDGER_OVERFLOW(422, "A payment or balance would be too large to record."),
    INTERNAL_ERROR(500, "A fault in the service."),
    OVERLOADED(503, "The service has no room for the request now; retry after `Retry-After` seconds."),
    DATABASE_UNAVAILABLE(503, "The database is away or busy; it is safe to repeat the call."),
    ISSUER_UNAVAILABLE(503, "The token issuer's keys cannot be fetched."),
    TOO_MANY_REQUESTS(
            429,
            "The relay has sent too many writes, or has too many streams open; retry after `Retry-After` seconds."),
    SLOT_SETTLED(409, "Another report, or the time-out, has paid the slot's winners."),
    NO_SETTLEMENT(409, "The slot opened without settlement terms, so it pays at its close."),
    CANCELLED(409, "A controller cancelled the slot."),
    SLOT_DROPPED(410, "Retention has dropped the slot, and its number cannot be used again.");

    private final int status;
    private final String meaning;

    ProblemCode(int status, String meaning) {
        this.status = status;
        this.meaning = meaning;
    }

    /** Returns the code with the same name as a feature's own kind of failure, such as {@code SLOT_CLOSED}. */
    public static ProblemCode named(Enum<?> kind) {
        return valueOf(kind.name());
    }

    /** The nearest code for a status that the framework or the server chose. */
    static ProblemCode forStatus(int status) {
        for (ProblemCode code : values()) {
            if (code.status == status) {
                return code;
            }
        }
        return status == 501 || status == 505 || status < 500 ? INVALID_REQUEST : INTERNAL_ERROR;
    }

    public int status() {
        return status;
    }

    /** The name as clients see it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }
}
