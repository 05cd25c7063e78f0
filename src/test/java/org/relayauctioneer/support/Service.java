package org.relayauctioneer.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.relayauctioneer.RelayAuctioneer;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** The real application, running in this JVM on a free loopback port. */
public record Service(ConfigurableApplicationContext context) implements AutoCloseable {

    /** Starts one with settings written {@code name=value}. */
    public static Service start(String... settings) {
        return start(new SpringApplication(RelayAuctioneer.class), settings);
    }

    /** Starts one in which this bean, such as an engine or a clock, takes the place of the service's own. */
    public static <T> Service startWith(Class<T> type, T standIn, String... settings) {
        return startWith(Map.of(type, standIn), settings);
    }

    @SuppressWarnings("unchecked")
    public static Service startWith(Map<Class<?>, Object> standIns, String... settings) {
        SpringApplication application = new SpringApplication(RelayAuctioneer.class);
        application.addInitializers(
                (GenericApplicationContext context) -> standIns.forEach((type, standIn) -> context.registerBean(
                        "standIn" + type.getSimpleName(),
                        (Class<Object>) type,
                        () -> standIn,
                        bean -> bean.setPrimary(true))));
        return start(application, settings);
    }

    private static Service start(SpringApplication application, String... settings) {
        Map<String, String> all = new LinkedHashMap<>(Map.of(
                "server.port",
                "0",
                "server.address",
                "127.0.0.1",
                "logging.level.root",
                "WARN",
                "auctioneer.warm-up",
                "0s",
                "auctioneer.data-dir",
                scratchFolder().toString()));
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            all.put(parts[0], parts[1]);
        }
        String[] arguments = all.entrySet().stream()
                .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                .toArray(String[]::new);
        return new Service(application.run(arguments));
    }

    /** A new folder that {@code mvnw clean} removes. */
    public static Path scratchFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "scratch")), "")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client client() {
        return new Client(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    @Override
    public void close() {
        context.close();
    }
}
