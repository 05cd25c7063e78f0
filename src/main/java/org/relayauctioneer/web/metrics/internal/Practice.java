package org.relayauctioneer.web.metrics.internal;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.UUID;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Tells the warm-up's calls from real ones, by a random password that only this process knows. The warm-up's calls are
 * measured too, so that the measuring code gets warm, but their metrics go to a registry that nobody reads.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class Practice extends OncePerRequestFilter {

    public static final String HEADER = "X-Practice";

    private static final ThreadLocal<Boolean> UNDER_WAY = ThreadLocal.withInitial(() -> false);

    private final String password = UUID.randomUUID().toString();
    private final MeterRegistry scratch = new SimpleMeterRegistry();

    Practice() {}

    /** The value of {@link #HEADER} that marks a call as practice. */
    public String password() {
        return password;
    }

    /** Returns the registry in which to count the current call. */
    public MeterRegistry meters(MeterRegistry real) {
        return isUnderWay() ? scratch : real;
    }

    /** Returns the registry in which practice calls are counted. */
    public MeterRegistry scratch() {
        return scratch;
    }

    static boolean isUnderWay() {
        return UNDER_WAY.get();
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String sent = request.getHeader(HEADER);
        return sent == null
                || !MessageDigest.isEqual(
                        password.getBytes(StandardCharsets.UTF_8), sent.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        UNDER_WAY.set(true);
        try {
            chain.doFilter(request, response);
        } finally {
            UNDER_WAY.remove();
        }
    }
}
