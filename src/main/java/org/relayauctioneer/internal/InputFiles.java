package org.relayauctioneer.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.LimitExceededException;

/** Puts a file's name into whatever goes wrong with reading it. */
public final class InputFiles {
    /** Code that reads the file. */
    public interface Work<T> {
        T read() throws IOException;
    }

    private InputFiles() {}

    public static <T> T read(Path file, Work<T> work) throws IOException {
        try {
            return work.read();
        } catch (InvalidInputException | LimitExceededException e) {
            throw new IOException(file + ": " + String.valueOf(e.getMessage()).replaceFirst("^body ", "the file "), e);
        } catch (NoSuchFileException e) {
            throw new IOException("there is no file " + file, e);
        } catch (AccessDeniedException e) {
            throw new IOException("you may not read " + file, e);
        } catch (ZipException | EOFException e) {
            throw new IOException(file + " is not whole, valid gzip", e);
        } catch (IOException e) {
            throw new IOException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
