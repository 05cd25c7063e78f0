package org.relayauctioneer.replay;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.internal.InputFiles;
import org.relayauctioneer.internal.Messages;
import org.relayauctioneer.measurement.Selection;
import org.relayauctioneer.replay.internal.lanes.RelayBids;
import org.relayauctioneer.replay.internal.lanes.Replay;
import org.relayauctioneer.replay.internal.lanes.Settings;
import org.relayauctioneer.replay.internal.report.AssignmentsCsv;
import org.relayauctioneer.replay.internal.report.Chart;
import org.relayauctioneer.replay.internal.report.NodeTables;
import org.relayauctioneer.replay.internal.report.Summary;
import org.relayauctioneer.replay.internal.trace.LinkModel;
import org.relayauctioneer.replay.internal.trace.PipeCopies;
import org.relayauctioneer.replay.internal.trace.Timing;
import org.relayauctioneer.replay.internal.trace.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code replay} command. */
@Command(
        name = "replay",
        description =
                "Shows what each rule set would do on measurements or positions over time, beside two ways of choosing relays without an auction.",
        abbreviateSynopsis = true,
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReplayCommand implements Callable<Integer> {
    private static final long PROGRESS_NANOS = 2_000_000_000;

    @Parameters(
            arity = "0..*",
            paramLabel = "TRACE",
            description = "Tables of link measurements with a time column, each in time order; may be gzipped.")
    List<Path> traces = List.of();

    @Option(
            names = "--policy",
            paramLabel = "FILE",
            description =
                    "A policy as JSON, or a cell or an auction request that has one. Default: the paper's, which maximises utility.")
    @Nullable
    Path policyFile;

    @Option(names = "--bids", paramLabel = "FILE", description = "A CSV of relay,alpha. Default: every relay bids 1.")
    @Nullable
    Path bidsFile;

    @Option(
            names = "--required-rate",
            paramLabel = "MBPS",
            description = "What every destination needs; it selects constant rate.")
    @Nullable
    Double requiredRateMbps;

    @Option(
            names = "--battery-wh",
            paramLabel = "WH",
            description =
                    "What a full battery holds. Each relay then starts at a level of 1 over its bid, bids more as it drains, and drops out when flat.")
    @Nullable
    Double batteryWh;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FOLDER",
            description = "Where to write; made if missing. Default: ${DEFAULT-VALUE}.")
    Path folder = Path.of("replay");

    @Mixin
    ClockOptions clock;

    @Mixin
    PositionOptions positions;

    @Mixin
    TableOptions table;

    @Spec
    CommandSpec command;

    private long lastProgress = System.nanoTime();

    ReplayCommand() {}

    @Override
    public Integer call() throws IOException {
        if (traces.isEmpty() && positions.file == null) {
            throw new ParameterException(
                    command.commandLine(), "Give a TRACE of measurements, or --positions, or both");
        } else if (table.bs == null && (!traces.isEmpty() || positions.bsAt.isEmpty())) {
            throw new ParameterException(command.commandLine(), "Missing required option: '--bs=ID'");
        }
        Settings settings = settings();
        Replay replay = new Replay(settings);
        try (PipeCopies copies = new PipeCopies()) {
            Selection selection = table.toSelection();
            LinkModel model = positions.model();
            Trace trace = new Trace(clock.sources(traces, positions.file, copies), selection, settings.timing(), model);
            trace.spans().forEach(this::say);
            Replay.Result result = run(replay, trace, settings.timing());
            Summary summary = new Summary(result, trace.steps(), trace.hasPositions());
            List<String> relays = settings.bids().bidders();
            summary.write(folder);
            NodeTables.writeRelays(folder, result.lanes(), relays);
            NodeTables.writeDestinations(folder, result.lanes(), selection.destinations(), trace.steps());
            for (Chart chart : Chart.values()) {
                chart.write(folder, result.lanes(), trace.steps(), settings.timing());
            }
            result.warnings().forEach(warning -> say("Warning: " + TableOptions.asOptions(warning)));
            say("Replayed " + Messages.count(trace.steps(), "step") + " under " + replay.mechanism() + ", with "
                    + Messages.count(relays.size(), "relay") + ", into " + folder);
            summary.print(command.commandLine().getOut());
        } catch (FileSystemException e) {
            throw new IOException("cannot write to " + e.getFile() + "; give --out a folder that you may write to", e);
        } catch (IOException | InvalidInputException e) {
            throw new IOException(
                    TableOptions.asOptions(String.valueOf(e.getMessage())).replaceFirst("^body ", "the trace "), e);
        }
        return 0;
    }

    private Settings settings() throws IOException {
        Timing timing = clock.timing();
        if (requiredRateMbps != null) {
            Quantity.REQUIRED_RATE_MBPS.require("--required-rate", requiredRateMbps);
        }
        if (batteryWh != null && !(batteryWh > 0 && Double.isFinite(batteryWh))) {
            throw new IllegalArgumentException("--battery-wh must be a number above 0");
        }
        Path file = policyFile;
        Policy policy = file == null ? Policy.DEFAULT : InputFiles.read(file, () -> PolicyFile.read(file));
        RelayBids bids = bidsFile == null ? RelayBids.allOne() : RelayBids.read(bidsFile);
        return new Settings(policy, requiredRateMbps, bids, batteryWh, timing);
    }

    private Replay.Result run(Replay replay, Trace trace, Timing timing) throws IOException {
        try (AssignmentsCsv assignments = new AssignmentsCsv(folder, timing)) {
            Replay.Result result = replay.run(trace, assignments::add, this::showProgress);
            assignments.keep();
            return result;
        }
    }

    private void showProgress(double share) {
        if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            say(String.format(Locale.ROOT, "%3.0f%%", 100 * share));
        }
    }

    private void say(String message) {
        PrintWriter err = command.commandLine().getErr();
        err.println(Messages.oneLine(message));
        err.flush();
    }
}
