package org.relayauctioneer.slot.internal.format;

import static org.relayauctioneer.slot.internal.format.Packing.getOptional;
import static org.relayauctioneer.slot.internal.format.Packing.getText;
import static org.relayauctioneer.slot.internal.format.Packing.putOptional;
import static org.relayauctioneer.slot.internal.format.Packing.putText;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.LinkList;
import org.relayauctioneer.auction.LinkValue;
import org.relayauctioneer.auction.Links;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;

/**
 * The values that every stored snapshot has: the relays, the destinations, then each destination's links. Binary,
 * because printing a million gains as JSON takes longer than the auction. This layout never changes.
 *
 * <p>A link is its relay's position, a byte with a bit for each of {@link #VALUES} that it has, and those values.
 */
final class SnapshotCore {

    private static final LinkValue[] VALUES = {
        LinkValue.GAIN_DB, LinkValue.RATE_MBPS, LinkValue.POWER_W, LinkValue.INTERFERENCE_COST
    };
    private static final int MOST_BYTES_PER_NODE = Packing.MOST_BYTES_PER_ID + 6 * Double.BYTES + Short.BYTES;

    private static final int GAIN_ALONE = 1;

    private SnapshotCore() {}

    static ByteBuffer write(Snapshot snapshot) {
        ByteBuffer out = ByteBuffer.allocate(mostBytes(snapshot));
        out.putShort((short) snapshot.relays().size());
        for (Relay relay : snapshot.relays()) {
            putText(out, relay.id());
            putOptional(out, relay.bsGainDb());
            putOptional(out, relay.bsInterferenceDbm());
            putOptional(out, relay.interferencePrice());
        }
        out.putShort((short) snapshot.destinations().size());
        for (Destination destination : snapshot.destinations()) {
            putText(out, destination.id());
            putOptional(out, destination.bsGainDb());
            putOptional(out, destination.bsInterferenceDbm());
            putOptional(out, destination.interferenceDbm());
            putOptional(out, destination.uplinkRxDbm());
            putOptional(out, destination.requiredRateMbps());
            putOptional(out, destination.directRateMbps());
        }
        for (int destination = 0; destination < snapshot.destinations().size(); destination++) {
            Links links = snapshot.linksTo(destination);
            int[] inUse = valuesInUse(links);
            out.putShort((short) links.size());
            for (int link = 0; link < links.size(); link++) {
                int present = presence(links, link, inUse);
                out.putShort((short) links.relay(link)).put((byte) present);
                for (int value : inUse) {
                    if ((present & (1 << value)) != 0) {
                        out.putDouble(links.value(VALUES[value], link));
                    }
                }
            }
        }
        return out.flip();
    }

    static Snapshot read(ByteBuffer in) {
        List<Relay> relays = new ArrayList<>();
        for (int left = in.getShort(); left > 0; left--) {
            relays.add(new Relay(getText(in), getOptional(in), getOptional(in), getOptional(in)));
        }
        List<Destination> destinations = new ArrayList<>();
        for (int left = in.getShort(); left > 0; left--) {
            destinations.add(Destination.builder(getText(in))
                    .bsGainDb(getOptional(in))
                    .bsInterferenceDbm(getOptional(in))
                    .interferenceDbm(getOptional(in))
                    .uplinkRxDbm(getOptional(in))
                    .requiredRateMbps(getOptional(in))
                    .directRateMbps(getOptional(in))
                    .build());
        }
        int start = in.position();
        double[][] gainsDb = readMatrix(in, relays.size(), destinations.size());
        return gainsDb != null
                ? Snapshot.dense(relays, destinations, gainsDb)
                : Snapshot.sparse(relays, destinations, readList(in.position(start), relays, destinations));
    }

    /**
     * A matrix is quicker than a list. Null if it would take more memory than the stored links, or if any of them is not
     * simply a gain for a pair of its own.
     */
    private static double @Nullable [][] readMatrix(ByteBuffer in, int relays, int destinations) {
        if (in.remaining() < (long) relays * destinations * Double.BYTES) {
            return null;
        }
        double[][] gainsDb = new double[relays][destinations];
        for (double[] row : gainsDb) {
            Arrays.fill(row, Double.NaN);
        }
        for (int destination = 0; destination < destinations; destination++) {
            for (int left = in.getShort(); left > 0; left--) {
                int relay = in.getShort();
                double gainDb = in.get() == GAIN_ALONE ? in.getDouble() : Double.NaN;
                if (Double.isNaN(gainDb) || !Double.isNaN(gainsDb[relay][destination])) {
                    return null;
                }
                gainsDb[relay][destination] = gainDb;
            }
        }
        return gainsDb;
    }

    private static LinkList readList(ByteBuffer in, List<Relay> relays, List<Destination> destinations) {
        LinkList links = new LinkList();
        double[] values = new double[VALUES.length];
        for (Destination destination : destinations) {
            for (int left = in.getShort(); left > 0; left--) {
                String relay = relays.get(in.getShort()).id();
                int present = in.get();
                for (int value = 0; value < values.length; value++) {
                    values[value] = (present & (1 << value)) != 0 ? in.getDouble() : Double.NaN;
                }
                links.add(relay, destination.id(), values[0], values[1], values[2], values[3]);
            }
        }
        return links;
    }

    private static int[] valuesInUse(Links links) {
        return IntStream.range(0, VALUES.length)
                .filter(value -> links.mayHave(VALUES[value]))
                .toArray();
    }

    private static int presence(Links links, int link, int[] inUse) {
        int present = 0;
        for (int value : inUse) {
            present |= Double.isNaN(links.value(VALUES[value], link)) ? 0 : 1 << value;
        }
        return present;
    }

    private static int mostBytes(Snapshot snapshot) {
        int bytes = (1 + snapshot.relays().size() + snapshot.destinations().size()) * MOST_BYTES_PER_NODE;
        for (int destination = 0; destination < snapshot.destinations().size(); destination++) {
            Links links = snapshot.linksTo(destination);
            bytes += links.size() * (Short.BYTES + 1 + Double.BYTES * valuesInUse(links).length);
        }
        return bytes;
    }
}
