package org.relayauctioneer.web.security;

import java.time.Instant;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.storage.CellScope;

/**
 * Describes who is calling. A controller method gets it by declaring a parameter of this type.
 *
 * @param subject the caller's name, or null when tokens are off, in which case the caller may act as any relay
 */
public record Caller(@Nullable String subject, Set<Scope> scopes, CellScope cells, Instant expiresAt) {

    static final Caller LOCAL = new Caller(null, EnumSet.allOf(Scope.class), CellScope.ALL, Instant.MAX);

    public boolean isRelay(String relay) {
        return scopes.contains(Scope.BID) && (subject == null || subject.equals(relay));
    }

    /** Whether the caller may see whole outcomes, rather than only one relay's part. */
    public boolean seesOutcomes() {
        return scopes.contains(Scope.CONTROL) || scopes.contains(Scope.AUDIT);
    }
}
