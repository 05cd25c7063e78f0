package org.relayauctioneer.web.slot;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.SealedBid;

@Schema(
        description =
                "Proof that a bid was taken. Keep it: the closed slot shows the same commitment if the bid counted.")
record Receipt(
        @Schema(description = "The cell's id.") String cell,

        @Schema(description = "The slot's number; `null` for a standing bid.") @Nullable
        Long slot,

        @Schema(description = "The relay's id.") String relay,
        @Schema(description = "Who placed the bid.") SealedBid.Placer placedBy,
        @Schema(description = "When it was taken.") Instant placedAt,

        @Schema(description = "32 random hexadecimal digits. Keep them private: they let the bid be guessed.")
        String salt,

        @Schema(
                description = "SHA-256, in hexadecimal, of five lines joined by line feeds: the cell; the slot or"
                        + " `standing`; the relay; α as the 16 hexadecimal digits of its IEEE 754 double; the salt.")
        String commitment) {

    static Receipt of(String cell, @Nullable Long slot, SealedBid bid) {
        return new Receipt(
                cell,
                bid.standing() ? null : slot,
                bid.relay(),
                bid.placedBy(),
                bid.placedAt(),
                bid.salt(),
                bid.commitment());
    }

    /** Leaves the salt out, because Spring logs response bodies at debug level. */
    @Override
    public String toString() {
        return "Receipt[relay=" + relay + "]";
    }
}
