package org.relayauctioneer.replay.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.relayauctioneer.internal.SpreadsheetText;
import org.relayauctioneer.replay.internal.lanes.DestinationAccount;
import org.relayauctioneer.replay.internal.lanes.Lane;
import org.relayauctioneer.replay.internal.lanes.RelayAccount;
import org.relayauctioneer.replay.internal.report.CsvTable.Column;

/** Writes a row for each relay, and one for each destination, in every lane. */
public final class NodeTables {
    private record Node<A>(Lane lane, String id, A account) {}

    private NodeTables() {}

    public static void writeRelays(Path folder, List<Lane> lanes, List<String> relays) throws IOException {
        List<Column<Node<RelayAccount>>> columns = List.of(
                new Column<>("rules", node -> node.lane.name()),
                new Column<>("relay", node -> SpreadsheetText.escape(node.id)),
                new Column<>("stepsServed", node -> node.account.stepsServed()),
                new Column<>("energyWh", node -> node.account.energyWh()),
                new Column<>("pay", node -> node.account.pay()),
                new Column<>("profit", node -> node.account.profit()),
                new Column<>("lastLevel", node -> node.account.level()),
                new Column<>("flat", node -> node.account.isFlat()));
        CsvTable.write(
                folder.resolve("relays.csv"),
                columns,
                rows(lanes, relays, (lane, id) -> lane.relays().of(id)));
    }

    public static void writeDestinations(Path folder, List<Lane> lanes, List<String> destinations, long steps)
            throws IOException {
        List<Column<Node<DestinationAccount>>> columns = List.of(
                new Column<>("rules", node -> node.lane.name()),
                new Column<>("destination", node -> SpreadsheetText.escape(node.id)),
                new Column<>("stepsRelayed", node -> node.account.stepsRelayed()),
                new Column<>("newLinks", node -> node.account.newLinks()),
                new Column<>("meanRateMbps", node -> node.account.meanRateMbps(steps)),
                new Column<>("payments", node -> node.account.payments()));
        CsvTable.write(folder.resolve("destinations.csv"), columns, rows(lanes, destinations, Lane::destination));
    }

    private static <A> List<Node<A>> rows(List<Lane> lanes, List<String> ids, BiFunction<Lane, String, A> account) {
        return lanes.stream()
                .flatMap(lane -> ids.stream().map(id -> new Node<>(lane, id, account.apply(lane, id))))
                .toList();
    }
}
