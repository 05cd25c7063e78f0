package org.relayauctioneer.measurement.internal.columns;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayauctioneer.measurement.Column;
import org.relayauctioneer.measurement.internal.text.Fields;

/** Knows what tools call their columns. Most methods take a header in the plain form that {@link #key} gives. */
public final class HeaderWords {

    /** What kind of node the ids in a column name, going by its header. */
    public enum NodeKind {
        CELL,
        PHONE,
        /** A base station or a phone, in one numbering. */
        ANY
    }

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]{0,40})[)\\]]");
    private static final Pattern IGNORED = Pattern.compile("^(?:[#%]++|//)|[\\s\\h_.-]");

    private static final String ID = "(?:node|ids?|idx|index|identity|name|number|no|nr|addr|address|mac|eui64){0,3}";
    private static final String CELL = "(?:serving|primary|phys?|physical|global|nr|lte){0,2}"
            + "(?:[sp]?cell|pci|pcid|[ge]nb|[ge]nodeb|bs|bts|basestation|n?ci|eci|cid|[ne]?cgi)";
    private static final String PHONE = "(?:imsi|supi|imei|c?rnti|ue|ut|user|phone|mobile|handset|l2){1,2}";
    private static final String KIND = "(?:" + CELL + "|" + PHONE + "|device|radio|mote|station)?";
    private static final String FROM =
            "(?:from|src|tx|source|sender|sending|transmitter|transmitting|emitter|origin|(?:discovered|selected)?relay)";
    private static final String TO =
            "(?:to|dst|dest|rx|destination|receiver|receiving|recv|recipient|listener|target|sink|remote)";
    private static final String WHICH = "(?:mean|avg|average|median|measured|filtered|dl|ul|sl|ssb?|csi|nr|lte){0,2}";
    private static final String UNIT = "(?:mean|avg|average|median|value)?(?:in)?(dbm?|dbw|lin|linear|m?w|watts?)?";

    /** Where a header has one of these, the other words for that column are ignored. */
    private static final Map<Column, Set<String>> PLAINEST = Map.of(
            Column.SENDER, Set.of("from", "src", "tx"),
            Column.RECEIVER, Set.of("to", "dst", "rx"),
            Column.GAIN, Set.of("gain", "gaindb"),
            Column.PATH_LOSS, Set.of("pathloss", "pathlossdb", "pl", "pldb"),
            Column.RX_POWER, Set.of("rsrp", "rsrpdbm", "rssi", "rssidbm", "meanrssi"),
            Column.RSRP_INDEX, Set.of("rsrpindex"),
            Column.TX_POWER, Set.of("txpower", "txpowerdbm"));

    private static final Map<Column, Pattern> WORDS = Map.of(
            Column.SENDER, end(FROM, "[1a]"),
            Column.RECEIVER, end(TO, "[2b]"),
            Column.GAIN, level("(?:path|channel|chan|link)?gain|pg|s21"),
            Column.PATH_LOSS, level("(?:path|propagation|channel|link|coupling)?loss|pl|attenuation|atten"),
            Column.RX_POWER,
                    level(
                            "rsrp|rssi?|prx|(?:rx|recv|received?)(?:power|pwr)|(?:rx|received)?signal(?:strength|level)?"),
            Column.RSRP_INDEX, level("rsrp(?:index|idx|result|range)"),
            Column.TX_POWER,
                    level("ptx|(?:tx|transmit|transmission|ref|reference|referencesignal)(?:power|pwr)(?:level)?"),
            Column.CELL, Pattern.compile(CELL + ID));

    private static final Pattern OF_CELLS = ofKind(CELL);
    private static final Pattern OF_PHONES = ofKind(PHONE);

    /** A word for a cell anywhere in a name, unless a later one makes it a phone, as in cellphone or gnbUeId. */
    private static final Pattern MENTIONS_CELL =
            Pattern.compile("(?:cell|pci|[ge]nb|[ge]nodeb|basestation|sector|(?<!po)site|trp)"
                    + "(?!.{0,40}(?:phone|ular|imsi|rnti|user|(?<!val|niq)ue))");

    private static final Pattern MENTIONS_SUBSCRIBER = Pattern.compile("imsi|supi|rnti");

    /** Headers of ids that could be either end, best first. An RNTI ranks low, since it changes and cells reuse it. */
    static final List<Pattern> OTHER_END = List.of(
            Pattern.compile("(?:ue)?(?:imsi|supi)" + ID),
            Pattern.compile("(?!.*rnti)" + PHONE + ID),
            Pattern.compile(PHONE + ID),
            Pattern.compile("(?:node|mac|device|mote)" + ID));

    private static final Pattern CLOCK = Pattern.compile(
            "(?:t|ts|date|epoch|utc|seconds|.*time(?:stamp|step)?)(?:in|utc)?(?:[mun]?s|m?secs?|millis|seconds)?");
    private static final Pattern TIME_OR_PLACE = Pattern.compile("t|ts|(?:date|time|sim|elapsed).{0,8}|sec(?:ond)?s?"
            + "|step|slot|frame|sample|seq|[xyz]|lat(?:itude)?|lon(?:gitude)?|alt(?:itude)?|height|dist(?:ance)?m?");

    /** A word for a real measurement rules these out, because the key of "SS NR RSRP" also contains "snr". */
    private static final Pattern SIGNAL_QUALITY =
            Pattern.compile("(?!.*(?:rsrp|rssi|gain|loss)).*(?:[sc]inr|sni?r|sir(?!e)|rsrq|cqi|lqi|ec/?[in]o).*");

    private HeaderWords() {}

    /** A name without its case, comment mark, spaces, underscores, dots, hyphens and bracketed unit. */
    public static String key(String name) {
        return IGNORED.matcher(BRACKETS.matcher(Fields.plainForms(name)).replaceAll(""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The unit in a name's brackets or at its end, as a key. Empty if it has none. */
    public static String unit(String name) {
        Matcher brackets = BRACKETS.matcher(Fields.plainForms(name));
        if (brackets.find()) {
            return key(brackets.group(1));
        }
        String key = key(name);
        for (Pattern words : WORDS.values()) {
            Matcher word = words.matcher(key);
            if (word.groupCount() > 0 && word.matches() && word.group(1) != null) {
                return word.group(1);
            }
        }
        return "";
    }

    static boolean isPlainest(Column column, String key) {
        return PLAINEST.getOrDefault(column, Set.of()).contains(key);
    }

    public static boolean means(Column column, String key) {
        return Objects.requireNonNull(WORDS.get(column)).matcher(key).matches();
    }

    public static Optional<Column> measure(String key) {
        return Columns.MEASURED.stream().filter(column -> means(column, key)).findFirst();
    }

    public static NodeKind kind(String key) {
        if (OF_CELLS.matcher(key).matches()) {
            return NodeKind.CELL;
        }
        return OF_PHONES.matcher(key).matches() ? NodeKind.PHONE : NodeKind.ANY;
    }

    static boolean mentionsCell(String key) {
        return MENTIONS_CELL.matcher(key).find();
    }

    /** Whether it names ids that a network gives to phones, and never to a base station. */
    public static boolean mentionsSubscriber(String key) {
        return MENTIONS_SUBSCRIBER.matcher(key).find();
    }

    /** Whether it contains a word for this measurement among other words, as path_gain_sl does. */
    public static boolean mentions(Column measure, String key) {
        return (measure == Column.GAIN && key.matches(".*(path|channel|link)gain.*"))
                || (measure == Column.PATH_LOSS && key.matches(".*(path|coupling|propagation)loss.*"))
                || (measure == Column.RX_POWER && key.matches(".*(rsrp|rssi|rxpower|receivedpower).*"));
    }

    /** Whether it names an SINR, a CQI or the like, which depends on noise and interference as well as on the gain. */
    public static boolean isSignalQuality(String key) {
        return SIGNAL_QUALITY.matcher(key).matches();
    }

    public static boolean isClock(String key) {
        return CLOCK.matcher(key).matches();
    }

    public static boolean meansAnEnd(String key) {
        return Columns.ENDS.stream().anyMatch(end -> means(end, key));
    }

    public static boolean isTimeOrPlace(String key) {
        return TIME_OR_PLACE.matcher(key).matches();
    }

    private static Pattern end(String direction, String ofPair) {
        return Pattern.compile(direction + KIND + ID + "|" + KIND + ID + direction + "|(?:node|ue|id)" + ofPair + ID);
    }

    private static Pattern level(String words) {
        return Pattern.compile(WHICH + "(?:" + words + ")" + UNIT);
    }

    private static Pattern ofKind(String kind) {
        String direction = "(?:" + FROM + "|" + TO + ")?";
        return Pattern.compile(direction + kind + ID + direction);
    }
}
