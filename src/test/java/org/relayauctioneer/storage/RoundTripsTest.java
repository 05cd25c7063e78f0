package org.relayauctioneer.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

/** Counts through a proxy how often the service waits for PostgreSQL. */
class RoundTripsTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger trips = new AtomicInteger();

    /** The pool tests a connection that has been idle, which takes a trip. It reads this when it is made. */
    @BeforeEach
    void stopTestingIdleConnections() {
        System.setProperty("com.zaxxer.hikari.aliveBypassWindowMs", "600000");
    }

    @AfterEach
    void restoreThePoolsDefault() {
        System.clearProperty("com.zaxxer.hikari.aliveBypassWindowMs");
    }

    @Test
    void everyCallTakesAFixedNumberOfRoundTrips() throws IOException {
        String[] settings = Store.POSTGRESQL.newSettings("spring.datasource.hikari.maximum-pool-size=1");
        URI server = URI.create(settings[0].substring(settings[0].indexOf("postgresql:")));
        try (ServerSocket proxy = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            threads.submit(() -> forward(proxy, server));
            settings[0] =
                    "spring.datasource.url=jdbc:postgresql://127.0.0.1:" + proxy.getLocalPort() + server.getPath();
            try (Service service = Service.start(settings)) {
                Market market = Market.create(service.client());
                // The sweep for deadlines would add trips of its own.
                ((DefaultListableBeanFactory) service.context().getBeanFactory()).destroySingleton("deadlines");

                assertThat(tripsOfEach(market::clear)).containsOnly(4);
                assertThat(tripsOfEach(slot ->
                                market.open(100 + slot, market.withoutBids()).expect(201)))
                        .containsOnly(4);
                assertThat(tripsOfEach(slot -> market.bid(100 + slot, 1, 2).expect(200)))
                        .containsOnly(3);
                assertThat(tripsOfEach(slot -> market.close(100 + slot).expect(200)))
                        .containsOnly(7);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    /** The first ten calls are left out, because the driver starts to prepare statements during them. */
    private int[] tripsOfEach(IntConsumer call) {
        return IntStream.range(0, 20)
                .map(slot -> {
                    int before = trips.get();
                    call.accept(slot);
                    return trips.get() - before;
                })
                .skip(10)
                .toArray();
    }

    private Void forward(ServerSocket proxy, URI server) throws IOException {
        while (true) {
            Socket near = proxy.accept();
            Socket far = new Socket(server.getHost(), server.getPort());
            AtomicBoolean asked = new AtomicBoolean();
            threads.submit(() -> copy(near, far, () -> asked.set(true)));
            threads.submit(() -> copy(far, near, () -> trips.addAndGet(asked.getAndSet(false) ? 1 : 0)));
        }
    }

    private static Void copy(Socket from, Socket to, Runnable beforeEachPart) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[1 << 16];
            for (int read = from.getInputStream().read(buffer);
                    read > 0;
                    read = from.getInputStream().read(buffer)) {
                beforeEachPart.run();
                to.getOutputStream().write(buffer, 0, read);
            }
        }
        return null;
    }
}
