/** The path and query parameters that several routes share, and the choice between JSON and CSV. */
@NullMarked
package org.relayauctioneer.web.request;

import org.jspecify.annotations.NullMarked;
