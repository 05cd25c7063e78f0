/** What every request passes through first: its correlator, and the limits on its body's size, pace and memory. */
@NullMarked
package org.relayauctioneer.web.limits;

import org.jspecify.annotations.NullMarked;
