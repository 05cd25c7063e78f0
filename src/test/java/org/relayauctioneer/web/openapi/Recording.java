package org.relayauctioneer.web.openapi;

import java.math.MathContext;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.relayauctioneer.support.Json;
import org.relayauctioneer.support.Reply;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Real replies as OpenAPI examples, by the names under which {@code OperationDetails} looks for them. */
public final class Recording {

    private static final String FILE = "openapi/replies.json";
    private static final int LONGEST_LIST = 5;
    private static final int KEPT_OF_A_LONG_LIST = 3;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Map<String, JsonNode> examples = new TreeMap<>();

    private Recording() {}

    /** Makes every call anew, on services of its own. */
    static ObjectNode make() throws Exception {
        Recording recording = new Recording();
        new WalkthroughCalls(recording).makeAll();
        new FailingCalls(recording).makeAll();
        return NODES.objectNode().setAll(recording.examples);
    }

    /** Rewrites the recorded replies if any has changed. Services that start afterwards serve the new ones. */
    static void update() throws Exception {
        Path source = Path.of("src/main/resources", FILE);
        ObjectNode fresh = make();
        if (!steadyParts(fresh).equals(steadyParts(Json.file(source)))) {
            Files.writeString(source, fresh.toPrettyString() + "\n");
            Files.writeString(Path.of(Recording.class.getResource("/" + FILE).toURI()), fresh.toString());
        }
    }

    /** A set of examples without what differs from run to run. */
    static JsonNode steadyParts(JsonNode examples) {
        ObjectNode steady = (ObjectNode) steady(examples);
        if (steady.at("/startStudy.202.json/value") instanceof ObjectNode study) {
            // The study runs in the background, so the reply catches it at any stage.
            study.put("state", "").put("completed", "").put("rows", "");
        }
        return steady;
    }

    /** A reply with its long lists cut and its times, salts and random ids masked, for comparing with an example. */
    public static JsonNode steady(JsonNode reply) {
        return mapValues(shortened(reply), value -> {
            if (value.isNumber()) {
                // The last digits of a logarithm can differ between processors.
                return NODES.numberNode(
                        value.decimalValue().round(new MathContext(10)).stripTrailingZeros());
            }
            return !value.isString()
                    ? value
                    : NODES.stringNode(value.asString()
                            .replaceAll("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z", "<time>")
                            .replaceAll("[0-9a-f-]{32,}", "<random>")
                            .replaceAll("(\\.\\d{9})\\d+", "$1"));
        });
    }

    /** Records a successful reply, under a name such as {@code listLedger.200.csv}. */
    void success(String operationId, Reply reply) {
        String format = reply.header("Content-Type").replaceAll(".*/|;.*", "");
        JsonNode body = format.equals("json") ? reply.json() : NODES.stringNode(reply.text());
        String name = operationId + "." + reply.status() + "." + format;
        add(name, "A real reply", callOf(reply), body);
    }

    /** Records a problem, under its code if all routes share it, or else under a name such as {@code getStudy.not-found}. */
    void problem(String name, String circumstance, Reply reply) {
        String code = name.substring(name.indexOf('.') + 1);
        reply.problem(reply.status(), code);
        add(name, code, callOf(reply) + " " + circumstance, reply.json());
    }

    void add(String name, String summary, String call, JsonNode body) {
        JsonNode shown = shortened(body);
        String cut = shown.equals(body) ? "" : " Long lists are cut to their first " + KEPT_OF_A_LONG_LIST + " items.";
        examples.put(
                name,
                NODES.objectNode()
                        .put("summary", summary)
                        .put("description", "Recorded from " + call + "." + cut)
                        .set("value", shown));
    }

    private static String callOf(Reply reply) {
        URI uri = reply.response().uri();
        String query = uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery();
        return "`" + reply.response().request().method() + " " + uri.getRawPath() + query + "`";
    }

    private static JsonNode shortened(JsonNode node) {
        JsonNode copy = mapChildren(node, Recording::shortened);
        return copy.isArray() && copy.size() > LONGEST_LIST
                ? NODES.arrayNode()
                        .addAll(copy.valueStream().limit(KEPT_OF_A_LONG_LIST).toList())
                : copy;
    }

    private static JsonNode mapValues(JsonNode node, UnaryOperator<JsonNode> change) {
        return node.isContainer() ? mapChildren(node, child -> mapValues(child, change)) : change.apply(node);
    }

    private static JsonNode mapChildren(JsonNode node, UnaryOperator<JsonNode> change) {
        if (node instanceof ArrayNode list) {
            return NODES.arrayNode().addAll(list.valueStream().map(change).toList());
        } else if (node instanceof ObjectNode fields) {
            ObjectNode copy = NODES.objectNode();
            fields.forEachEntry((name, child) -> copy.set(name, change.apply(child)));
            return copy;
        }
        return node;
    }
}
