-- Times are microseconds since 1970. Ids sort by their bytes, as they do in SQLite.

CREATE TABLE cell (
    id     text COLLATE "C" PRIMARY KEY,
    policy text NOT NULL
);

CREATE TABLE slot (
    cell           text COLLATE "C" NOT NULL,
    slot           bigint NOT NULL,
    state          text NOT NULL,
    request_digest bytea NOT NULL,
    opened_at      bigint NOT NULL,
    closes_at      bigint,
    closed_at      bigint,
    bid_count      integer,
    engine_version integer,
    failure        text,
    failure_detail text,
    policy         text NOT NULL,
    outcome        text,
    PRIMARY KEY (cell, slot)
) WITH (toast_tuple_target = 8160); -- A typical outcome then stays in its row, uncompressed.
CREATE INDEX slot_open ON slot (closes_at) WHERE state = 'OPEN';

-- What a slot is cleared from, kept apart because it is large and retention drops it.
CREATE TABLE slot_input (
    cell         text COLLATE "C" NOT NULL,
    slot         bigint NOT NULL,
    closed_at    bigint,
    relay_ids    text NOT NULL,
    counted_bids bytea,
    snapshot     bytea NOT NULL,
    PRIMARY KEY (cell, slot)
);
CREATE INDEX slot_input_age ON slot_input (closed_at);
-- Gains and hashes do not compress, and trying is slow.
ALTER TABLE slot_input ALTER counted_bids SET STORAGE EXTERNAL, ALTER snapshot SET STORAGE EXTERNAL;

-- The bids of open slots. Closing moves them into slot_input.counted_bids.
CREATE TABLE slot_bid (
    cell       text COLLATE "C" NOT NULL,
    slot       bigint NOT NULL,
    relay      text COLLATE "C" NOT NULL,
    alpha      double precision NOT NULL,
    placed_by  text NOT NULL,
    placed_at  bigint NOT NULL,
    salt       text NOT NULL,
    commitment text NOT NULL,
    PRIMARY KEY (cell, slot, relay)
);

CREATE TABLE standing_bid (
    cell        text COLLATE "C" NOT NULL,
    valid_until bigint,
    relay       text COLLATE "C" NOT NULL,
    alpha       double precision NOT NULL,
    placed_by   text NOT NULL,
    placed_at   bigint NOT NULL,
    salt        text NOT NULL,
    commitment  text NOT NULL,
    PRIMARY KEY (cell, relay)
);

-- Ids count up from 1 in each cell.
CREATE TABLE slot_event (
    cell text COLLATE "C" NOT NULL,
    id   bigint NOT NULL,
    slot bigint NOT NULL,
    kind text NOT NULL,
    PRIMARY KEY (cell, id)
);

CREATE TABLE ledger_entry (
    id            bigint GENERATED ALWAYS AS IDENTITY (CACHE 1) PRIMARY KEY,
    cell          text COLLATE "C" NOT NULL,
    slot          bigint NOT NULL,
    relay         text COLLATE "C" NOT NULL,
    destination   text NOT NULL,
    amount_micros bigint NOT NULL CHECK (amount_micros >= 0),
    entered_at    bigint NOT NULL,
    UNIQUE (cell, slot, relay)
);
CREATE INDEX ledger_by_cell ON ledger_entry (cell, id);
CREATE INDEX ledger_by_relay ON ledger_entry (relay, id);

CREATE FUNCTION refuse_ledger_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'the ledger is append-only';
END $$;
CREATE TRIGGER ledger_is_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_entry
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_change();

-- Kept by cell, so that no cell can block another by overflowing a relay that they share.
CREATE TABLE balance (
    relay         text COLLATE "C" NOT NULL,
    cell          text COLLATE "C" NOT NULL,
    earned_micros bigint NOT NULL,
    slots_won     bigint NOT NULL,
    PRIMARY KEY (relay, cell)
);
