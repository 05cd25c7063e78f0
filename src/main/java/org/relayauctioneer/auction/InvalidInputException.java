package org.relayauctioneer.auction;

import java.util.List;

/** The input breaks one or more rules. */
public final class InvalidInputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<Violation> violations;

    public InvalidInputException(String field, String message) {
        this(List.of(new Violation(field, message)));
    }

    InvalidInputException(List<Violation> violations) {
        super(summary(violations));
        this.violations = List.copyOf(violations);
    }

    public List<Violation> violations() {
        return violations;
    }

    /** The same violations, for input that was nested in a field of something larger. */
    public InvalidInputException under(String parent) {
        return new InvalidInputException(violations.stream()
                .map(violation -> new Violation(parent + "." + violation.field(), violation.message()))
                .toList());
    }

    private static String summary(List<Violation> violations) {
        Violation first = violations.get(0);
        String more = violations.size() == 1 ? "" : " (and " + (violations.size() - 1) + " more)";
        return first.field() + " " + first.message() + more;
    }
}
