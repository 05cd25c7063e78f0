package org.relayauctioneer.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.OffsetDateTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.BidsApi;
import org.openapitools.client.api.CellsApi;
import org.openapitools.client.api.ExploringApi;
import org.openapitools.client.api.LedgerApi;
import org.openapitools.client.api.SlotsApi;
import org.openapitools.client.model.Assignment;
import org.openapitools.client.model.CellRequest;
import org.openapitools.client.model.Csi;
import org.openapitools.client.model.Destination;
import org.openapitools.client.model.LedgerEntry;
import org.openapitools.client.model.Policy;
import org.openapitools.client.model.Receipt;
import org.openapitools.client.model.Relay;
import org.openapitools.client.model.RelaySlot;
import org.openapitools.client.model.Slot;
import org.openapitools.client.model.SlotBid;
import org.openapitools.client.model.SlotRequest;
import org.openapitools.client.model.StandingBid;
import org.openapitools.client.model.StudyRequest;
import org.relayauctioneer.support.Client;
import org.relayauctioneer.support.Store;
import org.relayauctioneer.support.Tokens;
import org.relayauctioneer.web.security.Scope;

/** A slot's whole life through the client that openapi-generator makes from docs/openapi.json. */
class GeneratedClientTest {

    private static final String CELL = "generated";

    private final ApiClient controller = as(Scope.CONTROL, "controller");
    private final ApiClient auditor = as(Scope.AUDIT, "auditor");
    private final BidsApi near = new BidsApi(as(Scope.BID, "gen:near"));
    private final BidsApi far = new BidsApi(as(Scope.BID, "gen:far"));

    @Test
    void aSlotIsOpenedBidOnClosedPaidAndAudited() throws ApiException {
        SlotsApi slots = new SlotsApi(controller);
        new CellsApi(controller).saveCell(CELL, new CellRequest().policy(new Policy().relayPowerW(0.25)));
        Csi csi = new Csi()
                .addRelaysItem(new Relay().id("gen:near").bsGainDb(-100.0))
                .addRelaysItem(new Relay().id("gen:far").bsGainDb(-110.0))
                .addDestinationsItem(new Destination().id("d1"))
                .addDestinationsItem(new Destination().id("d2"))
                .addGainsDbItem(Arrays.asList(-100.0, null))
                .addGainsDbItem(Arrays.asList(-115.0, null));

        Slot opened = slots.openSlot(
                CELL,
                1L,
                new SlotRequest().csi(csi).closesAt(OffsetDateTime.now().plusHours(1)));
        Receipt receipt = near.placeBid(CELL, 1L, "gen:near", new SlotBid().alpha(1.0));
        far.placeStandingBid(CELL, "gen:far", new StandingBid().alpha(1.0));
        Slot closed = slots.closeSlot(CELL, 1L);
        far.withdrawStandingBid(CELL, "gen:far");

        assertThat(opened.getState()).isEqualTo(Slot.StateEnum.OPEN);
        assertThat(closed.getBidCount()).isEqualTo(2);
        assertThat(closed.getOutcome().getAssignments())
                .extracting(Assignment::getRelay)
                .containsExactly("gen:near");
        assertThat(slots.listSlots(CELL, null, null, null, null, null, null).getItems())
                .containsExactly(closed);
        RelaySlot view = near.getRelaySlot(CELL, 1L, "gen:near");
        assertThat(view.getBid().getReceipt()).isEqualTo(receipt);
        long paid = view.getResult().getAmountMicros();
        assertThat(paid).isGreaterThan(250_000);
        assertThat(new LedgerApi(auditor)
                        .listLedger(CELL, null, null, null, null, null)
                        .getItems())
                .extracting(LedgerEntry::getAmountMicros)
                .containsExactly(paid);
        assertThat(new LedgerApi(auditor).getBalance("gen:near").getEarnedMicros())
                .isEqualTo(paid);
        assertThat(new SlotsApi(auditor).auditSlot(CELL, 1L).getVerified()).isTrue();
        assertThatThrownBy(() -> near.placeBid(CELL, 1L, "gen:near", new SlotBid().alpha(2.0)))
                .isInstanceOfSatisfying(
                        ApiException.class, e -> assertThat(e.getResponseBody()).contains("slot-closed"));
    }

    @Test
    void aStudyStartsWithOnlyTheFieldsThatAreSet() throws ApiException {
        ExploringApi exploring = new ExploringApi(controller);

        assertThat(exploring.startStudy(new StudyRequest().runs(2)).getTotal()).isPositive();
    }

    private static ApiClient as(Scope scope, String subject) {
        Client client = Tokens.as(Store.SQLITE.shared().client(), scope, subject);
        ApiClient generated = new ApiClient();
        generated.updateBaseUri(client.uri("").toString());
        return generated.setRequestInterceptor(request -> client.headers().forEach(request::header));
    }
}
