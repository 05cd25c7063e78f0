package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Sql;
import org.relayauctioneer.support.Store;

/** Each remedy is carried out as the message words it. */
class MigrationsTest {

    private final String[] settings = Store.POSTGRESQL.newSettings();
    private final String url = Sql.setting(settings, "url");

    @Test
    void aSlowMigrationOutlastsTheSocketTimeoutWithAPoolOfOne() throws SQLException {
        try (Sql admin = Sql.on(settings);
                HikariDataSource pool = pool(url, Sql.setting(settings, "username"))) {
            admin.run("""
                    CREATE SCHEMA slow;
                    CREATE FUNCTION slow.down() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_sleep(4); END $$;
                    CREATE EVENT TRIGGER slow ON ddl_command_end WHEN TAG IN ('CREATE TRIGGER') EXECUTE FUNCTION slow.down()
                    """);
            pool.setMaximumPoolSize(1);
            pool.addDataSourceProperty("socketTimeout", "3");

            assertThat(new Database(pool).takesWrites()).isTrue();
            try (Connection connection = pool.getConnection()) {
                assertThat(connection.getNetworkTimeout()).isEqualTo(3000);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"CREATE, false", "ALL, false", "CREATE, true"})
    void aMissingPermissionIsNamedWithItsGrant(String revoked, boolean migratedByAnother) throws SQLException {
        try (Sql admin = Sql.on(settings)) {
            String user = admin.run("SELECT current_database()");
            admin.run("CREATE USER %s PASSWORD '%s'; REVOKE %s ON SCHEMA public FROM PUBLIC"
                    .formatted(user, Sql.setting(settings, "password"), revoked));
            if (migratedByAnother) {
                open(url, Sql.setting(settings, "username"));
            }

            String advice = refusal(url, user);

            assertThat(advice).contains("user " + user, "permission");
            admin.run(advice.replaceAll(".* run (GRANT .*?)(, or .*|$)", "$1").replace("<name>", "public"));
            open(url, user);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSchemaWithOtherTablesIsLeftAlone(boolean withTheirHistory) throws IOException, SQLException {
        String user = Sql.setting(settings, "username");
        try (Sql admin = Sql.on(settings)) {
            Path theirs = Service.scratchFolder();
            Files.writeString(theirs.resolve("V7__customers.sql"), "CREATE TABLE customer (name text)");
            Flyway.configure()
                    .dataSource(url, user, Sql.setting(settings, "password"))
                    .locations("filesystem:" + theirs)
                    .table(withTheirHistory ? "flyway_schema_history" : "their_own_history")
                    .load()
                    .migrate();

            String advice = refusal(url, user);

            assertThat(advice).startsWith("the schema public holds tables").doesNotContain("baseline");
            admin.run(advice.replaceAll(".* run (.*) and put .*", "$1"));
            open(url + "?" + advice.replaceAll(".* and put (\\S+) .*", "$1"), user);
            assertThat(admin.run("SELECT count(*) FROM pg_tables WHERE schemaname = 'public'"))
                    .isEqualTo("2");
        }
    }

    @Test
    void aSqliteFileThatIsNotTheServicesIsNamed() throws IOException, SQLException {
        Path foreign = Service.scratchFolder();
        Path damaged = Service.scratchFolder();
        try (Sql sql = new Sql(DriverManager.getConnection("jdbc:sqlite:" + foreign.resolve("auctioneer.db")))) {
            sql.run("CREATE TABLE customer (name text)");
        }
        Files.writeString(damaged.resolve("auctioneer.db"), "not a database ".repeat(100));

        Map.of(foreign, "holds tables", damaged, "not a database").forEach((folder, cause) -> {
            try (HikariDataSource pool = Pools.sqlite(folder)) {
                assertThatThrownBy(() -> new Database(pool))
                        .isInstanceOf(UnusableStorageException.class)
                        .hasMessageContainingAll("auctioneer.db", cause, "AUCTIONEER_DATA_DIR");
            }
        });
    }

    private String refusal(String address, String user) {
        Throwable failure = catchThrowable(() -> open(address, user));
        assertThat(failure).isInstanceOf(UnusableStorageException.class);
        return failure.getMessage();
    }

    private void open(String address, String user) {
        try (HikariDataSource pool = pool(address, user)) {
            assertThat(new Database(pool).takesWrites()).isTrue();
        }
    }

    private HikariDataSource pool(String address, String user) {
        return Pools.postgresql(address, user, Sql.setting(settings, "password"));
    }
}
