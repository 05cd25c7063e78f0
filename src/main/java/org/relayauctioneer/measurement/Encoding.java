package org.relayauctioneer.measurement;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;

/** Works out how a file's text is encoded. */
final class Encoding {

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Encoding() {}

    /** What the file itself shows comes first, as many clients declare UTF-8 whatever they send. */
    static Reader open(byte[] file, @Nullable Charset declared, Warnings warnings) {
        Charset charset = evident(file)
                .orElse(declared == null || declared.name().startsWith("UTF-") ? StandardCharsets.UTF_8 : declared);
        if (decodes(file, charset)) {
            return reader(file, charset);
        }
        if (charset.equals(StandardCharsets.UTF_8) && decodes(file, WINDOWS_1252)) {
            warnings.add("The file is not UTF-8, so it was read as Windows-1252.");
            return reader(file, WINDOWS_1252);
        }
        throw new InvalidInputException(
                "body", "is not " + charset + " text; save it as CSV in UTF-8, or name its charset in Content-Type");
    }

    /** From a byte-order mark, or from the zero bytes that UTF-16 gives to Latin letters. */
    private static Optional<Charset> evident(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(4, file.length));
        if (start.equals("504b0304") || start.equals("d0cf11e0")) {
            throw new InvalidInputException("body", "is a workbook or an archive; save the sheet as CSV");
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

    private static boolean decodes(byte[] file, Charset charset) {
        try (Reader text = reader(file, charset)) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Reader reader(byte[] file, Charset charset) {
        return new InputStreamReader(new ByteArrayInputStream(file), charset.newDecoder());
    }
}
