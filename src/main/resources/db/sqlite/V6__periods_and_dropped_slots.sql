CREATE INDEX ledger_by_time ON ledger_entry (entered_at, id);
CREATE INDEX slot_by_time ON slot (cell, opened_at, slot);
CREATE INDEX slot_failed ON slot (cell, slot) WHERE state = 'FAILED';

-- All that retention leaves of a slot beside its ledger entries. It keeps the number from being opened and paid again.
CREATE TABLE dropped_slot (
    cell text NOT NULL,
    slot integer NOT NULL,
    PRIMARY KEY (cell, slot)
) STRICT, WITHOUT ROWID;
