/**
 * Stored auctions: the services for cells, slots, sealed bids and audits, and the values that they take and give.
 *
 * <pre>{@code
 * cells.save(new Cell("north", Policy.DEFAULT));
 * SlotId id = new SlotId("north", 1);
 * slots.open(id, new Opening(snapshot, List.of(), null, false));
 * bids.place(id, new Bid("r1", 1.25), Placer.RELAY);
 * Outcome outcome = slots.close(id).outcome(); // The ledger now has an entry for each winner.
 * }</pre>
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A slot is <em>open</em> until it <em>ends</em>, either <em>closed</em> with an outcome or <em>failed</em>. It is
 *       <em>overdue</em> while it is open after its deadline.
 *   <li>A slot with settlement <em>terms</em> pays nobody at its close. It is <em>settled</em> later, by the controller's
 *       <em>report</em> of what was delivered, or by the <em>time-out</em> if none comes.
 *   <li>A bid is <em>placed</em> for one slot, or is <em>standing</em> for every slot of a cell. The <em>counted</em> bids
 *       are the placed ones, and the standing bids of the snapshot's other relays.
 *   <li>A slot's <em>inputs</em> are its snapshot and its counted bids.
 *   <li>A <em>draft</em> is an opening, a close or a settlement that has been worked out but not stored. It is <em>overtaken</em> if a
 *       bid, the policy or the slot changes before it is stored.
 *   <li>A cell's <em>gate</em> makes bids wait while a close that they keep overtaking is drafted.
 *   <li>A request's <em>digest</em> is the hash by which a retry of an opening is recognised.
 * </ul>
 *
 * <h2>Invariants</h2>
 *
 * <ol>
 *   <li>A slot opens once, ends once, and is settled at most once. Each of those commits together with its event and
 *       its ledger entries. The one exception is a settlement that would overflow a balance, which turns its closed
 *       slot into a failed one.
 *   <li>A draft is stored under its cell's lock, and only if it has not been overtaken. Bids share that lock. So a bid
 *       that gets a receipt is counted, and any other finds the slot closed.
 *   <li>No auction is cleared under a lock or inside a transaction.
 *   <li>A standing bid does not change while an overdue slot would count it. That slot is closed first.
 *   <li>A close ends its slot, unless the database or memory is short. A slot that cannot be cleared fails.
 * </ol>
 *
 * <p>To read the code, start at {@code SlotTransactions}, the one loop through which every slot changes.
 */
@NullMarked
package org.relayauctioneer.slot;

import org.jspecify.annotations.NullMarked;
