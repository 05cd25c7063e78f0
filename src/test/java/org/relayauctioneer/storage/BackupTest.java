package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.support.Tools;
import org.springframework.util.FileSystemUtils;

class BackupTest {
    private static final Pattern DOCUMENTED = Pattern.compile("\\| SQLite \\| `(sqlite3 .*?)` \\|");

    @Test
    void theDocumentedSqliteBackupFinishesUnderLoadAndRestores() throws IOException, InterruptedException {
        Tools.require("sqlite3");
        Path folder = Service.scratchFolder();
        Market market;
        int storedBefore = 20;
        try (Service service = Service.start(Tokens.SETTING, "auctioneer.data-dir=" + folder.resolve("data"))) {
            market = Market.create(service.client());
            Database database = service.context().getBean(Database.class);
            // Copying this much takes long enough for many writes to come in between.
            database.write(() -> database.sql("CREATE TABLE filler AS SELECT zeroblob(200000000)")
                    .update());
            IntStream.range(0, storedBefore).forEach(market::clear);

            assertThat(slotsStoredDuringBackup(folder, market, storedBefore)).isPositive();
        }

        Path restored = Files.createDirectory(folder.resolve("restored"));
        Files.move(folder.resolve("backup.db"), restored.resolve("auctioneer.db"));
        try (Service service = Service.start(Tokens.SETTING, "auctioneer.data-dir=" + restored)) {
            Market copy = market.through(service.client());
            int slots = copy.balance(1).get("slotsWon").asInt();

            assertThat(slots).isGreaterThanOrEqualTo(storedBefore);
            assertThat(copy.ledger()).hasSize(2 * slots);
            assertThat(IntStream.range(0, slots)).allMatch(copy::verifies);
            copy.clear(slots);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static int slotsStoredDuringBackup(Path folder, Market market, int firstSlot)
            throws IOException, InterruptedException {
        Matcher command = DOCUMENTED.matcher(Files.readString(Path.of("docs/operations.md")));
        assertThat(command.find()).isTrue();
        Process backup = new ProcessBuilder("sh", "-c", "exec " + command.group(1))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        try {
            int stored = 0;
            for (Instant giveUp = Instant.now().plusSeconds(40); backup.isAlive(); stored++) {
                assertThat(Instant.now()).as("the backup is still running").isBefore(giveUp);
                market.clear(firstSlot + stored);
            }
            assertThat(backup.waitFor())
                    .as(Files.readString(folder.resolve("output")))
                    .isZero();
            return stored;
        } finally {
            backup.destroyForcibly();
        }
    }
}
