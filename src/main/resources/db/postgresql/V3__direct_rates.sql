-- A JSON object with each destination's direct rate. It is not part of the outcome's JSON, because replicas of an earlier
-- release refuse a field that they do not know, and must go on reading slots during an upgrade.
ALTER TABLE slot ADD COLUMN direct_rates text;
