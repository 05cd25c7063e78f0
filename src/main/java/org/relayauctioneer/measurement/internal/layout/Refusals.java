package org.relayauctioneer.measurement.internal.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.internal.columns.ColumnNames;
import org.relayauctioneer.measurement.internal.columns.Columns;
import org.relayauctioneer.measurement.internal.columns.Header;
import org.relayauctioneer.measurement.internal.columns.HeaderWords;
import org.relayauctioneer.measurement.internal.places.PlaceColumns;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Line;
import org.relayauctioneer.measurement.internal.text.Row;

/** Words the refusal of a table that lacks something. It says what the headers show, and guesses nothing from the values. */
public final class Refusals {

    private static final int MOST_SHOWN = 30;
    private static final String ROW_NEEDS =
            "a row needs a sender, a receiver, and a gain, a path loss or a received power";
    private static final String MEASURES = "gainColumn, pathLossColumn, rxPowerColumn or rsrpIndexColumn";
    private static final String MATRIX_NEEDS = "; a matrix needs its nodes' ids along the first row and down the first"
            + " column, with the corner empty, and a plain number or nothing in each entry";

    /** How the first two lines of other formats start. One line of JSON above a table is only its title. */
    private static final Map<String, Pattern> OTHER_FORMATS = Map.of(
            "JSON",
                    Pattern.compile(
                            "\\s*[\\[{]\\s*([\"\\[{][^\\n]*|[-\\d.]+,[^\\n]*)?($|\\n\\s*([\\[\\]{}]|\"[^\"]*\"\\s*:))"),
            "XML", Pattern.compile("\\s*<[?!a-z][^\\n]*>"),
            "an OMNeT++ result file, which holds statistics and vectors by module",
                    Pattern.compile("run\\W+type\\W+module\\W+name|version \\d\\nrun "));

    private Refusals() {}

    /** The name of the format that starts with these lines, if it is one that holds no table. */
    public static Optional<String> otherFormat(List<Line> firstLines) {
        String start = firstLines.stream().map(Line::text).collect(Collectors.joining("\n"));
        return OTHER_FORMATS.entrySet().stream()
                .filter(format -> format.getValue().matcher(start).lookingAt())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static InvalidInputException ofFormat(String format) {
        return new InvalidInputException(
                "body",
                "is " + format + ", not a table of links; write CSV with a header such as"
                        + " time,from,to,pathLoss, in which " + ROW_NEEDS);
    }

    static InvalidInputException ofNoHeader(Row first) {
        String fields = IntStream.range(0, Math.min(MOST_SHOWN, first.fields().size()))
                .mapToObj(at -> (at + 1) + ": " + Fields.quote(first.field(at)))
                .collect(Collectors.joining(", "));
        return first.fault("starts a table with no header; by position it has " + fields + "; " + ROW_NEEDS
                + ", so give their positions as fromColumn, toColumn and one of " + MEASURES + MATRIX_NEEDS);
    }

    static InvalidInputException ofIncomplete(Header header) {
        ColumnNames names = header.columns();
        String has = "; it has " + Fields.quote(names.names()) + "; ";
        if (header.measured().isEmpty()) {
            for (Column measure : Columns.MEASURED) {
                List<Integer> found = names.withKey(key -> HeaderWords.mentions(measure, key));
                if (found.size() == 1 && header.score() == 2) {
                    return header.fault("lacks a measurement" + has + "if " + names.quote(found.get(0)) + " is "
                            + measure.meaning() + ", name it with " + header.parameterFor(measure, found.get(0)));
                }
            }
            List<Integer> qualities = names.withKey(HeaderWords::isSignalQuality);
            if (!qualities.isEmpty()) {
                return header.signalQualityFault(names.names().get(qualities.get(0)));
            }
            if (!PlaceColumns.in(names).isEmpty()) {
                return header.fault("lacks a measurement" + has
                        + "those are positions, which the replay command takes as --positions");
            }
        }
        boolean hasCell =
                !names.withKey(key -> HeaderWords.means(Column.CELL, key)).isEmpty();
        boolean lacksPhone = hasCell && header.has(Column.SENDER) != header.has(Column.RECEIVER);
        return header.fault("lacks " + lacking(header, Column::meaning, "a measurement")
                + (lacksPhone ? ", as no column names the phone" : "") + has + ROW_NEEDS
                + ", so add what is missing, or name its column with "
                + lacking(header, Column::parameter, "one of " + MEASURES)
                + (header.score() == 0 ? MATRIX_NEEDS : ""));
    }

    private static String lacking(Header header, Function<Column, String> ofEnd, String ofMeasurement) {
        Stream<String> ends =
                Columns.ENDS.stream().filter(end -> !header.has(end)).map(ofEnd);
        return Stream.concat(ends, header.measured().isEmpty() ? Stream.of(ofMeasurement) : Stream.empty())
                .collect(Collectors.joining(" and "));
    }
}
