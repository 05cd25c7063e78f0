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
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Store;

/** Counts through a proxy how often the service waits for PostgreSQL. */
class RoundTripsTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger trips = new AtomicInteger();

    @Test
    void openingAndBiddingTakeThreeAndClosingFour() throws IOException {
        String[] settings = Store.POSTGRESQL.newSettings("spring.datasource.hikari.maximum-pool-size=1");
        URI server = URI.create(settings[0].substring(settings[0].indexOf("postgresql:")));
        try (ServerSocket proxy = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            threads.submit(() -> forward(proxy, server));
            settings[0] =
                    "spring.datasource.url=jdbc:postgresql://127.0.0.1:" + proxy.getLocalPort() + server.getPath();
            try (Service service = Service.start(settings)) {
                Market market = Market.create(service.client());

                assertThat(fewestTrips(market::clear)).isEqualTo(3);
                assertThat(fewestTrips(slot ->
                                market.open(100 + slot, market.withoutBids()).expect(201)))
                        .isEqualTo(3);
                assertThat(fewestTrips(slot -> market.bid(100 + slot, 1, 2).expect(200)))
                        .isEqualTo(3);
                assertThat(fewestTrips(slot -> market.close(100 + slot).expect(200)))
                        .isEqualTo(4);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    /** The sweep for deadlines adds one to some calls. The first few are left out, as the driver then changes its ways. */
    private int fewestTrips(IntConsumer call) {
        return IntStream.range(0, 20)
                .map(slot -> {
                    int before = trips.get();
                    call.accept(slot);
                    return trips.get() - before;
                })
                .skip(10)
                .min()
                .orElseThrow();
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
