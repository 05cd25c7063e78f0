package org.relayauctioneer.web.events;

import static org.relayauctioneer.web.security.Scope.AUDIT;
import static org.relayauctioneer.web.security.Scope.BID;
import static org.relayauctioneer.web.security.Scope.CONTROL;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.slot.Cells;
import org.relayauctioneer.slot.EventLog;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.request.Parameters;
import org.relayauctioneer.web.security.Allow;
import org.relayauctioneer.web.security.Caller;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@RestController
@Tag(name = "Slots")
class EventController {

    private static final String LAST_EVENT_ID = "Last-Event-ID";
    private static final int MOST_RECENT = 1000;

    private final Cells cells;
    private final EventLog log;
    private final Subscriptions subscriptions;

    EventController(Cells cells, EventLog log, Subscriptions subscriptions) {
        this.cells = cells;
        this.log = log;
        this.subscriptions = subscriptions;
    }

    @Operation(summary = "Follow a cell's slots", description = """
                    Swagger UI cannot show a stream, so this operation has no Execute button. Open the console's \
                    [Live view](../#live), or run:

                    `curl -N 'localhost:8080/api/v1/cells/north/events?recent=10'`

                    The server-sent events are `slot-opened`, `slot-closed` and, in a cell with settlement terms, \
                    `slot-settled`. A relay sees only its own result. The stream ends when the token expires.""")
    @ApiResponse(
            responseCode = "200",
            description = "The stream.",
            content = @Content(schema = @Schema(implementation = EventView.class)))
    @FailsWith({
        ProblemCode.UNKNOWN_CELL,
        ProblemCode.TOO_MANY_REQUESTS,
        ProblemCode.OVERLOADED,
        ProblemCode.DATABASE_UNAVAILABLE
    })
    @Allow({CONTROL, AUDIT, BID})
    @GetMapping(path = "/api/v1/cells/{cell}/events", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
    ResponseEntity<SseEmitter> followCell(
            Caller caller,
            HttpMethod method,
            @PathVariable @Id String cell,
            @Parameter(
                            description =
                                    "The id of the last event that you received. The stream resumes after it, so 0 replays all events.")
                    @RequestHeader(name = LAST_EVENT_ID, required = false)
                    @Min(0)
                    @Nullable
                    Long lastEventId,
            @Parameter(
                            description = "How many past events to start with, if you send no `Last-Event-ID`. At most "
                                    + MOST_RECENT + ".")
                    @RequestParam(defaultValue = "0")
                    int recent) {
        long latest = log.latestId(cells.get(cell).id());
        // After a restore from backup, a client's id can be ahead of the log. Waiting for that id would skip events.
        long after = lastEventId != null
                ? Math.min(latest, lastEventId)
                : Math.max(0, latest - Parameters.within("recent", recent, 0, MOST_RECENT));
        ResponseEntity.BodyBuilder reply = ResponseEntity.ok().header("X-Accel-Buffering", "no");
        // Nothing is ever written to a HEAD request's client, so a stream would never notice that it has left.
        return method.equals(HttpMethod.HEAD)
                ? reply.contentType(MediaType.TEXT_EVENT_STREAM).build()
                : reply.body(subscriptions.subscribe(cell, caller, after));
    }
}
