package org.relayauctioneer.replay.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.relayauctioneer.internal.Plot;
import org.relayauctioneer.replay.internal.lanes.Lane;
import org.relayauctioneer.replay.internal.lanes.Measure;
import org.relayauctioneer.replay.internal.lanes.Series;
import org.relayauctioneer.replay.internal.trace.Timing;

/** The charts of a replay, each of one measure over time with a line for each lane. */
public enum Chart {
    RATE(Measure.RATE_MBPS, "Rate, direct links included", "Mbps"),
    PAYMENTS(Measure.PAYMENT, "Payments", "Money for each step"),
    INTERFERENCE(Measure.INTERFERENCE_COST, "Interference cost", "Money for each step"),
    UTILITY(Measure.UTILITY_WITH_DIRECT, "BS utility, direct links included", "Money for each step"),
    NEW_LINKS(Measure.NEW_LINKS, "New links so far", "Links");

    private final Measure measure;
    private final String title;
    private final String unit;

    Chart(Measure measure, String title, String unit) {
        this.measure = measure;
        this.title = title;
        this.unit = unit;
    }

    public void write(Path folder, List<Lane> lanes, long steps, Timing timing) throws IOException {
        List<Plot.Point> points = new ArrayList<>();
        for (Lane lane : lanes) {
            Plot.Line line = new Plot.Line(lane.name(), lane.style(), false, true);
            List<Series.Point> means = lane.series(measure).points(steps);
            double soFar = 0;
            for (int at = 0; at < means.size(); at++) {
                Series.Point point = means.get(at);
                soFar += point.mean()
                        * (double) ((at + 1 < means.size() ? means.get(at + 1).step() : steps) - point.step());
                double y = this == NEW_LINKS ? soFar : point.mean();
                points.add(
                        new Plot.Point("", line, timing.secondsAt(point.step()).doubleValue(), y, y, y));
            }
        }
        String subtitle = "Summed over the destinations, in steps of "
                + timing.secondsAt(1).toPlainString() + " s";
        Files.writeString(
                folder.resolve(name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg"),
                new Plot(title, subtitle, "Seconds from the first step", unit, points).toSvg());
    }
}
