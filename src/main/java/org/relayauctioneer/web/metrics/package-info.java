/** What operators watch. Every label comes from an enum, so no client can make the series multiply. */
@NullMarked
package org.relayauctioneer.web.metrics;

import org.jspecify.annotations.NullMarked;
