package org.relayauctioneer.replay.internal.trace;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.relayauctioneer.internal.InputFiles;

/** A trace is read more than once, and a pipe cannot be. This keeps what a pipe gave in a temporary file until it is closed. */
public final class PipeCopies implements Closeable {
    private final Map<Path, Path> copies = new HashMap<>();

    /** The file itself, or a copy if it is a pipe. */
    public Path rereadable(Path file) throws IOException {
        if (!Files.isRegularFile(file) && !copies.containsKey(file)) {
            Path copy = Files.createTempFile("replay", null);
            copy.toFile().deleteOnExit();
            copies.put(file, copy);
            InputFiles.read(file, () -> {
                // Between two streams from Files, some JDKs copy by seeking, which a pipe does not allow.
                try (InputStream in = Files.newInputStream(file);
                        OutputStream out = new FileOutputStream(copy.toFile())) {
                    return in.transferTo(out);
                }
            });
        }
        return copies.getOrDefault(file, file);
    }

    @Override
    public void close() throws IOException {
        for (Path copy : copies.values()) {
            Files.deleteIfExists(copy);
        }
    }
}
