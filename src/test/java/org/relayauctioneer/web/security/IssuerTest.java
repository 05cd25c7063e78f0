package org.relayauctioneer.web.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relayauctioneer.support.Json.json;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Daemon;
import org.relayauctioneer.support.LogCapture;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Tokens;

class IssuerTest {

    private static final String JWT = "spring.security.oauth2.resourceserver.jwt.";
    private static final String GUID = "6e74172b-be56-4843-9ff4-e66a39bb12e3";
    private static final MockOAuth2Server OAUTH = new MockOAuth2Server();

    @BeforeAll
    static void start() {
        OAUTH.start(InetAddress.getLoopbackAddress(), 0);
    }

    @AfterAll
    static void stop() {
        OAUTH.shutdown();
    }

    @Test
    void aRealServerIsDiscoveredAndItsOwnClaimsAreUnderstood() {
        try (Service service = Service.start(
                JWT + "issuer-uri=" + OAUTH.issuerUrl("tenant"),
                JWT + "audiences=api://other," + GUID,
                JWT + "authorities-claim-name=roles",
                JWT + "principal-claim-name=relay_id")) {
            Client client = service.client();
            Map<String, Object> control = Map.of("roles", List.of("auction:control"));
            List<String> bid = List.of("auction:bid");
            String path = "/api/v1/cells/north/bids/r1";
            String body = json("{'alpha':1}");

            grant(client, "tenant", "auth0|1", GUID, control)
                    .put("/api/v1/cells/north", "{}")
                    .expect(201);
            Client relay = grant(client, "tenant", "auth0|123", GUID, Map.of("roles", bid, "relay_id", "r1"));
            relay.put(path, body).expect(200);
            relay.put(path + "0", body).problem(403, "forbidden");
            assertThat(grant(client, "tenant", "r1", GUID, Map.of("roles", bid))
                            .put(path, body)
                            .problem(401, "unauthorized"))
                    .contains("it needs a relay_id");
            assertThat(grant(client, "tenant", "a", "relay-auctioneer", control)
                            .put(path, body)
                            .problem(401, "unauthorized"))
                    .contains(GUID);
            grant(client, "tenant", "a", GUID, Map.of("scope", "auction:control"))
                    .put(path, body)
                    .problem(403, "forbidden");
            grant(client, "another", "a", GUID, control).put(path, body).problem(401, "unauthorized");
        }
    }

    @Test
    void anIssuerThatDiffersByASlashStopsTheStart() {
        String issuer = OAUTH.issuerUrl("tenant").toString();

        assertThatThrownBy(() -> Service.start(JWT + "issuer-uri=" + issuer + "/"))
                .rootCause()
                .isInstanceOf(UnsafeSettingException.class)
                .hasMessageContaining("by a trailing slash")
                .hasMessageEndingWith("issuer-uri to " + issuer);
    }

    @Test
    void anIssuerThatIsAwayDoesNotStopTheStart() throws IOException {
        String issuer = "http://127.0.0.1:" + Daemon.freePort();
        try (LogCapture log = new LogCapture(IssuerEndpoint.class)) {
            new IssuerEndpoint(issuer, null, Duration.ofSeconds(2)).checkAtStart();

            assertThat(log.messages()).singleElement().asString().contains(issuer, "ConnectException");
        }
    }

    @Test
    void besideAKeySetTheIssuerIsCheckedAndEachKeyHasItsAlgorithm() throws IOException, JOSEException {
        try (KeyServer server = new KeyServer();
                Service service = Service.start(JWT + "jwk-set-uri=" + server.address(), JWT + "issuer-uri=urn:ours")) {
            JWK curve = server.add("curve");
            JWK rsa = new RSAKeyGenerator(2048)
                    .keyID("rsa")
                    .algorithm(JWSAlgorithm.PS256)
                    .generate();
            server.keys.add(rsa);

            listCells(service, curve, JWSAlgorithm.ES256, "urn:ours").expect(200);
            listCells(service, rsa, JWSAlgorithm.PS256, "urn:ours").expect(200);
            listCells(service, rsa, JWSAlgorithm.RS256, "urn:ours").problem(401, "unauthorized");
            assertThat(listCells(service, curve, JWSAlgorithm.ES256, "urn:ours/")
                            .problem(401, "unauthorized"))
                    .endsWith("its iss must be exactly urn:ours, not urn:ours/");
        }
    }

