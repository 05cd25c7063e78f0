package org.relayauctioneer.web.limits;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.admission.MemoryBudget;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Wraps every request's body in a {@link GuardedBody}. The memory that the body reserves stays reserved until the
 * response has been written.
 */
@Component
final class BodyFilter extends OncePerRequestFilter {

    private final MemoryBudget budget;
    private final LimitSettings settings;

    BodyFilter(MemoryBudget budget, LimitSettings settings) {
        this.budget = budget;
        this.settings = settings;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (MemoryBudget.Reservation memory = budget.reservation()) {
            HttpServletRequest guarded = new HttpServletRequestWrapper(request) {
                private @Nullable ServletInputStream body;

                @Override
                public ServletInputStream getInputStream() throws IOException {
                    if (body == null) {
                        body = new GuardedBody(request, memory, settings.bodyTimeout());
                    }
                    return body;
                }
            };
            chain.doFilter(guarded, response);
        }
    }
}
