/** Finds the columns of a table of positions. */
@NullMarked
package org.relayauctioneer.measurement.internal.places;

import org.jspecify.annotations.NullMarked;
