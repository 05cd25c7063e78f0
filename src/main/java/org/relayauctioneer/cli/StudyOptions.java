package org.relayauctioneer.cli;

import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.simulation.CellModel;
import org.relayauctioneer.simulation.StudyPlan;
import picocli.CommandLine.Option;

/** What the {@code study} command lets one vary: the sampling, and the values that the paper leaves out. */
final class StudyOptions {

    private static final int DESTINATIONS = 10;

    @Option(names = "--runs", paramLabel = "N", description = "Random cells behind each point.")
    int runs = 100;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same files.")
    long seed = 1;

    @Option(names = "--loss-at-1m", paramLabel = "DB", description = "Path loss at 1 m.")
    double lossAt1mDb = CellModel.DEFAULT.lossAt1mDb();

    @Option(names = "--uplink-power", paramLabel = "DBM", description = "The uplink users' power.")
    double uplinkPowerDbm = CellModel.DEFAULT.uplinkPowerDbm();

    @Option(
            names = "--bs-interference",
            paramLabel = "DBM",
            description = "Interference on the base station's links. Default: none.")
    @Nullable
    Double bsInterferenceDbm;

    @Option(names = "--indoor-loss", paramLabel = "DB", description = "Extra loss on destinations' links.")
    double indoorLossDb = CellModel.DEFAULT.indoorLossDb();

    @Option(names = "--required-rate", paramLabel = "MBPS", description = "For the constant-rate auction.")
    double requiredRateMbps = CellModel.DEFAULT_REQUIRED_RATE_MBPS;

    @Option(names = "--processing", paramLabel = "W_PER_MBPS", description = "The paper's k.")
    double processingWPerMbps = Policy.DEFAULT.processingWPerMbps();

    @Option(names = "--selection-threshold", paramLabel = "DB", description = "The paper's zeta.")
    double selectionThresholdDb = Policy.DEFAULT.selectionThresholdDb();

    @Option(names = "--reserve-price", paramLabel = "PRICE", description = "Per Mbps, where it is not swept.")
    double reservePrice = Policy.DEFAULT.revenuePerMbps();

    StudyPlan plan(Experiment experiment) {
        CellModel paper = CellModel.DEFAULT;
        CellModel cell = new CellModel(
                paper.radiusM(),
                paper.pathLossExponent(),
                lossAt1mDb,
                paper.shadowingDb(),
                paper.rayleighFading(),
                uplinkPowerDbm,
                indoorLossDb,
                checked("--bs-interference", Quantity.RECEIVED_DBM, bsInterferenceDbm),
                checked("--required-rate", Quantity.REQUIRED_RATE_MBPS, requiredRateMbps),
                false);
        Policy policy = Policy.builder()
                .processingWPerMbps(processingWPerMbps)
                .selectionThresholdDb(selectionThresholdDb)
                .reservePricePerMbps(reservePrice)
                .build();
        return new StudyPlan(
                seed,
                runs,
                experiment.relayCounts(),
                experiment.reservePrices(reservePrice),
                DESTINATIONS,
                cell,
                policy,
                experiment.contenders(),
                experiment == Experiment.LIES);
    }

    private static @Nullable Double checked(String option, Quantity quantity, @Nullable Double value) {
        if (value != null && !quantity.allows(value)) {
            throw new IllegalArgumentException(option + " must be " + quantity.bounds());
        }
        return value;
    }
}
