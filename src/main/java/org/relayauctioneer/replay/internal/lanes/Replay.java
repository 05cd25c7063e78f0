package org.relayauctioneer.replay.internal.lanes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.LinkList;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.NoOutcomeException;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.auction.StrongestFirst;
import org.relayauctioneer.radio.InterferenceModel;
import org.relayauctioneer.replay.internal.trace.Step;
import org.relayauctioneer.replay.internal.trace.Trace;

/** Takes a trace through every rule set that a policy allows, and through two ways of doing without an auction. */
public final class Replay {
    public static final String POSTED = "POSTED";

    private static final int LADDER_PRICES = 48;

    /** The paper's relays bid this much at their lowest level, a tenth of a battery. */
    private static final double NEARLY_FLAT_BID = 10;

    /** Takes each lane's hires in each step. */
    public interface Hires {
        void add(Lane lane, long step, List<Assignment> assignments) throws IOException;
    }

    /**
     * What a replay came to.
     *
     * @param postedPrice the price of a watt in the POSTED lane
     * @param pricesTried how many prices that one was the best of
     * @param warnings all that was skipped or assumed
     */
    public record Result(List<Lane> lanes, double postedPrice, int pricesTried, List<String> warnings) {}

    private final Settings settings;
    private final Policy policy;
    private final Mechanism mechanism;
    private final Map<Rules, Long> stepsWithoutOutcome = new EnumMap<>(Rules.class);

    /** Checks the policy before any trace is read. */
    public Replay(Settings settings) {
        this.settings = settings;
        this.policy = settings.policy();
        Destination any = Destination.builder("any")
                .requiredRateMbps(settings.requiredRateMbps())
                .build();
        this.mechanism = requireNonNull(Auction.of(policy, Snapshot.sparse(List.of(), List.of(any), new LinkList()))
                .policy()
                .mechanism());
    }

    /** The one that every step will get, since a trace says nothing that could change it. */
    public Mechanism mechanism() {
        return mechanism;
    }

    /**
     * Plays the trace once to find the best price to post, if there is a choice, and then once in every lane.
     *
     * @param progress hears how much of the work is done, from 0 to 1
     */
    public Result run(Trace trace, Hires hires, DoubleConsumer progress) throws IOException {
        List<Double> prices = prices();
        double tuningShare = prices.size() > 1 ? 0.5 : 0;
        double price = prices.size() > 1
                ? bestPrice(prices, trace, done -> progress.accept(tuningShare * done))
                : prices.get(0);
        List<Lane> lanes = lanes(price);
        List<String> warnings = new ArrayList<>(trace.play(step -> {
            Round round = new Round(step, settings);
            settings.bids().see(step.snapshot());
            for (Lane lane : lanes) {
                hires.add(lane, step.number(), lane.play(round));
            }
            progress.accept(tuningShare + (1 - tuningShare) * shareDone(step, trace));
        }));
        warnings.addAll(warnings());
        return new Result(lanes, price, prices.size(), warnings);
    }

    /** Every lane, in the order of the report. */
    private List<Lane> lanes(double postedPrice) {
        return Stream.concat(
                        Stream.of(Rules.values()).filter(this::canRun).map(this::auction),
                        Stream.of(strongest(), posted(postedPrice)))
                .toList();
    }

    private boolean canRun(Rules rules) {
        return rules.appliesTo(mechanism)
                && (!rules.needsPrior() || (policy.alphaQuantiles() != null && !policy.serveAll()));
    }

    private Lane auction(Rules rules) {
        Policy underRules = policy.toBuilder().rules(rules).build();
        return new Lane(rules.name(), rules.ordinal(), settings, (round, currentRelays, relays) -> {
            try {
                return Auction.of(underRules, round.continuing(currentRelays))
                        .clear(relays.bidsIn(round.snapshot))
                        .assignments();
            } catch (NoOutcomeException e) {
                stepsWithoutOutcome.merge(rules, 1L, Long::sum);
                return List.of();
            }
        });
    }

    private Lane strongest() {
        return new Lane(
                "STRONGEST",
                Rules.values().length,
                settings,
                (round, currentRelays, relays) -> new StrongestFirst(policy, round.continuing(currentRelays))
                        .hire(relays.bidsIn(round.snapshot), relays.highestBid())
                        .assignments());
    }

    private Lane posted(double price) {
        return new Lane(
                POSTED,
                Rules.values().length + 1,
                settings,
                (round, currentRelays, relays) ->
                        round.postedPrice.hire(price, relay -> relays.bidOf(relay) <= price, currentRelays));
    }

    /**
     * The prices to try, from the lowest up. A price between two fixed bids hires nobody more than the lower one does, so
     * the bids themselves are tried. Where they are too many, or rise as batteries drain, a ladder of prices is tried.
     */
    private List<Double> prices() {
        List<Double> bids = settings.bids().distinct();
        boolean few = bids.size() <= LADDER_PRICES;
        SortedSet<Double> prices = new TreeSet<>(few ? bids : List.of());
        if (!few || settings.batteryWh() != null) {
            double lowest = bids.get(0);
            double highest = Math.max(settings.bids().highest(), settings.batteryWh() == null ? 0 : NEARLY_FLAT_BID);
            for (int rung = 0; rung < LADDER_PRICES - 1; rung++) {
                prices.add(lowest * Math.pow(highest / lowest, rung / (LADDER_PRICES - 1.0)));
            }
            prices.add(highest);
        }
        return List.copyOf(prices);
    }

    /** The price that leaves the base station the most over the whole trace, and the lowest such. */
    private double bestPrice(List<Double> prices, Trace trace, DoubleConsumer progress) throws IOException {
        List<Lane> trials = prices.stream().map(this::posted).toList();
        trace.play(step -> {
            Round round = new Round(step, settings);
            trials.forEach(trial -> trial.play(round));
            progress.accept(shareDone(step, trace));
        });
        List<Double> utilities = trials.stream()
                .map(trial -> trial.total(Measure.UTILITY_WITH_DIRECT))
                .toList();
        return prices.get(utilities.indexOf(Collections.max(utilities)));
    }

    private static double shareDone(Step step, Trace trace) {
        return (double) step.number() / (double) trace.steps();
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(settings.bids().warnings(policy, settings.batteryWh() != null));
        if (!canRun(Rules.OPTIMAL)) {
            warnings.add(
                    policy.serveAll()
                            ? "OPTIMAL is left out, as the policy sets serveAll."
                            : "OPTIMAL is left out for lack of a prior; give --policy a file with alphaQuantiles, such as [1, 10].");
        }
        if (mechanism == Mechanism.CONSTANT_RATE) {
            warnings.add("STRONGEST and POSTED send at constant power and ignore the required rate, so they carry more"
                    + " than was asked for, and their utility is not comparable with the auctions'.");
        }
        if (policy.interference().model() == InterferenceModel.UPLINK_RATE_LOSS) {
            warnings.add(
                    "A trace has no uplink users, so interference costs nothing under UPLINK_RATE_LOSS; LINEAR prices it.");
        }
        stepsWithoutOutcome.forEach((rules, steps) -> warnings.add("Under " + rules + ", serveAll had no outcome in "
                + steps + " of the steps, so nobody was hired in those."));
        return warnings;
    }
}
