package org.relayauctioneer.measurement;

/** The roles that a table's column can have. */
public enum Column {
    SENDER("fromColumn", "a sender"),
    RECEIVER("toColumn", "a receiver"),
    GAIN("gainColumn", "a gain in dB"),
    PATH_LOSS("pathLossColumn", "a path loss in dB"),
    RX_POWER("rxPowerColumn", "a received power in dBm"),
    RSRP_INDEX("rsrpIndexColumn", "a 3GPP RSRP index"),
    TX_POWER("txPowerColumn", "a reference power in dBm"),
    /** The sender's or the receiver's column, where it numbers base stations apart from phones. */
    CELL("cellColumn", "a cell id");

    private final String parameter;
    private final String meaning;

    Column(String parameter, String meaning) {
        this.parameter = parameter;
        this.meaning = meaning;
    }

    /** The parameter that names such a column. */
    public String parameter() {
        return parameter;
    }

    /** What it holds, in words for a message. */
    public String meaning() {
        return meaning;
    }
}
