package org.relayauctioneer.storage;

import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.springframework.core.NestedExceptionUtils;

/** Brings the schema up to date. */
final class Migrations {

    private Migrations() {}

    static void apply(DataSource source, String vendor) {
        try {
            Flyway flyway = Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:db/" + vendor)
                    .load();
            Arrays.stream(flyway.info().applied())
                    .filter(Migrations::isFromTheFuture)
                    .reduce((older, newer) -> newer)
                    .ifPresent(newest -> {
                        throw new UnusableStorageException("the database is from a newer release (schema version "
                                + newest.getVersion() + "); run that release, or restore a backup made before it");
                    });
            flyway.migrate();
        } catch (FlywayException e) {
            String cause =
                    String.valueOf(NestedExceptionUtils.getMostSpecificCause(e).getMessage());
            String named = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new UnusableStorageException(
                    "cannot open the " + vendor + " database: " + (named.isBlank() ? cause : named));
        }
    }

    /** Flyway would carry on past these, and run old code on tables that it does not understand. */
    private static boolean isFromTheFuture(MigrationInfo applied) {
        return applied.getState() == MigrationState.FUTURE_SUCCESS
                || applied.getState() == MigrationState.FUTURE_FAILED;
    }
}
