package org.relayauctioneer.web.auction;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.auction.LinkValue;
import org.relayauctioneer.auction.Links;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.web.json.AtMost;
import org.relayauctioneer.web.json.ReadBy;
import org.relayauctioneer.web.json.Within;

@Schema(name = "Csi", description = "Channel state in one slot. Relays × destinations may be 2,500,000 at most.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CsiForm(
        @Schema(description = "The phones that could forward.") @AtMost(Limits.RELAYS)
        List<RelayForm> relays,

        @Schema(description = "The phones that ask for a relay.") @AtMost(Limits.DESTINATIONS)
        List<DestinationForm> destinations,

        @Schema(description = "Sparse form: the links that exist. A pair without one cannot be matched.")
        @AtMost(Limits.PAIRS)
        @ReadBy(LinkForms.Reader.class)
        @Nullable
        List<LinkForm> links,

        @Schema(
                description = "Dense form, instead of `links`: gains in dB, with a row for each relay, a column for"
                        + " each destination, and `null` for no link.")
        @AtMost(Limits.RELAYS)
        @Within(Quantity.GAIN_DB)
        @ReadBy(GainRows.Reader.class)
        @Nullable
        List<List<@Nullable Double>> gainsDb) {

    /** Returns the form of a snapshot, with its links as a list. */
    public static CsiForm sparse(Snapshot snapshot) {
        return of(snapshot, new LinkForms(snapshot.listLinks(relay -> true)), null);
    }

    /** Returns the form of a snapshot, with its gains as a matrix. A matrix cannot hold a link's stated values. */
    public static CsiForm dense(Snapshot snapshot) {
        int destinations = snapshot.destinations().size();
        double[][] rows = new double[snapshot.relays().size()][destinations];
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int destination = 0; destination < destinations; destination++) {
            Links links = snapshot.linksTo(destination);
            for (int link = 0; link < links.size(); link++) {
                rows[links.relay(link)][destination] = links.value(LinkValue.GAIN_DB, link);
            }
        }
        return of(snapshot, null, new GainRows(rows));
    }

    private static CsiForm of(Snapshot snapshot, @Nullable LinkForms links, @Nullable GainRows gainsDb) {
        return new CsiForm(
                snapshot.relays().stream().map(RelayForm::of).toList(),
                snapshot.destinations().stream().map(DestinationForm::of).toList(),
                links,
                gainsDb);
    }

    /** Throws {@link InvalidInputException} if a gain or a power is exactly 0 among realistic gains. */
    public void refuseZeroForNone() {
        ZeroLevels.refuseAny(this);
    }

    public Snapshot toSnapshot() {
        // Generated clients send an empty list for a field that was never set.
        boolean listed = links != null && !links.isEmpty();
        if (listed && gainsDb != null && !gainsDb.isEmpty()) {
            throw new InvalidInputException("csi.gainsDb", "cannot be given together with csi.links; use one form");
        }
        List<Relay> senders = relays.stream().map(RelayForm::toRelay).toList();
        List<Destination> receivers =
                destinations.stream().map(DestinationForm::toDestination).toList();
        if (gainsDb != null && (!gainsDb.isEmpty() || links == null)) {
            return Snapshot.dense(senders, receivers, GainRows.shaped(gainsDb, senders.size(), receivers.size()));
        }
        return Snapshot.sparse(senders, receivers, LinkForms.columnsOf(links == null ? List.of() : links));
    }
}
