package org.relayauctioneer.replay.internal.lanes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;

/** The relays as one lane has left them. Each lane drains batteries of its own. */
public final class RelayAccounts {
    private final Settings settings;
    private final Map<String, RelayAccount> ofHired = new HashMap<>();

    RelayAccounts(Settings settings) {
        this.settings = settings;
    }

    /** A relay's account, which is as it started if the relay was never hired. */
    public RelayAccount of(String relay) {
        RelayAccount account = ofHired.get(relay);
        return account != null
                ? account
                : new RelayAccount(settings.bids().of(relay), settings.timing().stepHours(), settings.batteryWh());
    }

    /** How many relays served in some step. */
    public long used() {
        return ofHired.values().stream()
                .filter(account -> account.stepsServed() > 0)
                .count();
    }

    /**
     * Jain's index of the energy that the bidders have spent: 1 if all spent the same, and 1 ÷ their number if one did
     * all the work. Null if none has spent any.
     */
    public @Nullable Double evenness() {
        double sum =
                ofHired.values().stream().mapToDouble(RelayAccount::wattSteps).sum();
        double squares = ofHired.values().stream()
                .mapToDouble(account -> account.wattSteps() * account.wattSteps())
                .sum();
        return squares == 0 ? null : sum * sum / (settings.bids().bidders().size() * squares);
    }

    /** The account of a relay that is being hired. */
    RelayAccount open(String relay) {
        RelayAccount account = of(relay);
        ofHired.put(relay, account);
        return account;
    }

    /** What a relay bids now, or NaN if it takes no part. */
    double bidOf(String relay) {
        RelayAccount account = ofHired.get(relay);
        return account == null ? settings.bids().of(relay) : account.bid();
    }

    List<Bid> bidsIn(Snapshot snapshot) {
        return snapshot.relays().stream()
                .map(Relay::id)
                .filter(relay -> !Double.isNaN(bidOf(relay)))
                .map(relay -> new Bid(relay, bidOf(relay)))
                .toList();
    }

    /** The highest of all the first bids and of what drained relays bid now. */
    double highestBid() {
        return ofHired.values().stream()
                .filter(account -> !account.isFlat())
                .mapToDouble(RelayAccount::bid)
                .reduce(settings.bids().highest(), Math::max);
    }
}
