package org.relayauctioneer;

import java.time.Clock;
import org.relayauctioneer.cli.Commands;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.jackson.autoconfigure.JsonFactoryBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import tools.jackson.core.StreamWriteFeature;

/** Starts the service, or runs one of the commands. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class RelayAuctioneer {

    public static void main(String[] args) {
        if (Commands.areAskedFor(args)) {
            System.exit(Commands.line().execute(args));
        }
        SpringApplication.run(RelayAuctioneer.class, args);
    }

    /** JDK 17 prints doubles slowly, and not always in their shortest form. */
    @Bean
    JsonFactoryBuilderCustomizer fastDoubles() {
        return factory -> factory.enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER);
    }

    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }
}
