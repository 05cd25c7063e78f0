package org.relayauctioneer.web.security;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.storage.CellScope;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.util.StringUtils;

/**
 * Checks the claims of a token whose signature is valid, and finds out whom it stands for. Spring alone would accept a
 * token with no audience, with no expiry, or up to a minute after its expiry.
 *
 * @param issuer the {@code iss} that a token must have, or null to accept any
 * @param audiences a token must have one of these
 * @param scopeClaims the claims that may hold the scopes; the first one that a token has is used
 * @param scopeDelimiter the pattern between scopes that come as one string
 * @param relayClaim the claim that holds a relay's id
 */
record TokenRules(
        @Nullable String issuer,
        List<String> audiences,
        List<String> scopeClaims,
        String scopeDelimiter,
        String relayClaim) {

    static final String AUDIENCE = "relay-auctioneer";
    static final TokenRules STANDARD = new TokenRules(null, List.of(AUDIENCE), List.of("scope", "scp"), " ", "sub");

    /** Accepts the {@code typ} of a plain JWT, that of an RFC 9068 access token, or none. */
    static JwtTypeValidator types() {
        JwtTypeValidator types = new JwtTypeValidator("JWT", "application/jwt", "at+jwt", "application/at+jwt");
        types.setAllowEmpty(true);
        return types;
    }

    Caller admit(Jwt token, Instant now) {
        List<String> audience = token.getAudience();
        Instant expiresAt = token.getExpiresAt();
        Object cells = token.getClaims().get("cells");
        require(
                issuer == null || issuer.equals(token.getClaimAsString("iss")),
                "its iss must be exactly " + issuer + ", not " + token.getClaimAsString("iss"));
        require(
                audience != null && !Collections.disjoint(audience, audiences),
                "its aud must include " + String.join(" or ", audiences));
        require(expiresAt != null, "it needs an exp");
        require(expiresAt != null && now.isBefore(expiresAt), "it has expired");
        // Refuse a malformed cells claim, because ignoring it would let the token use every cell.
        require(!token.hasClaim("cells") || cells instanceof List, "its cells must be an array");
        // Spring checks a token's binding to a client certificate. Refuse any other binding, because nothing would
        // check it, and so a stolen token would be accepted.
        require(
                !token.hasClaim("cnf")
                        || (token.getClaims().get("cnf") instanceof Map<?, ?> binding
                                && Set.of("x5t#S256").containsAll(binding.keySet())),
                "it is bound to a key, as by DPoP, and this service takes only bearer tokens");
        Set<Scope> scopes = scopes(token);
        return new Caller(
                name(token, scopes),
                scopes,
                cells instanceof List<?> listed
                        ? new CellScope(listed.stream().map(String::valueOf).collect(Collectors.toUnmodifiableSet()))
                        : CellScope.ALL,
                Objects.requireNonNull(expiresAt));
    }

    private Set<Scope> scopes(Jwt token) {
        Object claim = scopeClaims.stream()
                .map(token.getClaims()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        Collection<?> names = claim instanceof Collection<?> list
                ? list
                : Arrays.asList(claim.toString().split(scopeDelimiter, -1));
        return names.stream()
                .flatMap(name -> Scope.named(String.valueOf(name)).stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    /**
     * Returns the caller's name. A relay's token must have the relay claim. Its subject is no substitute, because that
     * could equal some other relay's id.
     */
    private String name(Jwt token, Set<Scope> scopes) {
        String claim = scopes.contains(Scope.BID) || token.hasClaim(relayClaim) ? relayClaim : "sub";
        Object value = token.getClaims().get(claim);
        String name = value instanceof String || value instanceof Long ? value.toString() : "";
        require(StringUtils.hasText(name), "it needs a " + claim);
        return name;
    }

    private static void require(boolean met, String otherwise) {
        if (!met) {
            throw new InvalidBearerTokenException(otherwise);
        }
    }
}
