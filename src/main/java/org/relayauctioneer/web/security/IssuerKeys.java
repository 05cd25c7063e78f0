package org.relayauctioneer.web.security;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.CachingJWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSetUnavailableException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.events.Event;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Caches an issuer's keys. They are refreshed in the background, so a token signed with a known key never waits for the
 * issuer.
 */
final class IssuerKeys implements JWKSource<SecurityContext>, Closeable {

    private static final Logger LOG = LoggerFactory.getLogger(IssuerKeys.class);

    /** Nimbus allows two fetches in each such period, however many unknown key ids come. */
    private static final long FETCH_PERIOD_MILLIS = 10_000;

    private final IssuerEndpoint endpoint;
    private final JWKSource<SecurityContext> cache;
    private volatile boolean issuerAway;

    IssuerKeys(IssuerEndpoint endpoint, IssuerSettings settings) {
        this.endpoint = endpoint;
        long refresh = settings.keyRefresh().toMillis();
        long longestFetch = 2 * settings.timeout().toMillis();
        // Nimbus needs the keys to outlive the refresh interval by two fetches: one for the early refresh, and one for
        // waiting on a fetch that is already under way.
        long lifetime = refresh + 2 * longestFetch;
        cache = JWKSourceBuilder.create(new Fetcher())
                .cache(lifetime, longestFetch)
                .refreshAheadCache(longestFetch, true, this::refuseToQueueInAnOutage)
                .rateLimited(Math.min(FETCH_PERIOD_MILLIS, refresh))
                .outageTolerant(refresh + settings.keyOutage().toMillis())
                .build();
    }

    @Override
    public List<JWK> get(JWKSelector selector, @Nullable SecurityContext context) throws KeySourceException {
        List<JWK> found;
        try {
            found = cache.get(selector, context);
        } catch (RateLimitReachedException | QueueRefused e) {
            found = List.of();
        }
        // While the issuer is unreachable, an unknown key may be a new and valid one. So answer 503 rather than 401.
        if (found.isEmpty() && issuerAway) {
            throw new KeySourceException("the issuer is away");
        }
        return found;
    }

    @Override
    public void close() throws IOException {
        ((Closeable) cache).close();
    }

    /**
     * Stops requests from waiting for a fetch while the issuer is unreachable. Otherwise every request thread could end
     * up waiting behind one fetch that gets no answer.
     */
    private void refuseToQueueInAnOutage(Event<CachingJWKSetSource<SecurityContext>, SecurityContext> event) {
        if (issuerAway && event instanceof CachingJWKSetSource.WaitingForRefreshEvent) {
            throw new QueueRefused();
        }
    }

    private static final class QueueRefused extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final class Fetcher implements JWKSetSource<SecurityContext> {
        @Override
        public JWKSet getJWKSet(JWKSetCacheRefreshEvaluator evaluator, long now, @Nullable SecurityContext context)
                throws KeySourceException {
            try {
                JWKSet keys = endpoint.fetchKeys();
                if (issuerAway) {
                    LOG.info("The issuer is back");
                }
                issuerAway = false;
                return keys;
            } catch (IOException | UnsafeSettingException e) {
                issuerAway = true;
                LOG.warn("Cannot fetch the issuer's keys: {}", e.getMessage());
                throw new JWKSetUnavailableException("the issuer is away", e);
            }
        }

        @Override
        public void close() {}
    }
}
