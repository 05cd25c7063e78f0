package org.relayauctioneer.web.explore;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Mechanism;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.auction.Rules;
import org.relayauctioneer.radio.Scheme;
import org.relayauctioneer.simulation.Contender;
import org.relayauctioneer.simulation.StudyPlan;
import org.relayauctioneer.web.auction.PolicyForm;
import org.relayauctioneer.web.json.AtMost;
import org.relayauctioneer.web.json.Within;

@Schema(
        name = "StudyRequest",
        description =
                "Every mechanism, rule set and scheme listed, at every relay count and reserve price, on the same random cells.")
@JsonInclude(JsonInclude.Include.NON_NULL)
record StudyForm(
        @Schema(description = "The same seed gives the same result.", defaultValue = "" + StudyPlan.DEFAULT_SEED)
        @Min(-ScenarioForm.LARGEST_SEED)
        @Max(ScenarioForm.LARGEST_SEED)
        @Nullable
        Long seed,

        @Schema(
                description = "The number of random cells behind each mean.",
                defaultValue = "" + StudyPlan.DEFAULT_RUNS)
        @Min(StudyPlan.FEWEST_RUNS)
        @Max(10_000)
        @Nullable
        Integer runs,

        @Schema(description = "The relay counts to sweep. Default: 20, 40, 60, 80 and 100.")
        @AtMost(StudyForm.MOST_VALUES)
        @Nullable
        List<@Min(1) @Max(1000) Integer> relays,

        @Schema(description = "The reserve prices to sweep, in money per Mbps. Default: the policy's.")
        @AtMost(StudyForm.MOST_VALUES)
        @Nullable
        List<@Within(Quantity.MONEY) Double> reservePricesPerMbps,

        @Schema(description = "The destinations in each cell.", defaultValue = "" + StudyPlan.DEFAULT_DESTINATIONS)
        @Min(1)
        @Max(100)
        @Nullable
        Integer destinations,

        @Schema(description = "Default: the policy's, or else `CONSTANT_POWER`.")
        @AtMost(StudyForm.MOST_VALUES)
        @Nullable
        List<Mechanism> mechanisms,

        @Schema(
                description =
                        "`VCG` is left out for `UTILITY_MAX`. Default: the policy's, or else `TRUTHFUL`, `PUBLISHED` and `VCG`, with `OPTIMAL` if the policy has `alphaQuantiles`.")
        @AtMost(StudyForm.MOST_VALUES)
        @Nullable
        List<Rules> rules,

        @Schema(description = "Default: the policy's.") @AtMost(StudyForm.MOST_VALUES) @Nullable
        List<Scheme> schemes,

        @Schema(
                description =
                        "Adds the paper's Fig. 10 benchmark for each contender: the same winners, paid only their costs.",
                defaultValue = "false")
        @Nullable
        Boolean costPrice,

        @Schema(
                description =
                        "Searches every cell for a relay that gains by lying, at up to 60 auctions for each relay.",
                defaultValue = "false")
        @Nullable
        Boolean probeLies,

        @Schema(
                description =
                        "Gives each utility as a share of what the base station could get if it knew every cost and paid no more.",
                defaultValue = "false")
        @Nullable
        Boolean fullInformation,

        @Schema(description = "The terms that all contenders share. `serveAll` is refused.") @Valid @Nullable
        PolicyForm policy,

        @Schema(description = "By default, the paper's section 7.") @Valid @Nullable
        CellModelForm cell) {

    static final int MOST_VALUES = 50;

    StudyPlan toPlan() {
        Policy shared = PolicyForm.toPolicy(policy);
        boolean rulesStated = policy != null && policy.rules() != null;
        List<Contender> contenders = Contender.combinations(
                listed(mechanisms, List.of(requireNonNullElse(shared.mechanism(), Mechanism.CONSTANT_POWER))),
                listed(rules, rulesStated ? List.of(shared.rules()) : defaultRules(shared)),
                listed(schemes, List.of(shared.scheme())),
                Boolean.TRUE.equals(costPrice));
        return StudyPlan.builder(contenders)
                .seed(requireNonNullElse(seed, StudyPlan.DEFAULT_SEED))
                .runs(requireNonNullElse(runs, StudyPlan.DEFAULT_RUNS))
                .relayCounts(listed(relays, StudyPlan.DEFAULT_RELAY_COUNTS))
                .reservePrices(listed(reservePricesPerMbps, List.of()))
                .destinations(requireNonNullElse(destinations, StudyPlan.DEFAULT_DESTINATIONS))
                .cell(CellModelForm.toModel(cell, StudyPlan.PAPERS_CELL))
                .policy(shared)
                .probeLies(Boolean.TRUE.equals(probeLies))
                .fullInformation(Boolean.TRUE.equals(fullInformation))
                .build();
    }

    /** The rule sets are listed by name, so that adding one to {@link Rules} does not change an old request's result. */
    private static List<Rules> defaultRules(Policy shared) {
        return shared.alphaQuantiles() == null
                ? List.of(Rules.TRUTHFUL, Rules.PUBLISHED, Rules.VCG)
                : List.of(Rules.TRUTHFUL, Rules.PUBLISHED, Rules.VCG, Rules.OPTIMAL);
    }

    /** An empty list means the default, because generated clients send one for a field that was never set. */
    private static <T> List<T> listed(@Nullable List<T> given, List<T> byDefault) {
        return given == null || given.isEmpty()
                ? byDefault
                : given.stream().distinct().toList();
    }
}
