package org.relayauctioneer.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Every route against every kind of caller. Paths name cell {@code own} and relay {@code me}. */
class AccessTest {

    private static final String TABLE = """
            POST   /api/v1/auctions                                 | control other-cell-control
            POST   /api/v1/scenarios                                | control other-cell-control
            POST   /api/v1/snapshots                                | control other-cell-control
            POST   /api/v1/probes                                   | control other-cell-control
            POST   /api/v1/studies                                  | control other-cell-control
            GET    /api/v1/studies/{id}                             | control other-cell-control
            DELETE /api/v1/studies/{id}                             | control other-cell-control
            GET    /api/v1/cells                                    | control audit other-cell-control other-cell-audit
            PUT    /api/v1/cells/{cell}                             | control
            GET    /api/v1/cells/{cell}                             | control audit
            GET    /api/v1/cells/{cell}/slots                       | control audit
            PUT    /api/v1/cells/{cell}/slots/{slot}                | control
            GET    /api/v1/cells/{cell}/slots/{slot}                | control audit
            POST   /api/v1/cells/{cell}/slots/{slot}/close          | control
            GET    /api/v1/cells/{cell}/slots/{slot}/audit          | audit
            PUT    /api/v1/cells/{cell}/slots/{slot}/bids/{relay}   | control relay
            GET    /api/v1/cells/{cell}/slots/{slot}/relays/{relay} | relay
            PUT    /api/v1/cells/{cell}/bids/{relay}                | control relay
            DELETE /api/v1/cells/{cell}/bids/{relay}                | control relay
            PUT    /api/v1/cells/{cell}/slots/{slot}/delivery       | control
            GET    /api/v1/cells/{cell}/reliabilities               | control audit
            GET    /api/v1/cells/{cell}/reliabilities/{relay}       | control audit relay
            POST   /api/v1/cells/{cell}/slots/{slot}/cancel         | control
            GET    /api/v1/cells/{cell}/slots/{slot}/csi            | control audit
            DELETE /api/v1/cells/{cell}/slots/{slot}/bids/{relay}   | relay
            GET    /api/v1/cells/{cell}/bids/{relay}                | relay
            GET    /api/v1/relays/{relay}/ledger                    | control audit relay other-cell-control other-cell-audit other-cell-relay
            GET    /api/v1/statement                                | control audit other-cell-control other-cell-audit
            GET    /api/v1/cells/{cell}/events                      | control audit relay other-relay
            GET    /api/v1/relays/{relay}/balance                   | control audit relay other-cell-control other-cell-audit other-cell-relay
            GET    /api/v1/ledger                                   | control audit other-cell-control other-cell-audit
            GET    /actuator                                        | control audit other-cell-control other-cell-audit
            GET    /actuator/info                                   | control audit other-cell-control other-cell-audit
            GET    /actuator/prometheus                             | control audit other-cell-control other-cell-audit
            GET    /actuator/health                                 | anyone
            GET    /actuator/health/**                              | anyone
            GET    /v3/api-docs                                     | anyone
            GET    /v3/api-docs.yaml                                | anyone
            GET    /v3/api-docs/swagger-config                      | anyone
            GET    /swagger-ui.html                                 | anyone
            """;

    private static final Service SERVICE = Store.SQLITE.shared();

    record Row(String method, String pattern, Set<String> allowed) {}

    static Stream<Row> rows() {
        return TABLE.lines().map(line -> {
            List<String> words = List.of(line.split("[ |]+"));
            return new Row(words.get(0), words.get(1), Set.copyOf(words.subList(2, words.size())));
        });
    }

    @Test
    void everyRouteHasARow() {
        Stream<String> routes =
                SERVICE.context().getBeansOfType(RequestMappingInfoHandlerMapping.class).values().stream()
                        .flatMap(mapping -> mapping.getHandlerMethods().keySet().stream())
                        .flatMap(route -> route.getPatternValues().stream()
                                .map(pattern -> route.getMethodsCondition().getMethods() + " " + pattern));

        assertThat(routes.distinct())
                .containsExactlyInAnyOrderElementsOf(rows().map(row -> "[" + row.method() + "] " + row.pattern())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void onlyTheCallersInItsRowGetIn(Row row) {
        boolean open = row.allowed().contains("anyone");
        validCallers().forEach((name, caller) -> {
            int status = call(caller, row);
            if (open || row.allowed().contains(name)) {
                assertThat(status).as(name).isNotIn(401, 403).isLessThan(500);
            } else {
                assertThat(status).as(name).isEqualTo(403);
            }
        });
        assertThat(call(SERVICE.client(), row) == 401).as("no token is refused").isEqualTo(!open);
        invalidTokens()
                .forEach((name, token) -> assertThat(call(Tokens.bearing(SERVICE.client(), token), row))
                        .as(name)
                        .isEqualTo(401));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/actuator/env",
                "/.well-known/oauth-protected-resource",
                "/api/v1/nothing",
                "/examples/cell.json"
            })
    void nothingElseIsOpen(String path) {
        SERVICE.client().get(path).problem(401, "unauthorized");
    }

    private static Map<String, Client> validCallers() {
        Client client = SERVICE.client();
        Map<String, Client> callers = new LinkedHashMap<>();
        callers.put("control", Tokens.as(client, Scope.CONTROL, "me"));
        callers.put("audit", Tokens.as(client, Scope.AUDIT, "me", "own"));
        callers.put("relay", Tokens.as(client, Scope.BID, "me", "other", "own"));
        callers.put("other-relay", Tokens.as(client, Scope.BID, "you"));
        callers.put("other-cell-control", Tokens.as(client, Scope.CONTROL, "me", "other"));
        callers.put("other-cell-audit", Tokens.as(client, Scope.AUDIT, "me", "other"));
        callers.put("other-cell-relay", Tokens.as(client, Scope.BID, "me", "other"));
        callers.put(
                "no-scope",
                Tokens.bearing(
                        client,
                        new TokenSecret(Tokens.SECRET)
                                .mint("me", Set.of(), null, Instant.now().plusSeconds(600))));
        return callers;
    }

    private static Map<String, String> invalidTokens() {
        Set<Scope> all = Set.of(Scope.values());
        Instant now = Instant.now();
        return Map.of(
                "expired", new TokenSecret(Tokens.SECRET).mint("me", all, null, now.minusSeconds(2)),
                "forged", new TokenSecret(Tokens.SECRET + "!").mint("me", all, null, now.plusSeconds(600)));
    }

    private static int call(Client caller, Row row) {
        String path = row.pattern()
                .replace("{cell}", "own")
                .replace("{relay}", "me")
                .replace("**", "liveness")
                .replaceAll("\\{\\w+}", "1");
        String body = row.method().startsWith("P") ? "{}" : null;
        Client typed = path.endsWith("/snapshots") ? caller.withHeader("Content-Type", "text/csv") : caller;
        HttpResponse<InputStream> response = Client.HTTP
                .sendAsync(typed.request(row.method(), path, body), BodyHandlers.ofInputStream())
                .join();
        try {
            response.body().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return response.statusCode();
    }
}
