package org.relayauctioneer.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayauctioneer.support.CommandRun;

/** The manual shows what the examples give. */
class ManualTest {
    private static final Pattern COMMAND_AND_OUTPUT = Pattern.compile(
            "(?s)```sh\njava -jar target/relay-auctioneer.jar (replay [^`]*)\n```\n\n```text\n(.*?)```");

    @Test
    void everyCommandPrintsTheTableBelowIt(@TempDir Path folder) throws Exception {
        List<MatchResult> shown = COMMAND_AND_OUTPUT
                .matcher(Files.readString(Path.of("docs/replay.md")))
                .results()
                .toList();

        assertThat(shown).hasSizeGreaterThan(2);
        for (int at = 0; at < shown.size(); at++) {
            String command = shown.get(at).group(1).replace("\\\n", "") + " --out=" + folder.resolve("run" + at);
            assertThat(CommandRun.of((Object[]) command.split(" +")).printed().replace(System.lineSeparator(), "\n"))
                    .startsWith(shown.get(at).group(2));
        }
        assertThat(folder.resolve("run0/new-links.svg")).hasSameTextualContentAs(Path.of("docs/images/new-links.svg"));
        for (String chart : List.of("rate", "payments", "interference", "utility")) {
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(folder.resolve("run0/" + chart + ".svg").toFile())
                            .getElementsByTagName("polygon")
                            .getLength())
                    .isEqualTo(6);
        }
    }
}
