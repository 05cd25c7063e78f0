package org.relayauctioneer.web.security;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.cors.CorsConfiguration;

/** The origins whose web pages may call the API from a browser. There are none unless a setting lists them. */
@Component
final class AllowedOrigins {
    private static final String SETTING = "auctioneer.allowed-origins";
    private static final Pattern ORIGIN = Pattern.compile("https?://([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d+)?");

    private final List<String> origins;
    private final CorsConfiguration rules = new CorsConfiguration();

    AllowedOrigins(Environment environment, AccessMode mode) {
        origins = Binder.get(environment)
                .bind(SETTING, Bindable.listOf(String.class))
                .orElseGet(List::of);
        if (!origins.isEmpty() && !mode.usesTokens()) {
            throw new UnsafeSettingException(SETTING
                    + " needs tokens, or those pages could do everything; set AUCTIONEER_TOKEN_SECRET or an issuer");
        }
        for (String origin : origins) {
            if (!ORIGIN.matcher(origin).matches() || origin.matches("http://.*:80|https://.*:443")) {
                throw new UnsafeSettingException(
                        SETTING + " has '" + origin
                                + "', but must list origins as a browser sends them, such as https://app.example.org, in lower case and with no default port, path or wildcard");
            }
        }
        rules.setAllowedOrigins(origins);
        rules.setAllowedMethods(List.of("GET", "HEAD", "POST", "PUT", "DELETE"));
        rules.addAllowedHeader(CorsConfiguration.ALL);
        rules.setExposedHeaders(List.of(
                "Content-Disposition", "Location", "Period-Final", "Retry-After", "WWW-Authenticate", "X-Correlator"));
        rules.setMaxAge(Duration.ofHours(1));
    }

    boolean isEmpty() {
        return origins.isEmpty();
    }

    /**
     * Returns null for an origin that is not listed. A call from there then gets no CORS headers, but is not refused.
     * Behind a proxy the service does not know its own origin, so refusing unlisted origins would block its own
     * console.
     */
    @Nullable
    CorsConfiguration rulesFor(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin != null && origins.contains(origin) ? rules : null;
    }
}
