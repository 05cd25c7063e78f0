package org.relayauctioneer.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.internal.Messages;
import org.relayauctioneer.replay.internal.trace.PipeCopies;
import org.relayauctioneer.replay.internal.trace.Source;
import org.relayauctioneer.replay.internal.trace.TimeUnitName;
import org.relayauctioneer.replay.internal.trace.Timing;
import picocli.CommandLine.Option;

/** How a replay reads times and cuts them into steps. */
final class ClockOptions {
    @Option(
            names = "--step",
            paramLabel = "TIME",
            description = "Between auctions, such as 200ms or 10min. Default: ${DEFAULT-VALUE}.")
    String step = "1s";

    @Option(
            names = "--hold",
            paramLabel = "TIME",
            description =
                    "How long a link keeps its last value, and a node stays after its last position. Default: ${DEFAULT-VALUE}.")
    String hold = "0s";

    @Option(
            names = {"--time-column", "--timeColumn"},
            paramLabel = "COLUMN",
            description =
                    "By name or position, if it is not recognised. It applies to the positions only if there is no TRACE.")
    @Nullable
    String column;

    @Option(
            names = {"--time-unit", "--timeUnit"},
            paramLabel = "UNIT",
            split = ",",
            description =
                    "Of times that are plain numbers: s, ms, us, ns, min, h or d. Give one for all files, or one for each TRACE and then the positions.")
    List<String> units = List.of();

    Timing timing() {
        Timing timing = new Timing(micros("--step", step, 1), micros("--hold", hold, 0));
        if (timing.holdMicros() > 0 && timing.holdMicros() < timing.stepMicros()) {
            throw new IllegalArgumentException("--hold would have no effect, as it is shorter than --step");
        }
        return timing;
    }

    /** Each file with the column and the unit of its times. */
    List<Source> sources(List<Path> traces, @Nullable Path positions, PipeCopies copies) throws IOException {
        List<Path> files =
                Stream.concat(traces.stream(), Stream.ofNullable(positions)).toList();
        if (units.size() > 1 && units.size() != files.size() && units.size() != traces.size()) {
            throw new IllegalArgumentException("--time-unit has " + units.size() + " units for "
                    + Messages.count(files.size(), "file") + "; give one for all, or one for each");
        }
        List<Source> sources = new ArrayList<>();
        for (int at = 0; at < files.size(); at++) {
            boolean holdsPositions = at == traces.size();
            sources.add(new Source(
                    files.get(at),
                    copies.rereadable(files.get(at)),
                    holdsPositions,
                    holdsPositions && !traces.isEmpty() ? null : column,
                    unit(units.size() == 1 ? 0 : at)));
        }
        return sources;
    }

    private @Nullable TimeUnitName unit(int at) {
        return at >= units.size()
                ? null
                : TimeUnitName.spelt(units.get(at).strip())
                        .orElseThrow(
                                () -> new IllegalArgumentException("--time-unit must be s, ms, us, ns, min, h or d"));
    }

    private static long micros(String option, String text, long least) {
        long micros = TimeUnitName.S.micros(text.strip()).orElse(-1);
        if (micros < least) {
            throw new IllegalArgumentException(
                    option + " must be a" + (least > 0 ? " positive" : "") + " time, such as 200ms, 5s, 10min or 2h");
        }
        return micros;
    }
}
