package org.relayauctioneer.measurement;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.measurement.internal.text.Fields;

/**
 * What to take from a table.
 *
 * @param bs the base station, whose number a destination may share if the table numbers cells apart from phones
 * @param txPowerDbm the reference power of rows that give none
 * @param where conditions written {@code column:value}
 * @param columnNames the headers, or the positions from 1, of columns that are not recognised
 * @param scale null for decibels, with values that look linear refused
 * @param rsrpScale null for NR's, with a warning
 * @param bsTxPowerDbm the reference power of rows from the base station that give none; null for {@code txPowerDbm}
 * @param exclude the ids of nodes to leave out
 */
public record Selection(
        String bs,
        List<String> destinations,
        @Nullable Double txPowerDbm,
        List<String> where,
        Map<Column, String> columnNames,
        @Nullable Scale scale,
        @Nullable RsrpScale rsrpScale,
        @Nullable Double bsTxPowerDbm,
        List<String> exclude) {

    public Selection {
        bs = Ids.require("bs", Fields.id(bs.strip()));
        destinations = destinations.stream()
                .map(id -> Ids.require("destinations", Fields.id(id.strip())))
                .toList();
        exclude = exclude.stream().map(id -> Fields.id(id.strip())).toList();
        where = List.copyOf(where);
        columnNames = Map.copyOf(columnNames);
        Limits.requireWithin(0, destinations.size());
        if (destinations.isEmpty()) {
            throw new InvalidInputException("destinations", "must name at least one node");
        }
        Set<String> named = new HashSet<>();
        for (String id : destinations) {
            if (!named.add(id)) {
                throw new InvalidInputException("destinations", "has '" + id + "' twice");
            }
        }
        named.add(bs);
        if (exclude.stream().anyMatch(named::contains)) {
            throw new InvalidInputException("exclude", "must not name the base station or a destination");
        }
        if (txPowerDbm != null) {
            Quantity.TRANSMIT_DBM.require("txPowerDbm", txPowerDbm);
        }
        if (bsTxPowerDbm != null) {
            Quantity.TRANSMIT_DBM.require("bsTxPowerDbm", bsTxPowerDbm);
        }
    }

    /** With one reference power for all senders, and no node excluded. */
    public Selection(
            String bs,
            List<String> destinations,
            @Nullable Double txPowerDbm,
            List<String> where,
            Map<Column, String> columnNames,
            @Nullable Scale scale,
            @Nullable RsrpScale rsrpScale) {
        this(bs, destinations, txPowerDbm, where, columnNames, scale, rsrpScale, null, List.of());
    }

    /** With neither scale named. */
    public Selection(
            String bs,
            List<String> destinations,
            @Nullable Double txPowerDbm,
            List<String> where,
            Map<Column, String> columnNames) {
        this(bs, destinations, txPowerDbm, where, columnNames, null, null);
    }

    /**
     * Reads options as a query or a command line gives them.
     *
     * @param options the text of each parameter of {@code /snapshots}, by its name, or null if it is not given
     * @throws InvalidInputException naming the parameter at fault
     */
    public static Selection parse(Function<String, @Nullable String> options) {
        return new SelectionText(options).toSelection();
    }
}
