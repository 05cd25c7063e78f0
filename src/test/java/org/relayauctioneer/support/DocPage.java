package org.relayauctioneer.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Runs a page's {@code sh} blocks in one shell. A {@code json} block after one must be part of what that printed. */
public final class DocPage {

    private static final Pattern BLOCK =
            Pattern.compile("^```(sh|json)\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);

    private DocPage() {}

    /** Runs the blocks that match, against this service in place of port 8080, and returns how many there were. */
    public static int run(String page, Pattern wanted, Client service, Map<String, String> environment)
            throws IOException, InterruptedException {
        Tools.require("curl");
        Path outputs = Service.scratchFolder();
        List<MatchResult> blocks =
                BLOCK.matcher(Files.readString(Path.of(page))).results().toList();
        StringBuilder script =
                new StringBuilder("curl() { command curl --silent --fail --show-error --noproxy '*' \"$@\"; }\n");
        int commands = 0;
        for (int at = 0; at < blocks.size(); at++) {
            if (blocks.get(at).group(1).equals("sh")
                    && wanted.matcher(blocks.get(at).group(2)).find()) {
                String text = blocks.get(at).group(2).replace("localhost:8080", "127.0.0.1:" + service.port());
                script.append("{\n%s} > '%s'\n".formatted(text, outputs.resolve("" + at)));
                commands++;
            }
        }
        ProcessBuilder shell = new ProcessBuilder(Tools.require("bash").toString(), "-euc", script.toString())
                .redirectError(outputs.resolve("errors").toFile());
        shell.environment().putAll(environment);
        Process process = shell.start();
        boolean ended = process.waitFor(2, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertThat(ended && process.exitValue() == 0)
                .as("%s: %s", page, Files.readString(outputs.resolve("errors")))
                .isTrue();

        for (int at = 1; at < blocks.size(); at++) {
            Path printed = outputs.resolve("" + (at - 1));
            if (blocks.get(at).group(1).equals("json") && Files.exists(printed)) {
                assertPartOf(Json.parse(blocks.get(at).group(2)), Json.parse(Files.readString(printed)), page);
            }
        }
        return commands;
    }

    /** Asserts that whatever is shown is there, with numbers agreeing to their last digit. */
    public static void assertPartOf(JsonNode shown, JsonNode actual, String where) {
        if (shown.isObject()) {
            shown.forEachEntry((field, value) -> assertPartOf(value, actual.path(field), where + "/" + field));
        } else if (shown.isArray()) {
            assertThat(actual).as(where).hasSameSizeAs(shown);
            for (int at = 0; at < shown.size(); at++) {
                assertPartOf(shown.get(at), actual.get(at), where + "/" + at);
            }
        } else if (shown.isNumber()) {
            double lastDigit = Math.pow(10, -shown.decimalValue().scale());
            assertThat(actual.doubleValue()).as(where).isCloseTo(shown.doubleValue(), within(lastDigit / 2));
        } else {
            assertThat(actual).as(where).isEqualTo(shown);
        }
    }
}
