package org.relayauctioneer.replay.internal.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.measurement.LinkAverages;
import org.relayauctioneer.measurement.Place;
import org.relayauctioneer.measurement.Reading;
import org.relayauctioneer.measurement.Selection;

/**
 * Measurements and positions over time, as a snapshot for each step. Making a trace reads its files once to check them,
 * so that a fault shows before the first auction. Each {@link #play} reads them again.
 */
public final class Trace {
    /** Takes the steps in order. */
    public interface Player {
        void play(Step step) throws IOException;
    }

    private final List<Source> sources;
    private final Selection selection;
    private final Timing timing;
    private final LinkModel model;
    private final boolean hasPositions;
    private final Clocks clocks;
    private final PositionSurvey positionSurvey;
    private final List<Span> spans;
    private final List<String> warnings = new ArrayList<>();
    private long steps;

    public Trace(List<Source> sources, Selection selection, Timing timing, LinkModel model) throws IOException {
        this.sources = sources;
        this.selection = selection;
        this.timing = timing;
        this.model = model;
        this.hasPositions = sources.stream().anyMatch(Source::holdsPositions);
        this.clocks = new Clocks(timing);
        this.positionSurvey = new PositionSurvey(model);
        this.spans = survey();
    }

    /** The number of steps, including those in which no link has a gain. */
    public long steps() {
        return steps;
    }

    public boolean hasPositions() {
        return hasPositions;
    }

    /** A sentence for each file that has times, which says when it starts and ends. */
    public List<String> spans() {
        return spans.stream().map(span -> span.describeFile() + ".").toList();
    }

    /** Hands over each step in which some link has a gain, and returns all that was skipped or assumed. */
    public List<String> play(Player player) throws IOException {
        LinkAverages measured = new LinkAverages(selection.destinations());
        Positions positions = new Positions(model, positionSurvey, selection.destinations());
        BsLinkGaps gaps = new BsLinkGaps(selection.destinations());
        ModelFallbacks fallbacks = new ModelFallbacks();
        long emptySteps = steps;
        try (MergedFiles files = new MergedFiles(selection, timing)) {
            files.open(sources, !model.bsAt().isEmpty());
            for (long next = 0; files.hasRows(); ) {
                long step = next;
                long oldestKept = step - timing.holdSteps();
                measured.startPeriod(step, oldestKept);
                positions.dropThoseGoneBy(oldestKept);
                files.readStep(step, (row, moment) -> {
                    if (row instanceof Reading reading) {
                        measured.add(reading);
                        gaps.add(reading, step);
                        if (hasPositions) {
                            fallbacks.add(reading, measured);
                        }
                    } else if (row instanceof Place place) {
                        positions.add(place);
                    }
                });
                boolean empty = measured.isEmpty() && positions.isEmpty();
                if (!empty) {
                    emptySteps--;
                    Snapshot snapshot = measured.conversion(positions.nodes(), positions::gainDb)
                            .snapshot();
                    gaps.endStep(snapshot, oldestKept);
                    fallbacks.endStep(measured, positions);
                    player.play(new Step(step, snapshot, measured::isMeasured));
                }
                next = empty ? files.nextStep() : step + 1;
            }
        }
        return Stream.concat(
                        warnings.stream(),
                        warningsOfGaps(fallbacks.warning().or(() -> gaps.warning(steps)), emptySteps))
                .toList();
    }

    /** Reads every row to check the files and count the steps, and returns the files' spans. */
    private List<Span> survey() throws IOException {
        LinkAverages whole = new LinkAverages(selection.destinations());
        Set<String> phones = new HashSet<>(selection.destinations());
        try (MergedFiles files = new MergedFiles(selection, timing)) {
            files.open(sources, !model.bsAt().isEmpty());
            while (files.hasRows()) {
                long step = files.nextStep();
                files.nextMoment().ifPresent(clocks::startStep);
                files.readStep(step, (row, moment) -> {
                    Optional.ofNullable(moment).ifPresent(clocks::add);
                    if (row instanceof Reading reading) {
                        whole.add(reading);
                        Collections.addAll(phones, reading.sender(), reading.receiver());
                    } else if (row instanceof Place place) {
                        positionSurvey.add(place, step, moment);
                    }
                });
                steps = step + 1;
            }
            phones.remove(Reading.BASE_STATION);
            // Without positions, a node that no step can use shows as left out of a snapshot of the whole trace.
            List<String> ofNodes = hasPositions
                    ? positionSurvey.finish(phones, steps - 1 - timing.holdSteps(), sources.size() > 1)
                    : whole.conversion().warnings();
            warnings.addAll(files.finish());
            warnings.addAll(ofNodes);
            clocks.check(files.spans(), steps);
            return files.spans();
        }
    }

    /** A longer hold would hide a fault in the clocks, so it is advised only where none is suspected. */
    private Stream<String> warningsOfGaps(Optional<String> holdAdvice, long emptySteps) {
        Optional<String> doubt = Clocks.doubtUnits(spans);
        String cause = clocks.gapBehind(emptySteps)
                .map(gap -> "; " + gap.describeGap())
                .orElse(doubt.isPresent() ? "" : "; a longer --step or --hold would fill them");
        return Stream.of(
                        doubt.or(() -> holdAdvice),
                        Optional.of(emptySteps + " of " + steps + " steps had no link, and count as 0" + cause + ".")
                                .filter(warning -> emptySteps > 0))
                .flatMap(Optional::stream);
    }
}
