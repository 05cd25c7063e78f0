-- Times are microseconds since 1970.

CREATE TABLE cell (
    id     text PRIMARY KEY,
    policy text NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE slot (
    cell           text NOT NULL,
    slot           integer NOT NULL,
    state          text NOT NULL,
    request_digest blob NOT NULL,
    opened_at      integer NOT NULL,
    closes_at      integer,
    closed_at      integer,
    bid_count      integer,
    engine_version integer,
    failure        text,
    failure_detail text,
    policy         text NOT NULL,
    outcome        text,
    PRIMARY KEY (cell, slot)
) STRICT;
CREATE INDEX slot_open ON slot (closes_at) WHERE state = 'OPEN';

-- What a slot is cleared from, kept apart because it is large and retention drops it.
CREATE TABLE slot_input (
    cell         text NOT NULL,
    slot         integer NOT NULL,
    closed_at    integer,
    relay_ids    text NOT NULL,
    counted_bids blob,
    snapshot     blob NOT NULL,
    PRIMARY KEY (cell, slot)
) STRICT;
CREATE INDEX slot_input_age ON slot_input (closed_at);

-- The bids of open slots. Closing moves them into slot_input.counted_bids.
CREATE TABLE slot_bid (
    cell       text NOT NULL,
    slot       integer NOT NULL,
    relay      text NOT NULL,
    alpha      real NOT NULL,
    placed_by  text NOT NULL,
    placed_at  integer NOT NULL,
    salt       text NOT NULL,
    commitment text NOT NULL,
    PRIMARY KEY (cell, slot, relay)
) STRICT, WITHOUT ROWID;

CREATE TABLE standing_bid (
    cell        text NOT NULL,
    valid_until integer,
    relay       text NOT NULL,
    alpha       real NOT NULL,
    placed_by   text NOT NULL,
    placed_at   integer NOT NULL,
    salt        text NOT NULL,
    commitment  text NOT NULL,
    PRIMARY KEY (cell, relay)
) STRICT, WITHOUT ROWID;

-- Ids count up from 1 in each cell.
CREATE TABLE slot_event (
    cell text NOT NULL,
    id   integer NOT NULL,
    slot integer NOT NULL,
    kind text NOT NULL,
    PRIMARY KEY (cell, id)
) STRICT, WITHOUT ROWID;

CREATE TABLE ledger_entry (
    id            integer PRIMARY KEY,
    cell          text NOT NULL,
    slot          integer NOT NULL,
    relay         text NOT NULL,
    destination   text NOT NULL,
    amount_micros integer NOT NULL CHECK (amount_micros >= 0),
    entered_at    integer NOT NULL,
    UNIQUE (cell, slot, relay)
) STRICT;
CREATE INDEX ledger_by_cell ON ledger_entry (cell, id);
CREATE INDEX ledger_by_relay ON ledger_entry (relay, id);

CREATE TRIGGER ledger_refuses_update BEFORE UPDATE ON ledger_entry
BEGIN
    SELECT RAISE(ABORT, 'the ledger is append-only');
END;
CREATE TRIGGER ledger_refuses_delete BEFORE DELETE ON ledger_entry
BEGIN
    SELECT RAISE(ABORT, 'the ledger is append-only');
END;

-- Kept by cell, so that no cell can block another by overflowing a relay that they share.
CREATE TABLE balance (
    relay         text NOT NULL,
    cell          text NOT NULL,
    earned_micros integer NOT NULL,
    slots_won     integer NOT NULL,
    PRIMARY KEY (relay, cell)
) STRICT, WITHOUT ROWID;
