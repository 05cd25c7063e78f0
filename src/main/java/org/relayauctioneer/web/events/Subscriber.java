package org.relayauctioneer.web.events;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.SlotEvent;
import org.relayauctioneer.storage.DatabaseAwayException;
import org.relayauctioneer.web.security.Caller;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/**
 * One client's event stream. It keeps only its position in the cell's log, and writes on a thread of its own. So a slow
 * client just falls behind: it loses no events, builds up no queue and holds up nobody else.
 */
final class Subscriber {

    private static final Logger LOG = LoggerFactory.getLogger(Subscriber.class);

    /**
     * How long a stream may be quiet before it sends a comment. That keeps proxies from closing the stream, and the
     * write fails if the client has gone.
     */
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);

    final SseEmitter emitter = new SseEmitter(0L);

    private final Feed feed;
    private final Caller caller;
    private final Clock clock;
    private final AtomicBoolean sending = new AtomicBoolean();
    private volatile long position;
    private volatile Instant lastSent = Instant.EPOCH;
    private volatile boolean stopping;
    private volatile boolean ended;

    Subscriber(Feed feed, Caller caller, long position, Clock clock) {
        this.feed = feed;
        this.caller = caller;
        this.position = position;
        this.clock = clock;
        emitter.onCompletion(() -> ended = true);
    }

    boolean hasEnded() {
        return ended;
    }

    boolean isHeldByRelay(@Nullable String relay) {
        return !caller.seesOutcomes() && Objects.equals(caller.subject(), relay);
    }

    void stop(Executor senders) {
        stopping = true;
        senders.execute(this::end);
    }

    /** Starts sending, unless there is nothing to send or a thread is already sending. */
    void wake(Executor senders) {
        if ((isOver() || isQuiet() || position < feed.latestId()) && !ended && sending.compareAndSet(false, true)) {
            senders.execute(this::send);
        }
    }

    private void send() {
        try {
            if (isQuiet()) {
                // The comment carries an id, so that a client that reconnects before its first event resumes from here.
                write(SseEmitter.event().comment("waiting").id(Long.toString(position)));
            }
            while (position < feed.latestId() && !isOver()) {
                long latestId = feed.latestId();
                List<SlotEvent> events = feed.after(position);
                if (events.isEmpty()) {
                    // Retention has dropped the events that were still to be sent.
                    position = latestId;
                }
                for (SlotEvent event : events) {
                    write(SseEmitter.event()
                            .id(Long.toString(event.id()))
                            .name(EventView.nameOf(event.kind()))
                            .data(EventView.of(event, caller), MediaType.APPLICATION_JSON));
                    position = event.id();
                }
            }
            if (isOver()) {
                end();
            }
        } catch (DatabaseAwayException e) {
            LOG.debug("A subscriber waits for the database");
        } catch (IOException | IllegalStateException e) {
            // The client has gone, and the server completes the request.
            ended = true;
        } catch (RuntimeException e) {
            LOG.error("An event could not be sent", e);
            end();
        } finally {
            sending.set(false);
        }
    }

    private void write(SseEmitter.SseEventBuilder event) throws IOException {
        emitter.send(event);
        lastSent = clock.instant();
    }

    private void end() {
        ended = true;
        emitter.complete();
    }

    private boolean isQuiet() {
        return lastSent.plus(HEARTBEAT).isBefore(clock.instant());
    }

    private boolean isOver() {
        return stopping || !clock.instant().isBefore(caller.expiresAt());
    }
}
