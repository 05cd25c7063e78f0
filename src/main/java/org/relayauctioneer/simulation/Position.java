package org.relayauctioneer.simulation;

/** Metres east and north of the base station. */
public record Position(double x, double y) {

    static final Position BASE_STATION = new Position(0, 0);

    double distanceTo(Position other) {
        double east = x - other.x;
        double north = y - other.y;
        return Math.sqrt(east * east + north * north);
    }
}
