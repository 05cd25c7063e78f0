package org.relayauctioneer.web.explore;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.relayauctioneer.admission.OverloadedException;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.simulation.Probe;
import org.relayauctioneer.web.auction.AuctionForm;
import org.relayauctioneer.web.json.Id;
import org.relayauctioneer.web.openapi.Examples;
import org.relayauctioneer.web.openapi.Examples.Example;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.ProblemCode;
import org.relayauctioneer.web.security.Allow;
import org.relayauctioneer.web.security.Scope;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Exploring")
class ProbeController {

    private static final int LONGEST_WAIT_SECONDS = 3;

    @Schema(name = "ProbeRequest", description = "An auction, and the relay that considers lying in it.")
    record ProbeForm(
            @Schema(description = "As for `POST /auctions`, with 250,000 links at most.") @Valid
            AuctionForm request,

            @Schema(description = "The relay to test. Its bid in the request is taken to be its true cost.") @Id
            String relay) {}

    /** A probe is hundreds of auctions, so only one for each core runs at a time. */
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    @Operation(
            summary = "Search for a profitable lie",
            description =
                    "Clears the auction up to 400 times, varying one relay's bid from a millionth of its true"
                            + " cost to a million times it. Any gain that it finds is real, but finding none does not prove that no lie pays.")
    @ApiResponse(responseCode = "200", description = "The relay's utility curve.")
    @Examples(@Example(file = "probe.json", summary = "Under the published rules, r1 gains 0.4 by bidding low"))
    @FailsWith({ProblemCode.CANNOT_SERVE_ALL, ProblemCode.IRREPLACEABLE_RELAY})
    @Allow(Scope.CONTROL)
    @PostMapping(
            path = "/api/v1/probes",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    ProbeView probeRelay(@Valid @RequestBody ProbeForm form) throws InterruptedException {
        List<Bid> bids = form.request().toBids();
        Auction auction;
        try {
            auction = form.request().toAuction();
            form.request().csi().refuseZeroForNone();
            auction.check(bids);
        } catch (InvalidInputException e) {
            throw e.under("request");
        }
        if (!cores.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
            throw new OverloadedException("other probes are using every core");
        }
        try {
            return ProbeView.of(form.relay(), Probe.of(auction, bids, form.relay()));
        } finally {
            cores.release();
        }
    }
}
