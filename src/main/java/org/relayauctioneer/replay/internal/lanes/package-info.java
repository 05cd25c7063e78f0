/** Follows each way of choosing relays through a trace. One such way, with its results so far, is a lane. */
@NullMarked
package org.relayauctioneer.replay.internal.lanes;

import org.jspecify.annotations.NullMarked;
