package org.relayauctioneer.replay.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.internal.Messages;
import org.relayauctioneer.measurement.Place;
import org.relayauctioneer.measurement.Reading;

/** What a first reading of all the positions shows: when each node leaves, and whether the coordinates make sense. */
final class PositionSurvey {
    /** No cell is this wide, so the coordinates of a base station this far away are probably mixed up. */
    private static final double FAR_M = 50_000;

    /** A logger may give several rows the same second, but no node moves this far within one. */
    private static final double SAME_TIME_M = 50;

    /** A node's latest row. Its time is null in a file without times. */
    private record Seen(Point point, long step, @Nullable Long micros) {}

    private final List<Double> bsAt;
    private final Map<String, Seen> latest = new HashMap<>();
    private @Nullable Long firstMicros;
    private @Nullable Point firstPhone;
    private boolean inDegrees;

    /** How far any row lies from the first phone's. */
    private double reachM;

    PositionSurvey(LinkModel model) {
        this.bsAt = model.bsAt();
    }

    void add(Place place, long step, @Nullable Moment moment) {
        Point point = Point.of(place);
        Long micros = moment == null ? null : moment.micros();
        firstMicros = latest.isEmpty() ? micros : firstMicros;
        Seen before = latest.put(place.node(), new Seen(point, step, micros));
        if (before != null && micros == null && !before.point.equals(point)) {
            throw fault(
                    place,
                    "gives a node a second position, but no column holds the time; head one 'time', or give each node its own id");
        } else if (before != null
                && Objects.equals(before.micros, micros)
                && before.point.distanceTo(point) > SAME_TIME_M) {
            throw fault(
                    place,
                    "gives a node a second position at the same time; give each node its own id, or pick rows with --where");
        }
        if (!place.node().equals(Reading.BASE_STATION)) {
            firstPhone = firstPhone == null ? point : firstPhone;
            reachM = Math.max(reachM, point.distanceTo(firstPhone));
        } else if (!bsAt.isEmpty()) {
            throw fault(place, "places the base station too; leave out --bs-at, or give --bs an id that no phone has");
        }
        inDegrees = place.isInDegrees();
    }

    /** Where --bs-at puts the base station, if it is given. */
    Optional<Point> fixedBs() {
        return bsAt.isEmpty() ? Optional.empty() : Optional.of(Point.of(bsAt.get(0), bsAt.get(1), inDegrees));
    }

    /**
     * The last step with a row for this node, after which it leaves, as a vehicle leaves a simulation. The base station
     * never leaves, and neither does a node that is listed only at the file's first time.
     */
    long lastStepOf(String node) {
        Seen last = latest.get(node);
        if (last == null || node.equals(Reading.BASE_STATION) || Objects.equals(last.micros, firstMicros)) {
            return Long.MAX_VALUE;
        }
        return last.step;
    }

    /**
     * Refuses positions that cannot be used, and returns the warnings.
     *
     * @param needed the destinations, and the phones that the measurements name
     * @param lastStep the trace's last step, less the hold; a node whose rows end before it leaves early
     */
    List<String> finish(Set<String> needed, long lastStep, boolean hasMeasurements) {
        Seen bsRow = latest.get(Reading.BASE_STATION);
        Point station = bsRow == null ? fixedBs().orElse(null) : bsRow.point;
        Point phone = requireUsable(station, hasMeasurements);
        List<String> warnings = new ArrayList<>();
        if (station == null) {
            warnings.add("The base station has no position, so none of its links is modelled; --bs-at gives it one.");
        } else if (station.distanceTo(phone) > FAR_M) {
            warnings.add("The base station is " + Math.round(station.distanceTo(phone) / 1000)
                    + " km from the first phone; check the order and the origin of its coordinates.");
        }
        List<String> phones = latest.keySet().stream()
                .filter(node -> !node.equals(Reading.BASE_STATION))
                .sorted()
                .toList();
        List<String> unplaced = needed.stream()
                .filter(node -> !latest.containsKey(node))
                .sorted()
                .toList();
        List<String> leaving =
                phones.stream().filter(node -> lastStepOf(node) < lastStep).toList();
        List<String> staying = phones.stream()
                .filter(node -> lastStepOf(node) == Long.MAX_VALUE)
                .toList();
        Messages.naming("These nodes have no position, so none of their links is modelled", unplaced)
                .ifPresent(warnings::add);
        Messages.naming("Took these nodes to leave after their last position, though the trace goes on", leaving)
                .ifPresent(warnings::add);
        if (staying.size() < phones.size()) {
            Messages.naming(
                            "Took these relays to stand still throughout, as they are listed only at the start",
                            staying.stream()
                                    .filter(node -> !needed.contains(node))
                                    .toList())
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Returns the first phone's position. */
    private Point requireUsable(@Nullable Point station, boolean hasMeasurements) {
        if (firstPhone == null) {
            throw new InvalidInputException(
                    "--positions", "places no phone, as no row has both a phone's id and its coordinates");
        } else if (station == null && !hasMeasurements) {
            throw new InvalidInputException(
                    "--positions",
                    "has no row with coordinates for the id that --bs names, other than a phone's; check that id, or place the base station with --bs-at");
        } else if (inDegrees && !bsAt.isEmpty() && (Math.abs(bsAt.get(0)) > 90 || Math.abs(bsAt.get(1)) > 360)) {
            throw new InvalidInputException(
                    "--bs-at", "must be a latitude and then a longitude, as the positions are in degrees");
        } else if (!inDegrees && reachM > 0 && reachM < 1) {
            throw new InvalidInputException(
                    "--positions",
                    "puts every phone within a metre of the first, so x and y are probably not metres; if they are"
                            + " degrees, head them lon and lat");
        }
        return firstPhone;
    }

    private static InvalidInputException fault(Place place, String message) {
        return new InvalidInputException("line " + place.line() + " of the positions", message);
    }
}
