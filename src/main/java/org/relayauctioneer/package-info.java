/** The service's entry point. Each subpackage holds one feature. */
@NullMarked
package org.relayauctioneer;

import org.jspecify.annotations.NullMarked;
