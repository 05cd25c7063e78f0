package org.relayauctioneer.web.json;

import java.io.CharConversionException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.web.request.internal.Faults;
import org.relayauctioneer.web.request.internal.RequestValidator;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads a whole JSON document into a form. */
public final class Forms {

    private static final int DEEPEST = 16;
    private static final int LONGEST_TOKEN = 1000;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            // The parser lets NaN and infinity through, and JsonInput refuses them wherever they cannot mean a missing
            // link.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxNameLength(LONGEST_TOKEN)
                    .maxStringLength(LONGEST_TOKEN)
                    .maxNumberLength(LONGEST_TOKEN)
                    .build())
            .build();

    private static final ClassValue<RecordReader> READERS = new ClassValue<>() {
        @Override
        protected RecordReader computeValue(Class<?> form) {
            return new RecordReader(form, false);
        }
    };

    private Forms() {}

    /**
     * Reads and validates a form, or throws {@link InvalidInputException} or {@link LimitExceededException}.
     *
     * @param legacyCharset the charset that the request declares, or null to detect a Unicode encoding from the body
     */
    public static <T> T read(Class<T> form, InputStream body, @Nullable Charset legacyCharset) {
        T read = bind(form, body, legacyCharset);
        RequestValidator.INSTANCE.require(read);
        return read;
    }

    /** Reads a form, and leaves it to the caller to run the validator on it. */
    static <T> T bind(Class<T> form, InputStream body, @Nullable Charset legacyCharset) {
        try (JsonParser parser = legacyCharset == null
                ? JSON.createParser(ObjectReadContext.empty(), body)
                : JSON.createParser(ObjectReadContext.empty(), new InputStreamReader(body, legacyCharset))) {
            JsonInput input = new JsonInput(parser);
            try {
                return form.cast(readDocument(READERS.get(form), parser, input));
            } catch (InvalidInputException e) {
                throw Faults.asException(input.unchecked().mergeFaults(e.violations()));
            }
        } catch (JacksonIOException e) {
            boolean encoding = e.getCause() instanceof CharConversionException;
            throw new InvalidInputException(
                    "body", encoding ? "is not UTF-8 or UTF-16 text" : "could not be read to its end");
        }
    }

    public static boolean isRequired(RecordComponent field) {
        return !field.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static Object readDocument(RecordReader reader, JsonParser parser, JsonInput input) {
        try {
            if (parser.nextToken() == null) {
                throw new InvalidInputException("body", "is empty; send a JSON object");
            }
            Object form = reader.read(input);
            if (parser.nextToken() != null) {
                input.violations()
                        .add("body", "goes on after the end of its JSON value" + at(parser.currentTokenLocation()));
            }
            input.violations().throwIfAny();
            return Objects.requireNonNull(form);
        } catch (StreamConstraintsException e) {
            input.violations().add(input.path(), overLimit(e));
        } catch (JacksonIOException e) {
            throw e;
        } catch (JacksonException e) {
            input.violations().add(input.path(), "is not valid JSON" + at(e.getLocation()) + ": " + cause(e));
        }
        throw input.violations().asException();
    }

    private static String overLimit(StreamConstraintsException e) {
        return e.getOriginalMessage().contains("nesting")
                ? "is nested more than " + DEEPEST + " levels deep"
                : "has a name or value of more than " + LONGEST_TOKEN + " characters";
    }

    /** Describes a syntax error in our own words. Jackson's messages quote the body, and so could reveal a bid. */
    private static String cause(JacksonException e) {
        String message = e.getOriginalMessage();
        if (e instanceof UnexpectedEndOfInputException || message.contains("end-of-input")) {
            return "the text ends too soon";
        } else if (message.contains("UTF-8")) {
            return "the text is not UTF-8; save it as UTF-8, or name its charset in Content-Type";
        } else if (message.contains("comment")) {
            return "JSON has no comments";
        } else if (message.matches("(?is)Unrecognized token '(na|nan|none|inf)'.*")) {
            return "JSON writes a missing value as null";
        } else if (message.contains("double-quote")) {
            return "expected a field name in double quotes; look for a stray comma, or the wrong kind of quote";
        } else if (message.contains("comma")) {
            return "expected a comma or a closing bracket";
        } else if (message.contains("numeric value")) {
            return "a number is malformed";
        }
        return "unexpected character or word";
    }

    private static String at(@Nullable TokenStreamLocation location) {
        return location == null ? "" : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    }
}
