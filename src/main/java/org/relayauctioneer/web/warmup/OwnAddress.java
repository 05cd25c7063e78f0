package org.relayauctioneer.web.warmup;

import jakarta.servlet.ServletContext;
import java.net.InetAddress;
import java.net.URI;
import org.springframework.boot.context.properties.bind.BindResult;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.server.Ssl;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriComponentsBuilder;

/** Finds the addresses at which the running service can be reached from its own machine. */
@Component
final class OwnAddress {

    private final Binder settings;
    private final ServletContext context;

    OwnAddress(Environment environment, ServletContext context) {
        this.settings = Binder.get(environment);
        this.context = context;
    }

    /**
     * Returns a route's address, always with plain HTTP. HTTPS would seldom work, because the service's certificate is
     * unlikely to name a loopback address.
     */
    URI of(String route) {
        return address(false, "server", serverPort(), context.getContextPath() + route);
    }

    URI ofReadiness() {
        String route = path("management.endpoints.web.base-path", "/actuator") + "/health/readiness";
        BindResult<Ssl> tls = settings.bind("server.ssl", Ssl.class);
        int port = settings.bind("local.management.port", Integer.class).orElseGet(this::serverPort);
        if (port == serverPort()) {
            return address(Ssl.isEnabled(tls.orElse(null)), "server", port, context.getContextPath() + route);
        }
        return address(
                Ssl.isEnabled(settings.bind("management.server.ssl", Ssl.class).orElse(tls.orElse(null))),
                "management.server",
                port,
                path("management.server.base-path", "") + route);
    }

    private URI address(boolean tls, String server, int port, String path) {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        InetAddress bound =
                settings.bind(server + ".address", InetAddress.class).orElseGet(() -> loopback);
        String host = (bound.isAnyLocalAddress() ? loopback : bound).getHostAddress();
        return UriComponentsBuilder.newInstance()
                .scheme(tls ? "https" : "http")
                .host(host.contains(":") ? "[" + host + "]" : host)
                .port(port)
                .path(path)
                .build()
                .toUri();
    }

    private int serverPort() {
        return settings.bind("local.server.port", Integer.class).get();
    }

    private String path(String setting, String otherwise) {
        return settings.bind(setting, String.class).orElseGet(() -> otherwise);
    }
}
