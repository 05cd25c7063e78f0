package org.relayauctioneer.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Reads files and request bodies whether or not they are gzipped. */
public final class Gunzip {
    private static final byte[] MAGIC = {0x1f, (byte) 0x8b};
    private static final int BUFFER = 8192;

    private Gunzip() {}

    /** Undoes gzip if the bytes start as gzip does, which no text does. */
    public static InputStream ifNeeded(InputStream source) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(source, MAGIC.length);
        try {
            byte[] start = bytes.readNBytes(MAGIC.length);
            bytes.unread(start);
            return Arrays.equals(start, MAGIC) ? always(bytes) : bytes;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    /** Undoes gzip, including that of several gzip files which were joined into one. */
    public static InputStream always(InputStream source) throws IOException {
        InputStream neverDry = new FilterInputStream(source) {
            /** JDK 17 looks for a further gzip file only if bytes are waiting, and a pipe or a socket may have none yet. */
            @Override
            public int available() {
                return 1;
            }
        };
        return new GZIPInputStream(neverDry, BUFFER);
    }
}
