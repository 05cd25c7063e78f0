package org.relayauctioneer.slot;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Ids;

/** The parts that the binary formats share. Numbers are big-endian, and a format's first byte is its version. */
final class Packing {

    private static final int MOST_BYTES_PER_CHARACTER = 4;

    static final int MOST_BYTES_PER_ID = Short.BYTES + Ids.MAX_LENGTH * MOST_BYTES_PER_CHARACTER;

    private Packing() {}

    static ByteBuffer open(byte[] stored, byte version) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        if (in.get() != version) {
            throw new IllegalStateException("stored data has format " + stored[0] + ", not " + version);
        }
        return in;
    }

    static byte[] written(ByteBuffer out) {
        return getBytes(out.flip(), out.limit());
    }

    static void putText(ByteBuffer out, String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        out.putShort((short) utf8.length).put(utf8);
    }

    static String getText(ByteBuffer in) {
        return new String(getBytes(in, in.getShort()), StandardCharsets.UTF_8);
    }

    static byte[] getBytes(ByteBuffer in, int count) {
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    /** An absent number is NaN. */
    static void putOptional(ByteBuffer out, @Nullable Double value) {
        out.putDouble(value == null ? Double.NaN : value);
    }

    static @Nullable Double getOptional(ByteBuffer in) {
        double value = in.getDouble();
        return Double.isNaN(value) ? null : value;
    }
}
