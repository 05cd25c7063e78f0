package org.relayauctioneer.slot.internal.format;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.slot.Settlement;
import org.relayauctioneer.slot.SettlementTerms;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Policies, outcomes and settlements as stored text. It has its own mapper, so that no setting of the web layer can change it.
 *
 * <p>A field added to a stored form is nullable, and left out while it has no effect. So older data needs no migration,
 * and this reader, which refuses a field that it does not know, refuses only data that it would misread. A form's
 * {@code format} goes up only when a field changes its meaning.
 */
public final class StoredJson {
    /** What a stored policy holds. */
    public record PolicyAndTerms(Policy policy, @Nullable SettlementTerms terms) {}

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    /** Every slot has a copy of its policy, and few differ. */
    private static final LoadingCache<String, PolicyAndTerms> POLICIES = Caffeine.newBuilder()
            .maximumSize(1000)
            .executor(Runnable::run)
            .build(stored -> {
                StoredPolicy read = JSON.readValue(stored, StoredPolicy.class);
                return new PolicyAndTerms(read.toPolicy(), read.toTerms());
            });

    private static final TypeReference<Map<String, Double>> BY_DESTINATION = new TypeReference<>() {};

    private StoredJson() {}

    public static String write(Policy policy, @Nullable SettlementTerms terms) {
        return JSON.writeValueAsString(StoredPolicy.of(policy, terms));
    }

    public static String write(Settlement settlement) {
        return JSON.writeValueAsString(StoredSettlement.of(settlement));
    }

    public static String write(Outcome outcome) {
        return JSON.writeValueAsString(StoredOutcome.of(outcome));
    }

    public static String writeDirectRates(Outcome outcome) {
        return JSON.writeValueAsString(StoredOutcome.directRates(outcome));
    }

    public static PolicyAndTerms readPolicy(String stored) {
        return UnreadableDataException.guard("policy", () -> POLICIES.get(stored));
    }

    /** The direct rates are null for a slot that was closed before they were stored. */
    public static Outcome readOutcome(String stored, @Nullable String directRates) {
        return UnreadableDataException.guard(
                "outcome",
                () -> JSON.readValue(stored, StoredOutcome.class)
                        .toOutcome(directRates == null ? Map.of() : JSON.readValue(directRates, BY_DESTINATION)));
    }

    public static Settlement readSettlement(String stored) {
        return UnreadableDataException.guard(
                "settlement",
                () -> JSON.readValue(stored, StoredSettlement.class).toSettlement());
    }

    /** Data that names no format has the first. */
    static void requireKnown(String what, @Nullable Integer format, int newest) {
        if (format != null && format > newest) {
            throw UnreadableDataException.ofFormat(what, format);
        }
    }
}
