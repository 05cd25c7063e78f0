package org.relayauctioneer.web.slot;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.slot.Audit;
import org.relayauctioneer.slot.SlotId;

@Schema(name = "Audit", description = "A closed slot, checked against a re-run from its stored inputs.")
record AuditView(
        @Schema(description = "The cell's id.") String cell,
        @Schema(description = "The slot's number.") long slot,

        @Schema(description = "Whether all three checks pass.")
        boolean verified,

        @Schema(description = "The re-run gives the stored outcome.")
        boolean outcomeAgrees,

        @Schema(description = "Every bid counted matches its commitment.")
        boolean receiptsAgree,

        @Schema(
                description =
                        "The ledger has exactly the outcome's payments, or under settlement terms, those of the report.")
        boolean ledgerAgrees,

        @Schema(description = "The engine that closed the slot; `null` if the slot cannot be read.") @Nullable
        Integer engineVersion,

        @Schema(description = "The engine that ran it again.")
        int auditEngineVersion,

        @Schema(description = "What disagrees, in words.") List<String> findings) {

    static AuditView of(SlotId id, Audit audit) {
        return new AuditView(
                id.cell(),
                id.number(),
                audit.verified(),
                audit.outcomeFindings().isEmpty(),
                audit.receiptFindings().isEmpty(),
                audit.ledgerFindings().isEmpty(),
                audit.engineVersion(),
                Auction.ENGINE_VERSION,
                Stream.of(audit.outcomeFindings(), audit.receiptFindings(), audit.ledgerFindings())
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
    }
}
