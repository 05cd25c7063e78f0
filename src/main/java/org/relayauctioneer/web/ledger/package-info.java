/** The routes of the ledger and of balances. */
@NullMarked
package org.relayauctioneer.web.ledger;

import org.jspecify.annotations.NullMarked;
