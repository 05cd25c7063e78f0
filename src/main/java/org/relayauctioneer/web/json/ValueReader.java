package org.relayauctioneer.web.json;

import org.jspecify.annotations.Nullable;

/** Reads one JSON value, from its first token to its last. */
@FunctionalInterface
public interface ValueReader {

    /** Returns the value; or, having reported a fault to the input, anything at all. */
    @Nullable
    Object read(JsonInput input);
}
