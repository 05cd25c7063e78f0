package org.relayauctioneer.web.warmup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Writes the readiness route's address to a file. A container's health check reads it there, because the check cannot
 * see all of the service's settings.
 */
@Component
final class ReadinessFile {

    private static final Logger LOG = LoggerFactory.getLogger(ReadinessFile.class);

    private final OwnAddress address;
    private final String file;

    ReadinessFile(OwnAddress address, @Value("${auctioneer.readiness-file:}") String file) {
        this.address = address;
        this.file = file;
    }

    @EventListener(ApplicationStartedEvent.class)
    void write() {
        if (file.isEmpty()) {
            return;
        }
        try {
            Files.writeString(Path.of(file), address.ofReadiness().toASCIIString());
        } catch (IOException e) {
            LOG.warn("Cannot write {}; set AUCTIONEER_READINESS_FILE to a writable place ({})", file, e.toString());
        }
    }
}
