package org.relayauctioneer.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.relayauctioneer.auction.Policy;
import org.relayauctioneer.web.auction.PolicyForm;
import org.relayauctioneer.web.json.Forms;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a policy from a file that holds one alone, or as the {@code policy} of a cell or an auction request. */
public final class PolicyFile {
    private PolicyFile() {}

    public static Policy read(Path file) throws IOException {
        byte[] json = policyIn(Files.readAllBytes(file));
        return PolicyForm.toPolicy(Forms.read(PolicyForm.class, new ByteArrayInputStream(json), null));
    }

    private static byte[] policyIn(byte[] document) {
        try {
            JsonNode policy = JsonMapper.shared()
                    .reader()
                    .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .readTree(document)
                    .path("policy");
            return policy.isObject() ? JsonMapper.shared().writeValueAsBytes(policy) : document;
        } catch (JacksonException e) {
            // Forms reads it again, and says what is wrong in plainer words.
            return document;
        }
    }
}
