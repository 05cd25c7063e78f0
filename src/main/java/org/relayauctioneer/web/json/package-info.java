/**
 * Reads request bodies into <em>forms</em>. A form is a record whose components are the JSON fields, and a component
 * that is not {@code @Nullable} is required.
 *
 * <p>Jackson parses the JSON, but this package builds the records. Jackson's own binder would stop at the first fault,
 * and it would buffer an unknown field of any size before refusing it.
 *
 * <p>A field's bounds are Jakarta constraints. The validator checks them in every form that is marked {@code @Valid}. A
 * nested form without {@code @Valid} is <em>streamed</em> instead: the reader checks its {@code @Within} and
 * {@code @Id} constraints as it reads. That is much faster for the thousands of items in a snapshot or a list of bids.
 */
@NullMarked
package org.relayauctioneer.web.json;

import org.jspecify.annotations.NullMarked;
