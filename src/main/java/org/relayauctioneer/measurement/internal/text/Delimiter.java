package org.relayauctioneer.measurement.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between a line's fields. A comma may be a decimal comma, so the other marks are tried before it. */
public enum Delimiter {
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    SPACES(' '),
    /** Aligned columns, whose fields may hold single spaces. */
    GAPS(' ');

    /** A limit just above the widest matrix, so that a line of nothing but delimiters takes little memory. */
    private static final int MOST_FIELDS = 100_010;

    /** A unit in brackets stays with the name before it. */
    private static final Pattern BETWEEN_SPACES =
            Pattern.compile("\"([^\"]*+)\"|([^\\s\\h]++(?: [(\\[][^\\s()\\[\\]]{1,12}[)\\]]| dBm?\\b)?)");

    private static final Pattern GAP = Pattern.compile("[\\s\\h]{2,}+|\\t");
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*+(?:#++|%++|//)");

    private final char mark;

    Delimiter(char mark) {
        this.mark = mark;
    }

    public boolean isWhitespace() {
        return mark == ' ';
    }

    /** The trimmed fields, or none if the quotes do not pair up. */
    public List<String> split(String line) {
        if (this == SPACES) {
            return betweenSpaces(line);
        } else if (this == GAPS) {
            return trimmed(List.of(GAP.split(Fields.trim(line), MOST_FIELDS)));
        }
        List<String> fields = new ArrayList<>();
        int start = 0;
        while (start <= line.length() && fields.size() < MOST_FIELDS) {
            int next = line.indexOf(mark, start);
            int end = next < 0 ? line.length() : next;
            fields.add(Fields.trim(line.substring(start, end)));
            start = end + 1;
        }
        return line.indexOf('"') < 0 ? fields : unquoted(line.substring(0, start - 1));
    }

    /** Splits a header. With spaces as the delimiter, a leading # is dropped so that it does not count as a column. */
    public List<String> splitHeader(String line) {
        return split(isWhitespace() ? COMMENT_MARK.matcher(line).replaceFirst("") : line);
    }

    private static List<String> betweenSpaces(String line) {
        List<String> fields = new ArrayList<>();
        Matcher field = BETWEEN_SPACES.matcher(line);
        while (fields.size() < MOST_FIELDS && field.find()) {
            fields.add(Fields.trim(field.group(field.group(1) != null ? 1 : 2)));
        }
        return fields;
    }

    private List<String> unquoted(String line) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return trimmed(parser.iterator().next().toList());
        } catch (IOException | UncheckedIOException e) {
            // A title, or a line of JSON, need not be good CSV.
            return List.of();
        }
    }

    private static List<String> trimmed(List<String> fields) {
        return fields.stream().map(Fields::trim).toList();
    }
}