    @Test
    void aKeySetAloneIsWarnedOfAndNamedAlgorithmsNarrowIt() throws IOException, JOSEException {
        try (KeyServer server = new KeyServer();
                Service service = Service.start(JWT + "jwk-set-uri=" + server.address(), JWT + "jws-algorithms=RS512");
                // A start resets the loggers, so the warning is drawn out a second time.
                LogCapture log = new LogCapture(Issuer.class)) {
            JWK curve = server.add("curve");
            JWK rsa = new RSAKeyGenerator(2048).generate();
            server.keys.add(rsa);
            Issuer again = new Issuer(
                    service.context().getEnvironment(), service.context().getBean(IssuerSettings.class), null);

            again.connect();
            again.disconnect();

            assertThat(log.messages()).singleElement().asString().contains("issuer-uri");
            listCells(service, rsa, JWSAlgorithm.RS512, "any").expect(200);
            listCells(service, curve, JWSAlgorithm.ES256, "any").problem(401, "unauthorized");
        }
    }

    @Test
    void keysThatCannotBeUsedAreSkippedAndKeysThatMoveAreFollowed() throws IOException, JOSEException {
        try (KeyServer server = new KeyServer();
                Service service = Service.start(JWT + "issuer-uri=" + server.issuer())) {
            server.unusableKeys.add(Map.of("kty", "EC", "crv", "BP-256", "x", "AQ", "y", "AQ"));
            server.unusableKeys.add(Map.of("kty", "RSA"));
            listCells(service, server.add("first"), JWSAlgorithm.ES256, server.issuer())
                    .expect(200);

            server.keysPath = "/keys/moved";

            listCells(service, server.add("second"), JWSAlgorithm.ES256, server.issuer())
                    .expect(200);
        }
    }

    @Test
    void aPublicKeyInAFileServesToo() throws IOException, JOSEException {
        RSAKey key = new RSAKeyGenerator(2048).generate();
        Path file = Files.writeString(
                Service.scratchFolder().resolve("key.pem"),
                "-----BEGIN PUBLIC KEY-----%n%s%n-----END PUBLIC KEY-----"
                        .formatted(Base64.getEncoder()
                                .encodeToString(key.toPublicKey().getEncoded())));
        try (Service service = Service.start(JWT + "public-key-location=" + file.toUri())) {
            listCells(service, key, JWSAlgorithm.RS256, "any").expect(200);
        }
    }

    /** Gets a token from the server's token endpoint, as a client would. */
    private static Client grant(
            Client client, String tenant, String subject, String audience, Map<String, Object> claims) {
        OAUTH.enqueueCallback(
                new DefaultOAuth2TokenCallback(tenant, subject, "at+jwt", List.of(audience), claims, 3600));
        URI endpoint = OAUTH.tokenEndpointUrl(tenant).uri();
        HttpRequest request = HttpRequest.newBuilder(endpoint)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "grant_type=client_credentials&client_id=a&client_secret=b&scope=c"))
                .build();
        Reply reply = new Reply(
                Client.HTTP.sendAsync(request, BodyHandlers.ofString()).join());
        return Tokens.bearing(client, reply.expect(200).get("access_token").asString());
    }

    private static Reply listCells(Service service, JWK key, JWSAlgorithm algorithm, String issuer)
            throws JOSEException {
        JWSObject token = new JWSObject(
                new JWSHeader.Builder(algorithm)
                        .keyID(key.getKeyID())
                        // Some issuers send a thumbprint that their key sets do not repeat.
                        .x509CertSHA256Thumbprint(Base64URL.encode(new byte[32]))
                        .type(new JOSEObjectType("at+jwt"))
                        .build(),
                new Payload(json(
                        "{'iss':'%s','aud':'relay-auctioneer','exp':9999999999,'sub':'a','scp':'auction:audit'}",
                        issuer)));
        token.sign(new DefaultJWSSignerFactory().createJWSSigner(key, algorithm));
        return Tokens.bearing(service.client(), token.serialize()).get("/api/v1/cells");
    }
}
