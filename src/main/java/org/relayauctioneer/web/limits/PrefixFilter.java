package org.relayauctioneer.web.limits;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Uses a proxy's {@code X-Forwarded-Prefix} as the context path, so that the addresses in a reply lead back through the
 * proxy. Spring's own filter would do that too, but it would also trust any caller's forwarded host and scheme, which
 * no reply needs.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class PrefixFilter extends OncePerRequestFilter {

    private static final String HEADER = "X-Forwarded-Prefix";

    /**
     * Allows only plain path segments, so that a prefix cannot name another host or inject code into a page's script.
     */
    private static final Pattern PLAIN_PATH = Pattern.compile("(/[\\w~-][\\w.~-]*+){0,16}/?");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String prefix = request.getHeader(HEADER);
        boolean usable = prefix != null
                && !prefix.isEmpty()
                && PLAIN_PATH.matcher(prefix).matches();
        chain.doFilter(usable ? new Prefixed(request, prefix.replaceFirst("/$", "")) : request, response);
    }

    private static final class Prefixed extends HttpServletRequestWrapper {
        private final String prefix;

        Prefixed(HttpServletRequest request, String prefix) {
            super(request);
            this.prefix = prefix;
        }

        @Override
        public String getContextPath() {
            return prefix;
        }

        @Override
        public String getRequestURI() {
            return prefix
                    + super.getRequestURI().substring(super.getContextPath().length());
        }

        @Override
        public StringBuffer getRequestURL() {
            StringBuffer url = super.getRequestURL();
            return url.replace(url.length() - super.getRequestURI().length(), url.length(), getRequestURI());
        }
    }
}
