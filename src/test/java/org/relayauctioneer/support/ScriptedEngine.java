package org.relayauctioneer.support;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Outcome;

/** An engine that lets a test act in the middle of a clearing. */
public final class ScriptedEngine implements Auctioneer {
    private final Queue<Runnable> script = new ConcurrentLinkedQueue<>();
    private final AtomicInteger clearings = new AtomicInteger();
    private final AtomicInteger confirmations = new AtomicInteger();

    /** Runs the first action during the next clearing, the second during the one after, and so on. */
    public void duringClearings(Runnable... actions) {
        script.clear();
        script.addAll(List.of(actions));
        clearings.set(0);
        confirmations.set(0);
    }

    public int clearings() {
        return clearings.get();
    }

    /** How many outcomes have been kept. */
    public int confirmations() {
        return confirmations.get();
    }

    @Override
    public Outcome clear(Auction auction, List<Bid> bids) {
        clearings.incrementAndGet();
        Optional.ofNullable(script.poll()).ifPresent(Runnable::run);
        return auction.clear(bids);
    }

    @Override
    public void confirm(Auction auction, List<Bid> bids, Outcome outcome) {
        confirmations.incrementAndGet();
    }
}
