/**
 * Reads request bodies into <em>forms</em>: records whose components are the JSON fields.
 *
 * <p>A component that is not {@code @Nullable} is required. Jackson parses, but does not bind: its binder stops at the
 * first fault, and buffers an unknown field, however large, before it refuses it.
 */
@NullMarked
package org.relayauctioneer.web.json;

import org.jspecify.annotations.NullMarked;
