package org.relayauctioneer.replay.internal.trace;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;

/** Checks that the times in a trace's files can have come from one clock. */
final class Clocks {
    /** A gap of fewer steps is taken for a pause in the measuring, whatever share of the trace it is. */
    private static final long LONG_GAP_STEPS = 1000;

    private static final double NEARLY_ALL = 0.9;
    private static final long YEAR_MICROS = Duration.ofDays(365).toNanos() / 1000;

    /** Units of time differ by a factor of 1,000, and files of one run seldom differ in length by half of that. */
    private static final long SUSPECT_RATIO = 500;

    private final Timing timing;
    private @Nullable Moment latest;
    private @Nullable Span longestGap;

    /** The longest time between two rows of one file. */
    private long longestPauseMicros;

    Clocks(Timing timing) {
        this.timing = timing;
    }

    /** Takes the earliest row of a step, before any of that step's rows is added. */
    void startStep(Moment first) {
        if (latest != null) {
            Span gap = new Span(latest, first);
            longestGap = longestGap == null || gap.micros() > longestGap.micros() ? gap : longestGap;
            if (latest.file().equals(first.file())) {
                longestPauseMicros = Math.max(longestPauseMicros, gap.micros());
            }
        }
    }

    void add(Moment moment) {
        latest = latest == null || moment.micros() >= latest.micros() ? moment : latest;
    }

    /** Refuses files that never overlap, and a trace that is nearly all one gap which the hold does not span. */
    void check(List<Span> files, long steps) {
        if (areApart(files)) {
            throw new InvalidInputException(
                    "the files",
                    "do not overlap in time: "
                            + files.stream().map(Span::describeFile).collect(Collectors.joining(", and "))
                            + "; if their units differ, give one for each file, as in --time-unit s,ms; otherwise put"
                            + " them on one clock, or replay each alone");
        }
        long gapSteps = longestGapSteps();
        boolean nearlyAll = (double) gapSteps > NEARLY_ALL * (double) steps;
        if (longestGap != null
                && gapSteps >= LONG_GAP_STEPS
                && ((nearlyAll && gapSteps > timing.holdSteps()) || longestGap.micros() > YEAR_MICROS)) {
            throw new InvalidInputException(
                    "the trace",
                    "is mostly a gap: " + longestGap.describeGap()
                            + "; if a clock was not set, mend or remove its rows;"
                            + " if both parts are real, replay each alone");
        }
    }

    /** A warning if one file lasts so much longer than another that their units may differ. */
    static Optional<String> doubtUnits(List<Span> files) {
        LongSummaryStatistics lengths = files.stream()
                .mapToLong(Span::micros)
                .filter(micros -> micros > 0)
                .summaryStatistics();
        return lengths.getCount() > 1 && lengths.getMax() / lengths.getMin() >= SUSPECT_RATIO
                ? Optional.of("One file lasts " + lengths.getMax() / lengths.getMin() + " times as long as another; if"
                        + " their units differ, give one for each file, as in --time-unit s,ms.")
                : Optional.empty();
    }

    /** The longest gap, if it makes up most of so many steps. */
    Optional<Span> gapBehind(long emptySteps) {
        return Optional.ofNullable(longestGap).filter(gap -> 2 * (longestGapSteps() - 1) > emptySteps);
    }

    private long longestGapSteps() {
        return longestGap == null ? 0 : longestGap.micros() / timing.stepMicros();
    }

    /** A file may take up where the others end, as a rotated log does, after no more than twice the usual pause. */
    private boolean areApart(List<Span> files) {
        long allowedMicros = 2 * Math.max(timing.stepMicros(), longestPauseMicros);
        List<Span> inOrder = files.stream()
                .sorted(Comparator.comparingLong(file -> file.from().micros()))
                .toList();
        long reached = inOrder.isEmpty() ? 0 : inOrder.get(0).to().micros();
        for (Span file : inOrder) {
            if (file.from().micros() - reached > allowedMicros) {
                return true;
            }
            // A file that is measured at one time only lasts for as long as its links are held.
            reached = Math.max(reached, file.to().micros() + (file.micros() == 0 ? timing.holdMicros() : 0));
        }
        return false;
    }
}
