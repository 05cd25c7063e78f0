package org.relayauctioneer.benchmark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.simulation.CellGenerator;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.web.auction.PolicyForm;
import org.relayauctioneer.web.json.Forms;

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
                .modem(steps ? realRadio().modem() : null)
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

    private static Policy realRadio() throws IOException {
        byte[] json = Json.example("real-radio").get("policy").toString().getBytes(StandardCharsets.UTF_8);
        return PolicyForm.toPolicy(Forms.read(PolicyForm.class, new ByteArrayInputStream(json), null));
    }
}
