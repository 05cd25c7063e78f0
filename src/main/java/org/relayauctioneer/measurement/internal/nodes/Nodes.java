package org.relayauctioneer.measurement.internal.nodes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.measurement.Selection;
import org.relayauctioneer.measurement.internal.columns.HeaderWords.NodeKind;
import org.relayauctioneer.measurement.internal.text.Fields;
import org.relayauctioneer.measurement.internal.text.Row;
import org.relayauctioneer.measurement.internal.warnings.Warnings;

/** The ids that the tables have named so far. */
public final class Nodes {

    static final int MOST_NODES = 100_000;
    private static final int MOST_SUGGESTED = 5;

    /** Broadcast and unset addresses in their written forms, and words for "everyone" or "nobody that we know". */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)(?:0x|!)?f(?:[:.-]?f){3,40}|(255|0)(?:\\.\\1){3}|00(?:[:-]00){5,7}|\\^?all|b(?:road)?cast|unknown|undefined|invalid|[*?]");

    /** Addresses of all ones, in the usual widths. 255 is left out, since simulations number hundreds of nodes. */
    private static final Set<String> ALL_ONES = Stream.of(16, 24, 28, 31, 32, 36, 48, 63, 64)
            .map(bits -> Long.toUnsignedString(-1L >>> (Long.SIZE - bits)))
            .collect(Collectors.toSet());

    private final Selection selection;
    private final NamedNodes namedNodes;
    private final Set<String> unseenDestinations;
    private final Set<String> firstSeen = new LinkedHashSet<>();

    /** Each id to its first copy, so that a million pairs share their strings. */
    private final Map<String, String> ids = new HashMap<>();

    private final Map<String, String> bySimilarity = new HashMap<>();
    private final List<String> lookalikes = new ArrayList<>();
    private final Set<String> excluded;
    private final Set<String> leftOut = new LinkedHashSet<>();
    private boolean bsSeen;

    public Nodes(Selection selection) {
        this.selection = selection;
        namedNodes = NamedNodes.of(selection);
        excluded = Set.copyOf(selection.exclude());
        unseenDestinations = new LinkedHashSet<>(selection.destinations());
        namedNodes.ids().stream().sorted().forEach(id -> bySimilarity.putIfAbsent(similarity(id), id));
    }

    /** Notes an id in any row, even one that is then skipped. */
    public void see(String id, NodeKind kind) {
        if (kind != NodeKind.CELL) {
            unseenDestinations.remove(id);
        }
        if (kind != NodeKind.PHONE && !bsSeen) {
            bsSeen = id.equals(selection.bs());
            if (firstSeen.size() < MOST_SUGGESTED) {
                firstSeen.add(id);
            }
        }
    }

    /** Whether the id is excluded, or stands for no single node. The base station and the destinations never are. */
    public boolean leavesOut(String id) {
        boolean leave =
                !ids.containsKey(id) && !namedNodes.ids().contains(id) && (excluded.contains(id) || isPlaceholder(id));
        if (leave && leftOut.size() < MOST_NODES) {
            leftOut.add(id);
        }
        return leave;
    }

    /** Returns the one copy of this id that is kept. */
    public String meet(String id, Row row) {
        String known = ids.get(id);
        if (known != null) {
            return known;
        } else if (!Ids.isValid(id)) {
            throw row.fault("has the node " + Fields.quote(id) + ", but " + objectionTo(id));
        } else if (ids.size() == MOST_NODES) {
            throw new LimitExceededException("the table", MOST_NODES, "nodes");
        }
        refuseNearMiss(id, row);
        String similar = bySimilarity.putIfAbsent(similarity(id), id);
        if (similar != null && !namedNodes.ids().contains(id)) {
            lookalikes.add(similar + " and " + id);
        }
        ids.put(id, id);
        return id;
    }

    /** Refuses an id such as GNB beside gnb, since that slip would split a named node's measurements in two. */
    public void refuseNearMiss(String id, Row row) {
        String similar = bySimilarity.get(similarity(id));
        if (similar != null
                && namedNodes.ids().contains(similar)
                && !namedNodes.ids().contains(id)) {
            throw row.fault(
                    "has the node '" + id + "', which is nearly '" + similar + "'; spell them alike, or rename one");
        }
    }

    public Set<String> met() {
        return ids.keySet();
    }

    public void addWarnings(Warnings warnings) {
        warnings.add("Took these for different nodes, though their ids are nearly the same", lookalikes);
        warnings.add(
                "Left out these ids, which are broadcast addresses or placeholders",
                leftOut.stream().filter(id -> !excluded.contains(id)).toList());
        warnings.add(
                "These excluded ids are in no row",
                selection.exclude().stream().filter(id -> !leftOut.contains(id)).toList());
    }

    /** Whether any row has named a node that could be a base station. */
    public boolean anyCouldBeTheBs() {
        return !firstSeen.isEmpty();
    }

    public void requireBsSeen() {
        if (!bsSeen) {
            String hint = anyCouldBeTheBs()
                    ? "; the first ids that could be a base station's are " + Fields.quote(List.copyOf(firstSeen))
                    : " as a base station, since the columns name phones alone; add a table of cells and phones below";
            throw new InvalidInputException("bs", "names '" + selection.bs() + "', which is in no row" + hint);
        }
    }

    public void requireDestinationsSeen() {
        if (!unseenDestinations.isEmpty()) {
            throw new InvalidInputException(
                    "destinations", "names '" + unseenDestinations.iterator().next() + "', which is in no row");
        }
    }

    private static boolean isPlaceholder(String id) {
        BigDecimal number = Fields.number(id);
        return (number != null && number.signum() < 0)
                || ALL_ONES.contains(id)
                || PLACEHOLDER.matcher(id).matches();
    }

    private static String objectionTo(String id) {
        return Fields.number(id) != null && id.contains("+") && !Fields.isLevelRatherThanId(id)
                ? "that is a long id that was rounded; export the column as text, or as whole numbers"
                : "an id " + Ids.RULE;
    }

    private static String similarity(String id) {
        String lower = id.toLowerCase(Locale.ROOT);
        return lower.endsWith(".") ? lower.substring(0, lower.length() - 1) : lower;
    }
}
