package org.relayauctioneer.web.security;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.JdkClientHttpRequestFactory;

/** Fetches an issuer's keys, from the address in the settings or else from the one in the issuer's metadata. */
final class IssuerEndpoint {

    private static final Logger LOG = LoggerFactory.getLogger(IssuerEndpoint.class);
    private static final int LARGEST_REPLY_BYTES = 4 << 20;
    private static final String OPENID = "/.well-known/openid-configuration";
    private static final String OAUTH = "/.well-known/oauth-authorization-server";

    private final @Nullable String issuer;
    private final JdkClientHttpRequestFactory http;
    private final @Nullable URI givenKeySet;
    private volatile @Nullable URI lastDiscovered;

    /** At least one of {@code issuer} and {@code keySet} must be given. */
    IssuerEndpoint(@Nullable String issuer, @Nullable String keySet, Duration timeout) {
        this.issuer = issuer;
        this.givenKeySet = keySet == null ? null : address("jwk-set-uri", keySet);
        http = new JdkClientHttpRequestFactory(HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build());
        // This client's time-out covers the whole fetch, so a reply that trickles in cannot outlast it.
        http.setReadTimeout(timeout);
    }

    /**
     * Stops the service from starting if the settings could never accept a token. An unreachable issuer only gets a
     * warning, because it may come back.
     */
    void checkAtStart() {
        try {
            keySetAddress();
        } catch (IOException e) {
            LOG.warn("Calls with a token get 503 until the issuer answers: {}", e.getMessage());
        }
    }

    JWKSet fetchKeys() throws IOException {
        URI address = keySetAddress();
        try {
            return usableKeys(fetch(address));
        } catch (IOException | ParseException e) {
            throw new IOException("cannot read keys from " + address + ": " + e, e);
        }
    }

    /** RFC 7517 says to skip a key that cannot be used, such as one on an unknown curve, and to keep the others. */
    private static JWKSet usableKeys(String keySet) throws ParseException {
        Map<String, Object>[] listed = JSONObjectUtils.getJSONObjectArray(JSONObjectUtils.parse(keySet), "keys");
        if (listed == null) {
            throw new ParseException("it has no list of keys", 0);
        }
        List<JWK> usable = new ArrayList<>();
        for (Map<String, Object> key : listed) {
            try {
                usable.add(JWK.parse(key));
            } catch (ParseException | RuntimeException e) {
                LOG.debug("Skipping one of the issuer's keys: {}", e.getMessage());
            }
        }
        return new JWKSet(usable);
    }

    /**
     * Returns the address of the keys. The keys may move, so this reads the metadata each time. If it cannot, it
     * returns the last address that it found.
     */
    private URI keySetAddress() throws IOException {
        if (givenKeySet != null) {
            return givenKeySet;
        }
        try {
            URI discovered = discover(Objects.requireNonNull(issuer));
            lastDiscovered = discovered;
            return discovered;
        } catch (IOException e) {
            return Optional.ofNullable(lastDiscovered).orElseThrow(() -> e);
        }
    }

    /** Looks for the issuer's metadata at the address that OpenID Connect defines, and then at those of RFC 8414. */
    private URI discover(String expected) throws IOException {
        URI base = address("issuer-uri", expected);
        String origin = base.getScheme() + "://" + base.getRawAuthority();
        String path = base.getRawPath().replaceFirst("/+$", "");
        IOException first = null;
        for (String place : List.of(origin + path + OPENID, origin + OPENID + path, origin + OAUTH + path)) {
            try {
                return keySetNamedAt(URI.create(place), expected);
            } catch (IOException | ParseException e) {
                first = first != null ? first : new IOException("cannot read metadata from " + place + ": " + e, e);
                if (!(e instanceof UnusableReply || e instanceof ParseException)) {
                    break;
                }
            }
        }
        throw Objects.requireNonNull(first);
    }

    private URI keySetNamedAt(URI place, String expected) throws IOException, ParseException {
        Map<String, Object> metadata = JSONObjectUtils.parse(fetch(place));
        String named = JSONObjectUtils.getString(metadata, "issuer");
        URI address = JSONObjectUtils.getURI(metadata, "jwks_uri");
        if (named == null || address == null || !isHttp(address)) {
            throw new UnusableReply("it lacks an issuer or a jwks_uri");
        }
        if (!named.equals(expected)) {
            boolean bySlash = named.equals(expected + "/") || expected.equals(named + "/");
            throw new UnsafeSettingException("the issuer calls itself " + named + ", which differs from " + expected
                    + (bySlash ? " by a trailing slash" : "") + "; if it is the right one, set " + AccessMode.JWT
                    + "issuer-uri to " + named);
        }
        return address;
    }

    private String fetch(URI address) throws IOException {
        ClientHttpRequest request = http.createRequest(address, HttpMethod.GET);
        request.getHeaders().set(HttpHeaders.ACCEPT, "application/json, application/jwk-set+json");
        try (ClientHttpResponse reply = request.execute();
                InputStream body = reply.getBody()) {
            if (!reply.getStatusCode().is2xxSuccessful()) {
                throw new UnusableReply("it answers " + reply.getStatusCode());
            }
            return new String(body.readNBytes(LARGEST_REPLY_BYTES), StandardCharsets.UTF_8);
        }
    }

    /**
     * The issuer replied, but not with what was asked for. Since it is reachable, another of its addresses is worth
     * trying.
     */
    private static final class UnusableReply extends IOException {
        private static final long serialVersionUID = 1L;

        UnusableReply(String message) {
            super(message);
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString") // An operator reads this, and needs no class name.
        public String toString() {
            return String.valueOf(getMessage());
        }
    }

    private static URI address(String setting, String text) {
        String rule = AccessMode.JWT + setting + " must be an address that starts with https:// or http://";
        try {
            URI address = URI.create(text);
            if (isHttp(address)) {
                return address;
            }
        } catch (IllegalArgumentException e) {
            throw new UnsafeSettingException(rule + ": " + e.getMessage());
        }
        throw new UnsafeSettingException(rule);
    }

    private static boolean isHttp(URI address) {
        return address.getRawAuthority() != null
                && String.valueOf(address.getScheme()).matches("(?i)https?");
    }
}
