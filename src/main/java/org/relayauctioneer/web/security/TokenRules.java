package org.relayauctioneer.web.security;

import java.time.Instant;
import java.util.List;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.util.StringUtils;

/** What a well-signed token must also hold. Spring alone would take one with no audience or expiry, or a minute late. */
final class TokenRules {

    static final String AUDIENCE = "relay-auctioneer";

    private TokenRules() {}

    static void check(Jwt token, Instant now) {
        List<String> audience = token.getAudience();
        Instant expiresAt = token.getExpiresAt();
        require(audience != null && audience.contains(AUDIENCE), "its aud must include " + AUDIENCE);
        require(expiresAt != null, "it needs an exp");
        require(expiresAt != null && now.isBefore(expiresAt), "it has expired");
        require(StringUtils.hasText(token.getSubject()), "it needs a sub");
        // Ignoring a malformed confinement would widen the token to every cell.
        require(
                !token.hasClaim("cells") || token.getClaims().get("cells") instanceof List,
                "its cells must be an array");
    }

    private static void require(boolean met, String otherwise) {
        if (!met) {
            throw new InvalidBearerTokenException(otherwise);
        }
    }
}
