/** Merges files of measurements and positions by time, checks their clocks, and makes a snapshot of each step. */
@NullMarked
package org.relayauctioneer.replay.internal.trace;

import org.jspecify.annotations.NullMarked;
