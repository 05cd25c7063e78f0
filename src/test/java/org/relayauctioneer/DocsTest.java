package org.relayauctioneer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.DocPage;
import org.relayauctioneer.support.RunningService;
import org.relayauctioneer.web.problem.ProblemCode;

@ExtendWith(RunningService.class)
class DocsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"README.md", "docs/api.md", "docs/console.md", "docs/measurements.md", "docs/mechanisms.md"})
    void everyRequestRunsAndAnswersAsShown(String page, Client client) throws IOException, InterruptedException {
        assertThat(DocPage.run(page, Pattern.compile("^curl "), client, Map.of()))
                .isPositive();
    }

    @Test
    void everyProblemCodeIsListed() throws IOException {
        String page = Files.readString(Path.of("docs/api.md"));

        assertThat(ProblemCode.values())
                .allSatisfy(code -> assertThat(page).contains("| " + code.status() + " | `" + code.code() + "` |"));
    }

    @Test
    void everyLinkBetweenPagesLeadsToAHeading() throws IOException {
        List<Path> pages = new ArrayList<>(
                List.of(Path.of("README.md"), Path.of("CONTRIBUTING.md"), Path.of("examples/ns3/README.md")));
        try (DirectoryStream<Path> docs = Files.newDirectoryStream(Path.of("docs"), "*.md")) {
            docs.forEach(pages::add);
        }
        for (Path page : pages) {
            Matcher link = Pattern.compile("]\\(([^():#]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(anchorsIn(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static List<String> anchorsIn(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
