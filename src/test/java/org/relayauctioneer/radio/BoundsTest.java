package org.relayauctioneer.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** A bound on the wrong side would hide a link from the matching, so these sweep the whole range and every corner. */
class BoundsTest {

    @Test
    void theQuickGainIsNeverTooLow() {
        Random random = new Random(1);
        for (int sample = 0; sample < 100_000; sample++) {
            double db = sample < 100 ? Units.db(Math.scalb(1.0, -sample)) : random.nextDouble(-300, 0);
            assertThat(Units.linearAtMost(db) / Units.linear(db)).isBetween(1 + 1e-12, 1.07);
        }
    }

    @Test
    void theQuickRateIsNeverTooLow() {
        Random random = new Random(2);
        for (int sample = 0; sample < 100_000; sample++) {
            double sinr =
                    sample < 140 ? Math.scalb(1 / Math.log(2), sample) - 1 : Math.pow(10, random.nextDouble(-60, 40));
            double exact = Shannon.halfSlotMbps(2, sinr);
            assertThat(Shannon.halfSlotMbpsAtMost(2, sinr)).isBetween(exact * (1 + 1e-12), exact + 0.087);
        }
    }
}
