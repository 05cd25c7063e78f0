package org.relayauctioneer.web.request.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.storage.Period;

/** Reads the {@code from} and {@code to} of a query. */
public final class Periods {
    private static final String RULE =
            "must be a date such as 2030-01-31, which starts at midnight UTC, or a time with its offset, such as 2030-01-31T08:00:00Z";

    private Periods() {}

    public static Period parse(@Nullable String from, @Nullable String to) {
        Instant start = instant("from", from);
        Instant end = instant("to", to);
        if (start != null && end != null && end.isBefore(start)) {
            throw new InvalidInputException("to", "must not be before from");
        }
        return new Period(start, end);
    }

    private static @Nullable Instant instant(String name, @Nullable String text) {
        if (text == null) {
            return null;
        }
        // Require a year of four digits, because a longer one could not be stored. This also refuses an empty value, so
        // that an unset variable in a caller's script cannot widen the period.
        if (!text.matches("\\d{4}-.*")) {
            throw new InvalidInputException(name, RULE);
        }
        try {
            // The + of an offset arrives as a space unless the caller has escaped it.
            return text.length() <= "2030-01-31".length()
                    ? LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC)
                    : OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
        } catch (DateTimeParseException e) {
            throw new InvalidInputException(name, RULE);
        }
    }
}
