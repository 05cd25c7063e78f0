package org.relayauctioneer.web.slot;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.slot.SettlementTerms;
import org.relayauctioneer.web.json.Within;

@Schema(
        name = "SettlementTerms",
        description =
                "Pays winners for what they deliver, once the controller has reported it, instead of at the close. Even `{}` turns it on.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SettlementTermsForm(
        @Schema(
                description = "The shortfall that is still paid in full, as a share of the promised rate.",
                defaultValue = "0.2")
        @Within(Quantity.TOLERANCE)
        @Nullable
        Double tolerance,

        @Schema(
                description = "Seconds after the close. With no report by then, every winner is paid in full.",
                defaultValue = "60")
        @Within(Quantity.SECONDS)
        @Nullable
        Double reportWithinS,

        @Schema(description = "Seconds in which a relay's shortfall in reliability halves.", defaultValue = "300")
        @Within(Quantity.SECONDS)
        @Nullable
        Double forgivenessS) {

    public static @Nullable SettlementTermsForm of(@Nullable SettlementTerms terms) {
        return terms == null
                ? null
                : new SettlementTermsForm(terms.tolerance(), terms.reportWithinS(), terms.forgivenessS());
    }

    SettlementTerms toTerms() {
        return new SettlementTerms(
                requireNonNullElse(tolerance, SettlementTerms.DEFAULT.tolerance()),
                requireNonNullElse(reportWithinS, SettlementTerms.DEFAULT.reportWithinS()),
                requireNonNullElse(forgivenessS, SettlementTerms.DEFAULT.forgivenessS()));
    }
}
