package org.relayauctioneer.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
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
        skipUnless(found.isPresent(), names[0] + " is not on the PATH");
        return found.orElseThrow();
    }

    /** Skips or fails the test as {@link #require} does, unless pkg-config knows each of these C or C++ libraries. */
    public static void requireLibraries(String... names) throws IOException, InterruptedException {
        String pkgConfig = require("pkg-config").toString();
        for (String name : names) {
            int exitCode =
                    new ProcessBuilder(pkgConfig, "--exists", name).start().waitFor();
            skipUnless(exitCode == 0, "pkg-config does not find the library " + name);
        }
    }

    private static void skipUnless(boolean present, String notice) {
        if ("true".equals(System.getenv("CI"))) {
            assertThat(present).as(notice).isTrue();
        } else if (!present) {
            System.err.println("Skipping tests: " + notice);
        }
        assumeTrue(present, notice);
    }
}
