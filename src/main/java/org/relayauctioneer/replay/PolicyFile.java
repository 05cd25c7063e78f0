package org.relayauctioneer.replay;

import jakarta.validation.Valid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.web.auction.BidForm;
import org.relayauctioneer.web.auction.CsiForm;
import org.relayauctioneer.web.auction.PolicyForm;
import org.relayauctioneer.web.json.AtMost;
import org.relayauctioneer.web.json.Forms;
import org.relayauctioneer.web.slot.SettlementTermsForm;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads a policy from a file that holds one alone, or as the {@code policy} of a cell or an auction request. */
final class PolicyFile {
    /** The other fields of those two are checked, and then left unused. */
    record CellOrRequest(
            @Valid PolicyForm policy,
            @Nullable SettlementTermsForm settlement,
            @Nullable CsiForm csi,
            @AtMost(Limits.RELAYS) @Nullable List<BidForm> bids) {}

    private PolicyFile() {}

    static Policy read(Path file) throws IOException {
        byte[] json = Files.readAllBytes(file);
        InputStream in = new ByteArrayInputStream(json);
        return PolicyForm.toPolicy(
                hasPolicyField(json)
                        ? Forms.read(CellOrRequest.class, in, null).policy()
                        : Forms.read(PolicyForm.class, in, null));
    }

    private static boolean hasPolicyField(byte[] json) {
        try (JsonParser parser = JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build()
                .createParser(json)) {
            while (parser.nextToken() != null) {
                if (parser.hasToken(JsonToken.PROPERTY_NAME)
                        && parser.currentName().equals("policy")) {
                    return true;
                }
            }
            return false;
        } catch (JacksonException e) {
            // Forms reads it again, and says what is wrong in plainer words.
            return false;
        }
    }
}
