/** Gets the auction's code loaded and compiled before the service reports ready. */
@NullMarked
package org.relayauctioneer.web.warmup;

import org.jspecify.annotations.NullMarked;
