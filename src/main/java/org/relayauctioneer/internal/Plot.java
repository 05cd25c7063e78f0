package org.relayauctioneer.internal;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.text.StringEscapeUtils;

/** Line charts with confidence bands, in panels that share their axes. */
public record Plot(String title, String subtitle, String xLabel, String yLabel, List<Point> points) {

    private static final int COLUMNS = 2;
    private static final int HEADER = 84;
    private static final int PANEL_WIDTH = 400;
    private static final int PANEL_HEIGHT = 260;
    private static final int LEFT = 62;
    private static final int TOP = 26;
    private static final int RIGHT = 22;
    private static final int HEIGHT = 184;
    private static final int LEGEND_STEP = 192;

    /** Each line has this many markers, if it has any. */
    private static final int MARKERS = 5;

    /**
     * How a line is drawn.
     *
     * @param style picks its colour, width and marker; the styles repeat after the sixth
     * @param marked whether it has markers, which stand at other places on each line and so show where lines coincide
     */
    public record Line(String label, int style, boolean dashed, boolean marked) {
        private static final List<String> COLOURS =
                List.of("#004d38", "#2f86e0", "#e8710a", "#a0459b", "#8a6d00", "#d1245c");

        /** A narrow line is drawn on top of a wide one, so that both show where they coincide. */
        private static final double[] WIDTHS = {1.2, 3.6, 2.4, 1.8, 1.8, 1.8};

        /** A circle, a square, a diamond and triangles that point up, down and right, as paths from their centres. */
        private static final List<String> SHAPES = List.of(
                "m-5 0a5 5 0 0 0 10 0a5 5 0 0 0-10 0z",
                "m-4.5-4.5h9v9h-9z",
                "m0-6l6 6l-6 6l-6-6z",
                "m0-6l6 11h-12z",
                "m0 6l6-11h-12z",
                "m6 0l-11 6v-12z");

        String colour() {
            return COLOURS.get(style % COLOURS.size());
        }

        double width() {
            return WIDTHS[style % WIDTHS.length];
        }

        String shape() {
            return SHAPES.get(style % SHAPES.size());
        }

        /** Where its marker stands within the room for each one, from 0 to 1. */
        double markerOffset() {
            return (style % SHAPES.size() + 0.5) / SHAPES.size();
        }
    }

    /** Points of one line must come in rising order of x. */
    public record Point(String panel, Line line, double x, double y, double low, double high) {}

