package org.relayauctioneer.web.json;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.Ids;
import org.relayauctioneer.auction.Quantity;
import org.relayauctioneer.auction.Violations;
import org.relayauctioneer.web.request.internal.Faults;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;

/**
 * A JSON document that is being read, with the faults found in it so far. No fault's message repeats a number from the
 * document, because that number may be a bid.
 */
public final class JsonInput {

    private static final Pattern DECIMAL = Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");

    /** Matches the ways in which R, NumPy and their JSON libraries write a missing value or the logarithm of 0. */
    private static final Pattern NO_LINK = Pattern.compile("(?i)n/?a|nan|-inf(inity)?");

    private static final String NOT_FINITE =
            "must be a number, and no NaN or Infinity; use null for what is missing, or leave it out";

    /** Above this, a double cannot hold every integer, so an id that was written as a double may have lost digits. */
    private static final double LARGEST_EXACT = 0x1p53;

    private final JsonParser parser;
    private final Violations violations = new Violations();
    private final UncheckedValues unchecked = new UncheckedValues();

    JsonInput(JsonParser parser) {
        this.parser = parser;
    }

    /** Moves to an array's next item, or returns false at the array's end. */
    public boolean nextItem() {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /**
     * Moves to the value of an object's next field and returns the field's name, or returns null at the object's end.
     */
    public @Nullable String nextField() {
        String name = parser.nextName();
        if (name != null) {
            parser.nextToken();
        }
        return name;
    }

    public boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    /** Whether the current value means "no link": null, NaN or minus infinity, in any spelling. */
    public boolean isNoLink() {
        return isNull()
                || ((parser.hasToken(JsonToken.VALUE_STRING) || parser.isNaN())
                        && NO_LINK.matcher(numeral()).matches());
    }

    /** Whether an array starts here. */
    public boolean isArray() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    /** Whether an object starts here. MATLAB and R write a bare object in place of a list with one item. */
    public boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    /** Whether an array starts here. If not, this reports a fault and skips the value. */
    public boolean startsArray() {
        return expect(parser.hasToken(JsonToken.START_ARRAY), "an array");
    }

    /** Whether an object starts here. If not, this reports a fault and skips the value. */
    public boolean startsObject() {
        return expect(parser.hasToken(JsonToken.START_OBJECT), "an object");
    }

    /** Reads a number, which may be in quotes. For any other value, it reports a fault and returns NaN. */
    public double number() {
        if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) || parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            double value = ShortDecimals.parse(
                    parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength());
            return Double.isNaN(value) ? longNumber() : value;
        }
        if (expect(parser.hasToken(JsonToken.VALUE_STRING), "a number")) {
            String text = numeral();
            if (DECIMAL.matcher(text).matches()) {
                return Double.parseDouble(text);
            }
            refuse(
                    isNoLink()
                            ? NOT_FINITE
                            : "must be a number such as -12.5, with a decimal point and no unit or grouping");
        }
        return Double.NaN;
    }

    /** Reads a number within the quantity's bounds. For any other value, it reports a fault and returns NaN. */
    public double number(Quantity quantity) {
        double value = number();
        if (quantity.allows(value) || Double.isNaN(value)) {
            return value;
        }
        refuse(quantity.objectionTo(value).orElseThrow());
        return Double.NaN;
    }

    /**
     * Reads a whole number within these bounds, which may be in quotes. For any other value, it reports a fault and
     * returns null.
     */
    public @Nullable Long wholeNumber(long min, long max) {
        return wholeNumber(min, max, Faults.outside(min, max, true));
    }

    @Nullable
    Long wholeNumber(long min, long max, String objection) {
        if (!expect(
                parser.hasToken(JsonToken.VALUE_STRING) || parser.currentToken().isNumeric(), "a whole number")) {
            return null;
        }
        Long value;
        try {
            value = Long.valueOf(numeral().replaceFirst("\\.0++$", ""));
        } catch (NumberFormatException e) {
            value = null;
        }
        if (value == null || value < min || value > max) {
            refuse(objection);
            return null;
        }
        return value;
    }

    /** Reads an id, written as text or as an integer. For any other value, it reports a fault and returns null. */
    public @Nullable String id() {
        String id = textOrInteger();
        if (id != null && !Ids.isValid(id)) {
            refuse(Ids.RULE);
            return null;
        }
        return id;
    }

    @Nullable
    String textOrInteger() {
        if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) && isExactlyWhole()) {
            // pandas turns a column of integers into floats if a value is missing, so the id 1 may arrive as 1.0.
            return Long.toString((long) parser.getDoubleValue());
        }
        boolean scalar = parser.hasToken(JsonToken.VALUE_STRING) || parser.hasToken(JsonToken.VALUE_NUMBER_INT);
        return expect(scalar, "text or an integer") ? parser.getString() : null;
    }

    @Nullable
    String text() {
        return expect(parser.hasToken(JsonToken.VALUE_STRING), "text") ? parser.getString() : null;
    }

    @Nullable
    Boolean bool() {
        String text = parser.currentToken().isScalarValue() ? parser.getString() : "";
        return expect(text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"), "true or false")
                ? Boolean.valueOf(text)
                : null;
    }

    /** Reports a fault in the current value, and skips it. */
    public void refuse(String message) {
        violations.add(path(), message);
        parser.skipChildren();
    }

    public void refuseUnknown(String name, List<String> known) {
        refuse("is not a known field; " + Spelling.hint(name, known));
    }

    public void refuseRepeated() {
        refuse("appears twice in one object");
    }

    /** Reports that the object just read lacks a required field. */
    public void reportMissing(String name) {
        String parent = nestedPath(parser.streamReadContext());
        violations.add(parent.isEmpty() ? name : parent + "." + name, "is required");
    }

    /** Where the current value is, such as {@code csi.links[3].relay}. */
    public String path() {
        String path = nestedPath(parser.streamReadContext());
        return path.isEmpty() ? "body" : path;
    }

    Violations violations() {
        return violations;
    }

    UncheckedValues unchecked() {
        return unchecked;
    }

    void skip() {
        parser.skipChildren();
    }

    /**
     * Whether the current number is a whole one that has lost no digits. A long id written with an exponent, such as
     * 3.1015e+14, has probably been rounded.
     */
    private boolean isExactlyWhole() {
        double size = Math.abs(parser.getDoubleValue());
        return size < LARGEST_EXACT && size % 1 == 0 && (size < 1e6 || new BigDecimal(parser.getString()).scale() >= 0);
    }

    private double longNumber() {
        if (parser.isNaN()) {
            refuse(NOT_FINITE);
            return Double.NaN;
        }
        return parser.getDoubleValue();
    }

    private String numeral() {
        return parser.getString().strip().replace('−', '-');
    }

    private boolean expect(boolean met, String expected) {
        if (!met) {
            refuse("must be " + expected + ", not " + kindOfToken());
        }
        return met;
    }

    private String kindOfToken() {
        return switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "an array";
            case VALUE_STRING -> "text";
            case VALUE_NUMBER_INT -> "an integer";
            case VALUE_NUMBER_FLOAT -> "a decimal number";
            case VALUE_NULL -> "null";
            default -> "true or false";
        };
    }

    private static String nestedPath(TokenStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = nestedPath(context.getParent());
        if (context.inArray()) {
            return context.getEntryCount() == 0 ? parent : parent + "[" + context.getCurrentIndex() + "]";
        }
        String name = context.currentName();
        return name == null ? parent : (parent.isEmpty() ? "" : parent + ".") + Spelling.shorten(name);
    }
}
