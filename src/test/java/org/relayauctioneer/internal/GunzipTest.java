package org.relayauctioneer.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.support.Gzip;

class GunzipTest {
    @Test
    void aSecondGzipFileIsReadEvenIfNoneOfItIsWaitingYet() throws IOException {
        // At the end of its first part, this stream says that no byte is available, as a slow pipe does.
        InputStream joined = new SequenceInputStream(gzipped("first "), gzipped("second"));

        assertThat(Gunzip.ifNeeded(joined)).hasContent("first second");
    }

    private static InputStream gzipped(String text) {
        return new ByteArrayInputStream(Gzip.of(text.getBytes(StandardCharsets.UTF_8)));
    }
}
