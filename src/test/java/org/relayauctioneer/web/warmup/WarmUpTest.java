package org.relayauctioneer.web.warmup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.web.metrics.internal.Practice;
import org.slf4j.LoggerFactory;
import org.springframework.boot.DefaultApplicationArguments;

class WarmUpTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "server.servlet.context-path=/base | over HTTP",
                Tokens.SETTING + " | over HTTP",
                "spring.security.oauth2.resourceserver.jwt.jwk-set-uri=http://127.0.0.1:1/unused | in process"
            })
    void practiceAuctionsRunByTheBestWayOpen(String setting, String way) {
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        try (Service service =
                Service.start(setting, "auctioneer.warm-up=1ms", "logging.level." + WarmUp.class.getName() + "=info")) {
            ((Logger) LoggerFactory.getLogger(WarmUp.class)).addAppender(log);
            log.start();

            service.context().getBean(WarmUp.class).run(new DefaultApplicationArguments());

            assertThat(service.context().getBean(MeterRegistry.class).getMeters())
                    .map(meter -> meter.getId().getName())
                    .noneMatch(name ->
                            name.matches("(http|spring.security|auctioneer.(clearing|destinations|refusals)).*"));
        }

        assertThat(log.list).singleElement().asString().contains("Warmed up with 30 auctions " + way);
    }

    @Test
    void realCallsAreCountedThroughAWarmUpEvenIfTheyClaimToBePractice() {
        try (Service service = Service.start("auctioneer.warm-up=1ms")) {
            Client client = service.client();
            client.auction(Json.example("constant-power")).expect(200);
            client.auction("{}").expect(400);

            CompletableFuture<Void> warmUp = CompletableFuture.runAsync(
                    () -> service.context().getBean(WarmUp.class).run(new DefaultApplicationArguments()));
            for (String guess : List.of("", "true", UUID.randomUUID().toString())) {
                client.withHeader(Practice.HEADER, guess)
                        .auction(Json.example("constant-power"))
                        .expect(200);
            }
            warmUp.join();

            MeterRegistry meters = service.context().getBean(MeterRegistry.class);
            assertThat(meters.get("auctioneer.clearing").timers())
                    .singleElement()
                    .extracting(Timer::count)
                    .isEqualTo(4L);
            assertThat(meters.get("auctioneer.refusals").counter().count()).isEqualTo(1);
            await().untilAsserted(() -> assertThat(meters.get("http.server.requests")
                            .tag("status", "200")
                            .timer()
                            .count())
                    .isEqualTo(4));
        }
    }
}
