package org.relayauctioneer.replay;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.replay.internal.trace.LinkModel;
import org.relayauctioneer.simulation.CellModel;
import picocli.CommandLine.Option;

/** Where a replay's positions are, and how gains follow from them. */
final class PositionOptions {
    @Option(
            names = "--positions",
            paramLabel = "FILE",
            description =
                    "A table of id, x and y in metres or lat and lon, and a time if nodes move. Links that no TRACE measures are modelled from it.")
    @Nullable
    Path file;

    @Option(
            names = "--bs-at",
            paramLabel = "X,Y",
            split = ",",
            hideParamSyntax = true,
            description = "Places a base station that has no row; LAT,LON if the positions are in degrees.")
    List<Double> bsAt = List.of();

    @Option(
            names = "--loss-at-1m",
            paramLabel = "DB",
            description = "The model's path loss at 1 m. Default: ${DEFAULT-VALUE}.")
    double lossAt1mDb = CellModel.DEFAULT.lossAt1mDb();

    @Option(
            names = "--exponent",
            paramLabel = "N",
            description = "The model's path loss exponent. Default: ${DEFAULT-VALUE}.")
    double exponent = CellModel.DEFAULT.pathLossExponent();

    @Option(
            names = "--indoor-loss",
            paramLabel = "DB",
            description = "Extra loss on modelled links that end at a destination. Default: ${DEFAULT-VALUE}.")
    double indoorLossDb = CellModel.DEFAULT.indoorLossDb();

    LinkModel model() {
        if (!bsAt.isEmpty() && (bsAt.size() != 2 || !bsAt.stream().allMatch(Double::isFinite))) {
            throw new IllegalArgumentException(
                    "--bs-at must be two numbers with a comma between them, such as 250,-40.5");
        }
        CellModel cell = CellModel.builder()
                .lossAt1mDb(within("--loss-at-1m", lossAt1mDb, CellModel.MIN_LOSS_DB, CellModel.MAX_LOSS_DB))
                .pathLossExponent(within(
                        "--exponent", exponent, CellModel.MIN_PATH_LOSS_EXPONENT, CellModel.MAX_PATH_LOSS_EXPONENT))
                .indoorLossDb(within("--indoor-loss", indoorLossDb, CellModel.MIN_LOSS_DB, CellModel.MAX_LOSS_DB))
                .build();
        if (file == null && !(bsAt.isEmpty() && cell.equals(CellModel.DEFAULT))) {
            throw new IllegalArgumentException(
                    "--bs-at, --loss-at-1m, --exponent and --indoor-loss would have no effect without --positions");
        }
        return new LinkModel(cell, bsAt);
    }

    private static double within(String option, double value, int least, int most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(option + " must be from " + least + " to " + most);
        }
        return value;
    }
}
