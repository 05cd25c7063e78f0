package org.relayauctioneer.web.auction;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.auction.LinkList;
import org.relayauctioneer.auction.LinkValue;
import org.relayauctioneer.web.json.JsonInput;
import org.relayauctioneer.web.json.ValueReader;

/** A list of links that is kept as columns of numbers. A link's form is made only when a caller asks for it. */
public final class LinkForms extends AbstractList<LinkForm> implements RandomAccess {

    private final LinkList columns;

    public LinkForms(LinkList columns) {
        this.columns = columns;
    }

    /** Returns a list of links as columns. It does not copy a list that the {@link Reader} made. */
    static LinkList columnsOf(List<LinkForm> links) {
        if (links instanceof LinkForms streamed) {
            return streamed.columns;
        }
        LinkList columns = new LinkList();
        for (LinkForm link : links) {
            columns.add(
                    link.relay(),
                    link.destination(),
                    orNaN(link.gainDb()),
                    orNaN(link.rateMbps()),
                    orNaN(link.powerW()),
                    orNaN(link.interferenceCost()));
        }
        return columns;
    }

    @Override
    public int size() {
        return columns.size();
    }

    @Override
    public LinkForm get(int link) {
        Objects.checkIndex(link, size());
        return new LinkForm(
                columns.relay(link),
                columns.destination(link),
                value(LinkValue.GAIN_DB, link),
                value(LinkValue.RATE_MBPS, link),
                value(LinkValue.POWER_W, link),
                value(LinkValue.INTERFERENCE_COST, link));
    }

    private @Nullable Double value(LinkValue value, int link) {
        double number = columns.value(value, link);
        return Double.isNaN(number) ? null : number;
    }

    private static double orNaN(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }

    /** Streams JSON links straight into the columns. */
    static final class Reader implements ValueReader {

        private static final LinkValue[] VALUES = LinkValue.values();
        private static final int ENDS = 2;
        private static final List<String> FIELDS = Stream.concat(
                        Stream.of("relay", "destination"), Stream.of(VALUES).map(LinkValue::field))
                .toList();

        @Override
        public @Nullable LinkForms read(JsonInput input) {
            boolean single = input.isObject();
            if (!single && !input.startsArray()) {
                return null;
            }
            LinkList links = new LinkList();
            String[] ends = new String[ENDS];
            double[] numbers = new double[VALUES.length];
            for (boolean more = single || input.nextItem(); more; more = !single && input.nextItem()) {
                if (input.startsObject()) {
                    readLink(input, ends, numbers);
                    links.add(ends[0], ends[1], numbers[0], numbers[1], numbers[2], numbers[3]);
                }
            }
            return new LinkForms(links);
        }

        private static void readLink(JsonInput input, String[] ends, double[] numbers) {
            Arrays.fill(ends, "");
            Arrays.fill(numbers, Double.NaN);
            int seen = 0;
            for (String name = input.nextField(); name != null; name = input.nextField()) {
                int field = FIELDS.indexOf(name);
                if (field < 0) {
                    input.refuseUnknown(name, FIELDS);
                    continue;
                }
                if ((seen & (1 << field)) != 0) {
                    input.refuseRepeated();
                } else if (field < ENDS) {
                    ends[field] = Objects.requireNonNullElse(input.id(), "");
                } else if (!input.isNull()) {
                    numbers[field - ENDS] = input.number(VALUES[field - ENDS].quantity());
                }
                seen |= 1 << field;
            }
            for (int end = 0; end < ENDS; end++) {
                if ((seen & (1 << end)) == 0) {
                    input.reportMissing(FIELDS.get(end));
                }
            }
        }
    }
}
