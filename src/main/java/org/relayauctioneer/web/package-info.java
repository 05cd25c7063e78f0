/** The HTTP API: a subpackage for each resource, and one for each concern that they share. */
@NullMarked
package org.relayauctioneer.web;

import org.jspecify.annotations.NullMarked;
