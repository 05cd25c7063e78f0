package org.relayauctioneer.cli;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.relayauctioneer.web.security.Scope;

/**
 * A phone that bids 1/battery as a standing bid, drains as it relays, and withdraws to recharge when flat. A free rider
 * instead bids almost nothing, and forwards nothing when it is hired.
 */
final class SimulatedRelay {

    private static final int LEVELS = 10;
    private static final int SLOTS_TO_RECHARGE = 20;
    private static final double FREE_RIDERS_BID = 0.001;

    private final ApiCaller api;
    private final String bidPath;
    private final boolean freeRider;
    private int level;
    private int declaredLevel = -1;
    private int slotsFlat;

    SimulatedRelay(URI service, String cellPath, String id, double battery, boolean freeRider) {
        this.freeRider = freeRider;
        this.api = new ApiCaller(service, id, Scope.BID);
        this.bidPath = cellPath + "/bids/" + id;
        this.level = (int) Math.round(battery * LEVELS);
    }

    void keepBidCurrent() throws IOException, InterruptedException {
        if (level != declaredLevel) {
            api.send(
                    level == 0 ? "DELETE" : "PUT",
                    bidPath,
                    level == 0 ? Map.of() : Map.of("alpha", freeRider ? FREE_RIDERS_BID : (double) LEVELS / level));
            declaredLevel = level;
        }
    }

    double deliveredMbps(double promisedMbps) {
        return freeRider ? 0 : promisedMbps;
    }

    void liveThroughSlot(boolean relayed) {
        if (relayed && !freeRider) {
            level--;
        } else if (level == 0 && ++slotsFlat == SLOTS_TO_RECHARGE) {
            level = LEVELS;
            slotsFlat = 0;
        }
    }
}
