package org.relayauctioneer.web.limits;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Handles a request's {@code X-Correlator} header. It returns the value in the reply, adds it to the request's log
 * lines, and logs how the request ended.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class CorrelatorFilter extends OncePerRequestFilter {

    private static final String HEADER = "X-Correlator";
    private static final int LONGEST = 256;
    private static final Pattern UNPRINTABLE = Pattern.compile("[^\\x20-\\x7e]");
    private static final Logger LOG = LoggerFactory.getLogger(CorrelatorFilter.class);

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String sent = request.getHeader(HEADER);
        if (sent == null) {
            chain.doFilter(request, response);
            return;
        }
        String correlator = UNPRINTABLE
                .matcher(sent.substring(0, Math.min(LONGEST, sent.length())))
                .replaceAll("?");
        response.setHeader(HEADER, correlator);
        MDC.put("correlator", correlator);
        try {
            chain.doFilter(request, response);
            LOG.info("{} {} answered {}", request.getMethod(), request.getRequestURI(), response.getStatus());
        } finally {
            MDC.remove("correlator");
        }
    }
}
