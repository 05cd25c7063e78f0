package org.relayauctioneer.slot;

import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Policies and outcomes as they are stored: JSON with their records' component names, which are therefore part of the
 * format. It has its own mapper, so that no setting of the web layer can change it.
 */
final class StoredJson {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private StoredJson() {}

    static String write(Record value) {
        return JSON.writeValueAsString(value);
    }

    static <T extends Record> T read(String stored, Class<T> type) {
        return JSON.readValue(stored, type);
    }
}
