package org.relayauctioneer.web.auction;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.LinkList;
import org.relayauctioneer.auction.LinkValue;
import org.relayauctioneer.auction.Violations;

/**
 * Refuses a 0 that a client wrote to mean "none". In decibels, 0 is a lossless link or a strong signal, so the auction
 * would hire and pay that relay.
 *
 * <p>A request in normalised units may really mean 0. Such a request has no gain as low as a real radio's, so the check
 * applies only if some gain is that low.
 */
final class ZeroLevels {
    private static final double REALISTIC_DB = -30;
    private static final String IF_MEANT = "; if you do mean 0, write -0.001";

    private final Violations zeros = new Violations();
    private final CsiForm csi;
    private final double[][] matrix;
    private final LinkList links;

    private ZeroLevels(CsiForm csi) {
        this.csi = csi;
        this.matrix = GainRows.rowsOf(requireNonNullElse(csi.gainsDb(), List.of()));
        this.links = LinkForms.columnsOf(requireNonNullElse(csi.links(), List.of()));
    }

    static void refuseAny(CsiForm csi) {
        ZeroLevels check = new ZeroLevels(csi);
        if (check.hasARealisticGain()) {
            check.findInPhones();
            check.findInLinks();
            check.zeros.throwIfAny();
        }
    }

    private boolean hasARealisticGain() {
        return Stream.concat(
                                csi.relays().stream().map(RelayForm::bsGainDb),
                                csi.destinations().stream().map(DestinationForm::bsGainDb))
                        .anyMatch(gainDb -> gainDb != null && gainDb < REALISTIC_DB)
                || Arrays.stream(matrix).flatMapToDouble(Arrays::stream).anyMatch(gainDb -> gainDb < REALISTIC_DB)
                || IntStream.range(0, links.size())
                        .anyMatch(link -> links.value(LinkValue.GAIN_DB, link) < REALISTIC_DB);
    }

    private void findInPhones() {
        for (int at = 0; at < csi.relays().size(); at++) {
            RelayForm relay = csi.relays().get(at);
            check("relays", at, "bsGainDb", relay.bsGainDb());
            check("relays", at, "bsInterferenceDbm", relay.bsInterferenceDbm());
        }
        for (int at = 0; at < csi.destinations().size(); at++) {
            DestinationForm destination = csi.destinations().get(at);
            check("destinations", at, "bsGainDb", destination.bsGainDb());
            check("destinations", at, "bsInterferenceDbm", destination.bsInterferenceDbm());
            check("destinations", at, "interferenceDbm", destination.interferenceDbm());
            check("destinations", at, "uplinkRxDbm", destination.uplinkRxDbm());
        }
    }

    private void check(String list, int at, String field, @Nullable Double level) {
        if (level != null && level == 0) {
            String meaning = field.endsWith("Dbm") ? "is 0 dBm, a strong signal of 1 mW" : "is 0 dB, a lossless path";
            zeros.add(
                    "csi." + list + "[" + at + "]." + field,
                    meaning + "; for none, use null or leave it out" + IF_MEANT);
        }
    }

    private void findInLinks() {
        boolean flat = csi.gainsDb() != null && GainRows.isFlat(csi.gainsDb());
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix[row].length; column++) {
                if (matrix[row][column] == 0) {
                    zeros.add(
                            "csi.gainsDb" + (flat ? "" : "[" + row + "]") + "[" + column + "]",
                            "is 0 dB, a lossless link; for no link, use null" + IF_MEANT);
                }
            }
        }
        for (int link = 0; link < links.size(); link++) {
            if (links.value(LinkValue.GAIN_DB, link) == 0) {
                boolean stated = !Double.isNaN(links.value(LinkValue.RATE_MBPS, link))
                        || !Double.isNaN(links.value(LinkValue.POWER_W, link));
                String remedy = stated
                        ? "the link states its own values, so use null or leave it out"
                        : "for no link, leave it out of the list";
                zeros.add("csi.links[" + link + "].gainDb", "is 0 dB, a lossless link; " + remedy + IF_MEANT);
            }
        }
    }
}
