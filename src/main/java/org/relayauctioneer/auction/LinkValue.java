package org.relayauctioneer.auction;

import java.util.List;

/** The numbers that a link can carry. All but the gain are <em>stated</em>: they replace a formula. */
public enum LinkValue {
    GAIN_DB("gainDb", Quantity.GAIN_DB),
    RATE_MBPS("rateMbps", Quantity.RATE_MBPS),
    POWER_W("powerW", Quantity.POWER_W),
    INTERFERENCE_COST("interferenceCost", Quantity.MONEY);

    static final List<LinkValue> ALL = List.of(values());

    private final String field;
    private final Quantity quantity;

    LinkValue(String field, Quantity quantity) {
        this.field = field;
        this.quantity = quantity;
    }

    /** Its name in a request. */
    public String field() {
        return field;
    }

    public Quantity quantity() {
        return quantity;
    }
}
