package org.relayauctioneer.slot.internal.format;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.Snapshot;

/**
 * A snapshot as it is stored: a byte for its format, its {@link SnapshotCore}, and then what later formats add. The
 * earliest format that can hold it is the one written, so that older replicas can read all that they could have stored.
 */
public final class StoredSnapshot {
    private static final byte CORE_ONLY = 1;

    /** Adds each destination's current relay, as text that is empty for none. */
    private static final byte WITH_CURRENT_RELAYS = 2;

    private final ByteBuffer core;
    private final List<Destination> destinations;

    public StoredSnapshot(Snapshot snapshot) {
        core = SnapshotCore.write(snapshot);
        destinations = snapshot.destinations();
    }

    /** The length of {@link #bytes}, without copying the links to find it. */
    public int length() {
        return 1 + core.limit() + added().limit();
    }

    public byte[] bytes() {
        ByteBuffer added = added();
        return ByteBuffer.allocate(1 + core.limit() + added.limit())
                .put(added.hasRemaining() ? WITH_CURRENT_RELAYS : CORE_ONLY)
                .put(core())
                .put(added)
                .array();
    }

    private ByteBuffer added() {
        ByteBuffer added = ByteBuffer.allocate(0);
        if (destinations.stream().anyMatch(destination -> destination.currentRelay() != null)) {
            added = ByteBuffer.allocate(destinations.size() * Packing.MOST_BYTES_PER_ID);
            for (Destination destination : destinations) {
                Packing.putText(added, Objects.requireNonNullElse(destination.currentRelay(), ""));
            }
        }
        return added.flip();
    }

    public static Snapshot read(byte[] stored) {
        return UnreadableDataException.guard("snapshot", () -> {
            ByteBuffer in = Packing.open("snapshot", stored, WITH_CURRENT_RELAYS);
            Snapshot core = SnapshotCore.read(in);
            return stored[0] < WITH_CURRENT_RELAYS
                    ? core
                    : core.withDestinations(destination -> {
                        String current = Packing.getText(in);
                        return current.isEmpty()
                                ? destination
                                : destination.toBuilder().currentRelay(current).build();
                    });
        });
    }

    ByteBuffer core() {
        return core.asReadOnlyBuffer();
    }
}
