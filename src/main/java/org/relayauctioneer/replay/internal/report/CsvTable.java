package org.relayauctioneer.replay.internal.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A CSV file that is written a row at a time, with numbers in full precision. */
final class CsvTable<T> implements Closeable {
    /** A header, and how to get a row's value under it. A null leaves the field empty. */
    record Column<T>(String name, Function<T, @Nullable Object> value) {}

    private final CSVPrinter csv;
    private final List<Column<T>> columns;

    CsvTable(Path file, List<Column<T>> columns) throws IOException {
        this.csv = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180);
        this.columns = columns;
        csv.printRecord(columns.stream().map(Column::name).toList());
    }

    static <T> void write(Path file, List<Column<T>> columns, List<T> rows) throws IOException {
        try (CsvTable<T> table = new CsvTable<>(file, columns)) {
            for (T row : rows) {
                table.add(row);
            }
        }
    }

    void add(T row) throws IOException {
        for (Column<T> column : columns) {
            csv.print(column.value().apply(row));
        }
        csv.println();
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
