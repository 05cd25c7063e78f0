/**
 * The first steps for every request: handling its correlator and its proxy prefix, and limiting its body and its
 * caller.
 */
@NullMarked
package org.relayauctioneer.web.limits;

import org.jspecify.annotations.NullMarked;
