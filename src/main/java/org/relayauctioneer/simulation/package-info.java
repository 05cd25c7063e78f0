/** Random cells, a search for profitable lies, and Monte-Carlo studies, all on the engine that runs real auctions. */
@NullMarked
package org.relayauctioneer.simulation;

import org.jspecify.annotations.NullMarked;
