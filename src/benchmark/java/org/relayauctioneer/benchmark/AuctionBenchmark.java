package org.relayauctioneer.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.cli.internal.PolicyFile;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.simulation.CellGenerator;

/** A whole auction in process, from a snapshot in decibels to the outcome. */
@State(Scope.Benchmark)
public class AuctionBenchmark {

    @Param("100x10")
    public String shape;

    @Param
    public Mechanism mechanism;

    @Param("TRUTHFUL")
    public Rules rules;

    @Param("DECODE_AND_FORWARD")
    public Scheme scheme;

    /** Whether the modem has the twelve steps of the recommended policy. */
    @Param("false")
    public boolean steps;

    private Policy policy;
    private Snapshot snapshot;
    private List<Bid> bids;

    @Setup
    public void prepare() throws IOException {
        policy = Policy.builder()
                .mechanism(mechanism)
                .rules(rules)
                .scheme(scheme)
                .modem(
                        steps
                                ? PolicyFile.read(Path.of("examples/real-radio.json"))
                                        .modem()
                                : null)
                .alphaQuantiles(rules.needsPrior() ? CellGenerator.ALPHA_QUANTILES : null)
                .interferenceModel(InterferenceModel.UPLINK_RATE_LOSS)
                .build();
        snapshot = Shape.of(shape).snapshot();
        bids = Shape.of(shape).scenario().bids();
    }

    @Benchmark
    public Outcome clear() {
        return Auction.of(policy, snapshot).clear(bids);
    }
}
