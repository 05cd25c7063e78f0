package org.relayauctioneer.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class PublicClassesTest {
    /**
     * The public classes that no release has yet. Each must be kept for ever once it is released, so a class belongs
     * here only if users need it, or a released class must name it. Empty this list when a release is recorded.
     */
    private static final Set<String> NEW_PUBLIC_CLASSES = Set.of(
            "auction.Policy$Modem$Step",
            "auction.PostedPrice",
            "measurement.Place",
            "measurement.Places",
            "measurement.TableRow",
            "replay.ReplayCommand",
            "slot.Delivery",
            "slot.SlotQuery",
            "slot.StandingBid",
            "storage.Period",
            "slot.Reliability",
            "slot.Settlement",
            "slot.Settlement$Payment",
            "slot.SettlementTerms",
            "web.auction.ModemForm$StepForm",
            "web.slot.SettlementTermsForm",
            "web.slot.SettlementView",
            "web.slot.SettlementView$PaymentView");

    public record Before(double watts) {}

    public record Widened(double watts, double dbm) {}

    public record WidenedWithCare(double watts, double dbm) {
        public WidenedWithCare(double watts) {
            this(watts, 0);
        }
    }

    public record Retyped(Double watts) {}

    public interface OneDuty {
        void first();
    }

    public interface TwoDuties {
        void first();

        void second();
    }

    @ParameterizedTest
    @MethodSource("org.relayauctioneer.release.Release#all")
    void everyReleasedMemberIsStillThere(Release release) {
        Set<String> present = Signatures.ofTheProduct();
        List<String> released = release.read(Release.SIGNATURES).lines().toList();

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !present.contains(line)))
                .as("released members that are gone")
                .isEmpty();
    }

    @Test
    void aNewClassIsPublicOnlyOnPurpose() throws IOException {
        Set<String> unreleased = classesIn(Signatures.ofTheProduct().stream());
        for (Release release : Release.all()) {
            unreleased.removeAll(classesIn(release.read(Release.SIGNATURES).lines()));
        }

        assertThat(unreleased)
                .as("new public classes; make each package-private, move it to an internal package, or list it")
                .containsExactlyInAnyOrderElementsOf(NEW_PUBLIC_CLASSES);
    }

    @Test
    void noPublicMemberShowsAnInternalClass() {
        assertThat(Signatures.ofTheProduct()).noneMatch(line -> line.contains(".internal."));
    }

    @Test
    void theGuardTellsABreakFromAnAddition() {
        assertThat(lost(Before.class, WidenedWithCare.class)).isEmpty();
        assertThat(lost(Before.class, Widened.class)).containsExactly("new(double)");
        assertThat(lost(Before.class, Retyped.class)).containsExactly("new(double)", "double watts()");
        assertThat(lost(OneDuty.class, TwoDuties.class)).containsExactly("is implemented by giving [first]");
    }

    private static Set<String> classesIn(Stream<String> signatures) {
        return signatures
                .map(line -> line.substring("org.relayauctioneer.".length(), line.indexOf(':')))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> lost(Class<?> before, Class<?> after) {
        List<String> kept = Signatures.of(after)
                .map(line -> line.replace(after.getName(), before.getName()))
                .toList();
        return Signatures.of(before).filter(line -> !kept.contains(line)).toList();
    }
}
