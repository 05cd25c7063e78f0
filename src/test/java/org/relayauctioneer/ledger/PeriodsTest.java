package org.relayauctioneer.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayauctioneer.storage.Batch;
import org.relayauctioneer.storage.Database;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Service;
import org.relayauctioneer.support.SteppedClock;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.web.security.Scope;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource
class PeriodsTest {
    private static final Instant NEW_YEAR = Instant.parse("2020-01-01T00:00:00Z");
    private static final List<String> CELLS = List.of("north", "south", "west");
    private static final int SLOTS = 400;
    private static final SteppedClock CLOCK = new SteppedClock();
    private static Service service;

    private final Client auditor = Tokens.as(service.client(), Scope.AUDIT, "finance");

    PeriodsTest(Store store) {}

    /** Entries of three days, whose ids owe nothing to their times. Many share a time, and some lie a microsecond before one. */
    @BeforeParameterizedClassInvocation
    static void start(Store store) {
        service = Service.startWith(Clock.class, CLOCK, store.newSettings());
        Database database = service.context().getBean(Database.class);
        CELLS.forEach(cell -> Tokens.as(service.client(), Scope.CONTROL, "controller")
                .put("/api/v1/cells/" + cell, "{}")
                .expect(201));
        Random random = new Random(1);
        Batch entries = database.batch();
        for (int slot = 0; slot < SLOTS; slot++) {
            Instant at =
                    NEW_YEAR.plus(6L * random.nextInt(1, 12), ChronoUnit.HOURS).minusNanos(1000L * random.nextInt(2));
            List<Credit> credits = List.of(
                    new Credit("r" + random.nextInt(9), "d1", random.nextInt(1000)),
                    new Credit("é" + random.nextInt(3), "d2", 0));
            service.context().getBean(Ledger.class).append(entries, CELLS.get(slot % 3), slot, credits, at);
        }
        database.write(() -> {
            entries.send();
            return entries;
        });
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-01-02",
                "2020-01-02T06:00:00Z",
                "2020-01-02T08:00%2B02:00",
                "2020-01-02T08:00+02:00",
                "2020-01-01T23:59:59.9999995Z"
            })
    void periodsThatMeetListEachEntryOnceAndOnItsOwnSide(String boundary) {
        Instant instant =
                boundary.contains("T0") ? NEW_YEAR.plus(30, ChronoUnit.HOURS) : NEW_YEAR.plus(1, ChronoUnit.DAYS);

        List<JsonNode> before = all(auditor, "/ledger?from=2020-01-01&to=" + boundary);
        List<JsonNode> after = all(auditor, "/ledger?to=2020-02-01&from=" + boundary);

        assertThat(before).extracting(PeriodsTest::time).isSorted().last().isEqualTo(instant.minusNanos(1000));
        assertThat(after).extracting(PeriodsTest::time).isSorted().first().isEqualTo(instant);
        assertThat(Stream.concat(before.stream(), after.stream()))
                .hasSize(2 * SLOTS)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"to=2020-02-01", "from=2020-01-02&to=2020-01-03", "cell=south&to=2020-01-03"})
    void aStatementIsTheSumOfTheLedgersCsvAlsoForAConfinedToken(String query) {
        for (Client caller : List.of(auditor, Tokens.as(service.client(), Scope.AUDIT, "finance", "north", "south"))) {
            Map<String, LongSummaryStatistics> sums = csv(caller, "/ledger?" + query).stream()
                    .skip(1)
                    .map(line -> line.split(","))
                    .collect(Collectors.groupingBy(
                            row -> row[3], TreeMap::new, Collectors.summarizingLong(row -> Long.parseLong(row[5]))));
            List<String> expected = sums.entrySet().stream()
                    .map(sum -> sum.getKey() + "," + sum.getValue().getSum() + ","
                            + sum.getValue().getCount())
                    .toList();

            assertThat(expected).hasSize(12);
            assertThat(csv(caller, "/statement?" + query))
                    .startsWith("relay,earnedMicros,slotsWon")
                    .endsWith(expected.toArray(String[]::new))
                    .hasSize(13);
            assertThat(all(caller, "/statement?" + query))
                    .map(row -> row.get("relay").asString() + "," + row.get("earnedMicros") + "," + row.get("slotsWon"))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aConfinedTokenSeesNoOtherCellsMoney() {
        Client confined = Tokens.as(service.client(), Scope.AUDIT, "finance", "north");

        assertThat(csv(confined, "/statement?to=2020-02-01"))
                .isEqualTo(csv(auditor, "/statement?to=2020-02-01&cell=north"));
        confined.get("/api/v1/statement?cell=south").problem(403, "forbidden");
        auditor.get("/api/v1/statement?cell=nroth").problem(404, "unknown-cell");
    }

    @Test
    void aRelayListsItsOwnEntries() {
        Client relay = Tokens.as(service.client(), Scope.BID, "r3");

        assertThat(all(relay, "/relays/r3/ledger?cell=west&from=2020-01-02"))
                .isNotEmpty()
                .isEqualTo(all(auditor, "/ledger?relay=r3&cell=west&from=2020-01-02"));
    }

    @Test
    void aPeriodIsFinalTwoMinutesAfterItsEnd() {
        String period = "?to=" + CLOCK.instant();
        for (boolean expected : List.of(false, true)) {
            CLOCK.advanceSeconds(expected ? 1 : 119);

            for (String route : List.of("/api/v1/ledger", "/api/v1/statement")) {
                assertThat(auditor.get(route + period)
                                .expect(200)
                                .get("periodFinal")
                                .booleanValue())
                        .isEqualTo(expected);
                assertThat(auditor.withHeader("Accept", "text/csv")
                                .get(route + period)
                                .header("Period-Final"))
                        .isEqualTo("" + expected);
            }
        }
        assertThat(auditor.get("/api/v1/statement")
                        .expect(200)
                        .get("periodFinal")
                        .booleanValue())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /ledger?relays=r1                        | relays      | takes cell, relay, after, limit, from, to
        /statement?since=2020-01-01              | since       | takes from, to, cell, after, limit
        /relays/r1/balance?from=2020-01-01       | from        | takes none
        /cells?cell=north                        | cell        | takes after, limit
        /cells/north/events?last=1               | last        | takes recent
        /ledger?from=01/02/2020                  | from        | must be a date
        /statement?from=&to=2020-01-02           | from        | must be a date
        /ledger?relay=%ff                        | query       | not UTF-8
        /ledger?from=2020-02-30                  | from        | must be a date
        /ledger?to=2020-01-01T10:00:00           | to          | with its offset
        /ledger?from=2020-01-01&from=2020-01-02  | from        | must be a date
        /statement?from=2020-01-02&to=2020-01-01 | to          | not be before from
        /ledger?from=2020-01-01&after=999999     | after       | the id of an entry
        /cells/north/slots?state=shut            | state       | OPEN, CLOSED or FAILED
        /cells/north/slots?newestFirst=maybe     | newestFirst | true or false
        """)
    void aGuessIsRefusedAndNotIgnored(String path, String parameter, String advice) {
        assertThat(auditor.get("/api/v1" + path).errors())
                .hasSize(1)
                .extractingByKey(parameter, STRING)
                .contains(advice);
    }

    @Test
    void aCacheBusterIsIgnored() {
        assertThat(auditor.get("/api/v1/ledger?_=17&&_t").expect(200))
                .isEqualTo(auditor.get("/api/v1/ledger").expect(200));
    }

    private static Instant time(JsonNode entry) {
        return Instant.parse(entry.get("at").asString());
    }

    private static List<String> csv(Client caller, String path) {
        return caller.withHeader("Accept", "text/csv")
                .get("/api/v1" + path)
                .text()
                .lines()
                .toList();
    }

    private static List<JsonNode> all(Client caller, String path) {
        return caller.allPages("/api/v1" + path + "&limit=7");
    }
}
