package org.relayauctioneer.web.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.relayauctioneer.web.problem.Problem;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemWriter;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Stops a web page from driving a tokenless service through the visitor's browser. A page on another site gives itself
 * away by its {@code Origin}, and one whose name was rebound to loopback by its {@code Host}.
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
        String host = request.getHeader(HttpHeaders.HOST);
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (host == null || !LOOPBACK.matcher(host).matches()) {
            refuse(response, "Host must be localhost or a loopback address");
        } else if (origin != null && !origin.equalsIgnoreCase(request.getScheme() + "://" + host)) {
            refuse(response, "Origin must be the service's own");
        } else {
            chain.doFilter(request, response);
        }
    }

    private void refuse(HttpServletResponse response, String rule) throws IOException {
        problems.send(response, Problem.of(ProblemCode.FORBIDDEN, "while tokens are off, " + rule));
    }
}