    public String toSvg() {
        Axis across = Axis.covering(points.stream().mapToDouble(Point::x));
        Axis up =
                Axis.covering(points.stream().flatMapToDouble(point -> DoubleStream.of(0, point.low(), point.high())));
        List<String> panels = points.stream().map(Point::panel).distinct().toList();
        int height = HEADER + PANEL_HEIGHT * ((panels.size() + COLUMNS - 1) / COLUMNS);
        StringBuilder svg = new StringBuilder(tag(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' role='img'"
                        + " font-family='Helvetica, Arial, sans-serif' font-size='12' fill='#1c2530'>",
                COLUMNS * PANEL_WIDTH, height));
        svg.append(tag("<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>", escaped(title)));
        svg.append(text(16, 26, "font-size='17' font-weight='bold'", title));
        svg.append(text(16, 45, "fill='#566270'", subtitle));
        svg.append(legend());
        for (int at = 0; at < panels.size(); at++) {
            String panel = panels.get(at);
            svg.append(tag(
                    "<g transform='translate(%d %d)'>",
                    at % COLUMNS * PANEL_WIDTH + LEFT, HEADER + at / COLUMNS * PANEL_HEIGHT + TOP));
            svg.append(frame(panel, across, up));
            Map<Line, List<Point>> lines = points.stream()
                    .filter(point -> point.panel().equals(panel))
                    .collect(Collectors.groupingBy(Point::line, LinkedHashMap::new, Collectors.toList()));
            lines.entrySet().stream()
                    // The widest go first, or they would hide the others.
                    .sorted(Comparator.comparingDouble(each -> -each.getKey().width()))
                    .forEach(each -> svg.append(curve(each.getKey(), each.getValue(), across, up)));
            lines.forEach((line, along) -> svg.append(markers(line, along, across, up)));
            svg.append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    /** A single panel takes the room of a whole row. */
    private int width() {
        boolean single = points.stream()
                .allMatch(point -> point.panel().equals(points.get(0).panel()));
        return (single ? COLUMNS : 1) * PANEL_WIDTH - LEFT - RIGHT;
    }

    private String legend() {
        StringBuilder svg = new StringBuilder();
        List<Line> lines = points.stream().map(Point::line).distinct().toList();
        // Entries stand in even columns where those fit, and otherwise each takes the width of its label.
        int step = lines.size() * LEGEND_STEP <= COLUMNS * PANEL_WIDTH ? LEGEND_STEP : 0;
        int x = 16;
        for (Line line : lines) {
            svg.append(stroke(line, x + ",66 " + (x + 28) + ",66"))
                    .append(marker(line, (x + 14) + ",66"))
                    .append(text(x + 34, 70, "", line.label()));
            x += Math.max(
                    step,
                    48
                            + line.label()
                                    .chars()
                                    .map(letter -> Character.isUpperCase(letter) ? 9 : 5)
                                    .sum());
        }
        return svg.toString();
    }

    private String frame(String panel, Axis across, Axis up) {
        StringBuilder svg = new StringBuilder(text(0, -10, "font-weight='bold'", panel));
        for (BigDecimal tick : up.ticks()) {
            double y = HEIGHT * (1 - up.share(tick.doubleValue()));
            svg.append(
                    tag("<path d='M0 %.1fh%d' stroke='%s'/>", y, width(), tick.signum() == 0 ? "#8793a1" : "#e3e7ec"));
            svg.append(text(-7, y + 4, "text-anchor='end'", tick.toPlainString()));
        }
        for (BigDecimal tick : across.ticks()) {
            svg.append(text(
                    width() * across.share(tick.doubleValue()),
                    HEIGHT + 17,
                    "text-anchor='middle'",
                    tick.toPlainString()));
        }
        String caption = "text-anchor='middle' fill='#566270'";
        return svg.append(text(width() / 2.0, HEIGHT + 35, caption, xLabel))
                .append(text(-HEIGHT / 2.0, -40, caption + " transform='rotate(-90)'", yLabel))
                .toString();
    }

    private String curve(Line line, List<Point> along, Axis across, Axis up) {
        List<String> means = new ArrayList<>();
        Deque<String> outline = new ArrayDeque<>();
        for (Point point : along) {
            double x = across.share(point.x());
            means.add(vertex(x, up.share(point.y())));
            outline.addFirst(vertex(x, up.share(point.low())));
            outline.addLast(vertex(x, up.share(point.high())));
        }
        return tag("<polygon points='%s' fill='%s' opacity='0.15'/>", String.join(" ", outline), line.colour())
                + stroke(line, String.join(" ", means));
    }

    /** Spaces the markers evenly, with each style's a little further along than the last one's. */
    private String markers(Line line, List<Point> along, Axis across, Axis up) {
        StringBuilder svg = new StringBuilder();
        for (int count = 0; count < MARKERS; count++) {
            double index = (along.size() - 1) * (count + line.markerOffset()) / MARKERS;
            Point before = along.get((int) index);
            Point after = along.get((int) Math.ceil(index));
            double x = before.x() + index % 1 * (after.x() - before.x());
            double y = before.y() + index % 1 * (after.y() - before.y());
            svg.append(marker(line, vertex(across.share(x), up.share(y))));
        }
        return svg.toString();
    }

    private static String marker(Line line, String vertex) {
        return line.marked()
                ? tag("<path d='M%s%s' fill='%s' stroke='#fff'/>", vertex, line.shape(), line.colour())
                : "";
    }

    private String vertex(double acrossShare, double upShare) {
        return String.format(Locale.ROOT, "%.1f,%.1f", width() * acrossShare, HEIGHT * (1 - upShare));
    }

    private static String stroke(Line line, String vertices) {
        return tag(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='%.1f'%s/>",
                vertices, line.colour(), line.width(), line.dashed() ? " stroke-dasharray='6 4'" : "");
    }

    private static String text(double x, double y, String attributes, String words) {
        return tag("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, attributes, escaped(words));
    }

    private static String escaped(String words) {
        return StringEscapeUtils.escapeXml10(words);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not on the class path.
    private static String tag(String template, Object... values) {
        return String.format(Locale.ROOT, template, values) + "\n";
    }
}
