package org.relayauctioneer.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.radio.Units;

/**
 * Draws the hexagonal cell of the paper's section 7. Every phone has a random stream of its own, so a larger cell from
 * the same seed contains the smaller one.
 *
 * <pre>{@code
 * Scenario scenario = new CellGenerator(CellModel.DEFAULT).generate(1, 100, 10);
 * Outcome outcome = Auction.of(Policy.DEFAULT, scenario.snapshot()).clear(scenario.bids());
 * }</pre>
 */
public final class CellGenerator {

    private static final int BATTERY_LEVELS = 10;

    /** The paper's own prior: every bid that a generated relay can make, which is 1 over its battery level. */
    public static final List<Double> ALPHA_QUANTILES = IntStream.range(0, BATTERY_LEVELS)
            .mapToObj(used -> (double) BATTERY_LEVELS / (BATTERY_LEVELS - used))
            .toList();

    private static final double SQRT_3 = Math.sqrt(3);

    private final CellModel model;

    public CellGenerator(CellModel model) {
        this.model = model;
    }

    /** Relays are named r1, r2, … and destinations d1, d2, …. The size must be within {@link Limits}. */
    public Scenario generate(long seed, int relayCount, int destinationCount) {
        Limits.requireWithin(relayCount, destinationCount);
        SplittableRandom root = new SplittableRandom(seed);
        SplittableRandom destinationStreams = root.split();
        SplittableRandom relayStreams = root.split();

        List<Destination> destinations = new ArrayList<>();
        List<Position> homes = new ArrayList<>();
        List<Position> uplinkUsers = new ArrayList<>();
        for (int at = 0; at < destinationCount; at++) {
            SplittableRandom random = destinationStreams.split();
            homes.add(position(random));
            uplinkUsers.add(position(random));
            destinations.add(destination("d" + (at + 1), homes.get(at), uplinkUsers.get(at), random));
        }

        List<Relay> relays = new ArrayList<>();
        List<Position> places = new ArrayList<>();
        List<Bid> bids = new ArrayList<>();
        double[][] gainsDb = new double[relayCount][destinationCount];
        for (int at = 0; at < relayCount; at++) {
            SplittableRandom random = relayStreams.split();
            String id = "r" + (at + 1);
            Position place = position(random);
            places.add(place);
            bids.add(new Bid(id, (double) BATTERY_LEVELS / (1 + random.nextInt(BATTERY_LEVELS))));
            relays.add(new Relay(id, gainDb(place, Position.BASE_STATION, 0, random), model.bsInterferenceDbm(), null));
            for (int destination = 0; destination < destinationCount; destination++) {
                gainsDb[at][destination] = gainDb(place, homes.get(destination), model.indoorLossDb(), random);
            }
        }
        return new Scenario(Snapshot.dense(relays, destinations, gainsDb), bids, places, homes, uplinkUsers);
    }

    private Destination destination(String id, Position home, Position uplinkUser, SplittableRandom random) {
        return Destination.builder(id)
                .bsGainDb(gainDb(Position.BASE_STATION, home, model.indoorLossDb(), random))
                .bsInterferenceDbm(model.bsInterferenceDbm())
                .interferenceDbm(uplinkDbm(gainDb(uplinkUser, home, model.indoorLossDb(), random)))
                .uplinkRxDbm(uplinkDbm(gainDb(uplinkUser, Position.BASE_STATION, 0, random)))
                .requiredRateMbps(model.requiredRateMbps())
                .directRateMbps(model.countDirectRates() ? null : Double.valueOf(0))
                .build();
    }

    /** Uniform in a hexagon with corners to the east and west. */
    private Position position(SplittableRandom random) {
        while (true) {
            double x = 2 * random.nextDouble() - 1;
            double y = (random.nextDouble() - 0.5) * SQRT_3;
            if (Math.abs(y) <= SQRT_3 * (1 - Math.abs(x))) {
                return new Position(hundredths(x * model.radiusM()), hundredths(y * model.radiusM()));
            }
        }
    }

    private double gainDb(Position from, Position to, double extraLossDb, SplittableRandom random) {
        double pathLossDb = model.pathLossDb(from.distanceTo(to));
        // Box and Muller's method, because the JDK's Gaussian is free to change between releases.
        double normal = Math.sqrt(2 * exponential(random)) * Math.cos(2 * Math.PI * random.nextDouble());
        // Drawn even when unused, so that turning fading off changes nothing else.
        double fadingDb = Units.db(exponential(random));
        double gainDb =
                model.shadowingDb() * normal + (model.rayleighFading() ? fadingDb : 0) - pathLossDb - extraLossDb;
        return clamped(Quantity.GAIN_DB, gainDb);
    }

    private double uplinkDbm(double gainDb) {
        return clamped(Quantity.RECEIVED_DBM, model.uplinkPowerDbm() + gainDb);
    }

    private static double exponential(SplittableRandom random) {
        return -Math.log(1 - random.nextDouble());
    }

    private static double clamped(Quantity quantity, double value) {
        double level = hundredths(Math.max(quantity.min(), Math.min(quantity.max(), value)));
        // The API takes a level of exactly 0 for a mistake.
        return level == 0 ? -0.01 : level;
    }

    /** Keeps requests short, and hides the last digits, in which platforms' logarithms differ. */
    private static double hundredths(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
