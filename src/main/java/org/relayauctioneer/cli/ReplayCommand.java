package org.relayauctioneer.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.cli.internal.InputFiles;
import org.relayauctioneer.cli.internal.Messages;
import org.relayauctioneer.cli.internal.PolicyFile;
import org.relayauctioneer.cli.internal.replay.AssignmentsCsv;
import org.relayauctioneer.cli.internal.replay.RelayBids;
import org.relayauctioneer.cli.internal.replay.Replay;
import org.relayauctioneer.cli.internal.replay.TimeUnitName;
import org.relayauctioneer.cli.internal.replay.Trace;
import org.relayauctioneer.cli.internal.replay.TraceOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "replay",
        description =
                "Shows what each rule set would do on a trace of link measurements, beside choosing the strongest links.",
        abbreviateSynopsis = true,
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
    private static final long PROGRESS_NANOS = 2_000_000_000;

    @Parameters(
            arity = "1..*",
            paramLabel = "TRACE",
            description = "Tables with a time column, each in time order; may be gzipped.")
    List<Path> traces;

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
            names = {"-o", "--out"},
            paramLabel = "FOLDER",
            description = "Where to write; made if missing. Default: ${DEFAULT-VALUE}.")
    Path folder = Path.of("replay");

    @Option(
            names = "--step",
            paramLabel = "TIME",
            description = "Between auctions, such as 200ms or 10min. Default: ${DEFAULT-VALUE}.")
    String step = "1s";

    @Option(
            names = "--hold",
            paramLabel = "TIME",
            description = "How long a link keeps its last value. Default: ${DEFAULT-VALUE}.")
    String hold = "0s";

    @Option(
            names = {"--time-column", "--timeColumn"},
            paramLabel = "COLUMN",
            description = "By name or position, if it is not recognised.")
    @Nullable
    String timeColumn;

    @Option(
            names = {"--time-unit", "--timeUnit"},
            paramLabel = "UNIT",
            description = "Of times that are plain numbers: s, ms, us or ns.")
    @Nullable
    TimeUnitName timeUnit;

    @Mixin
    TableOptions table;

    @Spec
    CommandSpec command;

    private long lastProgress = System.nanoTime();

    @Override
    public Integer call() throws IOException {
        TraceOptions options =
                new TraceOptions(micros("--step", step, 1), micros("--hold", hold, 0), timeColumn, timeUnit);
        if (options.holdMicros() > 0 && options.holdMicros() < options.stepMicros()) {
            throw new IllegalArgumentException("--hold would have no effect, as it is shorter than --step");
        }
        RelayBids bids = bidsFile == null ? RelayBids.allOne() : RelayBids.read(bidsFile);
        Replay replay = new Replay(
                policy(), StudyOptions.checked("--required-rate", Quantity.REQUIRED_RATE_MBPS, requiredRateMbps), bids);
        try (Trace trace = new Trace(table.toSelection(), options)) {
            for (Path path : traces) {
                trace.add(path);
            }
            List<String> warnings = run(replay, trace, options);
            ReplayReport report = new ReplayReport(replay.lanes(), trace.steps(), bids.bidders(), options);
            report.write(folder);
            PrintWriter err = command.commandLine().getErr();
            warnings.forEach(warning -> err.println("Warning: " + Messages.oneLine(TableOptions.asOptions(warning))));
            err.println("Replayed " + Messages.count(trace.steps(), "step") + " under " + replay.mechanism() + ", with "
                    + Messages.count(bids.bidders(), "relay") + ", into " + folder);
            err.flush();
            report.print(command.commandLine().getOut());
        } catch (FileSystemException e) {
            throw new IOException("cannot write to " + e.getFile() + "; give --out a folder that you may write to", e);
        } catch (IOException | InvalidInputException e) {
            throw new IOException(
                    TableOptions.asOptions(String.valueOf(e.getMessage())).replaceFirst("^body ", "the trace "), e);
        }
        return 0;
    }

    /** Writes the assignments under another name first, so that a fault late in the trace leaves earlier results whole. */
    private List<String> run(Replay replay, Trace trace, TraceOptions options) throws IOException {
        Path partial = Files.createDirectories(folder).resolve("assignments.csv.partial");
        try {
            List<String> warnings;
            try (Writer out = Files.newBufferedWriter(partial)) {
                warnings = replay.run(trace, new AssignmentsCsv(out, options), () -> showProgress(trace));
            }
            Files.move(partial, folder.resolve("assignments.csv"), StandardCopyOption.REPLACE_EXISTING);
            return warnings;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private void showProgress(Trace trace) {
        if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            command.commandLine()
                    .getErr()
                    .printf(
                            Locale.ROOT,
                            "%3.0f%%, %s%n",
                            100 * trace.shareRead(),
                            Messages.count(trace.steps(), "step"))
                    .flush();
        }
    }

    private Policy policy() throws IOException {
        Path file = policyFile;
        return file == null ? Policy.DEFAULT : InputFiles.read(file, () -> PolicyFile.read(file));
    }

    private static long micros(String option, String text, long least) {
        long micros = TimeUnitName.S.micros(text.strip()).orElse(-1);
        if (micros < least) {
            throw new IllegalArgumentException(
                    option + " must be a" + (least > 0 ? " positive" : "") + " time, such as 200ms, 5s, 10min or 2h");
        }
        return micros;
    }
}
