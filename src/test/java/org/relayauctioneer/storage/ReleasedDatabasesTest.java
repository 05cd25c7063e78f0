package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.DocPage;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import tools.jackson.databind.JsonNode;

/**
 * Opens the databases that releases wrote. Each folder holds SQLite's file, a PostgreSQL dump, and for each the calls
 * that the release answered on it. Never change a folder; add one when a release changes a format.
 */
class ReleasedDatabasesTest {

    static Stream<Arguments> databases() throws IOException {
        return Files.list(Path.of("src/test/resources/databases"))
                .flatMap(folder -> Stream.of(Store.values()).map(store -> Arguments.of(folder, store)));
    }

    @ParameterizedTest
    @MethodSource("databases")
    void everythingReadsAsItDidAndWorkGoesOn(Path folder, Store store) throws IOException, SQLException {
        String[] settings = Arrays.stream(store.newSettings())
                .filter(setting -> !setting.equals(Tokens.SETTING))
                .toArray(String[]::new);
        restore(folder, store, settings);
        try (Service service = Service.start(settings)) {
            Client client = service.client();
            JsonNode calls = Json.file(folder.resolve(store.name().toLowerCase(Locale.ROOT) + ".json"))
                    .get("calls");
            assertThat(calls).isNotEmpty();
            for (JsonNode call : calls) {
                String path = call.get("path").asString();
                DocPage.assertPartOf(
                        call.get("answer"),
                        client.send(call.get("method").asString(), path, call.get("body"))
                                .expect(200),
                        path);
            }

            JsonNode closed =
                    client.post("/api/v1/cells/north/slots/9/close", null).expect(200);

            assertThat(closed.get("bidCount").asInt()).isEqualTo(3);
            assertThat(client.get("/api/v1/cells/north/slots/9/audit")
                            .expect(200)
                            .get("verified")
                            .booleanValue())
                    .isTrue();
        }
    }

    private static void restore(Path folder, Store store, String[] settings) throws IOException, SQLException {
        Map<String, String> values = Arrays.stream(settings)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        if (store == Store.SQLITE) {
            Files.copy(folder.resolve("auctioneer.db"), Path.of(values.get("auctioneer.data-dir"), "auctioneer.db"));
            return;
        }
        try (Connection connection = DriverManager.getConnection(
                        values.get("spring.datasource.url"),
                        values.get("spring.datasource.username"),
                        values.get("spring.datasource.password"));
                Statement statement = connection.createStatement()) {
            statement.execute(Files.readString(folder.resolve("postgresql.sql")));
        }
    }
}
