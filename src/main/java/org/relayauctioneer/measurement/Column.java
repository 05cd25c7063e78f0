package org.relayauctioneer.measurement;

import java.util.List;

/** The columns that mean something, with their usual names as {@link Header#key} writes them. */
public enum Column {
    SENDER("fromColumn", "a sender (from, src or tx)", "from", "src", "tx"),
    RECEIVER("toColumn", "a receiver (to, dst or rx)", "to", "dst", "rx"),
    GAIN("gainColumn", "a gain in dB", "gain", "gaindb"),
    PATH_LOSS("pathLossColumn", "a path loss in dB", "pathloss", "pathlossdb", "pl", "pldb"),
    RX_POWER("rxPowerColumn", "a received power in dBm", "rsrp", "rsrpdbm", "rssi", "rssidbm", "meanrssi"),
    RSRP_INDEX("rsrpIndexColumn", "a 3GPP RSRP index", "rsrpindex"),
    TX_POWER("txPowerColumn", "a reference power in dBm", "txpower", "txpowerdbm");

    /** Those that hold the measurement itself. */
    static final List<Column> MEASURED = List.of(GAIN, PATH_LOSS, RX_POWER, RSRP_INDEX);

    final String parameter;
    final String meaning;
    private final String keys;

    Column(String parameter, String meaning, String... keys) {
        this.parameter = parameter;
        this.meaning = meaning;
        this.keys = " " + String.join(" ", keys) + " ";
    }

    boolean isUsuallyCalled(String key) {
        return keys.contains(" " + key + " ");
    }
}
