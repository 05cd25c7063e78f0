/** Decides who may call which route. Callers show bearer tokens, or if tokens are off, must be on loopback. */
@NullMarked
package org.relayauctioneer.web.security;

import org.jspecify.annotations.NullMarked;
