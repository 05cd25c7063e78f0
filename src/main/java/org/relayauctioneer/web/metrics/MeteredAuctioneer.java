package org.relayauctioneer.web.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.NoOutcomeException;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.web.metrics.internal.Practice;
import org.springframework.stereotype.Component;

/**
 * Times each auction. It also counts the destinations by their result, and the bids that were left out for being above
 * the prior.
 */
@Component
final class MeteredAuctioneer implements Auctioneer {

    private static final Duration[] BUCKETS = LongStream.of(
                    100, 250, 500, 1_000, 2_500, 10_000, 50_000, 250_000, 1_000_000)
            .mapToObj(micros -> Duration.ofNanos(1000 * micros))
            .toArray(Duration[]::new);

    private final MeterRegistry meters;
    private final Practice practice;

    MeteredAuctioneer(MeterRegistry meters, Practice practice) {
        this.meters = meters;
        this.practice = practice;
    }

    @Override
    public Outcome clear(Auction auction, List<Bid> bids) {
        Outcome outcome = clearTentatively(auction, bids);
        confirm(auction, bids, outcome);
        return outcome;
    }

    @Override
    public Outcome clearTentatively(Auction auction, List<Bid> bids) {
        long start = System.nanoTime();
        Outcome outcome;
        try {
            outcome = auction.clear(bids);
        } catch (NoOutcomeException e) {
            time(auction, e.kind().name(), start);
            throw e;
        }
        time(auction, "CLEARED", start);
        return outcome;
    }

    @Override
    public void confirm(Auction auction, List<Bid> bids, Outcome outcome) {
        count("ASSIGNED", outcome.assignments().size());
        outcome.unassigned().forEach(left -> count(left.reason().name(), 1));
        if (auction.policy().rules().needsPrior()) {
            practice.meters(meters).counter("auctioneer.bids.above.prior").increment(auction.countAbovePrior(bids));
        }
    }

    private void time(Auction auction, String result, long start) {
        long nanos = System.nanoTime() - start;
        Timer.builder("auctioneer.clearing")
                .description("Time to match and price an auction")
                .tags("mechanism", String.valueOf(auction.policy().mechanism()), "result", result)
                .serviceLevelObjectives(BUCKETS)
                .register(practice.meters(meters))
                .record(nanos, TimeUnit.NANOSECONDS);
    }

    private void count(String result, int destinations) {
        practice.meters(meters)
                .counter("auctioneer.destinations", "result", result)
                .increment(destinations);
    }
}
