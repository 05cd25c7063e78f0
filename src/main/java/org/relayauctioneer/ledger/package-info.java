/** What the operator owes relays: entries that are only ever appended, and each relay's running total. */
@NullMarked
package org.relayauctioneer.ledger;

import org.jspecify.annotations.NullMarked;
