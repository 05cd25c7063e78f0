package org.relayauctioneer.replay.internal.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.measurement.Place;
import org.relayauctioneer.measurement.Reading;

/** Where the nodes are in the step under way, and the gains that follow from that. */
final class Positions {
    private final LinkModel model;
    private final PositionSurvey survey;
    private final Set<String> destinations;
    private final Map<String, Point> points = new HashMap<>();

    Positions(LinkModel model, PositionSurvey survey, List<String> destinations) {
        this.model = model;
        this.survey = survey;
        this.destinations = Set.copyOf(destinations);
        survey.fixedBs().ifPresent(point -> points.put(Reading.BASE_STATION, point));
    }

    /** Forgets the nodes whose last row of all is from before this step. */
    void dropThoseGoneBy(long oldestKept) {
        points.keySet().removeIf(node -> survey.lastStepOf(node) < oldestKept);
    }

    void add(Place place) {
        points.put(place.node(), Point.of(place));
    }

    Set<String> nodes() {
        return points.keySet();
    }

    /** Whether there are too few nodes for a link. */
    boolean isEmpty() {
        return points.size() < 2;
    }

    /** Null unless both nodes have a position. */
    @Nullable
    Double gainDb(String sender, String receiver) {
        Point from = points.get(sender);
        Point to = points.get(receiver);
        return from == null || to == null ? null : model.gainDb(from, to, destinations.contains(receiver));
    }
}
