package org.relayauctioneer.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.AlphaQuantiles;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.internal.InputFiles;
import org.relayauctioneer.measurement.BidTable;
import org.relayauctioneer.slot.BidHistory;
import org.relayauctioneer.storage.ExistingDatabase;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

@Command(
        name = "prior",
        description = {
            "Prints alphaQuantiles for the OPTIMAL rules, from each relay's latest bid. It needs "
                    + PriorFit.FEWEST_RELAYS + " relays.",
            "With --cell, it finds the database as the service does: from the environment, application.yaml, or settings"
                    + " such as --auctioneer.data-dir=FOLDER."
        },
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PriorCommand implements Callable<Integer> {
    @Option(names = "--cell", paramLabel = "CELL", description = "Read this cell's stored bids.")
    @Nullable
    String cell;

    @Option(
            names = {"--bids", "--csv"},
            paramLabel = "FILE",
            description = "Or read a CSV of relay,alpha. A relay's last row counts.")
    @Nullable
    Path file;

    @Option(
            names = "--slots",
            paramLabel = "N",
            description = "With --cell, go back this many closed slots. Default: all.")
    long slots = Long.MAX_VALUE;

    @Option(names = "--bins", paramLabel = "N", description = "The most bins. Default: ${DEFAULT-VALUE}.")
    int bins = 10;

    @Unmatched
    List<String> settings = new ArrayList<>();

    @Spec
    CommandSpec command;

    @Override
    public Integer call() throws IOException {
        for (String setting : settings) {
            require(
                    setting.matches("--(spring|auctioneer)\\.[^=]+=.*"),
                    "'" + setting.replaceFirst("=.*", "")
                            + "' is not an option; a file follows --bids, and a setting is written --name=value");
        }
        require((cell == null) != (file == null), "Give either --cell or --bids");
        require(bins >= 1 && bins < AlphaQuantiles.MOST, "--bins must be from 1 to " + (AlphaQuantiles.MOST - 1));
        require(slots >= 0, "--slots must be at least 0");
        Collection<Double> alphas =
                file != null ? fromFile(file) : fromDatabase(Ids.require("--cell", requireNonNull(cell)));
        List<BigDecimal> quantiles = PriorFit.quantiles(alphas, bins);
        command.commandLine()
                .getErr()
                .println("From the bids of " + alphas.size() + " relays"
                        + (quantiles.size() > bins ? "." : ", too many of them alike for " + bins + " bins."));
        command.commandLine()
                .getOut()
                .println(quantiles.stream()
                        .map(BigDecimal::toPlainString)
                        .collect(Collectors.joining(", ", "{\"alphaQuantiles\": [", "]}")));
        return 0;
    }

    private static Collection<Double> fromFile(Path csv) throws IOException {
        return InputFiles.read(csv, () -> {
            Map<String, Double> byRelay = new HashMap<>();
            BidTable.read(csv, (bid, line) -> byRelay.put(bid.relay(), bid.alpha()));
            return byRelay.values();
        });
    }

    private List<Double> fromDatabase(String cellId) {
        // An application with no beans reads the settings from every place that the service would, and starts nothing.
        SpringApplicationBuilder empty = new SpringApplicationBuilder(Object.class).web(WebApplicationType.NONE);
        String[] arguments = Stream.concat(settings.stream(), Stream.of("--logging.threshold.console=off"))
                .toArray(String[]::new);
        try (ConfigurableApplicationContext context = empty.run(arguments);
                ExistingDatabase database = new ExistingDatabase(context.getEnvironment())) {
            return BidHistory.latestAlphas(database, cellId, slots);
        }
    }

    private void require(boolean met, String otherwise) {
        if (!met) {
            throw new ParameterException(command.commandLine(), otherwise);
        }
    }
}
