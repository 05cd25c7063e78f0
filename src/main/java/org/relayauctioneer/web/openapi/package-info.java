/** Completes the OpenAPI document from the same annotations that the request reader enforces. */
@NullMarked
package org.relayauctioneer.web.openapi;

import org.jspecify.annotations.NullMarked;
