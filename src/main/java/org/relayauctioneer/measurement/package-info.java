/** Turns a table of link measurements, as radio tools export it, into a snapshot. Start at {@link org.relayauctioneer.measurement.Measurements}. */
@NullMarked
package org.relayauctioneer.measurement;

import org.jspecify.annotations.NullMarked;
