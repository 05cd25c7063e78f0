package org.relayauctioneer.support;

import java.util.ArrayList;
import java.util.List;

/** The two databases. What is started here is shared by all tests and ends with the JVM. */
public enum Store {
    SQLITE,
    POSTGRESQL;

    private static Postgres postgres;

    private Service shared;

    /** Settings for a service with tokens on and a new, empty database. */
    public String[] newSettings(String... more) {
        List<String> settings = new ArrayList<>(
                this == SQLITE
                        ? List.of("auctioneer.data-dir=" + Service.scratchFolder())
                        : postgres().newDatabase());
        settings.add(Tokens.SETTING);
        settings.addAll(List.of(more));
        return settings.toArray(String[]::new);
    }

    /** One service on this database, for tests that keep to cells and relays of their own. */
    public synchronized Service shared() {
        if (shared == null) {
            shared = Service.start(newSettings());
        }
        return shared;
    }

    private static synchronized Postgres postgres() {
        if (postgres == null) {
            postgres = Postgres.start();
        }
        return postgres;
    }
}
