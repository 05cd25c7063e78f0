package org.relayauctioneer.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** JSON for tests. */
public final class Json {

    private Json() {}

    public static JsonNode parse(String text) {
        return JsonMapper.shared().readTree(text);
    }

    /** Lets a test write JSON with single quotes. */
    public static String json(String singleQuoted, Object... arguments) {
        return singleQuoted.replace('\'', '"').formatted(arguments);
    }

    public static ObjectNode file(Path path) {
        try {
            return (ObjectNode) parse(Files.readString(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ObjectNode example(String name) {
        return file(Path.of("examples", name + ".json"));
    }

    /** A copy with the value at a JSON pointer set. */
    public static ObjectNode with(ObjectNode document, String pointer, String singleQuotedValue) {
        ObjectNode copy = document.deepCopy();
        JsonPointer at = JsonPointer.compile(pointer);
        JsonNode value = parse(singleQuotedValue.replace('\'', '"'));
        if (copy.at(at.head()) instanceof ArrayNode array) {
            array.set(at.last().getMatchingIndex(), value);
        } else {
            copy.withObject(at.head()).set(at.last().getMatchingProperty(), value);
        }
        return copy;
    }
}
