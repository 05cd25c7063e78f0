package org.relayauctioneer.replay.internal.trace;

import org.relayauctioneer.measurement.Place;

/** A place in space, in metres. */
record Point(double x, double y, double z) {
    private static final double EARTH_RADIUS_M = 6_371_009;

    /**
     * From x and y, or from a latitude and a longitude. The latter lie on a sphere, and within a cell the straight line
     * between two of them is as long as the way along the ground.
     */
    static Point of(double first, double second, boolean inDegrees) {
        if (!inDegrees) {
            return new Point(first, second, 0);
        }
        double latitude = Math.toRadians(first);
        double longitude = Math.toRadians(second);
        double fromAxis = EARTH_RADIUS_M * Math.cos(latitude);
        return new Point(
                fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), EARTH_RADIUS_M * Math.sin(latitude));
    }

    static Point of(Place place) {
        return of(place.first(), place.second(), place.isInDegrees());
    }

    double distanceTo(Point other) {
        return Math.sqrt(square(x - other.x) + square(y - other.y) + square(z - other.z));
    }

    private static double square(double value) {
        return value * value;
    }
}
