package org.relayauctioneer.cli;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.relayauctioneer.web.security.Scope;

/** A phone that bids 1/battery as a standing bid, drains as it relays, and withdraws to recharge when flat. */
final class SimulatedRelay {

    private static final int LEVELS = 10;
    private static final int SLOTS_TO_RECHARGE = 20;

    private final ApiCaller api;
    private final String bidPath;
    private int level;
    private int declaredLevel = -1;
    private int slotsFlat;

    SimulatedRelay(URI service, String cellPath, String id, double battery) {
        this.api = new ApiCaller(service, id, Scope.BID);
        this.bidPath = cellPath + "/bids/" + id;
        this.level = (int) Math.round(battery * LEVELS);
    }

    void keepBidCurrent() throws IOException, InterruptedException {
        if (level != declaredLevel) {
            api.send(
                    level == 0 ? "DELETE" : "PUT",
                    bidPath,
                    level == 0 ? Map.of() : Map.of("alpha", (double) LEVELS / level));
            declaredLevel = level;
        }
    }

    void liveThroughSlot(boolean relayed) {
        if (relayed) {
            level--;
        } else if (level == 0 && ++slotsFlat == SLOTS_TO_RECHARGE) {
            level = LEVELS;
            slotsFlat = 0;
        }
    }
}
