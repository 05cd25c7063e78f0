/**
 * Connections, transactions, locks and migrations, for SQLite by default and for PostgreSQL with many replicas. Features
 * bring their own SQL, which runs as it is written on both. These classes are public for the other features' sake, and
 * a program that uses the service has no need of them.
 *
 * <pre>{@code
 * Batch checks = database.batch();
 * Supplier<List<Long>> notes = checks.query("SELECT id FROM note WHERE cell = ?", (row, at) -> row.getLong(1), "north");
 * Optional<String> stored = changes.commit(new Change<>("north", checks, List.of(() -> notes.get().isEmpty()), writes -> {
 *     writes.update("INSERT INTO note (cell, id) VALUES (?, ?)", "north", 1);
 *     return "the first note";
 * })); // Empty if the cell had a note already.
 * }</pre>
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A <em>read</em> runs queries outside any transaction, each on the latest committed data.
 *   <li>A <em>write</em> is a transaction. On SQLite, writes that are waiting form a <em>group</em> and share a commit.
 *   <li>A <em>batch</em> is a list of statements that is prepared first and sent later, in one round trip.
 *   <li>A <em>cell's lock</em> is held by one write alone, or <em>shared</em> by several. It is an advisory lock on
 *       PostgreSQL. SQLite has one writer at a time, which does as well.
 *   <li>A <em>change</em> is a write that was worked out without the lock. Its <em>premises</em> are what it read.
 *   <li>The database is <em>away</em> if it cannot be reached, is full, or stays busy for five seconds.
 * </ul>
 *
 * <h2>Invariants</h2>
 *
 * <ol>
 *   <li>A write returns only after its commit is on disk. If it throws that the database is away, it may or may not have
 *       happened. If it throws anything else, it has not.
 *   <li>A change is written only if all its premises hold under its cell's lock.
 *   <li>On PostgreSQL, a change shares its transaction with no other, and waits for a lock without keeping a connection.
 *       Only a few callers of one cell wait at a time. So a stalled cell does not stop the others.
 *   <li>A read takes no lock, so it never holds up a write.
 * </ol>
 */
@NullMarked
package org.relayauctioneer.storage;

import org.jspecify.annotations.NullMarked;
