package org.relayauctioneer.web.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relayauctioneer.support.Json.json;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.PlainObject;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Reply;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;

class TokensTest {

    private static final String GOOD =
            "'aud':'relay-auctioneer','exp':9999999999,'sub':'a','scope':'openid auction:audit'";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'aud':'other','exp':9999999999,'sub':'a' | its aud must include relay-auctioneer
        'exp':9999999999,'sub':'a' | its aud must include relay-auctioneer
        'aud':'relay-auctioneer','sub':'a' | it needs an exp
        'aud':'relay-auctioneer','exp':9999999999 | it needs a sub
        'aud':'relay-auctioneer','exp':9999999999,'sub':'a','cells':'north' | its cells must be an array
        'aud':'relay-auctioneer','exp':9999999999,'sub':'a','cnf':{'jkt':'abc'} | only bearer tokens
        'aud':'relay-auctioneer','exp':9999999999,'sub':'a','cnf':{'x5t#S256':'abc'} | X509Certificate
        'aud':'relay-auctioneer','exp':9999999999,'sub':'a','nbf':9999999990 | used before
        """)
    void aWellSignedTokenStillNeedsTheRightClaims(String claims, String cause) throws JOSEException {
        Reply reply = listCells(
                Store.SQLITE.shared().client(), sign(claims, JWSAlgorithm.HS256, new MACSigner(Tokens.SECRET)));

        assertThat(reply.problem(401, "unauthorized")).contains(cause);
        assertThat(reply.header("WWW-Authenticate")).contains("invalid_token");
    }

    @Test
    void unsignedAndMalformedTokensAreRefused() throws JOSEException {
        Client client = Store.SQLITE.shared().client();

        listCells(client, sign(GOOD, JWSAlgorithm.HS256, new MACSigner(Tokens.SECRET)))
                .expect(200);
        listCells(client, new PlainObject(new Payload(json("{" + GOOD + "}"))).serialize())
                .problem(401, "unauthorized");
        listCells(client, "a.b.c").problem(401, "unauthorized");
        listCells(client, "a b").problem(401, "unauthorized");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        JWT                | 'scp':'openid auction:audit'           | 200
        application/jwt    | 'scope':'auction:audit'                | 200
        at+jwt             | 'scp':['auction:audit',7]              | 200
        application/at+JWT | 'scope':['auction:audit']              | 200
        JWT                | 'scope':'openid','scp':'auction:audit' | 403
        JWT                | 'roles':['auction:audit']              | 403
        logout+jwt         | 'scope':'auction:audit'                | 401
        """)
    void theUsualTypesAndScopeClaimsAreUnderstood(String type, String scopes, int status) throws JOSEException {
        JWSObject token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.HS256)
                        .type(new JOSEObjectType(type))
                        .build(),
                new Payload(json("{'aud':'relay-auctioneer','exp':9999999999,'sub':'a'," + scopes + "}")));
        token.sign(new MACSigner(Tokens.SECRET));

        listCells(Store.SQLITE.shared().client(), token.serialize()).expect(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/cells", "/actuator/info"})
    void aMissingScopeIsNamedInTheChallenge(String path) {
        Reply reply = Tokens.as(Store.SQLITE.shared().client(), Scope.BID, "r1").get(path);

        reply.problem(403, "forbidden");
        assertThat(reply.header("WWW-Authenticate"))
                .isEqualTo("Bearer error=\"insufficient_scope\", scope=\"auction:control auction:audit\"");
    }

    @Test
    void anEmptyListOfCellsAllowsNone() throws JOSEException {
        Client client = Store.SQLITE.shared().client();
        Market.create(client);

        String token = sign(GOOD + ",'cells':[]", JWSAlgorithm.HS256, new MACSigner(Tokens.SECRET));
        assertThat(listCells(client, token).expect(200).get("items")).isEmpty();
    }

    @Test
    void anIssuersKeysCanStandInForTheSecret() throws JOSEException, IOException {
        RSAKey key = new RSAKeyGenerator(2048).generate();
        AtomicBoolean up = new AtomicBoolean();
        HttpServer issuer = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        issuer.createContext("/keys", exchange -> {
            exchange.sendResponseHeaders(up.get() ? 200 : 500, 0);
            exchange.getResponseBody().write(new JWKSet(key).toString().getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        issuer.start();
        String keys = "http://127.0.0.1:" + issuer.getAddress().getPort() + "/keys";
        try (Service service = Service.start("spring.security.oauth2.resourceserver.jwt.jwk-set-uri=" + keys)) {
            Client client = service.client();
            String token = sign(GOOD, JWSAlgorithm.RS256, new RSASSASigner(key));

            listCells(client, token).problem(503, "issuer-unavailable");
            up.set(true);
            listCells(client, token).expect(200);
            listCells(client, sign(GOOD.replace("relay-", ""), JWSAlgorithm.RS256, new RSASSASigner(key)))
                    .problem(401, "unauthorized");
            listCells(client, sign(GOOD, JWSAlgorithm.HS256, new MACSigner(Tokens.SECRET)))
                    .problem(401, "unauthorized");
            client.get("/api/v1/cells").problem(401, "unauthorized");
        } finally {
            issuer.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "server.address=0.0.0.0, loopback only",
        "management.server.port=0, set management.server.address",
        "auctioneer.allowed-origins=https://app.example.org, needs tokens",
        "auctioneer.token-secret=short, at least 32 bytes",
        "auctioneer.token-secret=, at least 32 bytes"
    })
    void unsafeSettingsStopTheStart(String setting, String cause) {
        assertThatThrownBy(() -> Service.start(setting)).rootCause().hasMessageContaining(cause);
    }

    private static Reply listCells(Client client, String token) {
        return Tokens.bearing(client, token).get("/api/v1/cells");
    }

    private static String sign(String claims, JWSAlgorithm algorithm, JWSSigner signer) throws JOSEException {
        JWSObject token = new JWSObject(new JWSHeader(algorithm), new Payload(json("{" + claims + "}")));
        token.sign(signer);
        return token.serialize();
    }
}
