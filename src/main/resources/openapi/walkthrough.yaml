# The sections of Swagger UI, and the operations in each, in the order in which they are shown. Pressing Execute on each
# in turn must succeed on an empty database. The OpenAPI document keeps its own tags, because they name the classes of
# generated clients.
#
# An operation has its `id`, and may have:
#   passOn:   a field of its reply, which is then filled in wherever a path has a parameter of that name
#   slot:     a slot number; the operation is shown a second time, with this number in its path and its own `summary`
#   execute:  false, to leave out the Execute button

- name: 1. Try an auction
  description: One call says who relays for whom, and for what payment. Nothing is stored.
  operations:
    - id: runAuction

- name: 2. Create a cell
  description: A cell holds the rules for one base station's auctions. The steps below use the cell that you create here.
  operations:
    - {id: saveCell, passOn: cell}
    - id: getCell
    - id: listCells

- name: 3. Open a slot
  description: A slot is one stored auction. It opens with a snapshot of the channels, and here with bids for r2 and r3.
  operations:
    - id: openSlot
    - id: getSnapshot

- name: 4. Bid
  description: >-
    Relay r1 bids for the slot, and also places a standing bid for all slots. It then withdraws the first bid, so the
    standing one counts.
  operations:
    - id: placeBid
    - id: placeStandingBid
    - id: getStandingBid
    - id: withdrawBid

- name: 5. Close the slot
  description: Closing runs the auction. Relays r1 and r2 win, but are not paid yet.
  operations:
    - id: closeSlot
    - id: getSlot
    - id: getRelaySlot
    - id: listSlots

- name: 6. Settle it
  description: Report what the winners delivered. Relay r1 fell short, so it is paid less and trusted less.
  operations:
    - id: reportDelivery
    - id: listReliabilities
    - id: getReliability
    - id: auditSlot

- name: 7. Read the ledger and the statement
  description: See what the operator now owes each relay, in millionths of a unit of money.
  operations:
    - id: listLedger
    - id: listRelayLedger
    - id: getBalance
    - id: getStatement

- name: 8. Withdraw and cancel
  description: End the standing bid. Only an open slot can be cancelled, so open a second one and cancel that.
  operations:
    - id: withdrawStandingBid
    - {id: openSlot, slot: 99, summary: Open a second slot}
    - id: cancelSlot

- name: Follow events
  description: Swagger UI cannot show a stream. Use curl, or the console's [Live view](../#live).
  operations:
    - {id: followCell, execute: false}

- name: Convert measurements
  description: Turn a radio tool's table into the snapshot that an auction or a slot takes.
  operations:
    - id: convertMeasurements

- name: Explore the rules
  description: Generate a random cell, look for a lie that pays, or compare rule sets over many cells.
  operations:
    - id: generateScenario
    - id: probeRelay
    - {id: startStudy, passOn: id}
    - id: getStudy
    - id: deleteStudy
