package org.relayauctioneer.web.auction;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Auctioneer;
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
@Tag(name = "Auctions", description = "One auction in one call, with nothing stored.")
class AuctionController {

    private final Auctioneer auctioneer;

    AuctionController(Auctioneer auctioneer) {
        this.auctioneer = auctioneer;
    }

    @Operation(
            summary = "Run an auction",
            description = "Matches relays to destinations, sets their powers and works out their payments."
                    + " The order of the request's lists never changes the result.")
    @ApiResponse(responseCode = "200", description = "The outcome.")
    @Examples({
        @Example(file = "constant-power.json", summary = "Constant power: every relay sends at 0.25 W"),
        @Example(
                file = "real-radio.json",
                summary = "The policy to use for a real radio: store-and-forward, a modem's steps and a prior"),
        @Example(file = "constant-rate.json", summary = "Constant rate: the least power for each required rate"),
        @Example(file = "utility-max.json", summary = "Utility maximisation, from a matrix of gains"),
        @Example(file = "optimal.json", summary = "The first example under OPTIMAL, with a prior on relays' costs"),
        @Example(file = "paper-example-1.json", summary = "The paper's Example 1: utility 8.25"),
        @Example(file = "paper-example-1-vcg.json", summary = "The paper's Example 1 under VCG: utility 0.725"),
        @Example(file = "paper-example-2.json", summary = "The paper's Example 2: interference cost 1"),
        @Example(file = "paper-example-2-vcg.json", summary = "The paper's Example 2 under VCG: interference cost 3")
    })
    @FailsWith({ProblemCode.CANNOT_SERVE_ALL, ProblemCode.IRREPLACEABLE_RELAY})
    @Allow(Scope.CONTROL)
    @PostMapping(
            path = "/api/v1/auctions",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    OutcomeView runAuction(@Valid @RequestBody AuctionForm request) {
        Auction auction = request.toAuction();
        request.csi().refuseZeroForNone();
        return OutcomeView.of(auctioneer.clear(auction, request.toBids()));
    }
}
