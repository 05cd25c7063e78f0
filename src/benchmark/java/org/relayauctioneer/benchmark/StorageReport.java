package org.relayauctioneer.benchmark;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayauctioneer.support.Jar;
import org.relayauctioneer.support.Postgres;
import org.relayauctioneer.support.Race;
import org.relayauctioneer.support.Tokens;

/** Measures stored slots in the packaged service, and in the same run, in any other builds of it. */
final class StorageReport {
    private static final int DEADLINE_CELLS = 1000;
    private static final int LATE_BIDDERS = 4;
    private static final int LONG_RUN_PARTS = 6;
    private static final int LONG_RUN_CLIENTS = 4;
    private static final int SLOTS_IN_A_PART = 5000;

    private static final int COUNTED_TURNS = 24;

    private final List<Path> jars;

    private StorageReport(List<Path> jars) {
        this.jars = jars;
    }

    /** Takes the other builds' jars, and the parts to run if not all. */
    static void print(List<String> words) throws IOException, InterruptedException {
        List<String> parts =
                words.stream().filter(word -> !word.endsWith(".jar")).toList();
        StorageReport report = new StorageReport(Stream.concat(
                        Stream.of("target/relay-auctioneer.jar"), words.stream().filter(word -> word.endsWith(".jar")))
                .map(Path::of)
                .toList());
        Predicate<String> wanted = part -> parts.isEmpty() || parts.contains(part);
        Timing.header(Stream.concat(Stream.of("Work"), report.jars.stream().map(Path::toString))
                .toArray(String[]::new));
        if (wanted.test("sqlite")) {
            report.withSubjects(Map.of(), List::of, subjects -> {
                report.printRates("SQLite", subjects);
                printRow("SQLite, 1,000 cells with one deadline: the last close", subjects, StorageReport::lastClose);
                printRow(
                        "SQLite, one client: whole slots, alone and while 5000x500 ones close",
                        subjects,
                        subject -> besideLargeCloses(subject, 0));
                printRow(
                        "The same, while " + LATE_BIDDERS + " clients bid in the large slot",
                        subjects,
                        subject -> besideLargeCloses(subject, LATE_BIDDERS));
            });
        }
        if (wanted.test("slow")) {
            report.withSubjects(Map.of("LD_PRELOAD", slowDisk()), () -> List.of(Tokens.SETTING), subjects -> {
                Compilers.warmUp(subjects, 32);
                printLoads("Slow SQLite, tokens, 32 clients: whole slots", subjects, 32, 0, Subject::wholeSlots);
                printLoads("Slow SQLite, tokens, 32 clients: relays' own bids", subjects, 32, 8, Subject::ownBids);
                printLoads("Slow SQLite, tokens: a sealed slot", subjects, 1, 2, subject -> subject.sealedSlots(32));
            });
        }
        if (wanted.test("sealed")) {
            report.withSubjects(
                    Map.of(),
                    () -> List.of(Tokens.SETTING),
                    subjects -> printLoads(
                            "SQLite, tokens: a sealed slot", subjects, 1, 24, subject -> subject.sealedSlots(32)));
        }
        if (wanted.test("postgresql")) {
            try (Postgres postgres = Postgres.start()) {
                report.withSubjects(Map.of(), postgres::newDatabase, subjects -> {
                    report.printRates("PostgreSQL", subjects);
                    printRow(
                            "PostgreSQL, 1,000 cells with one deadline: the last close",
                            subjects,
                            StorageReport::lastClose);
                });
            }
        }
        if (wanted.test("long")) {
            report.printLongRun();
        }
    }

    private void withSubjects(
            Map<String, String> environment, Supplier<List<String>> settings, Consumer<List<Subject>> work) {
        List<Subject> subjects = new ArrayList<>();
        try {
            jars.forEach(jar -> subjects.add(new Subject(jar, environment, settings.get())));
            work.accept(subjects);
        } finally {
            subjects.forEach(Subject::close);
        }
    }

    private void printRates(String database, List<Subject> subjects) {
        Compilers.warmUp(subjects, 16);
        printLoads(database + ", 16 clients: whole slots", subjects, 16, 0, Subject::wholeSlots);
        printLoads(database + ", one client: whole slots", subjects, 1, 4, Subject::wholeSlots);
        printSettled(database, subjects.get(0));
    }

    /** Other builds may have no settlement, so this compares the first with itself. */
    private static void printSettled(String database, Subject subject) {
        List<Load.Side> sides = List.of(subject.wholeSlots(), subject.settledSlots());
        for (int clients : List.of(16, 1)) {
            List<Load> loads = Load.compare(clients, clients > 1 ? 2 * COUNTED_TURNS : 2, COUNTED_TURNS, sides);
            Timing.row(
                    database + ", clients: " + clients + "; settled slots",
                    Timing.rounded(loads.get(1).perSecond(), 3) + " a second, "
                            + loads.get(1).timing() + "; "
                            + Timing.ratio(
                                    loads.get(1).perSecond(), loads.get(0).perSecond()) + " the rate of whole slots");
        }
    }

