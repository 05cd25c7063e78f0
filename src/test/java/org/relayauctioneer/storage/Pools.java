package org.relayauctioneer.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Sql;
import org.relayauctioneer.support.Store;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;

/** Connection pools set up as the service's own is, for tests that need a database but no service. */
final class Pools {

    private Pools() {}

    /** A pool on a new, empty database. */
    static HikariDataSource of(Store store) {
        if (store == Store.SQLITE) {
            return sqlite(Service.scratchFolder());
        }
        String[] settings = store.newSettings();
        return postgresql(
                Sql.setting(settings, "url"), Sql.setting(settings, "username"), Sql.setting(settings, "password"));
    }

    static HikariDataSource sqlite(Path folder) {
        return new StorageConfiguration()
                .dataSource(new DataSourceProperties(), new StorageSettings(folder.toString()));
    }

    static HikariDataSource postgresql(String url, String user, String password) {
        DataSourceProperties server = new DataSourceProperties();
        server.setUrl(url);
        server.setUsername(user);
        server.setPassword(password);
        return new StorageConfiguration().dataSource(server, new StorageSettings("unused"));
    }
}
