package org.relayauctioneer.replay.internal.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SeriesTest {
    @Test
    void aLongSeriesKeepsItsMeansInFewPoints() {
        Series series = new Series();
        for (int step = 0; step < 1003; step++) {
            series.add(step, step);
        }

        assertThat(series.points(1003))
                .hasSize(126)
                .startsWith(new Series.Point(0, 3.5), new Series.Point(8, 11.5))
                .endsWith(new Series.Point(1000, 1001));
        assertThat(series.total()).isEqualTo(1002 * 1003 / 2);
    }
}
