package org.relayauctioneer.replay.internal.trace;

import java.util.List;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.simulation.CellModel;

/**
 * How gains follow from positions.
 *
 * @param cell gives the path loss and the indoor loss; its random parts are not used
 * @param bsAt the base station's two coordinates, of the same kind as the file's, or none if a row places it
 */
public record LinkModel(CellModel cell, List<Double> bsAt) {
    double gainDb(Point from, Point to, boolean endsIndoors) {
        double lossDb = cell.pathLossDb(from.distanceTo(to)) + (endsIndoors ? cell.indoorLossDb() : 0);
        return Math.max(Quantity.GAIN_DB.min(), -lossDb);
    }
}
