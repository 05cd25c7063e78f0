package org.relayauctioneer.web.explore;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.simulation.Studies;
import org.relayauctioneer.simulation.Study;
import org.relayauctioneer.simulation.StudyCsv;
import org.relayauctioneer.simulation.StudyRow;
import org.relayauctioneer.web.openapi.Examples;
import org.relayauctioneer.web.openapi.Examples.Example;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.problem.ProblemException;
import org.relayauctioneer.web.request.CsvReply;
import org.relayauctioneer.web.security.Allow;
import org.relayauctioneer.web.security.Scope;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/studies")
@Tag(name = "Exploring")
class StudyController implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(StudyController.class);

    private final Studies studies = new Studies(Runtime.getRuntime().availableProcessors());

    @Operation(
            summary = "Start a study",
            description =
                    "Compares rule sets over many random cells, in the background. Up to four studies may be running or queued. The service keeps the latest 32 in memory, so a restart loses them.")
    @ApiResponse(responseCode = "202", description = "Accepted; poll the address in `Location`.")
    @Examples({
        @Example(file = "study-relays.json", summary = "The paper's auction against VCG, as relays grow in number"),
        @Example(file = "study-reserve-price.json", summary = "The reserve price, where relays are few")
    })
    @Allow(Scope.CONTROL)
    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
    ResponseEntity<StudyView> startStudy(@Valid @RequestBody StudyForm form, HttpServletRequest request) {
        Studies.Started started = studies.start(form.toPlan());
        started.study().result().exceptionally(failure -> logged(started.id(), failure));
        return ResponseEntity.accepted()
                .location(URI.create(request.getContextPath() + "/api/v1/studies/" + started.id()))
                .body(StudyView.of(started.id(), started.study()));
    }

    @Operation(
            summary = "Read a study",
            description = "Call it again until `state` is `DONE`. Then `Accept: text/csv` gives the rows as a table.")
    @ApiResponse(
            responseCode = "200",
            description = "Its progress and result.",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = StudyView.class)),
                @Content(mediaType = CsvReply.TYPE, schema = @Schema(implementation = String.class))
            })
    @FailsWith({ProblemCode.NOT_FOUND, ProblemCode.NOT_ACCEPTABLE})
    @Allow(Scope.CONTROL)
    @GetMapping(
            path = "/{id}",
            produces = {MediaType.APPLICATION_JSON_VALUE, CsvReply.TYPE})
    @Nullable
    StudyView getStudy(
            @Parameter(description = "The `id` that starting the study returned.") @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Study study = studies.find(id).orElseThrow(StudyController::unknown);
        if (!CsvReply.isWanted(request)) {
            return StudyView.of(id, study);
        }
        Study.State state = study.state();
        if (state != Study.State.DONE) {
            throw new ProblemException(
                    ProblemCode.NOT_ACCEPTABLE, "the study is " + state + ", and has CSV only once it is DONE");
        }
        StudyCsv.write(study.result().join(), CsvReply.start(response, "study.csv"));
        return null;
    }

    @Operation(summary = "Cancel a study, or discard its result")
    @ApiResponse(responseCode = "204", description = "It is stopped and forgotten.")
    @FailsWith(ProblemCode.NOT_FOUND)
    @Allow(Scope.CONTROL)
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteStudy(@Parameter(description = "The `id` that starting the study returned.") @PathVariable String id) {
        if (!studies.remove(id)) {
            throw unknown();
        }
    }

    @Override
    public void close() {
        studies.close();
    }

    private static List<StudyRow> logged(String id, Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            LOG.error("Study {} failed", id, failure);
        }
        return List.of();
    }

    private static ProblemException unknown() {
        return new ProblemException(
                ProblemCode.NOT_FOUND,
                "there is no such study; it may have been cancelled, displaced by newer ones, or lost in a restart");
    }
}
