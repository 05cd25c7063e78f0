/**
 * The HTTP API. It has a subpackage for each resource, such as {@code slot}, and one for each shared concern, such as
 * {@code security}.
 */
@NullMarked
package org.relayauctioneer.web;

import org.jspecify.annotations.NullMarked;
