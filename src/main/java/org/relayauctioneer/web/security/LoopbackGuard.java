package org.relayauctioneer.web.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.web.problem.Problem;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemWriter;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Stops a web page from calling the service through a visitor's browser while tokens are off. A page from another site
 * sends a foreign {@code Origin}. A page whose DNS name has been rebound to loopback sends a foreign {@code Host}. This
 * filter refuses both.
 */
final class LoopbackGuard extends OncePerRequestFilter {

    private static final Pattern LOOPBACK =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

    private final ProblemWriter problems;

    LoopbackGuard(ProblemWriter problems) {
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String host = host(request);
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (host == null || !LOOPBACK.matcher(host).matches()) {
            refuse(response, "Host must be localhost or a loopback address");
        } else if (origin != null && !origin.equalsIgnoreCase(request.getScheme() + "://" + host)) {
            refuse(response, "Origin must be the service's own");
        } else {
            chain.doFilter(request, response);
        }
    }

    /**
     * Returns the host that the request names. HTTP/2 sends {@code :authority} instead of {@code Host}, and the server
     * reports that as a name and a port.
     */
    private static @Nullable String host(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.HOST);
        if (header != null || !request.getProtocol().startsWith("HTTP/2")) {
            return header;
        }
        boolean usualPort = request.getServerPort() == (request.isSecure() ? 443 : 80);
        return request.getServerName() + (usualPort ? "" : ":" + request.getServerPort());
    }

    private void refuse(HttpServletResponse response, String rule) throws IOException {
        problems.send(response, Problem.of(ProblemCode.FORBIDDEN, "while tokens are off, " + rule));
    }
}
