package org.relayauctioneer.web.security;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import tools.jackson.databind.json.JsonMapper;

/** Serves a key set on loopback, counts the fetches, and can fail or fall silent. */
final class KeyServer implements AutoCloseable {

    final List<JWK> keys = new CopyOnWriteArrayList<>();
    final AtomicInteger fetches = new AtomicInteger();
    final List<Map<String, Object>> unusableKeys = new CopyOnWriteArrayList<>();
    volatile String keysPath = "/keys";
    volatile int status = 200;
    volatile boolean silent;
    volatile boolean trickling;

    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    KeyServer() throws IOException {
        server.createContext("/keys", exchange -> {
            fetches.incrementAndGet();
            if (trickling) {
                exchange.sendResponseHeaders(status, 0);
                while (trickling) {
                    exchange.getResponseBody().write(' ');
                    exchange.getResponseBody().flush();
                    LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
                }
            } else if (!silent) {
                exchange.sendResponseHeaders(exchange.getRequestURI().getPath().equals(keysPath) ? status : 404, 0);
                List<Object> all = new ArrayList<>(unusableKeys);
                keys.forEach(key -> all.add(key.toPublicJWK().toJSONObject()));
                exchange.getResponseBody().write(JsonMapper.shared().writeValueAsBytes(Map.of("keys", all)));
                exchange.close();
            }
        });
        server.createContext("/.well-known/openid-configuration", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write(JsonMapper.shared().writeValueAsBytes(Map.of("issuer", issuer(), "jwks_uri", address())));
            exchange.close();
        });
        server.start();
    }

    String address() {
        return issuer() + keysPath;
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    JWK add(String id) throws JOSEException {
        JWK key = new ECKeyGenerator(Curve.P_256).keyID(id).generate();
        keys.add(key);
        return key;
    }

    @Override
    public void close() {
        trickling = false;
        server.stop(0);
    }
}
