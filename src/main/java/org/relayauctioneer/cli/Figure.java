package org.relayauctioneer.cli;

import static java.util.Objects.requireNonNull;
import static org.relayauctioneer.auction.internal.valuation.Weighing.Outside.RESERVE_PRICE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.internal.Plot;
import org.relayauctioneer.simulation.Contender;
import org.relayauctioneer.simulation.Estimate;
import org.relayauctioneer.simulation.StudyRow;

/** The plots that the {@code study} command draws. */
enum Figure {
    FIGURE_5(Experiment.CONSTANT_POWER, "Figure 5. Constant power: data rate", "Mbps per destination"),
    FIGURE_6(Experiment.CONSTANT_POWER, "Figure 6. Constant power: BS utility", "Utility per destination"),
    FIGURE_7(Experiment.CONSTANT_POWER, "Figure 7. Constant power: interference cost", "Cost per destination"),
    FIGURE_8(Experiment.CONSTANT_RATE, "Figure 8. Constant rate: BS utility", "Utility per destination"),
    FIGURE_9(Experiment.CONSTANT_RATE, "Figure 9. Constant rate: interference cost", "Cost per destination"),
    FIGURE_10(Experiment.UTILITY_MAX, "Figure 10. Utility maximisation: BS utility", "Utility per destination"),
    RESERVE_PRICE(
            Experiment.RESERVE_PRICE,
            "Constant power, 20 relays: BS utility by reserve price",
            "Utility per destination"),
    LIES(Experiment.LIES, "Cells in which some relay gains by lying (NORMAL)", "Share of cells"),
    RULE_SETS(Experiment.RULE_SETS, "BS utility under each rule set", "Share of full information"),
    PRIORS(Experiment.PRIORS, "BS utility under OPTIMAL, with right and wrong priors", "Share of full information");

    final Experiment experiment;
    private final String title;
    private final String unit;

    Figure(Experiment experiment, String title, String unit) {
        this.experiment = experiment;
        this.title = title;
        this.unit = unit;
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    }

    Plot plot(List<StudyRow> rows, int runs) {
        return new Plot(
                title,
                "Means of " + runs + " random cells, with 95% intervals",
                this == RESERVE_PRICE ? "Reserve price per Mbps" : "Relays",
                unit,
                rows.stream()
                        .filter(row -> measure(row) != null)
                        .map(this::point)
                        .toList());
    }

    private Plot.Point point(StudyRow row) {
        Contender contender = row.setting().contender();
        Estimate y = requireNonNull(measure(row));
        return new Plot.Point(
                panel(contender),
                line(contender),
                this == RESERVE_PRICE
                        ? row.setting().reservePricePerMbps()
                        : row.setting().relays(),
                y.mean(),
                y.low(),
                y.high());
    }

    private String panel(Contender contender) {
        return switch (this) {
            case LIES -> contender.mechanism().name();
            case RULE_SETS, PRIORS -> contender.mechanism() + ", " + contender.scheme();
            default -> contender.scheme().name();
        };
    }

    /** In the figure of priors, their styles follow TRUTHFUL's. */
    private static Plot.Line line(Contender contender) {
        Optional<NamedPrior> prior = NamedPrior.of(contender);
        String label = prior.map(named -> named.label)
                .orElse(contender.rules() + (contender.costPrice() ? ", cost price" : ""));
        int style =
                prior.map(named -> 1 + named.ordinal()).orElse(contender.rules().ordinal());
        return new Plot.Line(label, style, contender.costPrice(), false);
    }

    private @Nullable Estimate measure(StudyRow row) {
        return switch (this) {
            case FIGURE_5 -> row.rateMbps();
            case FIGURE_7, FIGURE_9 -> row.interferenceCost();
            case FIGURE_6, FIGURE_8, FIGURE_10, RESERVE_PRICE -> row.bsUtility();
            case LIES -> row.liePays();
            case RULE_SETS, PRIORS -> row.fullInformationShare();
        };
    }
}
