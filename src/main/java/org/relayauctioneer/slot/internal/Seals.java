package org.relayauctioneer.slot.internal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.slot.SealedBid;
import org.relayauctioneer.slot.SealedBid.Placer;
import org.relayauctioneer.slot.SlotId;

/**
 * Commitments to bids: the SHA-256 of cell, slot, relay, α and salt, joined by line feeds.
 *
 * <p>α is written as the 16 hexadecimal digits of its IEEE 754 form, because languages disagree on decimal digits. A
 * standing bid has the word {@code standing} for its slot.
 */
public final class Seals {

    public static final int SALT_BYTES = 16;
    public static final HexFormat HEX = HexFormat.of();

    private static final String STANDING = "standing";
    private static final SecureRandom RANDOM = new SecureRandom();

    private Seals() {}

    public static List<SealedBid> forSlot(SlotId id, List<Bid> bids, Placer placer, Instant now) {
        return seal(id.cell(), Long.toString(id.number()), bids, placer, now);
    }

    public static SealedBid standing(String cell, Bid bid, Placer placer, Instant now) {
        return seal(cell, STANDING, List.of(bid), placer, now).get(0);
    }

    /** Whether a bid counted in this slot is still the one that its receipt was for. */
    public static boolean isIntact(SlotId id, SealedBid sealed) {
        String slot = sealed.standing() ? STANDING : Long.toString(id.number());
        return commitment(sha256(), id.cell(), slot, sealed.bid(), sealed.salt())
                .equals(sealed.commitment());
    }

    /** Lets an audit notice even a change to a stored report that changes no payment. */
    public static String ofSettlement(SlotId id, String stored) {
        return HEX.formatHex(sha256().digest(String.join("\n", id.cell(), Long.toString(id.number()), stored)
                .getBytes(StandardCharsets.UTF_8)));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    private static List<SealedBid> seal(String cell, String slot, List<Bid> bids, Placer placer, Instant now) {
        byte[] salts = new byte[SALT_BYTES * bids.size()];
        RANDOM.nextBytes(salts);
        MessageDigest digest = sha256();
        List<SealedBid> sealed = new ArrayList<>(bids.size());
        for (Bid bid : bids) {
            int start = SALT_BYTES * sealed.size();
            String salt = HEX.formatHex(salts, start, start + SALT_BYTES);
            sealed.add(new SealedBid(
                    bid, slot.equals(STANDING), placer, now, salt, commitment(digest, cell, slot, bid, salt)));
        }
        return sealed;
    }

    private static String commitment(MessageDigest digest, String cell, String slot, Bid bid, String salt) {
        String alpha = HEX.toHexDigits(Double.doubleToLongBits(bid.alpha()));
        String text = String.join("\n", cell, slot, bid.relay(), alpha, salt);
        return HEX.formatHex(digest.digest(text.getBytes(StandardCharsets.UTF_8)));
    }
}
