package org.relayauctioneer.support;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar as a process of its own, in an empty folder. */
public record Jar(Process process, Path folder) implements AutoCloseable {

    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");

    /** Starts the service on a free port with settings written {@code name=value}. */
    public static Jar serve(List<String> jvmOptions, String... settings) {
        List<String> arguments = new ArrayList<>(List.of("--server.port=0", "--auctioneer.warm-up=0s"));
        List.of(settings).forEach(setting -> arguments.add("--" + setting));
        return run(jvmOptions, Map.of(), arguments.toArray(String[]::new));
    }

    public static Jar run(List<String> jvmOptions, Map<String, String> environment, String... arguments) {
        Path folder = Service.scratchFolder();
        try {
            Files.createLink(folder.resolve("relay-auctioneer.jar"), Path.of("target/relay-auctioneer.jar"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> command = new ArrayList<>(jvmOptions);
        command.addAll(List.of("-jar", "relay-auctioneer.jar"));
        command.addAll(List.of(arguments));
        return java(folder, environment, command);
    }

    /** Runs {@code java} with any arguments. */
    public static Jar java(Path folder, Map<String, String> environment, List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(JAVA.toString(), "-Djava.io.tmpdir=" + folder)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        builder.command().addAll(arguments);
        builder.environment().putAll(environment);
        try {
            return new Jar(builder.start(), folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until it is ready. */
    public Client client() {
        Matcher port = await().atMost(Duration.ofMinutes(2))
                .failFast("the service exited", () -> !process.isAlive())
                .until(() -> PORT.matcher(output()), Matcher::find);
        Client client = new Client(Integer.parseInt(port.group(1)));
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> client.get("/actuator/health/readiness").status() == 200);
        return client;
    }

    /** Waits until it ends. */
    public int exitCode() {
        return process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
    }

    public String output() {
        try {
            return Files.readString(folder.resolve("output"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly();
        exitCode();
    }
}
