package org.relayauctioneer.web.warmup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.simulation.CellGenerator;
import org.relayauctioneer.simulation.CellModel;
import org.relayauctioneer.simulation.Scenario;
import org.relayauctioneer.simulation.StudyPlan;
import org.relayauctioneer.web.auction.BidForm;
import org.relayauctioneer.web.auction.CsiForm;
import org.relayauctioneer.web.auction.ModemForm.StepForm;
import org.relayauctioneer.web.auction.PolicyForm;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes the warm-up's requests. They cover every kind of auction, because the JVM discards compiled code when it first
 * takes a branch that it has not seen.
 */
final class PracticeAuctions {

    private static final List<CellModel> MODELS = List.of(
            CellModel.DEFAULT.requiringARate(),
            StudyPlan.PAPERS_CELL.requiringARate().toBuilder()
                    .bsInterferenceDbm(-110.0)
                    .build());

    private static final List<StepForm> STEPS =
            List.of(new StepForm(1, 0.4), new StepForm(11, 1.6), new StepForm(21, 4));

    private PracticeAuctions() {}

    static List<byte[]> bodies(JsonMapper json) {
        List<byte[]> bodies = new ArrayList<>();
        for (CellModel model : MODELS) {
            for (Mechanism mechanism : Mechanism.values()) {
                for (Scheme scheme : Scheme.values()) {
                    int number = bodies.size();
                    boolean large = number % 7 == 0;
                    Scenario scenario = new CellGenerator(model).generate(number, large ? 150 : 12, large ? 15 : 4);
                    Object policy = policy(number, mechanism, scheme);
                    bodies.add(json.writeValueAsBytes(Map.of(
                            "policy",
                            policy,
                            "csi",
                            number % 5 == 1 ? CsiForm.sparse(scenario.snapshot()) : CsiForm.dense(scenario.snapshot()),
                            "bids",
                            scenario.bids().stream().map(BidForm::of).toList())));
                }
            }
        }
        return bodies;
    }

    private static Object policy(int number, Mechanism mechanism, Scheme scheme) {
        if (scheme == Scheme.STORE_AND_FORWARD) {
            return Map.of(
                    "mechanism",
                    mechanism,
                    "scheme",
                    scheme,
                    "directShare",
                    1,
                    "modem",
                    Map.of("steps", STEPS),
                    "alphaQuantiles",
                    CellGenerator.ALPHA_QUANTILES);
        }
        return switch (number % 3) {
            case 0 ->
                PolicyForm.of(
                        Policy.builder().mechanism(mechanism).scheme(scheme).build());
            case 1 -> Map.of("mechanism", mechanism, "scheme", scheme);
            default ->
                Map.of("mechanism", mechanism, "scheme", scheme, "alphaQuantiles", CellGenerator.ALPHA_QUANTILES);
        };
    }
}
