package org.relayauctioneer.slot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an audit of a slot found. A check passes when it has no findings, and no finding shows a bid.
 *
 * @param engineVersion of the engine that closed the slot; null if the slot cannot be read
 */
public record Audit(
        @Nullable Integer engineVersion,
        List<String> outcomeFindings,
        List<String> receiptFindings,
        List<String> ledgerFindings) {

    public boolean verified() {
        return outcomeFindings.isEmpty() && receiptFindings.isEmpty() && ledgerFindings.isEmpty();
    }
}
