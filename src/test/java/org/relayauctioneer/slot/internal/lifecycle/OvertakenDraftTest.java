package org.relayauctioneer.slot.internal.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relayauctioneer.support.Json.json;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.relayauctioneer.auction.Auction;
import org.relayauctioneer.auction.Auctioneer;
import org.relayauctioneer.auction.Bid;
import org.relayauctioneer.auction.Destination;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Outcome;
import org.relayauctioneer.auction.Relay;
import org.relayauctioneer.auction.Snapshot;
import org.relayauctioneer.slot.Opening;
import org.relayauctioneer.slot.Saved;
import org.relayauctioneer.slot.Slot;
import org.relayauctioneer.slot.SlotId;
import org.relayauctioneer.support.Market;
import org.relayauctioneer.support.Store;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ApplicationEventPublisher;

/** Changes things through the running service while a second replica, made here, is in the middle of clearing. */
@ParameterizedClass
@EnumSource
class OvertakenDraftTest implements Auctioneer {
    private final Market market;
    private final SlotId id;
    private final SlotOpener opener;
    private final SlotCloser closer;
    private final Queue<Runnable> duringClearings = new ArrayDeque<>();
    private int clearings;
    private int confirmations;

    OvertakenDraftTest(Store store) {
        market = Market.create(store.shared().client());
        id = new SlotId(market.cell(), 1);
        DefaultListableBeanFactory replica =
                new DefaultListableBeanFactory(store.shared().context().getBeanFactory());
        replica.registerSingleton("auctioneer", this);
        replica.registerSingleton("gate", new BidGate());
        replica.registerResolvableDependency(
                ApplicationEventPublisher.class, store.shared().context());
        replica.registerSingleton("transactions", replica.createBean(SlotTransactions.class));
        opener = replica.createBean(SlotOpener.class);
        closer = replica.createBean(SlotCloser.class);
    }

    @Override
    public Outcome clear(Auction auction, List<Bid> bids) {
        clearings++;
        Optional.ofNullable(duringClearings.poll()).ifPresent(Runnable::run);
        return auction.clear(bids);
    }

    @Override
    public void confirm(Auction auction, List<Bid> bids, Outcome outcome) {
        confirmations++;
    }

    @Test
    void otherCellsWriteWhileASlotClears() {
        Market other = Market.create(market.service());
        market.open(1, market.withBids()).expect(201);
        duringClearings.add(() -> other.clear(1));

        closer.close(id);

        assertThat(clearings).isOne();
        assertThat(other.ledger()).hasSize(2);
    }

    @Test
    void bidsThatOvertakeACloseAllCount() {
        market.open(1, market.withoutBids()).expect(201);
        market.bid(1, 1, 9).expect(200);
        duringClearings.add(() -> market.bid(1, 1, 1.25).expect(200));
        duringClearings.add(() -> standingBid(2));

        assertThat(closer.close(id).bidCount()).isEqualTo(2);

        assertThat(market.view(1, 1).at("/bid/alpha").asDouble()).isEqualTo(1.25);
        assertThat(List.of(clearings, confirmations)).containsExactly(3, 1);
        assertThat(market.verifies(1)).isTrue();
    }

    @Test
    void aCloseThatAnotherOvertakesPaysNobodyAgain() {
        market.open(1, market.withBids()).expect(201);
        duringClearings.add(() -> market.close(1).expect(200));

        assertThat(closer.close(id).state()).isEqualTo(Slot.State.CLOSED);

        assertThat(confirmations).isZero();
        assertThat(market.ledger()).hasSize(2);
    }

    @Test
    void aBatchLeavesOutTheSlotThatABidOvertook() {
        market.open(1, market.withBids()).expect(201);
        market.open(2, market.withBids()).expect(201);
        duringClearings.add(() -> market.bid(1, 1, 2).expect(200));

        assertThat(closer.closeTogether(List.of(id, new SlotId(market.cell(), 2))))
                .containsExactly(id);

        assertThat(market.slot(1).get("state").asString()).isEqualTo("OPEN");
        assertThat(market.verifies(2)).isTrue();
    }

