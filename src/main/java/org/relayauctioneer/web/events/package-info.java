/** Server-sent events of a cell's slots. */
@NullMarked
package org.relayauctioneer.web.events;

import org.jspecify.annotations.NullMarked;
