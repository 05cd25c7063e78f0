package org.relayauctioneer.slot.internal.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Comparator;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.slot.Opening;
import org.relayauctioneer.slot.internal.Seals;
import org.relayauctioneer.storage.Times;

/**
 * Tells a retry of an opening from another request, whatever its layout. Digests are stored, so the same content must
 * always give the same one: it depends on no storage format's number, and a new field counts only when it is given.
 */
public final class RequestDigest {
    private static final byte RECIPE = 1;

    private RequestDigest() {}

    /** Takes the opening's snapshot in stored form too, to spare laying out its links twice. */
    public static byte[] of(Opening opening, StoredSnapshot snapshot) {
        MessageDigest digest = Seals.sha256();
        digest.update(RECIPE);
        digest.update(snapshot.core());
        add(digest, opening.close() + " " + Times.microsOrNull(opening.closesAt()));
        ByteBuffer number = ByteBuffer.allocate(Double.BYTES);
        opening.bids().stream().sorted(Comparator.comparing(Bid::relay)).forEach(bid -> {
            add(digest, "\n" + bid.relay() + "\n");
            digest.update(number.putDouble(0, bid.alpha()).array());
        });
        for (Destination destination : opening.snapshot().destinations()) {
            if (destination.currentRelay() != null) {
                // No id has a space, so this cannot be taken for a bid.
                add(digest, "\ncurrentRelay " + destination.id() + " " + destination.currentRelay());
            }
        }
        for (Relay relay : opening.snapshot().relays()) {
            if (relay.reliability() != null) {
                add(digest, "\nreliability " + relay.id() + " ");
                digest.update(number.putDouble(0, relay.reliability()).array());
            }
        }
        return digest.digest();
    }

    private static void add(MessageDigest digest, String text) {
        digest.update(text.getBytes(StandardCharsets.UTF_8));
    }
}
