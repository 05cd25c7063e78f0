package org.relayauctioneer.slot;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.storage.Times;

/**
 * A controller's request to open a slot.
 *
 * @param bids bids that the controller places for relays
 * @param close whether to clear the slot in the same step
 */
public record Opening(
        Snapshot snapshot, List<Bid> bids, @Nullable Instant closesAt, boolean close) {

    public Opening {
        bids = List.copyOf(bids);
        closesAt = closesAt == null ? null : closesAt.truncatedTo(ChronoUnit.MICROS);
    }

    /** Tells a retry from another request, whatever its layout. It is stored, so its recipe must not change. */
    byte[] digest(byte[] storedSnapshot) {
        MessageDigest digest = Seals.sha256();
        digest.update(storedSnapshot);
        digest.update((close + " " + Times.microsOrNull(closesAt)).getBytes(StandardCharsets.UTF_8));
        ByteBuffer alpha = ByteBuffer.allocate(Double.BYTES);
        bids.stream().sorted(Comparator.comparing(Bid::relay)).forEach(bid -> {
            digest.update(("\n" + bid.relay() + "\n").getBytes(StandardCharsets.UTF_8));
            digest.update(alpha.putDouble(0, bid.alpha()).array());
        });
        return digest.digest();
    }
}
