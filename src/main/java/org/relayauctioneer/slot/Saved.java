package org.relayauctioneer.slot;

/**
 * The result of a call that is safe to repeat.
 *
 * @param created whether this call made the thing, rather than finding it there
 */
public record Saved<T>(T value, boolean created) {}
