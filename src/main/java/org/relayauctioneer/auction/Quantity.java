package org.relayauctioneer.auction;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kinds of number an auction takes. Their bounds are far beyond any radio's, yet keep every result finite. */
public enum Quantity {
    GAIN_DB(-300, 0, " dB"),
    RATIO_DB(-300, 300, " dB"),
    RECEIVED_DBM(-300, 100, " dBm"),
    NOISE_DBM_PER_HZ(-250, 0, " dBm/Hz"),
    BANDWIDTH_HZ(1, 1e12, " Hz"),
    TRANSMIT_W(1e-12, 1e9, " W"),
    TRANSMIT_DBM(-90, 120, " dBm"),
    POWER_W(0, 1e9, " W"),
    W_PER_MBPS(0, 1e6, " W/Mbps"),
    RATE_MBPS(0, 1e9, " Mbps"),
    REQUIRED_RATE_MBPS(1e-9, 1e9, " Mbps"),
    MONEY(0, 1e15, ""),
    CAP(0, Double.MAX_VALUE, ""),
    ALPHA(0, 1e9, ""),
    EFFICIENCY(1e-6, 1, ""),
    SHARE_OF_SLOT(0, 1, ""),
    BITS_PER_HZ(1e-6, 100, " bit/s/Hz"),
    RELIABILITY(0.01, 1, ""),
    TOLERANCE(0, 0.5, ""),
    SECONDS(0.001, 1e9, " s");

    private final double min;
    private final double max;
    private final String unit;

    Quantity(double min, double max, String unit) {
        this.min = min;
        this.max = max;
        this.unit = unit;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** Whether {@link #min} itself is out of bounds. */
    public boolean excludesMin() {
        return this == ALPHA || this == SHARE_OF_SLOT;
    }

    public boolean allows(double value) {
        return value >= min && value <= max && (value != min || !excludesMin());
    }

    /** What is wrong with a value, if anything. It never repeats the value, which may be a sealed bid. */
    public Optional<String> objectionTo(double value) {
        if (allows(value)) {
            return Optional.empty();
        }
        String hint = "";
        if (this == GAIN_DB && value > 0) {
            hint = value < 1
                    ? "; if this is a linear gain, give 10·log10 of it"
                    : "; if this is a path loss, change its sign";
        }
        return Optional.of("must be " + bounds() + hint);
    }

    /** The bounds in words. */
    public String bounds() {
        if (max == Double.MAX_VALUE) {
            return "a finite number, at least " + brief(min);
        }
        return (excludesMin() ? "above " + brief(min) + " and at most " : "from " + brief(min) + " to ")
                + brief(max)
                + unit;
    }

    void require(String field, @Nullable Double value) {
        if (value != null) {
            require(field, value.doubleValue());
        }
    }

    /** Throws {@link InvalidInputException}, naming the field, if the value is out of bounds. */
    public void require(String field, double value) {
        if (!allows(value)) {
            throw new InvalidInputException(field, objectionTo(value).orElseThrow());
        }
    }

    private static String brief(double bound) {
        BigDecimal decimal = BigDecimal.valueOf(bound).stripTrailingZeros();
        return Math.abs(decimal.scale()) < 6
                ? decimal.toPlainString()
                : decimal.unscaledValue() + "e" + -decimal.scale();
    }
}
