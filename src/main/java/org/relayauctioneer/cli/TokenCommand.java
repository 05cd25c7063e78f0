package org.relayauctioneer.cli;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.web.security.Scope;
import org.relayauctioneer.web.security.TokenSecret;
import org.springframework.boot.convert.DurationStyle;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "token",
        description = "Prints a bearer token, signed with the environment's AUCTIONEER_TOKEN_SECRET.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TokenCommand implements Runnable {

    @Option(
            names = {"--subject", "--sub"},
            required = true,
            paramLabel = "NAME",
            description = "Whom it is for; with scope bid, the relay's id.")
    String subject;

    @Option(
            names = "--scope",
            required = true,
            split = "[, ]",
            splitSynopsisLabel = ",",
            converter = ScopeName.class,
            paramLabel = "SCOPE",
            description = "control, bid or audit.")
    Set<Scope> scopes;

    @Option(
            names = {"--cell", "--cells"},
            split = ",",
            paramLabel = "CELL",
            description = "Confine it to these cells. Default: all.")
    @Nullable
    List<String> cells;

    @Option(
            names = "--ttl",
            defaultValue = "1h",
            converter = Lifetime.class,
            paramLabel = "TIME",
            description = "How long it lasts, such as 90s, 12h or 30d. Default: ${DEFAULT-VALUE}.")
    Duration lifetime;

    @Spec
    CommandSpec command;

    @Override
    public void run() {
        String secret = System.getenv(TokenSecret.VARIABLE);
        if (secret == null) {
            throw new IllegalArgumentException("set AUCTIONEER_TOKEN_SECRET to the secret that the service uses");
        }
        if (scopes.contains(Scope.BID) || subject.isBlank()) {
            Ids.require("--subject", subject);
        }
        if (cells != null) {
            cells.forEach(cell -> Ids.require("--cell", cell));
        }
        command.commandLine()
                .getOut()
                .println(new TokenSecret(secret)
                        .mint(subject, scopes, cells, Instant.now().plus(lifetime)));
    }

    static final class ScopeName implements ITypeConverter<Scope> {
        @Override
        public Scope convert(String name) {
            return Scope.named(name.startsWith(Scope.PREFIX) ? name : Scope.PREFIX + name)
                    .orElseThrow(() -> new TypeConversionException("'" + name + "' is not control, bid or audit"));
        }
    }

    static final class Lifetime implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            Duration lifetime = DurationStyle.detectAndParse(text, ChronoUnit.SECONDS);
            if (lifetime.toSeconds() < 1) {
                throw new TypeConversionException("must be at least 1s");
            }
            return lifetime;
        }
    }
}
