package org.relayauctioneer.measurement.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.measurement.internal.columns.ColumnNames;
import org.relayauctioneer.measurement.internal.columns.HeaderWords;
import org.relayauctioneer.measurement.internal.nodes.NamedNodes;
import org.relayauctioneer.measurement.internal.places.PlaceColumns;
import org.relayauctioneer.measurement.internal.text.Delimiter;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Levels;
import org.relayauctioneer.measurement.internal.text.Line;
import org.relayauctioneer.measurement.internal.text.Lines;

/** Recognises the line that labels a matrix's columns. Other tables of numbers must not pass for one. */
final class MatrixFinder {

    private static final int ROWS_SAMPLED = 20;

    /** A line split as a matrix's header would be, and the rows below it. */
    private record Candidate(List<String> fields, boolean lacksCorner, Corner corner, List<List<String>> rows) {

        List<String> columnLabels() {
            return withoutEmptyEnd(fields.subList(lacksCorner ? 0 : 1, fields.size()));
        }

        List<String> rowLabels() {
            return rows.stream().map(row -> Fields.id(row.get(0))).toList();
        }
    }

    private final Lines lines;
    private final NamedNodes namedNodes;
    private final boolean hasTxPowerDbm;

    MatrixFinder(Lines lines, NamedNodes namedNodes, boolean hasTxPowerDbm) {
        this.lines = lines;
        this.namedNodes = namedNodes;
        this.hasTxPowerDbm = hasTxPowerDbm;
    }

    @Nullable
    MatrixLayout at(Line line, int offset) throws IOException {
        for (Delimiter delimiter : Delimiter.values()) {
            Candidate candidate = candidate(delimiter.splitHeader(line.text()), delimiter, offset);
            if (candidate != null && hasPlausibleLabels(candidate)) {
                MatrixLayout matrix = new MatrixLayout(
                        line, delimiter, candidate.corner(), candidate.columnLabels(), candidate.rows(), hasTxPowerDbm);
                if (isAMatrix(candidate, matrix)) {
                    if (HeaderWords.isSignalQuality(
                            HeaderWords.key(candidate.corner().text()))) {
                        throw matrix.header()
                                .signalQualityFault(candidate.corner().text());
                    }
                    refuseSquareInDisguise(candidate, matrix);
                    return matrix;
                }
            }
        }
        return null;
    }

    /** Null unless the fields could be ids, and have measurements below them. */
    private @Nullable Candidate candidate(List<String> fields, Delimiter delimiter, int offset) throws IOException {
        if (fields.isEmpty() || fields.stream().anyMatch(Fields::isLevelRatherThanId)) {
            return null;
        }
        List<Line> below = lines.peekContent(offset + 1, fields.size() > ColumnNames.MOST_IN_A_LIST ? 3 : ROWS_SAMPLED);
        String rowsName =
                below.isEmpty() ? "" : rowsName(delimiter.split(below.get(0).text()), fields);
        List<List<String>> rows = firstRows(below.subList(rowsName.isEmpty() ? 0 : 1, below.size()), delimiter, fields);
        if (values(rows).findAny().isEmpty()) {
            return null;
        }
        boolean lacksCorner = lacksCorner(fields, rows);
        return new Candidate(fields, lacksCorner, new Corner(lacksCorner ? "" : fields.get(0), rowsName), rows);
    }

    /** The name that pandas gives the rows on a second line, or empty. A label such as ue7 is a node with no links. */
    private String rowsName(List<String> second, List<String> header) {
        if (!Corner.isLoneLabel(second)) {
            return "";
        }
        String label = second.get(0);
        boolean isNumbered =
                Character.isDigit(label.charAt(label.length() - 1)) && !HeaderWords.meansAnEnd(HeaderWords.key(label));
        return isNumbered || header.contains(label) || namedNodes.includes(label) ? "" : label;
    }

    /** The rows below a header, as far as they are a label and mostly numbers. */
    private static List<List<String>> firstRows(List<Line> below, Delimiter delimiter, List<String> header) {
        List<List<String>> rows = new ArrayList<>();
        for (Line line : below) {
            List<String> row = delimiter.split(line.text());
            long words =
                    row.stream().skip(1).filter(field -> !Levels.isLevel(field)).count();
            boolean isTitle = row.size() == 1 && !header.contains(row.get(0));
            if (row.isEmpty()
                    || isTitle
                    || row.equals(header)
                    || !MatrixLayout.isRowLabel(row.get(0), "")
                    || (words > 0 && 2 * words >= row.size() - 1)) {
                break;
            }
            rows.add(row);
        }
        return rows;
    }

