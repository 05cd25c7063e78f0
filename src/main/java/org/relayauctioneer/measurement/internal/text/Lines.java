package org.relayauctioneer.measurement.internal.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's lines, with a bounded look at those to come. */
public final class Lines implements Closeable {

    private static final int MOST_LINES_AHEAD = 200;
    private static final int MOST_CHARACTERS_AHEAD = 1_000_000;

    /** The look-ahead always holds this many lines, however long, which is a header and two rows. */
    private static final int FEWEST_LINES_AHEAD = 3;

    private final LineLimit limit;
    private final BufferedReader text;
    private final List<Line> ahead = new ArrayList<>();
    private int charactersAhead;
    private long linesRead;

    public Lines(Reader file) {
        limit = new LineLimit(file);
        text = new BufferedReader(limit);
    }

    /** The line at this offset, where 0 is the next line. Null beyond the end of the file or of the look-ahead. */
    public @Nullable Line peek(int offset) throws IOException {
        while (ahead.size() <= offset && hasRoom()) {
            limit.startLine(linesRead + 1);
            String content = text.readLine();
            if (content == null) {
                break;
            }
            // Files that are joined keep each one's byte-order mark.
            Line line = new Line(content.replace("\uFEFF", ""), ++linesRead);
            ahead.add(line);
            charactersAhead += line.text().length();
        }
        return offset < ahead.size() ? ahead.get(offset) : null;
    }

    /** Up to so many lines from this offset on, leaving out the empty ones and comments. */
    public List<Line> peekContent(int offset, int most) throws IOException {
        List<Line> found = new ArrayList<>();
        for (int at = offset; found.size() < most; at++) {
            Line line = peek(at);
            if (line == null) {
                break;
            } else if (!line.isEmpty() && !line.mayBeComment()) {
                found.add(line);
            }
        }
        return found;
    }

    /** The number of the line that would be taken next. */
    public long nextNumber() {
        return linesRead - ahead.size() + 1;
    }

    /** Takes the next line, which must have been peeked at. */
    public Line take() {
        Line line = ahead.remove(0);
        charactersAhead -= line.text().length();
        return line;
    }

    /** Takes the next line, and those that its open quote runs on into. */
    public Row takeRow(Delimiter delimiter, int longest) throws IOException {
        Line first = take();
        StringBuilder row = new StringBuilder(first.text());
        List<String> fields = delimiter.split(first.text());
        boolean open = fields.isEmpty() && hasOddQuotes(first);
        while (open && row.length() <= longest && peek(0) != null) {
            Line next = take();
            row.append('\n').append(next.text());
            open = !hasOddQuotes(next);
        }
        if (row.length() > longest) {
            throw Line.tooLong(first.number(), longest);
        }
        fields = fields.isEmpty() ? delimiter.split(row.toString()) : fields;
        if (fields.isEmpty()) {
            throw first.fault("has a quote that is left open, or text after a closing quote");
        }
        return new Row(fields, first.number());
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private boolean hasRoom() {
        return ahead.size() < FEWEST_LINES_AHEAD
                || (ahead.size() < MOST_LINES_AHEAD && charactersAhead < MOST_CHARACTERS_AHEAD);
    }

    private static boolean hasOddQuotes(Line line) {
        return line.text().chars().filter(character -> character == '"').count() % 2 == 1;
    }
}
