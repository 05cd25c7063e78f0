/**
 * The metrics that operators watch. Every label's value comes from an enum, so a client cannot create more and more
 * series.
 */
@NullMarked
package org.relayauctioneer.web.metrics;

import org.jspecify.annotations.NullMarked;
