package org.relayauctioneer.web.explore;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import org.relayauctioneer.admission.MemoryBudget;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Limits;
import org.relayauctioneer.simulation.CellGenerator;
import org.relayauctioneer.simulation.CellModel;
import org.relayauctioneer.simulation.Scenario;
import org.relayauctioneer.simulation.StudyPlan;
import org.relayauctioneer.web.auction.PolicyForm;
import org.relayauctioneer.web.openapi.Examples;
import org.relayauctioneer.web.openapi.Examples.Example;
import org.relayauctioneer.web.security.Allow;
import org.relayauctioneer.web.security.Scope;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@Tag(name = "Exploring", description = "Random cells, probes for profitable lies, and Monte-Carlo studies.")
class ScenarioController {

    /** Each gain is held three times: by the generator, in the snapshot, and in the reply. */
    private static final long HEAP_PER_PAIR = 3L * Double.BYTES;

    private final MemoryBudget budget;
    private final JsonMapper json;

    ScenarioController(MemoryBudget budget, JsonMapper json) {
        this.budget = budget;
        this.json = json;
    }

    @Operation(
            summary = "Generate a random cell",
            description = "Phones lie uniformly in a hexagon, and an uplink user shares each destination's channel.")
    @ApiResponse(
            responseCode = "200",
            description = "An auction request, and a map of its phones.",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = ScenarioView.class)))
    @Examples(@Example(file = "scenario.json", summary = "Indoor destinations, which relays help"))
    @Allow(Scope.CONTROL)
    @PostMapping(
            path = "/api/v1/scenarios",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    void generateScenario(@Valid @RequestBody ScenarioForm form, HttpServletResponse response) throws IOException {
        Limits.requireWithin(form.relays(), form.destinations());
        CellModel model = form.toModel();
        // The reply is written here so that the memory stays reserved until it has gone.
        try (MemoryBudget.Reservation memory = budget.reservation()) {
            memory.growTo(HEAP_PER_PAIR * form.relays() * form.destinations());
            Scenario scenario = new CellGenerator(model)
                    .generate(
                            requireNonNullElse(form.seed(), StudyPlan.DEFAULT_SEED),
                            form.relays(),
                            form.destinations());
            // Refuses a policy that /auctions would refuse.
            Auction.of(PolicyForm.toPolicy(form.policy()), scenario.snapshot());
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            json.writeValue(response.getOutputStream(), ScenarioView.of(scenario, model.radiusM(), form.policy()));
        }
    }
}
