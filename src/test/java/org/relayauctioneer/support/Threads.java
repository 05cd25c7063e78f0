package org.relayauctioneer.support;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** Lets a test see that its calls have reached the place where a service in this JVM makes them wait. */
public final class Threads {

    private Threads() {}

    /**
     * Waits until each of the calls has either been answered or is inside one of the methods, which are written
     * {@code Class.method}. Answered calls count, so that a service that wrongly lets a call through fails the test's
     * own assertion.
     */
    public static void awaitAnsweredOrInside(int calls, IntSupplier answered, String... methods) {
        await("calls inside " + String.join(" or ", methods))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> answered.getAsInt() + countInside(methods) >= calls);
    }

    /** The same for one call. */
    public static void awaitAnsweredOrInside(Future<?> call, String... methods) {
        awaitAnsweredOrInside(1, () -> call.isDone() ? 1 : 0, methods);
    }

    private static long countInside(String... methods) {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Stream.of(stack)
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .anyMatch(name -> Stream.of(methods).anyMatch(method -> name.endsWith("." + method))))
                .count();
    }
}
