package org.relayauctioneer.replay.internal.lanes;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relayauctioneer.auction.Outcome.Assignment;

/** One way of choosing relays, followed through a trace: who serves whom now, and what it has come to so far. */
public final class Lane {
    /** Chooses and pays the relays of one step. */
    interface Chooser {
        List<Assignment> hire(Round round, Map<String, String> currentRelays, RelayAccounts relays);
    }

    private final String name;
    private final int style;
    private final Chooser chooser;
    private final double revenuePerMbps;
    private final RelayAccounts relays;
    private final Map<String, DestinationAccount> destinations = new HashMap<>();
    private final Map<Measure, Series> series = new EnumMap<>(Measure.class);
    private final Map<String, String> currentRelays = new HashMap<>();
    private long lastStep = -1;

    Lane(String name, int style, Settings settings, Chooser chooser) {
        this.name = name;
        this.style = style;
        this.chooser = chooser;
        this.revenuePerMbps = settings.policy().revenuePerMbps();
        this.relays = new RelayAccounts(settings);
    }

    public String name() {
        return name;
    }

    /** The style of its line in a chart, which is the same whichever other lanes run. */
    public int style() {
        return style;
    }

    public Series series(Measure measure) {
        return series.computeIfAbsent(measure, any -> new Series());
    }

    public double total(Measure measure) {
        return series(measure).total();
    }

    public RelayAccounts relays() {
        return relays;
    }

    public DestinationAccount destination(String id) {
        return destinations.computeIfAbsent(id, any -> new DestinationAccount());
    }

    /** Hires the relays of one step, and adds the results to the lane's. */
    List<Assignment> play(Round round) {
        long step = round.step.number();
        if (step > lastStep + 1) {
            currentRelays.clear();
        }
        lastStep = step;
        List<Assignment> hired = chooser.hire(round, currentRelays, relays);
        // A winner whose battery would not last the step drops out, and the choice is made again without it.
        while (hired.stream().anyMatch(won -> relays.open(won.relay()).dropIfShortOf(round.energyW(won)))) {
            hired = chooser.hire(round, currentRelays, relays);
        }
        currentRelays.clear();
        hired.forEach(won -> record(round, won));
        round.directRatesMbps.forEach((destination, rateMbps) -> {
            if (!currentRelays.containsKey(destination)) {
                destination(destination).addDirect(rateMbps);
                series(Measure.RATE_MBPS).add(step, rateMbps);
                series(Measure.UTILITY_WITH_DIRECT).add(step, revenuePerMbps * rateMbps);
            }
        });
        return hired;
    }

    private void record(Round round, Assignment won) {
        currentRelays.put(won.destination(), won.relay());
        relays.open(won.relay()).serve(round.energyW(won), won.payment());
        destination(won.destination()).addRelayed(won);
        for (Measure measure : Measure.values()) {
            series(measure).add(round.step.number(), measure.of(won, round.step));
        }
    }
}
