package org.relayauctioneer.measurement;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.InvalidInputException;

/** Parses a selection's options from text, so that a bad value gets our message and not a framework's. */
record SelectionText(Function<String, @Nullable String> options) {

    Selection toSelection() {
        if (text("bs").isEmpty()) {
            throw new InvalidInputException("bs", "is a required query parameter: the base station's id");
        }
        Map<Column, String> names = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            if (!text(column.parameter()).isEmpty()) {
                names.put(column, text(column.parameter()));
            }
        }
        return new Selection(
                text("bs"),
                list("destinations"),
                power("txPowerDbm"),
                list("where"),
                names,
                choice("scale", Scale.values()),
                choice("rsrpScale", RsrpScale.values()),
                power("bsTxPowerDbm"),
                list("exclude"));
    }

    private @Nullable Double power(String parameter) {
        String text = text(parameter);
        try {
            return text.isEmpty() ? null : new BigDecimal(text.replace('−', '-')).doubleValue();
        } catch (NumberFormatException e) {
            throw new InvalidInputException(parameter, "must be a number such as 12.5");
        }
    }

    private <E extends Enum<E>> @Nullable E choice(String parameter, E[] choices) {
        List<String> names = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        int chosen = names.indexOf(text(parameter).toLowerCase(Locale.ROOT));
        if (chosen < 0 && !text(parameter).isEmpty()) {
            throw new InvalidInputException(parameter, "must be one of " + String.join(", ", names));
        }
        return chosen < 0 ? null : choices[chosen];
    }

    private List<String> list(String parameter) {
        return Arrays.stream(text(parameter).split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private String text(String parameter) {
        String text = options.apply(parameter);
        return text == null ? "" : text.strip();
    }
}
