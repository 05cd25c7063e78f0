package org.relayauctioneer.web.events;

import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.relayauctioneer.admission.OverloadedException;
import org.relayauctioneer.slot.Background;
import org.relayauctioneer.slot.EventLog;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemException;
import org.relayauctioneer.web.security.Caller;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/**
 * Holds this replica's event streams. It polls the log of each cell that has a stream, so replicas need not tell each
 * other about events.
 */
@Component
final class Subscriptions {

    private final Map<String, Feed> feeds = new ConcurrentHashMap<>();
    private final Background poller = new Background("event-poll", 1);
    private final ExecutorService senders;
    private final EventLog log;
    private final EventSettings settings;
    private final Clock clock;
    private boolean stopping;

    Subscriptions(EventLog log, EventSettings settings, Clock clock) {
        this.log = log;
        this.settings = settings;
        this.clock = clock;
        CustomizableThreadFactory threads = new CustomizableThreadFactory("event-send-");
        threads.setDaemon(true);
        this.senders = Executors.newCachedThreadPool(threads);
    }

    /** Starts a stream of the events that follow this id. */
    synchronized SseEmitter subscribe(String cell, Caller caller, long afterId) {
        if (!caller.seesOutcomes() && count(each -> each.isHeldByRelay(caller.subject())) >= settings.relayShare()) {
            throw new ProblemException(
                    ProblemCode.TOO_MANY_REQUESTS,
                    "a relay may have " + settings.relayShare() + " event streams on a replica");
        }
        if (stopping || count(each -> true) >= settings.maxSubscribers()) {
            throw new OverloadedException("this replica cannot take another event stream");
        }
        Feed feed = feeds.computeIfAbsent(cell, key -> new Feed(cell, log));
        Subscriber subscriber = new Subscriber(feed, caller, afterId, clock);
        feed.subscribers.add(subscriber);
        subscriber.wake(senders);
        return subscriber.emitter;
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        poller.every(settings.pollInterval(), this::poll);
    }

    /**
     * Ends the streams at shutdown. The server is about to wait for all requests to finish, and a stream would never
     * finish by itself.
     */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        synchronized (this) {
            stopping = true;
        }
        poller.close();
        feeds.values().stream()
                .flatMap(feed -> feed.subscribers.stream())
                .forEach(subscriber -> subscriber.stop(senders));
        senders.shutdown();
    }

    private long count(Predicate<Subscriber> which) {
        return feeds.values().stream()
                .flatMap(feed -> feed.subscribers.stream())
                .filter(which)
                .count();
    }

    private void poll() {
        dropEnded();
        try {
            feeds.values().forEach(Feed::refresh);
        } finally {
            feeds.values().forEach(feed -> feed.subscribers.forEach(subscriber -> subscriber.wake(senders)));
        }
    }

    private synchronized void dropEnded() {
        feeds.values().forEach(feed -> feed.subscribers.removeIf(Subscriber::hasEnded));
        feeds.values().removeIf(feed -> feed.subscribers.isEmpty());
    }
}
