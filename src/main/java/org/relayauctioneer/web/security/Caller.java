package org.relayauctioneer.web.security;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.storage.CellScope;
import org.springframework.security.oauth2.jwt.Jwt;

/**
 * Who is calling. A controller method gets it by declaring a parameter of this type.
 *
 * @param subject null when tokens are off, and the caller may then act as any relay
 */
public record Caller(@Nullable String subject, Set<Scope> scopes, CellScope cells, Instant expiresAt) {

    static final Caller LOCAL = new Caller(null, EnumSet.allOf(Scope.class), CellScope.ALL, Instant.MAX);

    /** From a token that {@link TokenRules} has passed. */
    static Caller of(Jwt token) {
        Object claim = token.getClaims().getOrDefault("scope", "");
        List<?> names = claim instanceof List<?> list
                ? list
                : Arrays.asList(claim.toString().split(" ", -1));
        Set<Scope> scopes = names.stream()
                .flatMap(name -> Scope.named(String.valueOf(name)).stream())
                .collect(Collectors.toUnmodifiableSet());
        CellScope cells = token.getClaims().get("cells") instanceof List<?> listed
                ? new CellScope(listed.stream().map(String::valueOf).collect(Collectors.toUnmodifiableSet()))
                : CellScope.ALL;
        return new Caller(
                Objects.requireNonNull(token.getSubject()),
                scopes,
                cells,
                Objects.requireNonNull(token.getExpiresAt()));
    }

    public boolean isRelay(String relay) {
        return scopes.contains(Scope.BID) && (subject == null || subject.equals(relay));
    }

    /** Whether it may see whole outcomes, rather than one relay's part. */
    public boolean seesOutcomes() {
        return scopes.contains(Scope.CONTROL) || scopes.contains(Scope.AUDIT);
    }
}
