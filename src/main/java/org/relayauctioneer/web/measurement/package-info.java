/** {@code POST /snapshots}. */
@NullMarked
package org.relayauctioneer.web.measurement;

import org.jspecify.annotations.NullMarked;
