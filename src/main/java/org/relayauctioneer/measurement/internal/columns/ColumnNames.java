package org.relayauctioneer.measurement.internal.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.internal.text.Fields;

/** The names of a table's columns, and how a parameter picks one of them. */
public final class ColumnNames {

    /** Only a matrix may be wider than this. */
    public static final int MOST_IN_A_LIST = 1000;

    private static final Pattern POSITION = Pattern.compile("\\d{1,4}");
    private static final Pattern SAFE_IN_QUERY = Pattern.compile("\\w{1,40}");

    private final List<String> names;
    private final List<String> keys;
    private final long line;
    private final Map<String, List<Integer>> found = new HashMap<>();

    public ColumnNames(List<String> names, long line) {
        this.names = List.copyOf(names);
        this.keys = names.stream().map(HeaderWords::key).toList();
        this.line = line;
    }

    /** For a table with no header. */
    public static ColumnNames positions(int width, long line) {
        return new ColumnNames(
                IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toList(), line);
    }

    public static boolean isPosition(String name) {
        return POSITION.matcher(name).matches();
    }

    public List<String> names() {
        return names;
    }

    public List<String> keys() {
        return keys;
    }

    public long line() {
        return line;
    }

    /** The columns that a parameter's value names. It may list one name for each table, separated by commas. */
    public List<Integer> find(String wanted) {
        return found.computeIfAbsent(
                wanted,
                all -> Stream.concat(Stream.of(all), Arrays.stream(all.split(",")))
                        .map(name -> findOne(name.strip()))
                        .filter(positions -> !positions.isEmpty())
                        .findFirst()
                        .orElse(List.of()));
    }

    public List<Integer> withKey(Predicate<String> test) {
        return indexes(keys, test);
    }

    /** A parameter's value that names just this column, and needs no escaping. */
    String valueFor(int position) {
        return Stream.of(names.get(position), keys.get(position))
                .filter(name ->
                        SAFE_IN_QUERY.matcher(name).matches() && find(name).equals(List.of(position)))
                .findFirst()
                .orElse(String.valueOf(position + 1));
    }

    public String quote(int position) {
        return Fields.quote(names.get(position));
    }

    /** The refusal of a parameter that names none of these columns, or several. */
    InvalidInputException notOne(String parameter, String wanted) {
        List<Integer> positions = find(wanted);
        String cause = positions.isEmpty()
                ? "no column; line " + line + " has " + Fields.quote(names)
                : "more than one column; give a position instead, such as " + (positions.get(0) + 1);
        return new InvalidInputException(parameter, "names " + Fields.quote(wanted) + ", which is " + cause);
    }

    /** An exact name wins, so that a parameter can choose between names that differ only in what keys ignore. */
    private List<Integer> findOne(String name) {
        List<Integer> exact = indexes(names, name::equals);
        List<Integer> alike = exact.isEmpty() ? withKey(HeaderWords.key(name)::equals) : exact;
        int position = isPosition(name) ? Integer.parseInt(name) : 0;
        return alike.isEmpty() && position >= 1 && position <= names.size() ? List.of(position - 1) : alike;
    }

    private static List<Integer> indexes(List<String> texts, Predicate<String> test) {
        return IntStream.range(0, texts.size())
                .filter(at -> test.test(texts.get(at)))
                .boxed()
                .toList();
    }
}
