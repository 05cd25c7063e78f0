package org.relayauctioneer.slot.internal.lifecycle;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Outcome.Assignment;
import org.relayauctioneer.auction.Violations;
import org.relayauctioneer.ledger.Credit;
import org.relayauctioneer.slot.Delivery;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.Settlement.Payment;
import org.relayauctioneer.slot.SettlementTerms;

/** From an outcome and a report to what each winner is paid. Settling and auditing both go this way. */
public final class Settlements {
    /** Delivering exactly the tolerated rate must earn the whole payment, however the division rounds. */
    private static final double ROUNDING = 1e-12;

    private Settlements() {}

    /** Throws {@link InvalidInputException} unless the report names each assignment's destination once. */
    public static Settlement byReport(Outcome outcome, SettlementTerms terms, List<Delivery> report, Instant now) {
        Map<String, Delivery> byDestination = byDestination(outcome, report);
        return new Settlement(
                now,
                true,
                outcome.assignments().stream()
                        .map(won -> {
                            Delivery delivery = requireNonNull(byDestination.get(won.destination()));
                            return payment(won, delivery, share(won, delivery, terms));
                        })
                        .toList());
    }

    public static Settlement byTimeOut(Outcome outcome, Instant now) {
        return new Settlement(
                now,
                false,
                outcome.assignments().stream().map(won -> payment(won, null, 1)).toList());
    }

    public static List<Credit> credits(Settlement settlement) {
        return settlement.payments().stream()
                .map(paid -> new Credit(paid.relay(), paid.destination(), paid.amountMicros()))
                .toList();
    }

    private static double share(Assignment won, Delivery delivery, SettlementTerms terms) {
        double enoughMbps = (1 - terms.tolerance()) * delivery.dueMbps(won.rateMbps());
        return delivery.deliveredMbps() >= enoughMbps * (1 - ROUNDING) ? 1 : delivery.deliveredMbps() / enoughMbps;
    }

    private static Payment payment(Assignment won, @Nullable Delivery delivery, double share) {
        long amountMicros =
                Credit.of(won.relay(), won.destination(), share * won.payment()).amountMicros();
        return new Payment(won.destination(), won.relay(), won.rateMbps(), delivery, share, amountMicros);
    }

    private static Map<String, Delivery> byDestination(Outcome outcome, List<Delivery> report) {
        Set<String> served =
                outcome.assignments().stream().map(Assignment::destination).collect(Collectors.toSet());
        Map<String, Delivery> byDestination = new HashMap<>();
        Violations violations = new Violations();
        for (int at = 0; at < report.size(); at++) {
            String destination = report.get(at).destination();
            if (!served.contains(destination)) {
                violations.add(
                        "deliveries[" + at + "].destination",
                        "is '" + destination + "', which has no relay in this slot");
            } else if (byDestination.put(destination, report.get(at)) != null) {
                violations.add(
                        "deliveries[" + at + "].destination",
                        "is '" + destination + "', which the report has already named");
            }
        }
        for (Assignment won : outcome.assignments()) {
            if (!byDestination.containsKey(won.destination())) {
                violations.add(
                        "deliveries",
                        "lacks destination '" + won.destination() + "', which relay '" + won.relay()
                                + "' served; report 0 if nothing reached it");
            }
        }
        violations.throwIfAny();
        return byDestination;
    }
}
