/** Turns every failure into an RFC 9457 problem with a stable code. */
@NullMarked
package org.relayauctioneer.web.problem;

import org.jspecify.annotations.NullMarked;
