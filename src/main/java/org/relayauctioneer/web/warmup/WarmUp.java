package org.relayauctioneer.web.warmup;

import com.sun.management.OperatingSystemMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.relayauctioneer.web.auction.AuctionForm;
import org.relayauctioneer.web.auction.OutcomeView;
import org.relayauctioneer.web.json.Forms;
import org.relayauctioneer.web.metrics.internal.Practice;
import org.relayauctioneer.web.security.AccessMode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs practice auctions before the service reports ready, which Spring Boot does only after every runner has returned.
 * The auctions go through the service's own port, so that the server's code warms up along with the engine's. If the
 * service cannot call itself, they go straight to the engine.
 */
@Component
final class WarmUp implements ApplicationRunner {

    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final long PAUSE_NANOS = 100_000_000;
    private static final int FORGET_EVERY = 50;
    private static final int RECONNECT_EVERY = 7;
    private static final int TIMEOUT_MILLIS = 10_000;

    private final WarmUpSettings settings;
    private final AccessMode access;
    private final OwnAddress address;
    private final JsonMapper json;
    private final Practice practice;

    WarmUp(WarmUpSettings settings, AccessMode access, OwnAddress address, JsonMapper json, Practice practice) {
        this.practice = practice;
        this.settings = settings;
        this.access = access;
        this.address = address;
        this.json = json;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        if (settings.warmUp().isZero()) {
            return;
        }

        long end = System.nanoTime() + settings.warmUp().toNanos();
        Optional<String> token =
                access.ownToken(Instant.now().plus(settings.warmUp()).plusSeconds(60));
        List<byte[]> bodies = PracticeAuctions.bodies(json);
        boolean overHttp = true;
        int count = 0;
        for (; count < bodies.size() || System.nanoTime() - end < 0; count++) {
            byte[] body = bodies.get(count % bodies.size());
            if (count % FORGET_EVERY == 0) {
                // Clear the meters, so that the code that creates them gets warm too. The first real auction runs that
                // code.
                practice.scratch().clear();
            }
            overHttp = overHttp && post(body, token, count % RECONNECT_EVERY == 0);
            if (!overHttp) {
                clearDirectly(body);
            }
        }
        letTheCompilerFinish();
        LOG.info("Warmed up with {} auctions {}", count, overHttp ? "over HTTP" : "in process");
    }

    /**
     * Waits until the JIT compiler is quiet. On a small machine, it would otherwise take a core from the first real
     * auctions.
     */
    private void letTheCompilerFinish() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        for (long waited = 0; waited < settings.warmUp().toNanos(); waited += PAUSE_NANOS) {
            long before = system.getProcessCpuTime();
            LockSupport.parkNanos(PAUSE_NANOS);
            if (system.getProcessCpuTime() - before < PAUSE_NANOS / 4) {
                return;
            }
        }
    }

    private void clearDirectly(byte[] body) {
        AuctionForm request = Forms.read(AuctionForm.class, new ByteArrayInputStream(body), null);
        json.writeValue(
                OutputStream.nullOutputStream(),
                OutcomeView.of(request.toAuction().clear(request.toBids())));
    }

    /**
     * Sends one auction to the service itself, and returns whether that worked. It does not work under TLS, or when
     * tokens come from an issuer.
     */
    private boolean post(byte[] body, Optional<String> token, boolean thenDisconnect) {
        try {
            HttpURLConnection call =
                    (HttpURLConnection) address.of("/api/v1/auctions").toURL().openConnection(Proxy.NO_PROXY);
            call.setConnectTimeout(TIMEOUT_MILLIS);
            call.setReadTimeout(TIMEOUT_MILLIS);
            call.setDoOutput(true);
            call.setRequestProperty("Content-Type", "application/json");
            call.setRequestProperty(Practice.HEADER, practice.password());
            token.ifPresent(value -> call.setRequestProperty("Authorization", "Bearer " + value));
            call.setRequestProperty("Connection", thenDisconnect ? "close" : "keep-alive");
            call.getOutputStream().write(body);
            try (InputStream reply = call.getInputStream()) {
                return reply.readAllBytes().length > 0;
            }
        } catch (IOException e) {
            LOG.debug("The service cannot call itself", e);
            return false;
        }
    }
}