    private static void printLoads(
            String work, List<Subject> subjects, int clients, int warmUpTurns, Function<Subject, Load.Side> side) {
        Stream<String> entries =
                Load.compare(
                                clients,
                                warmUpTurns,
                                COUNTED_TURNS,
                                subjects.stream().map(side).toList())
                        .stream()
                        .map(load -> Timing.rounded(load.perSecond(), 3) + " a second, " + load.timing());
        Timing.row(Stream.concat(Stream.of(work), entries).toArray());
    }

    private static void printRow(String work, List<Subject> subjects, Function<Subject, String> measure) {
        Timing.row(
                Stream.concat(Stream.of(work), subjects.stream().map(measure)).toArray());
    }

    /** How long after the deadline no slot is open any more, in each of three rounds. The first finds the code cold. */
    private static String lastClose(Subject subject) {
        IntStream.range(0, DEADLINE_CELLS).forEach(cell -> subject.client.put(Subject.cell(cell), Bodies.cell()));
        List<Long> millis = new ArrayList<>();
        for (long leadMillis = 12_000; millis.size() < 3; ) {
            Instant start = Instant.now();
            Instant deadline = start.plusMillis(leadMillis);
            byte[] body = Bodies.slotClosingAt(Subject.SHAPE, deadline);
            Race.of(8, first -> {
                try (Connection connection = new Connection(subject.client.port())) {
                    return IntStream.range(0, DEADLINE_CELLS / 8)
                            .mapToDouble(at -> connection.time("PUT", subject.newSlot(8 * at + first), body))
                            .sum();
                }
            });
            leadMillis = 2 * Duration.between(start, Instant.now()).toMillis();
            boolean inTime = Instant.now().isBefore(deadline);
            LockSupport.parkNanos(Duration.between(Instant.now(), deadline).toNanos());
            await().atMost(Duration.ofMinutes(1))
                    .pollInSameThread()
                    .pollInterval(Duration.ofMillis(40))
                    .until(() -> subject.client
                            .get("/actuator/prometheus?includedNames=auctioneer_slots_open")
                            .text()
                            .contains("auctioneer_slots_open 0.0"));
            if (inTime) {
                millis.add(Duration.between(deadline, Instant.now()).toMillis());
            }
        }
        return Collections.min(millis) + " to " + Collections.max(millis) + " ms late";
    }

    private static String besideLargeCloses(Subject subject, int bidders) {
        byte[] large = Bodies.slot("5000x500", false);
        List<Double> alone = new ArrayList<>();
        List<Double> beside = new ArrayList<>();
        try (Connection connection = new Connection(subject.client.port())) {
            for (int round = 0; round < 8; round++) {
                String slot = subject.newSlot(1);
                subject.client.put(slot, large).expect(201);
                IntStream.range(0, 300).forEach(each -> alone.add(subject.wholeSlot(connection, 0)));
                CompletableFuture<?> close = CompletableFuture.runAsync(() -> subject.closeAmidBids(slot, bidders));
                while (!close.isDone()) {
                    beside.add(subject.wholeSlot(connection, 0));
                }
                close.join();
            }
        }
        return Timing.of(alone) + "; " + Timing.of(beside) + ", the longest "
                + Math.round(Collections.max(beside) / 1000) + " ms";
    }

    private void printLongRun() throws IOException, InterruptedException {
        Timing.header(
                "Settled slots so far", LONG_RUN_CLIENTS + " clients", "Heap after a full collection", "Resident");
        try (Subject subject = new Subject(jars.get(0), Map.of(), List.of())) {
            Load.Call settledSlot = subject.settledSlots().call();
            for (int part = 1; part <= LONG_RUN_PARTS; part++) {
                List<Double> micros = Race.of(LONG_RUN_CLIENTS, cell -> {
                            try (Connection connection = new Connection(subject.client.port())) {
                                return Stream.generate(() -> settledSlot.time(connection, cell))
                                        .limit(SLOTS_IN_A_PART / LONG_RUN_CLIENTS)
                                        .toList();
                            }
                        })
                        .stream()
                        .flatMap(List::stream)
                        .toList();
                String pid = Long.toString(subject.jar.process().pid());
                String live = output(Jar.JAVA.resolveSibling("jcmd").toString(), pid, "GC.class_histogram")
                        .replaceAll("(?s).*\\s", "");
                Timing.row(
                        part * SLOTS_IN_A_PART,
                        Timing.of(micros),
                        (Long.parseLong(live) >> 20) + " MiB",
                        (Long.parseLong(output("ps", "-o", "rss=", "-p", pid)) >> 10) + " MiB");
            }
        }
    }

    /** Builds the library that slows syncs down, from our source unless the environment names another. */
    private static String slowDisk() throws IOException, InterruptedException {
        String library =
                Path.of("target/benchmark/slow_disk.so").toAbsolutePath().toString();
        output(
                "cc",
                "-shared",
                "-fPIC",
                "-o",
                library,
                System.getenv().getOrDefault("SLOW_DISK_SOURCE", "src/benchmark/c/slow_disk.c"),
                "-ldl");
        return library;
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed: " + text);
        }
        return text;
    }
}
