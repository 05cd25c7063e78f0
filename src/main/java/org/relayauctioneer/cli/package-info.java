/** The commands of the jar, which run without starting the service. */
@NullMarked
package org.relayauctioneer.cli;

import org.jspecify.annotations.NullMarked;
