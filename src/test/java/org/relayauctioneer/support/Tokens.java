package org.relayauctioneer.support;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.relayauctioneer.web.security.Scope;
import org.relayauctioneer.web.security.TokenSecret;

/** Tokens for a service started with {@link #SETTING}. */
public final class Tokens {

    public static final String SECRET = "a secret for tests, of 32 bytes or more";
    public static final String SETTING = "auctioneer.token-secret=" + SECRET;

    private Tokens() {}

    public static Client as(Client client, Scope scope, String subject, String... cells) {
        Instant expiry = Instant.now().plusSeconds(3600);
        return bearing(
                client,
                new TokenSecret(SECRET)
                        .mint(subject, Set.of(scope), cells.length == 0 ? null : List.of(cells), expiry));
    }

    public static Client bearing(Client client, String token) {
        return client.withHeader("Authorization", "Bearer " + token);
    }
}
