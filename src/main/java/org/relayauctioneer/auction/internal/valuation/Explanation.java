package org.relayauctioneer.auction.internal.valuation;

import static java.util.Objects.requireNonNull;

import java.util.StringJoiner;
import org.relayauctioneer.auction.Outcome.Reason;
import org.relayauctioneer.auction.Outcome.Unassigned;
import org.relayauctioneer.auction.internal.Wording;
import org.relayauctioneer.auction.internal.valuation.Verdict.Refusal;

/** Puts into words why a destination has no relay. It names no relay, so that it gives no bid away. */
public final class Explanation {

    private final Valuation valuation;
    private final int[] refusals = new int[Refusal.values().length];

    private Explanation(Valuation valuation) {
        this.valuation = valuation;
        for (int link = 0; link < valuation.linkCount(); link++) {
            // The destination has no relay, so any offer that it had lost on price.
            Refusal why = valuation.verdict(link) instanceof Refusal refusal ? refusal : Refusal.PRICED_OUT;
            refusals[why.ordinal()]++;
        }
    }

    public static Unassigned of(Valuation valuation) {
        String id = valuation.destinationId();
        if (valuation.needsNoRelay()) {
            return new Unassigned(
                    id,
                    Reason.DIRECT_LINK,
                    "its " + directLink(valuation) + " meets the required rate",
                    valuation.directRateMbps());
        }
        Explanation explanation = new Explanation(valuation);
        return new Unassigned(id, explanation.reason(), explanation.detail(), valuation.directRateMbps());
    }

    private Reason reason() {
        if (count(Refusal.PRICED_OUT) > 0 || count(Refusal.ABOVE_PRIOR) > 0) {
            return Reason.PRICED_OUT;
        }
        // A link over the cap would have beaten the direct one, so then the cap is the reason.
        boolean directIsBest = count(Refusal.NO_BETTER_THAN_DIRECT) > 0 && count(Refusal.OVER_CAP) == 0;
        return directIsBest ? Reason.DIRECT_LINK : Reason.NO_USABLE_LINK;
    }

    private String detail() {
        int links = valuation.linkCount();
        if (links == 0) {
            return "no relay has a link to it";
        }
        StringJoiner detail = new StringJoiner(", ", links + (links == 1 ? " link: " : " links: "), "");

        for (Refusal refusal : Refusal.values()) {
            if (count(refusal) > 0) {
                detail.add(count(refusal) + " " + phrase(refusal));
            }
        }
        return detail.toString();
    }

    private String phrase(Refusal refusal) {
        return switch (refusal) {
            case PRICED_OUT -> "too dear or better used elsewhere";
            case ABOVE_PRIOR ->
                "with a bid above the prior, which ends at "
                        + Wording.number(
                                requireNonNull(valuation.terms.virtualCost()).highestBid());
            case NO_BID -> "without a bid";
            case BARRED -> "below the selection threshold";
            case NO_RATE -> "carrying no data";
            case NO_BETTER_THAN_DIRECT ->
                "no better than its " + directLink(valuation)
                        + (valuation instanceof UtilityMax ? " at a power worth its cost" : "");
            case OVER_CAP -> "over the interference cap";
            case OVER_MAX_POWER ->
                (count(refusal) == 1 ? "needs" : "need") + " more than "
                        + Wording.dbm(valuation.terms.policy().maxRelayPowerW());
            case RATE_OUT_OF_REACH -> "short of the required rate at any power";
        };
    }

    private int count(Refusal refusal) {
        return refusals[refusal.ordinal()];
    }

    private static String directLink(Valuation valuation) {
        return "direct link of " + Wording.number(valuation.channel.rateToBeatMbps) + " Mbps";
    }
}
