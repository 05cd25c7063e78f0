package org.relayauctioneer.slot.internal.format;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Policy;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Policies and outcomes as stored text. It has its own mapper, so that no setting of the web layer can change it.
 *
 * <p>A field added to a stored form is nullable, and left out while it has no effect. So older data needs no migration,
 * and this reader, which refuses a field that it does not know, refuses only data that it would misread. A form's
 * {@code format} goes up only when a field changes its meaning.
 */
public final class StoredJson {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    /** Every slot has a copy of its policy, and few differ. */
    private static final LoadingCache<String, Policy> POLICIES = Caffeine.newBuilder()
            .maximumSize(1000)
            .executor(Runnable::run)
            .build(stored -> JSON.readValue(stored, StoredPolicy.class).toPolicy());

    private static final TypeReference<Map<String, Double>> BY_DESTINATION = new TypeReference<>() {};

    private StoredJson() {}

    public static String write(Policy policy) {
        return JSON.writeValueAsString(StoredPolicy.of(policy));
    }

    public static String write(Outcome outcome) {
        return JSON.writeValueAsString(StoredOutcome.of(outcome));
    }

    public static String writeDirectRates(Outcome outcome) {
        return JSON.writeValueAsString(StoredOutcome.directRates(outcome));
    }

    public static Policy readPolicy(String stored) {
        return UnreadableDataException.guard("policy", () -> POLICIES.get(stored));
    }

    /** The direct rates are null for a slot that was closed before they were stored. */
    public static Outcome readOutcome(String stored, @Nullable String directRates) {
        return UnreadableDataException.guard(
                "outcome",
                () -> JSON.readValue(stored, StoredOutcome.class)
                        .toOutcome(directRates == null ? Map.of() : JSON.readValue(directRates, BY_DESTINATION)));
    }

    /** Data that names no format has the first. */
    static void requireKnown(String what, @Nullable Integer format, int newest) {
        if (format != null && format > newest) {
            throw UnreadableDataException.ofFormat(what, format);
        }
    }
}
