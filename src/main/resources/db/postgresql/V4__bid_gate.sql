-- A close that bids keep overtaking makes the cell's bids wait, until this time at the latest.
ALTER TABLE cell ADD COLUMN bids_paused_until bigint;

-- Changing a standing bid looks up its cell's overdue slots, without going through the cell's history.
CREATE INDEX slot_open_by_cell ON slot (cell, closes_at) WHERE state = 'OPEN';
