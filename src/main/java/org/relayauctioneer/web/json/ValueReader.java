package org.relayauctioneer.web.json;

import org.jspecify.annotations.Nullable;

/** Reads one JSON value, from its first token to its last. */
@FunctionalInterface
public interface ValueReader {

    /** Returns the value. If the reader has reported a fault to the input, it may return anything. */
    @Nullable
    Object read(JsonInput input);
}
