package org.relayauctioneer.web.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortDecimalsTest {

    @Test
    void itRoundsExactlyAsTheJdkDoes() {
        Random random = new Random(1);
        for (int sample = 0; sample < 100_000; sample++) {
            long bound = (long) Math.pow(10, 1 + random.nextInt(17));
            String text = BigDecimal.valueOf(random.nextLong(-bound, bound), random.nextInt(15))
                    .toPlainString();

            assertThat((Object) parse(text))
                    .as(text)
                    .isEqualTo(text.length() <= 15 ? Double.parseDouble(text) : Double.NaN);
        }
    }

    @Test
    void exponentsAreLeftToTheGeneralParser() {
        assertThat(parse("1e-3")).isNaN();
        assertThat(parse("-2.5E+3")).isNaN();
    }

    private static double parse(String text) {
        return ShortDecimals.parse(("[" + text + "]").toCharArray(), 1, text.length());
    }
}
