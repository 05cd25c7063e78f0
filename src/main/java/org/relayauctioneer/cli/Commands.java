package org.relayauctioneer.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.relayauctioneer.internal.Messages;
import org.relayauctioneer.replay.ReplayCommand;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command line. */
@Command(
        name = "java -jar relay-auctioneer.jar",
        description = "Without a command, starts the service; pass settings as --name=value.",
        subcommands = {
            DemoCommand.class,
            PriorCommand.class,
            ReplayCommand.class,
            StudyCommand.class,
            TokenCommand.class
        })
public final class Commands {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Commands() {}

    /** Whether these arguments are for a command, rather than settings for the service. */
    public static boolean areAskedFor(String... arguments) {
        return arguments.length > 0
                && (!arguments[0].startsWith("-") || Set.of("-h", "--help").contains(arguments[0]));
    }

    public static CommandLine line() {
        // Commands run without the service's logging settings, and the validator would announce itself in their output.
        LoggingSystem.get(Commands.class.getClassLoader()).setLogLevel("org.hibernate.validator", LogLevel.WARN);
        CommandLine line = new CommandLine(new Commands());
        IParameterExceptionHandler withUsage = line.getParameterExceptionHandler();
        return line.setOut(new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, arguments) -> {
                    // A mistyped command is best answered with the list of them.
                    if (failure.getCommandLine().getParent() == null) {
                        return withUsage.handleParseException(failure, arguments);
                    }
                    failure.getCommandLine()
                            .getErr()
                            .println(Messages.oneLine("Error: " + failure.getMessage() + "; --help lists the options"));
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr()
                            .println(Messages.oneLine(
                                    "Error: " + (failure.getMessage() == null ? failure : failure.getMessage())));
                    return 1;
                });
    }
}
