package org.relayauctioneer.web.limits;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemException;
import org.relayauctioneer.web.security.Caller;
import org.relayauctioneer.web.security.Scope;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Limits each relay's writes, before their bodies are read. It limits both their rate and how many are under way. A
 * rate limit alone would not protect other callers: if the disk were slower than that rate, one relay could still fill
 * the database's queue and occupy every request thread.
 */
@ControllerAdvice
final class RelayWrites extends RequestBodyAdviceAdapter implements WebMvcConfigurer, HandlerInterceptor {

    private static final Set<String> WRITES = Set.of("PUT", "POST", "DELETE");
    private static final String HELD = RelayWrites.class.getName();
    private static final String RUNNING = HELD + ".running";
    private static final int RUNNING_AT_ONCE = 2;

    /**
     * What one relay may still use.
     *
     * @param rate a token for each write that it may still send
     * @param threads a permit for each write that is under way, whether it is uploading, waiting or running
     * @param turns a permit for each write that is running
     */
    private record Share(Bucket rate, Semaphore threads, Semaphore turns) {}

    private final int perSecond;
    private final int mostUnderWay;
    /** Limits the writes of all relays together, so that a quarter of the request threads is left for controllers. */
    private final Semaphore threadsOfAll;

    private final LoadingCache<String, Share> shares;

    RelayWrites(LimitSettings settings, TomcatServerProperties server) {
        perSecond = settings.relayWritesPerSecond();
        mostUnderWay = Math.max(1, server.getThreads().getMax() / 2);
        threadsOfAll = new Semaphore(Math.max(1, server.getThreads().getMax() * 3 / 4));
        shares = Caffeine.newBuilder().expireAfterAccess(Duration.ofMinutes(1)).build(relay -> newShare());
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/api/**");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        String relay = WRITES.contains(request.getMethod()) ? callingRelay() : null;
        if (relay == null) {
            return true;
        }
        Share share = shares.get(relay);
        if (!share.threads().tryAcquire()) {
            throw refusal("a relay may have " + mostUnderWay + " writes under way on a replica");
        }
        if (!share.rate().tryConsume(1)) {
            share.threads().release();
            throw refusal("a relay may send " + perSecond + " writes a second to a replica");
        }
        if (!threadsOfAll.tryAcquire()) {
            share.threads().release();
            throw refusal("relays' writes are using all the threads that they may have on this replica");
        }
        request.setAttribute(HELD, share);
        if (request.getMethod().equals("DELETE")) {
            awaitTurn(request);
        }
        return true;
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    /**
     * Waits for a turn only after the body has arrived, so that a stalled upload does not hold up the relay's next
     * write.
     */
    @Override
    public Object afterBodyRead(
            Object body,
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        awaitTurn(((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest());
        return body;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(HELD) instanceof Share share) {
            if (request.getAttribute(RUNNING) != null) {
                share.turns().release();
            }
            share.threads().release();
            threadsOfAll.release();
        }
    }

    private static void awaitTurn(HttpServletRequest request) {
        if (request.getAttribute(HELD) instanceof Share share) {
            share.turns().acquireUninterruptibly();
            request.setAttribute(RUNNING, true);
        }
    }

    private Share newShare() {
        Bucket rate = Bucket.builder()
                .withNanosecondPrecision()
                .addLimit(limit -> limit.capacity(perSecond).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .build();
        return new Share(rate, new Semaphore(mostUnderWay), new Semaphore(RUNNING_AT_ONCE, true));
    }

    /**
     * Returns the calling relay's id, or null if the caller is not a relay. Limits go by this id, so a second token
     * does not give a relay a second share.
     */
    private static @Nullable String callingRelay() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null
                        && authentication.getPrincipal() instanceof Caller caller
                        && caller.scopes().contains(Scope.BID)
                        && !caller.scopes().contains(Scope.CONTROL)
                ? caller.subject()
                : null;
    }

    private static ProblemException refusal(String rule) {
        return new ProblemException(ProblemCode.TOO_MANY_REQUESTS, rule);
    }
}
