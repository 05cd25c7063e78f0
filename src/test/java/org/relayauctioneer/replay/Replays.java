package org.relayauctioneer.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.relayauctioneer.support.CommandRun;

/** Runs replays on files that it writes into one folder, and reads their results. In a table, ~ stands for a line end. */
record Replays(Path folder) {
    /** Constant power, with a prior and a switch cost. */
    static final String POLICY = "--policy=examples/policy.json";

    /** The base station is mast and the destination shed, unless the arguments name a base station. */
    CommandRun run(Object... arguments) {
        List<Object> all = new ArrayList<>(List.of("replay", "--out=" + folder.resolve("out")));
        all.addAll(List.of(arguments));
        if (all.stream().noneMatch(argument -> argument.toString().startsWith("--bs="))) {
            all.addAll(List.of("--bs=mast", "--destinations=shed"));
        }
        return CommandRun.of(all.toArray());
    }

    Path file(String name, String table) {
        try {
            return Files.writeString(folder.resolve(name), table.replace('~', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One lane's rows of a result, each by its column's name. */
    List<Map<String, String>> rows(String file, String lane) {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (CSVParser csv =
                format.parse(Files.newBufferedReader(folder.resolve("out").resolve(file)))) {
            return csv.stream()
                    .map(CSVRecord::toMap)
                    .filter(row -> row.get("rules").equals(lane))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double summary(String lane, String column) {
        return Double.parseDouble(rows("summary.csv", lane).get(0).get(column));
    }

    /** Such as "0:a 1:b", for the time and the relay of each hire. */
    String hires(String lane) {
        return rows("assignments.csv", lane).stream()
                .map(row -> row.get("timeS") + ":" + row.get("relay"))
                .collect(Collectors.joining(" "));
    }
}
