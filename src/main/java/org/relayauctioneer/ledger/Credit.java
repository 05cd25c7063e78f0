package org.relayauctioneer.ledger;

import java.math.BigDecimal;
import java.math.RoundingMode;
import tools.jackson.core.io.NumberOutput;

/** What one winner of a slot is owed, in millionths of a unit. */
public record Credit(String relay, String destination, long amountMicros) {

    /**
     * Rounds a payment up, so that rounding never takes a relay below its cost.
     *
     * @throws LedgerOverflowException if that does not fit 64 bits
     */
    public static Credit of(String relay, String destination, double payment) {
        // From the shortest decimal, so 0.77 is 770,000; and by Jackson's algorithm, as the JDK's varies by version.
        BigDecimal micros = new BigDecimal(NumberOutput.toString(payment, true))
                .movePointRight(6)
                .setScale(0, RoundingMode.CEILING);
        try {
            return new Credit(relay, destination, micros.longValueExact());
        } catch (ArithmeticException e) {
            throw new LedgerOverflowException("the payment to relay " + relay);
        }
    }
}
