package org.relayauctioneer.web.problem;

import java.util.Locale;
import org.relayauctioneer.auction.NoOutcomeException;

/** Every way in which a call can fail. Clients may rely on the codes. */
public enum ProblemCode {
    INVALID_REQUEST(400, "The request breaks a rule; `errors` names each field and why."),
    NOT_FOUND(404, "There is no such route or resource."),
    METHOD_NOT_ALLOWED(405, "The route does not take this method."),
    NOT_ACCEPTABLE(406, "The route cannot answer in a type that `Accept` allows."),
    REQUEST_TIMEOUT(408, "The body arrived too slowly."),
    LIMIT_EXCEEDED(413, "The request is over a size limit."),
    UNSUPPORTED_MEDIA_TYPE(415, "`Content-Type` or `Content-Encoding` is missing or wrong."),
    CANNOT_SERVE_ALL(422, "Under `serveAll`, some destinations cannot all have a relay."),
    IRREPLACEABLE_RELAY(422, "Under `serveAll`, a relay has no substitute and so no finite price."),
    INTERNAL_ERROR(500, "A fault in the service."),
    OVERLOADED(503, "The service has no room for the request now; retry after `Retry-After` seconds.");

    private final int status;
    private final String meaning;

    ProblemCode(int status, String meaning) {
        this.status = status;
        this.meaning = meaning;
    }

    public static ProblemCode of(NoOutcomeException.Kind kind) {
        return switch (kind) {
            case CANNOT_SERVE_ALL -> CANNOT_SERVE_ALL;
            case IRREPLACEABLE_RELAY -> IRREPLACEABLE_RELAY;
        };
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