    /** If the row and column labels do not overlap, the rows must be well formed for this to count as a matrix. */
    private boolean isAMatrix(Candidate candidate, MatrixLayout matrix) {
        List<String> labels = candidate.columnLabels();
        long onBothSides = candidate.rowLabels().stream()
                .distinct()
                .filter(matrix::hasColumn)
                .count();
        boolean couldBeARowOfAList =
                candidate.lacksCorner() && labels.stream().anyMatch(label -> Fields.number(label) != null);
        if (onBothSides > 1 && !couldBeARowOfAList) {
            // It is a matrix even if a row is faulty, and that row will be named.
            return true;
        }
        boolean wellFormed = candidate.rows().stream().allMatch(matrix::fits);
        if (onBothSides > 0 || labels.stream().anyMatch(namedNodes::includes)) {
            return wellFormed || candidate.fields().get(0).isEmpty();
        }
        boolean arePositions =
                !PlaceColumns.in(new ColumnNames(candidate.fields(), 0)).isEmpty();
        return wellFormed && !arePositions && holdsOnlyLinksOfNamedRows(labels, candidate.rows());
    }

    private static void refuseSquareInDisguise(Candidate candidate, MatrixLayout matrix) {
        List<String> columns = candidate.columnLabels();
        List<String> rows = candidate.rowLabels();
        if (rows.stream().noneMatch(matrix::hasColumn) && isSquare(candidate.rows(), columns.size())) {
            throw matrix.headerLine()
                    .fault("starts a square matrix whose columns (" + Fields.quote(columns.subList(0, 3))
                            + ") are not labelled as its rows are (" + Fields.quote(rows.subList(0, 3))
                            + "); give both the nodes' ids");
        }
    }

    /** R, and any tool that splits by spaces, writes nothing in the corner. */
    private boolean lacksCorner(List<String> fields, List<List<String>> rows) {
        String first = Fields.id(fields.get(0));
        return namedNodes.includes(first)
                || rows.stream().anyMatch(row -> Fields.id(row.get(0)).equals(first))
                || (!first.isEmpty()
                        && rows.stream()
                                .noneMatch(row -> entry(row, fields.size() - 1).isEmpty()));
    }

    /** Rules out a corner that holds a number, which suggests a list, or that names a time, which suggests a log. */
    private boolean hasPlausibleLabels(Candidate candidate) {
        Corner corner = candidate.corner();
        List<String> labels = candidate.columnLabels();
        List<String> rowLabels = candidate.rowLabels();
        List<String> firstLabels =
                labels.stream().limit(rowLabels.size()).map(Fields::id).toList();
        return !labels.isEmpty()
                && labels.stream().noneMatch(Fields::namesNoNode)
                && rowLabels.stream().noneMatch(Fields::isLevelRatherThanId)
                && 2 * Set.copyOf(rowLabels).size() > rowLabels.size()
                && !corner.namesTimeOrPlace()
                && (Fields.number(corner.text()) == null
                        || (rowLabels.equals(firstLabels) && labels.stream().anyMatch(namedNodes::includes)));
    }

    /** If only the rows are labelled with named nodes, every value must look like a link, or it may be another table. */
    private boolean holdsOnlyLinksOfNamedRows(List<String> labels, List<List<String>> rows) {
        return rows.stream().anyMatch(row -> namedNodes.includes(row.get(0)))
                && labels.stream()
                        .map(HeaderWords::key)
                        .noneMatch(key -> HeaderWords.isTimeOrPlace(key)
                                || HeaderWords.measure(key).isPresent())
                && values(rows).noneMatch(namedNodes::includes)
                && values(rows).allMatch(field -> Levels.isRealistic(Levels.measured(field)));
    }

    /** An empty diagonal amid measured or mirrored entries shows that rows and columns are the same nodes. */
    private static boolean isSquare(List<List<String>> rows, int columns) {
        int size = rows.size();
        if (size < 3 || size > columns) {
            return false;
        }
        int measured = 0;
        int mirrored = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                String entry = entry(rows.get(row), column);
                if (isMeasured(entry)) {
                    if (row == column) {
                        return false;
                    }
                    measured++;
                    mirrored += entry.equals(entry(rows.get(column), row)) ? 1 : 0;
                }
            }
        }
        return measured > 0 && (mirrored == measured || measured == size * (size - 1));
    }

    private static String entry(List<String> row, int column) {
        return column + 1 < row.size() ? row.get(column + 1) : "";
    }

    private static Stream<String> values(List<List<String>> rows) {
        return rows.stream().flatMap(row -> row.stream().skip(1)).filter(MatrixFinder::isMeasured);
    }

    private static boolean isMeasured(String field) {
        return !Double.isNaN(Levels.measured(field));
    }

    private static List<String> withoutEmptyEnd(List<String> fields) {
        int end = fields.size();
        while (end > 0 && fields.get(end - 1).isEmpty()) {
            end--;
        }
        return fields.subList(0, end);
    }
}
