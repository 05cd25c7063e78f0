package org.relayauctioneer.web.warmup;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.micrometer.core.instrument.MeterRegistry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.Tokens;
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

            assertThat(service.context()
                            .getBean(MeterRegistry.class)
                            .find("auctioneer.clearing")
                            .meters())
                    .isEmpty();
        }

        assertThat(log.list).singleElement().asString().contains("Warmed up with 24 auctions " + way);
    }
}
