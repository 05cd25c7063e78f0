package org.relayauctioneer.measurement;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.internal.Gunzip;
import org.relayauctioneer.measurement.internal.text.Delimiter;
import org.relayauctioneer.measurement.internal.text.Encoding;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Line;
import org.relayauctioneer.measurement.internal.text.Lines;

/** Reads a table with the columns {@code relay} and {@code alpha}. No error repeats a number, since it may be a bid. */
public final class BidTable {
    private static final int LONGEST_ROW = 10_000;
    private static final Set<String> RELAY_HEADERS = Set.of("relay", "relayid");
    private static final Set<String> ALPHA_HEADERS = Set.of("alpha", "α", "bid");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    /** A spreadsheet's last row would otherwise pass for a relay, and often for the dearest one. */
    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand|sub)[ ._-]?)?totals?:?|(sum|mean|average):?");

    private record Layout(Delimiter delimiter, List<String> headers, int relay, int alpha) {}

    private BidTable() {}

    /**
     * Hands over each row's bid with its line. The file may be gzipped.
     *
     * @throws InvalidInputException naming the line at fault
     */
    public static void read(Path file, ObjLongConsumer<Bid> rows) throws IOException {
        try (InputStream bytes = Gunzip.ifNeeded(Files.newInputStream(file));
                Lines lines = new Lines(Encoding.open(bytes, null, () -> {}))) {
            Layout layout = layout(lines);
            for (Line line = lines.peek(0); line != null; line = lines.peek(0)) {
                if (line.isEmpty() || line.isComment()) {
                    lines.take();
                    continue;
                }
                List<String> fields =
                        lines.takeRow(layout.delimiter, LONGEST_ROW).fields();
                if (!fields.equals(layout.headers)) {
                    rows.accept(bid(line, fields, layout), line.number());
                }
            }
        }
    }

    /** Takes the lines up to the header; or none, if the file is just two columns with no header. */
    private static Layout layout(Lines lines) throws IOException {
        for (int offset = 0; lines.peek(offset) != null; offset++) {
            for (Delimiter delimiter : Delimiter.values()) {
                List<String> headers =
                        delimiter.splitHeader(requireNonNull(lines.peek(offset)).text());
                List<Integer> relays = positions(headers, RELAY_HEADERS);
                List<Integer> alphas = positions(headers, ALPHA_HEADERS);
                if (relays.size() == 1 && alphas.size() == 1) {
                    for (int taken = 0; taken <= offset; taken++) {
                        lines.take();
                    }
                    return new Layout(delimiter, headers, relays.get(0), alphas.get(0));
                }
            }
        }
        for (Line first : lines.peekContent(0, 1)) {
            for (Delimiter delimiter : Delimiter.values()) {
                List<String> fields = delimiter.split(first.text());
                if (fields.size() == 2 && Fields.number(fields.get(1)) != null) {
                    return new Layout(delimiter, List.of("relay", "alpha"), 0, 1);
                }
            }
        }
        throw new InvalidInputException("line 1", "must be a header with one column named relay and one named alpha");
    }

    private static List<Integer> positions(List<String> headers, Set<String> names) {
        return IntStream.range(0, headers.size())
                .filter(at -> names.contains(Fields.plainForms(headers.get(at))
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[(\\[].*|\\P{L}", "")))
                .boxed()
                .toList();
    }

    private static Bid bid(Line line, List<String> fields, Layout layout) {
        if (fields.stream().skip(layout.headers.size()).anyMatch(field -> !field.isEmpty())) {
            throw line.fault("has more fields than the header; write alpha with a decimal point, not a comma");
        }
        String relay = layout.relay < fields.size() ? Fields.id(fields.get(layout.relay)) : "";
        String text = layout.alpha < fields.size() ? fields.get(layout.alpha) : "";
        BigDecimal alpha = Fields.number(text);
        if (!Ids.isValid(relay)) {
            throw line.fault("has a relay whose id " + Ids.RULE);
        } else if (SUMMARY.matcher(relay).matches()) {
            throw line.fault("is a row of totals or means, named '" + relay + "'; delete it");
        } else if (alpha == null || !Quantity.ALPHA.allows(alpha.doubleValue())) {
            throw line.fault("needs an alpha that is a plain number " + Quantity.ALPHA.bounds());
        } else if (layout.delimiter != Delimiter.SEMICOLON
                && THOUSANDS_OR_DECIMALS.matcher(text).matches()) {
            throw line.fault("has an alpha whose comma could mark decimals or thousands; use a decimal point");
        }
        return new Bid(relay, alpha.doubleValue());
    }
}
