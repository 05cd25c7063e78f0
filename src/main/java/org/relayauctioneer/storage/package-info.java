/** The database: SQLite by default, or PostgreSQL for many replicas. Features bring their own SQL. */
@NullMarked
package org.relayauctioneer.storage;

import org.jspecify.annotations.NullMarked;
