-- Set only while a closed slot's winners wait for a report: when the time-out will pay them.
ALTER TABLE slot ADD COLUMN report_due_at integer;
CREATE INDEX slot_unsettled ON slot (report_due_at) WHERE report_due_at IS NOT NULL;

-- The report and its payments as JSON, and a hash of that for audits.
ALTER TABLE slot ADD COLUMN settlement text;
ALTER TABLE slot ADD COLUMN settlement_seal text;

-- What each relay's last report left it with. Its recovery since then is worked out when it is read.
CREATE TABLE reliability (
    cell        text NOT NULL,
    relay       text NOT NULL,
    reliability real NOT NULL,
    set_at      integer NOT NULL,
    PRIMARY KEY (cell, relay)
) STRICT, WITHOUT ROWID;
