package org.relayauctioneer.support;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** A real, durable PostgreSQL server: in a container where Docker runs, and otherwise from embedded binaries. */
public abstract class Postgres implements AutoCloseable {

    private static final String USER = "postgres";
    private static final String PASSWORD = "test";

    public static Postgres start() {
        return DockerClientFactory.instance().isDockerAvailable() ? new InContainer() : new Embedded();
    }

    /** Makes the server stop answering, until {@link #resume}. */
    public abstract void interrupt();

    public abstract void resume();

    @Override
    public abstract void close();

    abstract String address();

    /** Creates an empty database, and returns the settings that point a service at it. */
    public List<String> newDatabase() {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        String server = "jdbc:postgresql://" + address() + "/";
        try (Connection connection = DriverManager.getConnection(server + "postgres", USER, PASSWORD);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return List.of(
                "spring.datasource.url=" + server + name,
                "spring.datasource.username=" + USER,
                "spring.datasource.password=" + PASSWORD);
    }

    private static final class InContainer extends Postgres {
        private final PostgreSQLContainer container = new PostgreSQLContainer("postgres:17")
                .withUsername(USER)
                .withPassword(PASSWORD)
                .withCommand("postgres", "-c", "fsync=on");

        InContainer() {
            container.start();
        }

        /** Pauses it, because a restarted container gets another port. */
        @Override
        public void interrupt() {
            container
                    .getDockerClient()
                    .pauseContainerCmd(container.getContainerId())
                    .exec();
        }

        @Override
        public void resume() {
            container
                    .getDockerClient()
                    .unpauseContainerCmd(container.getContainerId())
                    .exec();
        }

        @Override
        public void close() {
            container.stop();
        }

        @Override
        String address() {
            return container.getHost() + ":" + container.getFirstMappedPort();
        }
    }

    private static final class Embedded extends Postgres {
        private final Path folder = Service.scratchFolder();
        private EmbeddedPostgres server;
        private int port;

        Embedded() {
            resume();
        }

        @Override
        public void interrupt() {
            close();
        }

        @Override
        public void resume() {
            try {
                server = EmbeddedPostgres.builder()
                        .setDataDirectory(folder)
                        .setCleanDataDirectory(false)
                        .setPort(port)
                        .setServerConfig("fsync", "on")
                        .setServerConfig("synchronous_commit", "on")
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .start();
                port = server.getPort();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() {
            try {
                server.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        String address() {
            return "127.0.0.1:" + port;
        }
    }
}
