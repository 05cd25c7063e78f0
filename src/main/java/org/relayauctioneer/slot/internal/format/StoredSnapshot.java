package org.relayauctioneer.slot.internal.format;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.relayauctioneer.auction.Snapshot;

/**
 * A snapshot as it is stored: a byte for its format, its {@link SnapshotCore}, and then what later formats add. The
 * earliest format that can hold it is the one written, so that older replicas can read all that they could have stored.
 */
public final class StoredSnapshot {
    private static final byte CORE_ONLY = 1;

    /** Adds each destination's current relay, as text that is empty for none. */
    private static final byte WITH_CURRENT_RELAYS = 2;
    /** Adds those, and then each relay's reliability. */
    private static final byte WITH_RELIABILITIES = 3;

    private final ByteBuffer core;
    private final Snapshot snapshot;

    public StoredSnapshot(Snapshot snapshot) {
        this(SnapshotCore.write(snapshot), snapshot);
    }

    private StoredSnapshot(ByteBuffer core, Snapshot snapshot) {
        this.core = core;
        this.snapshot = snapshot;
    }

    /** The stored form of a snapshot that differs from this one only in its reliabilities. Its links are not laid out again. */
    public StoredSnapshot withReliabilitiesOf(Snapshot other) {
        return new StoredSnapshot(core, other);
    }

    public byte[] bytes() {
        byte format = format();
        ByteBuffer added = ByteBuffer.allocate(snapshot.destinations().size() * Packing.MOST_BYTES_PER_ID
                + snapshot.relays().size() * Double.BYTES);
        if (format >= WITH_CURRENT_RELAYS) {
            snapshot.destinations()
                    .forEach(destination ->
                            Packing.putText(added, Objects.requireNonNullElse(destination.currentRelay(), "")));
        }
        if (format >= WITH_RELIABILITIES) {
            snapshot.relays().forEach(relay -> Packing.putOptional(added, relay.reliability()));
        }
        return ByteBuffer.allocate(1 + core.limit() + added.position())
                .put(format)
                .put(core())
                .put(added.flip())
                .array();
    }

    private byte format() {
        if (snapshot.relays().stream().anyMatch(relay -> relay.reliability() != null)) {
            return WITH_RELIABILITIES;
        }
        return snapshot.destinations().stream().anyMatch(destination -> destination.currentRelay() != null)
                ? WITH_CURRENT_RELAYS
                : CORE_ONLY;
    }

    public static Snapshot read(byte[] stored) {
        return UnreadableDataException.guard("snapshot", () -> {
            ByteBuffer in = Packing.open("snapshot", stored, WITH_RELIABILITIES);
            Snapshot read = SnapshotCore.read(in);
            if (stored[0] >= WITH_CURRENT_RELAYS) {
                read = read.withDestinations(destination -> {
                    String current = Packing.getText(in);
                    return current.isEmpty()
                            ? destination
                            : destination.toBuilder().currentRelay(current).build();
                });
            }
            return stored[0] >= WITH_RELIABILITIES ? read.withReliabilities(relay -> Packing.getOptional(in)) : read;
        });
    }

    ByteBuffer core() {
        return core.asReadOnlyBuffer();
    }
}
