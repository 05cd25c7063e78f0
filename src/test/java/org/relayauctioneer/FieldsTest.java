package org.relayauctioneer;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relayauctioneer.auction.LinkValue;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.Opening;
import org.relayauctioneer.slot.internal.format.RequestDigest;
import org.relayauctioneer.slot.internal.format.StoredJson;
import org.relayauctioneer.slot.internal.format.StoredJson.PolicyAndTerms;
import org.relayauctioneer.slot.internal.format.StoredSnapshot;
import org.relayauctioneer.support.Samples;
import org.relayauctioneer.web.auction.CsiForm;
import org.relayauctioneer.web.auction.PolicyForm;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Names the place where a new field of a policy, a snapshot or an outcome has been forgotten. */
class FieldsTest {
    private static final Snapshot SNAPSHOT = Samples.snapshot(Samples.RELAY, Samples.DESTINATION);

    @Test
    void theSamplesUseEveryField() {
        List<Record> samples = List.of(
                Samples.POLICY,
                Samples.POLICY.interference(),
                Samples.RELAY,
                Samples.TERMS,
                Samples.SETTLEMENT,
                Samples.SETTLEMENT.payments().get(0),
                Samples.SETTLEMENT.deliveries().get(0),
                Samples.DESTINATION,
                Samples.OUTCOME,
                Samples.OUTCOME.assignments().get(0),
                Samples.OUTCOME.unassigned().get(0),
                Samples.OUTCOME.totals());

        samples.forEach(sample -> fields(sample)
                .forEach((name, value) -> assertThat(value)
                        .as("%s of the %s in Samples", name, sample.getClass().getSimpleName())
                        .isNotIn(null, 0, 0.0, false, List.of())));
        fields(Samples.POLICY.modem())
                .forEach((name, value) -> assertThat(
                                value != null
                                        ? value
                                        : fields(Samples.STEPPED.modem()).get(name))
                        .as("%s of a Modem in Samples", name)
                        .isNotNull());
        fields(Policy.DEFAULT)
                .forEach((name, byDefault) -> assertThat(fields(Samples.POLICY).get(name))
                        .as("%s of the Policy in Samples", name)
                        .isNotEqualTo(byDefault));
    }

    @Test
    void aPolicyKeepsEveryField() {
        for (Policy policy : List.of(Samples.POLICY, Samples.STEPPED)) {
            assertWhole("PolicyBuilder", policy, policy.toBuilder().build());
            assertWhole("PolicyForm", policy, PolicyForm.toPolicy(PolicyForm.of(policy)));
            assertWhole(
                    "StoredPolicy",
                    new PolicyAndTerms(policy, Samples.TERMS),
                    StoredJson.readPolicy(StoredJson.write(policy, Samples.TERMS)));
        }
    }

    @Test
    void anOutcomeKeepsEveryField() {
        assertWhole(
                "StoredOutcome",
                Samples.OUTCOME,
                StoredJson.readOutcome(
                        StoredJson.write(Samples.OUTCOME), StoredJson.writeDirectRates(Samples.OUTCOME)));
    }

    @Test
    void aSettlementKeepsEveryField() {
        assertWhole(
                "StoredSettlement",
                Samples.SETTLEMENT,
                StoredJson.readSettlement(StoredJson.write(Samples.SETTLEMENT)));
    }

    @Test
    void aSnapshotKeepsEveryField() {
        Map<String, Snapshot> copies = Map.of(
                "CsiForm",
                CsiForm.sparse(SNAPSHOT).toSnapshot(),
                "StoredSnapshot",
                StoredSnapshot.read(new StoredSnapshot(SNAPSHOT).bytes()));

        copies.forEach((place, copy) -> {
            assertWhole(place, Samples.RELAY, copy.relays().get(0));
            assertWhole(place, Samples.DESTINATION, copy.destinations().get(0));
            for (LinkValue value : LinkValue.values()) {
                assertThat(copy.linksTo(0).value(value, 0))
                        .as("%s in %s", value, place)
                        .isNotNaN()
                        .isEqualTo(SNAPSHOT.linksTo(0).value(value, 0));
            }
        });
    }

    @Test
    void everyFieldOfASnapshotTellsARetryFromAnotherRequest() {
        withEachLeftOut(Samples.RELAY)
                .forEach((name, relay) -> assertOtherDigest(name, Samples.snapshot(relay, Samples.DESTINATION)));
        withEachLeftOut(Samples.DESTINATION)
                .forEach((name, destination) -> assertOtherDigest(name, Samples.snapshot(Samples.RELAY, destination)));
    }

    private static void assertWhole(String place, Record original, Record copy) {
        assertThat(copy)
                .as("what passes through %s", place)
                .usingRecursiveComparison()
                .isEqualTo(original);
    }

    private static void assertOtherDigest(String field, Snapshot other) {
        assertThat(digest(other)).as("%s in RequestDigest", field).isNotEqualTo(digest(SNAPSHOT));
    }

    private static byte[] digest(Snapshot snapshot) {
        return RequestDigest.of(new Opening(snapshot, List.of(), null, false), new StoredSnapshot(snapshot));
    }

    @SuppressWarnings("unchecked")
    private static <T extends Record> Map<String, T> withEachLeftOut(T node) {
        Class<?>[] types = Stream.of(node.getClass().getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class[]::new);
        Constructor<T> canonical = ClassUtils.getConstructorIfAvailable((Class<T>) node.getClass(), types);
        return fields(node).keySet().stream()
                .filter(name -> !name.equals("id"))
                .collect(Collectors.toMap(name -> name, name -> {
                    Map<String, Object> values = fields(node);
                    values.put(name, null);
                    return BeanUtils.instantiateClass(canonical, values.values().toArray());
                }));
    }

    private static Map<String, Object> fields(Record value) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (RecordComponent field : value.getClass().getRecordComponents()) {
            fields.put(field.getName(), ReflectionUtils.invokeMethod(field.getAccessor(), value));
        }
        return fields;
    }
}
