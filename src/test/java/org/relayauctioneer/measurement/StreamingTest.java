package org.relayauctioneer.measurement;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relayauctioneer.measurement.Conversions.gains;
import static org.relayauctioneer.measurement.Conversions.selection;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayauctioneer.measurement.Measurements.Conversion;
import org.relayauctioneer.support.Gzip;

class StreamingTest {

    @Test
    void readingsComeInOrderWithTheirLinesAndOtherFields(@TempDir Path folder) throws IOException {
        Path cells = Files.write(
                folder.resolve("cells.gz"), Gzip.of("Time (s),PCI,UE,pl\n0.5,1,1,90\n0.5,2,1,80\n".getBytes(UTF_8)));
        Path links = Files.writeString(
                folder.resolve("links.txt"), "# sidelink\ntime relayL2Id remoteL2Id gain\n1.5 1 3 -100\n");
        MeasurementReader reader = new MeasurementReader(selection("bs=1&destinations=3"));
        LinkAverages averages = new LinkAverages(List.of("3"));
        List<String> read = new ArrayList<>();

        for (Path file : List.of(cells, links)) {
            try (Readings readings = reader.open(Files.newInputStream(file))) {
                for (Reading next = readings.next(); next != null; next = readings.next()) {
                    read.add(next.line() + " " + next.columns().get(0) + "="
                            + next.field("time").orElseThrow() + " " + next.sender() + ">" + next.receiver() + " "
                            + next.gainDb());
                    averages.add(next);
                }
            }
        }

        assertThat(read).containsExactly("2 Time (s)=0.5 (bs)>1 -90.0", "3 time=1.5 1>3 -100.0");
        assertThat(reader.finish())
                .containsExactly("Skipped 1 row above the header (line 1).", "Skipped 1 row of other cells (line 3).");
        assertThat(gains(averages.conversion())).isEqualTo("1 -90, 1>3 -100");
    }

    @Test
    void aTableIsReadOnlyALittleAheadOfItsReadings() throws IOException {
        Endless table = new Endless("mast,kiosk,-90\n");
        try (Readings readings = new MeasurementReader(selection("")).open(table, null)) {
            for (int line = 2; line <= 100_000; line++) {
                assertThat(readings.next().line()).isEqualTo(line);
            }
        }

        assertThat(table.served - 100_000 * 15).isLessThan(50_000);
    }

    @Test
    void aColumnOfImpossibleValuesIsRefusedBeforeItEnds() throws IOException {
        try (Readings readings = new MeasurementReader(selection("")).open(new Endless("mast,kiosk,90\n"), null)) {
            assertThatThrownBy(readings::next).hasMessageContaining("line 2 has '90' under 'gain'");
        }
    }

    @Test
    void aByteThatIsNotUtf8MayComeLate() {
        String table = "tx,rx,gain\n" + "mast,kiosk,-90\n".repeat(10_000) + "mast,ré,-80";
        Conversion conversion = Measurements.convert(table.getBytes(ISO_8859_1), null, selection(""));

        assertThat(gains(conversion)).isEqualTo("ré -80, kiosk -90");
        assertThat(conversion.warnings()).anyMatch(warning -> warning.contains("Windows-1252"));
    }

    /** A header, and then one row for ever. */
    private static final class Endless extends InputStream {

        private static final String HEADER = "tx,rx,gain\n";

        private final String row;
        private int served;

        Endless(String row) {
            this.row = row;
        }

        @Override
        public int read() {
            int at = served++;
            return at < HEADER.length() ? HEADER.charAt(at) : row.charAt((at - HEADER.length()) % row.length());
        }
    }
}
