package org.relayauctioneer.replay.internal.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.replay.internal.lanes.Lane;
import org.relayauctioneer.replay.internal.lanes.Measure;
import org.relayauctioneer.replay.internal.lanes.Replay;
import org.relayauctioneer.replay.internal.report.CsvTable.Column;

/**
 * The table with a row for each lane, as it is printed and as {@code summary.csv}.
 *
 * @param hasPositions whether any link could have been modelled
 */
public record Summary(Replay.Result result, long steps, boolean hasPositions) {
    /**
     * One column of both tables.
     *
     * @param heading its heading in the printed table, or empty if only the file has it
     * @param width its printed width, which is negative for a column that is aligned on the left
     */
    private record Field(String name, String heading, int width, Function<Lane, @Nullable Object> value) {
        Field(String name, Function<Lane, @Nullable Object> value) {
            this(name, "", 0, value);
        }
    }

    public void write(Path folder) throws IOException {
        List<Column<Lane>> columns = fields().stream()
                .map(field -> new Column<>(field.name, field.value))
                .toList();
        CsvTable.write(folder.resolve("summary.csv"), columns, result.lanes());
    }

    public void print(PrintWriter out) {
        out.println(line(Field::heading));
        result.lanes().forEach(lane -> out.println(line(field -> brief(field.value.apply(lane)))));
        out.println();
        out.println(
                "Mbps to Utility are means for each step, over all destinations; Mbps and Utility include direct links.");
        out.println(
                "New links is a total. Evenness is 1 if all relays spend the same energy. Relays counts those that served.");
        out.println("STRONGEST and POSTED hold no auction. POSTED pays " + brief(result.postedPrice()) + " a watt"
                + (result.pricesTried() > 1 ? ", the best of " + result.pricesTried() + " prices." : "."));
        if (hasPositions) {
            out.println("Modelled is the share of hired links to a destination whose gain came from the positions.");
        }
    }

    /** A new column goes last, so that programs can go on reading the others by position. */
    private List<Field> fields() {
        return List.of(
                new Field("rules", "Rules", -10, Lane::name),
                new Field("steps", lane -> steps),
                new Field("rateMbps", "Mbps", 10, mean(Measure.RATE_MBPS)),
                new Field("payment", "Payments", 10, mean(Measure.PAYMENT)),
                new Field("interferenceCost", "Interference", 13, mean(Measure.INTERFERENCE_COST)),
                new Field("utilityWithDirect", "Utility", 10, mean(Measure.UTILITY_WITH_DIRECT)),
                new Field("bsUtility", mean(Measure.BS_UTILITY)),
                new Field("newLinks", "New links", 10, lane -> Math.round(lane.total(Measure.NEW_LINKS))),
                new Field("energyEvenness", "Evenness", 9, lane -> lane.relays().evenness()),
                new Field("relaysUsed", "Relays", 7, lane -> lane.relays().used()),
                new Field("modelledLinkShare", hasPositions ? "Modelled" : "", 9, shareOfHires(Measure.MODELLED_LINKS)),
                new Field("modelledFirstHopShare", shareOfHires(Measure.MODELLED_FIRST_HOPS)),
                new Field("postedPrice", lane -> lane.name().equals(Replay.POSTED) ? result.postedPrice() : null));
    }

    private Function<Lane, @Nullable Object> mean(Measure measure) {
        return lane -> lane.total(measure) / (double) steps;
    }

    private static Function<Lane, @Nullable Object> shareOfHires(Measure measure) {
        return lane -> lane.total(Measure.HIRES) == 0 ? null : lane.total(measure) / lane.total(Measure.HIRES);
    }

    private String line(Function<Field, String> text) {
        return fields().stream()
                .filter(field -> !field.heading.isEmpty())
                .map(field -> String.format("%" + field.width + "s", text.apply(field)))
                .collect(Collectors.joining(" "));
    }

    private static String brief(@Nullable Object value) {
        if (!(value instanceof Double number)) {
            return value == null ? "-" : value.toString();
        }
        boolean plain = number == 0 || (Math.abs(number) >= 0.01 && Math.abs(number) < 1e6);
        return String.format(Locale.ROOT, plain ? "%.2f" : "%.1e", number);
    }
}
