package org.relayauctioneer.auction;

/**
 * One thing wrong with the input.
 *
 * @param field where, as a path such as {@code csi.links[3].relay}
 */
public record Violation(String field, String message) {}
