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
 * What a well-signed token must also hold, and whom it stands for. Spring alone would take one with no audience or
 * expiry, or a minute late.
 *
 * @param issuer null to take any
 * @param audiences it must have one of these
 * @param scopeClaims the first of these that it has holds its scopes
 * @param scopeDelimiter the pattern between scopes that come as one string
 * @param relayClaim holds a relay's id
 */
record TokenRules(
        @Nullable String issuer,
        List<String> audiences,
        List<String> scopeClaims,
        String scopeDelimiter,
        String relayClaim) {

    static final String AUDIENCE = "relay-auctioneer";
    static final TokenRules STANDARD = new TokenRules(null, List.of(AUDIENCE), List.of("scope", "scp"), " ", "sub");

    /** A plain JWT, or an access token as RFC 9068 marks it. */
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
        // Ignoring a malformed confinement would widen the token to every cell.
        require(!token.hasClaim("cells") || cells instanceof List, "its cells must be an array");
        // Spring checks a binding to a client certificate. Any other would go unchecked, and a stolen token would pass.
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

    /** A relay's id never falls back on the subject, which could be some other relay's id. */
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
