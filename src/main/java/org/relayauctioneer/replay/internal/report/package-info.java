/** Writes the tables and charts of a replay. */
@NullMarked
package org.relayauctioneer.replay.internal.report;

import org.jspecify.annotations.NullMarked;
