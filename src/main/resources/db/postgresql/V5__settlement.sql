-- Set only while a closed slot's winners wait for a report: when the time-out will pay them.
ALTER TABLE slot ADD COLUMN report_due_at bigint;
CREATE INDEX slot_unsettled ON slot (report_due_at) WHERE report_due_at IS NOT NULL;

-- The report and its payments as JSON, and a hash of that for audits.
ALTER TABLE slot ADD COLUMN settlement text;
ALTER TABLE slot ADD COLUMN settlement_seal text;

-- What each relay's last report left it with. Its recovery since then is worked out when it is read.
CREATE TABLE reliability (
    cell        text COLLATE "C" NOT NULL,
    relay       text COLLATE "C" NOT NULL,
    reliability double precision NOT NULL,
    set_at      bigint NOT NULL,
    PRIMARY KEY (cell, relay)
);
