/** Keeps large jobs from exhausting the heap or crowding out small ones. */
@NullMarked
package org.relayauctioneer.admission;

import org.jspecify.annotations.NullMarked;
