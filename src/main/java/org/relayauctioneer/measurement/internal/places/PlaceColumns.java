package org.relayauctioneer.measurement.internal.places;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relayauctioneer.measurement.internal.columns.ColumnNames;

/**
 * The positions, from 0, of the columns that place one node in each row.
 *
 * @param id the column of the node's id, or −1 if the header has none or several
 * @param first the column of x or of the latitude
 * @param second the column of y or of the longitude
 */
public record PlaceColumns(int id, int first, int second, boolean inDegrees) {

    private static final String WHERE = "(?:pos|position|loc|location|coord|coordinate|gps|utm)?";
    private static final String METRES = WHERE + "(?:m|meters|metres)?";
    private static final String DEGREES = "(?:deg|degrees)?";

    /** Stands for the prefix of a key that is not a coordinate. Keys have no spaces, so no real prefix equals it. */
    private static final String NO_MATCH = " ";

    /** The keys of a pair of coordinates. The first group is a prefix, such as "vehicle", that both must have. */
    private record Words(Pattern first, Pattern second, boolean inDegrees) {

        Words(String first, String second, boolean inDegrees) {
            this(Pattern.compile("(.*?)" + WHERE + first), Pattern.compile("(.*?)" + WHERE + second), inDegrees);
        }
    }

    /** Degrees come first, because x and y beside them could be anything, such as an accelerometer's axes. */
    private static final List<Words> COORDINATES = List.of(
            new Words("lat(?:itude)?" + DEGREES, "(?:lon|long|lng|longitude)" + DEGREES, true),
            new Words("(?:x|easting)" + METRES, "(?:y|northing)" + METRES, false));

    private static final String THING =
            "(?:vehicle|veh|person|pedestrian|car|taxi|agent|track|station|node|ue|user|phone|mobile|device|mote)";

    /** Headers of ids, with the surest first. A bare id may only number the rows, and a bare user may be an owner. */
    private static final List<Pattern> IDS = Stream.of(
                    "imsi|supi", THING + "(?:id|index|name)", "id", THING + "|mac|imei|rnti", "name|label")
            .map(Pattern::compile)
            .toList();

    /**
     * Every set of such columns in a header. SUMO writes one set for vehicles and one for persons, each with its prefix.
     * Coordinates under a prefix that has no id, such as speed_x, are not positions.
     */
    public static List<PlaceColumns> in(ColumnNames names) {
        // Pairing up the labels of a wide matrix would take long.
        List<String> keys = names.keys().size() > ColumnNames.MOST_IN_A_LIST ? List.of() : names.keys();
        List<PlaceColumns> found = new ArrayList<>();
        for (Words words : COORDINATES) {
            List<String> firsts = prefixes(keys, words.first());
            List<String> seconds = prefixes(keys, words.second());
            for (int first = 0; first < keys.size(); first++) {
                String prefix = firsts.get(first);
                if (!prefix.equals(NO_MATCH) && seconds.contains(prefix)) {
                    int id = only(
                            keys,
                            prefix.isEmpty() ? IDS : List.of(Pattern.compile(Pattern.quote(prefix) + "(?:id|name)?")));
                    if (id >= 0 || prefix.isEmpty()) {
                        found.add(new PlaceColumns(id, first, seconds.indexOf(prefix), words.inDegrees()));
                    }
                }
            }
            if (!found.isEmpty()) {
                break;
            }
        }
        return found;
    }

    private static List<String> prefixes(List<String> keys, Pattern coordinate) {
        return keys.stream()
                .map(coordinate::matcher)
                .map(key -> key.matches() ? key.group(1) : NO_MATCH)
                .toList();
    }

    /** The one column that matches the first pattern to match any, or −1. */
    private static int only(List<String> keys, List<Pattern> patterns) {
        return patterns.stream()
                .map(pattern -> keys.stream().filter(pattern.asMatchPredicate()).toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .map(matches -> matches.size() == 1 ? keys.indexOf(matches.get(0)) : -1)
                .orElse(-1);
    }
}
