package org.relayauctioneer.measurement.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;

/** Works out how a file's text is encoded. */
public final class Encoding {

    private static final int MARK_BYTES = 4;

    private Encoding() {}

    /**
     * Trusts the file's first bytes over the declared charset, as many clients declare UTF-8 whatever they send.
     *
     * @param onWindows1252 called when bytes that are not UTF-8 are read as Windows-1252
     */
    public static Reader open(InputStream file, @Nullable Charset declared, Runnable onWindows1252) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(file, MARK_BYTES);
        byte[] start = bytes.readNBytes(MARK_BYTES);
        bytes.unread(start);
        Charset charset = evident(HexFormat.of().formatHex(start))
                .orElse(declared == null || declared.name().startsWith("UTF-") ? StandardCharsets.UTF_8 : declared);
        return new DecodedText(bytes, charset, onWindows1252);
    }

    /** From a byte-order mark, or from the zero bytes that UTF-16 gives to Latin letters. */
    private static Optional<Charset> evident(String start) {
        if (start.equals("504b0304") || start.equals("d0cf11e0")) {
            throw new InvalidInputException("body", "is a workbook or an archive; save the sheet as CSV");
        } else if (start.equals("934e554d") || start.equals("89484446") || start.equals("50415231")) {
            throw new InvalidInputException("body", "is a binary NumPy, HDF5 or Parquet file; save the table as CSV");
        } else if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (start.startsWith("efbbbf")) {
            return Optional.of(StandardCharsets.UTF_8);
        } else if (start.startsWith("fffe") || start.matches("..00.*")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (start.startsWith("feff") || start.startsWith("00")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }
}
