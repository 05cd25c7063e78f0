/** Helpers for files, messages and charts that several features share. They are no part of the public API. */
@NullMarked
package org.relayauctioneer.internal;

import org.jspecify.annotations.NullMarked;
