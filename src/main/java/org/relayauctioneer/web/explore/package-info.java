/** Routes for looking at the auction rather than running it: scenarios, probes and studies. */
@NullMarked
package org.relayauctioneer.web.explore;

import org.jspecify.annotations.NullMarked;
