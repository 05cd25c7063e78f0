package org.relayauctioneer.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need beyond the JDK. */
public final class Tools {

    private Tools() {}

    /** The first of these on the PATH. Without one the test is skipped with a notice, except in CI, where it fails. */
    public static Path require(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String notice = names[0] + " is not on the PATH";
        if ("true".equals(System.getenv("CI"))) {
            assertThat(found).as(notice).isPresent();
        } else if (found.isEmpty()) {
            System.err.println("Skipping tests: " + notice);
        }
        assumeTrue(found.isPresent(), notice);
        return found.orElseThrow();
    }
}
