package org.relayauctioneer.replay.internal.trace;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One file of a trace.
 *
 * @param name the path that the user gave, for messages
 * @param path where it can be read as often as needed
 * @param holdsPositions whether it holds positions rather than measurements
 * @param timeColumn a header or a position, or null to go by the headers
 * @param timeUnit the unit of times that are plain numbers, or null to go by the header
 */
public record Source(
        Path name,
        Path path,
        boolean holdsPositions,
        @Nullable String timeColumn,
        @Nullable TimeUnitName timeUnit) {}