    @Test
    void aSlotThatClosesAsItOpensTakesThePolicyAndStandingBidsThatOvertookIt() {

        duringClearings.add(() -> standingBid(1));
        duringClearings.add(() -> setPolicy("{'relayPowerW':0.1}"));

        Slot slot =
                opener.open(id, new Opening(oneLink(), List.of(), null, true)).value();

        assertThat(slot.outcome().assignments())
                .singleElement()
                .extracting(Outcome.Assignment::powerW)
                .isEqualTo(0.1);
        assertThat(market.verifies(1)).isTrue();
    }

    @Test
    void aBatchClosesSlotsOfEveryKindWithoutLeavingAny() {
        List<Market> cells =
                Stream.generate(() -> Market.create(market.service())).limit(8).toList();
        for (int at = 0; at < cells.size(); at++) {
            Market cell = cells.get(at);
            if (at % 4 == 3) {
                cell.controller()
                        .put(cell.path(""), json("{'policy':{'relayPowerW':0.25,'serveAll':true}}"))
                        .expect(200);
            } else if (at % 4 == 2) {
                cell.relay(1)
                        .put(cell.path("/bids/" + cell.relayId(1)), json("{'alpha':1}"))
                        .expect(200);
            }
            cell.open(1, at % 4 == 0 ? cell.withBids() : cell.withoutBids()).expect(201);
        }

        assertThat(closer.closeTogether(
                        cells.stream().map(cell -> new SlotId(cell.cell(), 1)).toList()))
                .isEmpty();

        assertThat(cells)
                .extracting(cell ->
                        cell.slot(1).get("state").asString() + cell.ledger().size())
                .containsExactly(
                        "CLOSED2", "CLOSED0", "CLOSED1", "FAILED0", "CLOSED2", "CLOSED0", "CLOSED1", "FAILED0");
        assertThat(cells).allMatch(cell -> cell.verifies(1));
    }

    @Test
    void aRememberedPolicyGivesWayToTheStoredOne() {
        openWhole(1);
        setPolicy("{'relayPowerW':0.1}");

        assertThat(openWhole(2).value().policy().relayPowerW()).isEqualTo(0.1);
        assertThat(confirmations).isEqualTo(2);
    }

    @Test
    void aRememberedPolicyRefusesNothing() {
        openWhole(1);
        Snapshot noSource = Snapshot.dense(
                List.of(new Relay("r", null, null, null)),
                List.of(Destination.builder("d").build()),
                new double[][] {{-100}});
        Opening opening = new Opening(noSource, List.of(new Bid("r", 1)), null, true);
        assertThatThrownBy(() -> opener.open(new SlotId(market.cell(), 2), opening))
                .isInstanceOf(InvalidInputException.class);
        setPolicy("{'relayPowerW':0.1,'scheme':'NORMAL'}");

        assertThat(opener.open(new SlotId(market.cell(), 2), opening).created()).isTrue();
    }

    @Test
    void aRetryOnTheSameReplicaIsRecognisedWithoutClearingAgain() {
        openWhole(2);
        openWhole(1);

        assertThat(List.of(openWhole(1), openWhole(2))).noneMatch(Saved::created);
        assertThat(clearings).isEqualTo(2);
    }

    private Saved<Slot> openWhole(long slot) {
        Opening opening = new Opening(oneLink(), List.of(new Bid(market.relayId(1), 1)), null, true);
        return opener.open(new SlotId(market.cell(), slot), opening);
    }

    private Snapshot oneLink() {
        return Snapshot.dense(
                List.of(new Relay(market.relayId(1), -90.0, null, null)),
                List.of(Destination.builder("d").build()),
                new double[][] {{-100}});
    }

    private void setPolicy(String policy) {
        market.controller()
                .put(market.path(""), json("{'policy':" + policy + "}"))
                .expect(200);
    }

    private void standingBid(int relay) {
        market.relay(relay)
                .put(market.path("/bids/" + market.relayId(relay)), json("{'alpha':2}"))
                .expect(200);
    }
}
