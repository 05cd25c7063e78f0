package org.relayauctioneer.web.security;

import java.net.InetAddress;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Decides whether tokens are on. If they are off, it restricts the server to loopback before any port is opened. */
@Component
public final class AccessMode implements WebServerFactoryCustomizer<ConfigurableWebServerFactory> {

    private static final Logger LOG = LoggerFactory.getLogger(AccessMode.class);
    static final String JWT = "spring.security.oauth2.resourceserver.jwt.";

    private final Binder settings;
    private final @Nullable TokenSecret secret;
    private final boolean external;

    AccessMode(Environment environment) {
        settings = Binder.get(environment);
        String text = settings.bind("auctioneer.token-secret", String.class).orElse(null);
        secret = text == null ? null : new TokenSecret(text);
        external = Stream.of("issuer-uri", "jwk-set-uri", "public-key-location")
                .anyMatch(name ->
                        !settings.bind(JWT + name, String.class).orElse("").isBlank());
        if (secret != null && external) {
            throw new UnsafeSettingException(
                    "set AUCTIONEER_TOKEN_SECRET or an issuer's keys (" + JWT + "*), not both");
        }
    }

    /**
     * Returns a token with which the service can call its own stateless routes, or empty if it has no secret to sign
     * one with.
     */
    public Optional<String> ownToken(Instant expiresAt) {
        return Optional.ofNullable(secret)
                .map(key -> key.mint("relay-auctioneer", Set.of(Scope.CONTROL), List.of(), expiresAt));
    }

    boolean usesTokens() {
        return secret != null || external;
    }

    @Nullable
    TokenSecret secret() {
        return secret;
    }

    @Override
    public void customize(ConfigurableWebServerFactory server) {
        if (usesTokens()) {
            return;
        }
        InetAddress address =
                settings.bind("server.address", InetAddress.class).orElse(InetAddress.getLoopbackAddress());
        requireLoopback("server.address", address);
        server.setAddress(address);
        LOG.info("Tokens are off, so the service listens on {} only", address.getHostAddress());
        if (settings.bind("management.server.port", Integer.class).orElse(-1) >= 0) {
            String name = "management.server.address";
            requireLoopback(name, settings.bind(name, InetAddress.class).orElse(null));
        }
    }

    private static void requireLoopback(String setting, @Nullable InetAddress address) {
        if (address == null || !address.isLoopbackAddress()) {
            throw new UnsafeSettingException("without tokens the service listens on loopback only; set " + setting
                    + " to 127.0.0.1, or set AUCTIONEER_TOKEN_SECRET or an issuer");
        }
    }
}
