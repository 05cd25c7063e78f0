package org.relayauctioneer.replay.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.internal.Messages;
import org.relayauctioneer.measurement.Place;
import org.relayauctioneer.measurement.Reading;

/** What a first reading of all the positions shows: when each node leaves, and whether the coordinates make sense. */
final class PositionSurvey {
    /** No cell is this wide, so the coordinates of a base station this far away are probably mixed up. */
    private static final double FAR_M = 50_000;

    private final List<Double> bsAt;
    private final Map<String, Long> lastSteps = new TreeMap<>();
    private final Map<String, Point> untimed = new HashMap<>();
    private long firstStep = -1;
    private @Nullable Point firstPhone;
    private @Nullable Point bs;
    private boolean inDegrees;

    /** How far any row lies from the first phone's. */
    private double reachM;

    PositionSurvey(LinkModel model) {
        this.bsAt = model.bsAt();
    }

    void add(Place place, long step, boolean timed) {
        Point point = Point.of(place);
        if (!timed && !untimed.computeIfAbsent(place.node(), node -> point).equals(point)) {
            throw fault(place, "gives a node a second position, but no column holds the time; head one 'time'");
        }
        if (!place.node().equals(Reading.BASE_STATION)) {
            lastSteps.put(place.node(), step);
            firstPhone = firstPhone == null ? point : firstPhone;
            reachM = Math.max(reachM, point.distanceTo(firstPhone));
        } else if (bsAt.isEmpty()) {
            bs = point;
        } else {
            throw fault(place, "places the base station too; leave out --bs-at, or give --bs an id that no phone has");
        }
        firstStep = firstStep < 0 ? step : firstStep;
        inDegrees = place.isInDegrees();
    }

    /** Where --bs-at puts the base station, if it is given. */
    Optional<Point> fixedBs() {
        return bsAt.isEmpty() ? Optional.empty() : Optional.of(Point.of(bsAt.get(0), bsAt.get(1), inDegrees));
    }

    /**
     * The last step with a row for this node, after which it leaves, as a vehicle leaves a simulation. The base station
     * never leaves, and neither does a node that is listed only at the start.
     */
    long lastStepOf(String node) {
        long last = lastSteps.getOrDefault(node, firstStep);
        return last == firstStep ? Long.MAX_VALUE : last;
    }

    /**
     * Refuses positions that cannot be used, and returns the warnings.
     *
     * @param needed the destinations, and the phones that the measurements name
     * @param leftBefore a node whose last row is before this step is missing from some step
     */
    List<String> finish(Set<String> needed, long leftBefore, boolean hasMeasurements) {
        Point station = fixedBs().orElse(bs);
        if (firstPhone == null) {
            throw new InvalidInputException("--positions", "places no phone, as no row has both a phone's id and its coordinates");
        } else if (station == null && !hasMeasurements) {
            throw new InvalidInputException(
                    "--positions", "has no row with coordinates for the id that --bs names; check that id, or place the base station with --bs-at");
        } else if (inDegrees && !bsAt.isEmpty() && (Math.abs(bsAt.get(0)) > 90 || Math.abs(bsAt.get(1)) > 360)) {
            throw new InvalidInputException(
                    "--bs-at", "must be a latitude and then a longitude, as the positions are in degrees");
        } else if (!inDegrees && reachM > 0 && reachM < 1) {
            throw new InvalidInputException(
                    "--positions",
                    "puts every phone within a metre of the first, so x and y are probably not metres; if they are"
                            + " degrees, head them lon and lat");
        }
        List<String> warnings = new ArrayList<>();
        if (station == null) {
            warnings.add("The base station has no position, so none of its links is modelled; --bs-at gives it one.");
        } else if (station.distanceTo(firstPhone) > FAR_M) {
            warnings.add("The base station is " + Math.round(station.distanceTo(firstPhone) / 1000)
                    + " km from the first phone; check the order and the origin of its coordinates.");
        }
        Messages.naming(
                        "These nodes have no position, so none of their links is modelled",
                        needed.stream()
                                .filter(node -> !lastSteps.containsKey(node))
                                .sorted()
                                .toList())
                .ifPresent(warnings::add);
        Messages.naming(
                        "Took these nodes to leave after their last position, though the trace goes on",
                        lastSteps.keySet().stream()
                                .filter(node -> lastStepOf(node) < leftBefore)
                                .toList())
                .ifPresent(warnings::add);
        return warnings;
    }

    private static InvalidInputException fault(Place place, String message) {
        return new InvalidInputException("line " + place.line() + " of the positions", message);
    }
}
