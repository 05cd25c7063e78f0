SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.refuse_ledger_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'the ledger is append-only';
END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.balance (
    relay text NOT NULL COLLATE pg_catalog."C",
    cell text NOT NULL COLLATE pg_catalog."C",
    earned_micros bigint NOT NULL,
    slots_won bigint NOT NULL
);
CREATE TABLE public.cell (
    id text NOT NULL COLLATE pg_catalog."C",
    policy text NOT NULL,
    bids_paused_until bigint
);
CREATE TABLE public.dropped_slot (
    cell text NOT NULL COLLATE pg_catalog."C",
    slot bigint NOT NULL
);
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE public.ledger_entry (
    id bigint NOT NULL,
    cell text NOT NULL COLLATE pg_catalog."C",
    slot bigint NOT NULL,
    relay text NOT NULL COLLATE pg_catalog."C",
    destination text NOT NULL,
    amount_micros bigint NOT NULL,
    entered_at bigint NOT NULL,
    CONSTRAINT ledger_entry_amount_micros_check CHECK ((amount_micros >= 0))
);
ALTER TABLE public.ledger_entry ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.ledger_entry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.reliability (
    cell text NOT NULL COLLATE pg_catalog."C",
    relay text NOT NULL COLLATE pg_catalog."C",
    reliability double precision NOT NULL,
    set_at bigint NOT NULL
);
CREATE TABLE public.slot (
    cell text NOT NULL COLLATE pg_catalog."C",
    slot bigint NOT NULL,
    state text NOT NULL,
    request_digest bytea NOT NULL,
    opened_at bigint NOT NULL,
    closes_at bigint,
    closed_at bigint,
    bid_count integer,
    engine_version integer,
    failure text,
    failure_detail text,
    policy text NOT NULL,
    outcome text,
    direct_rates text,
    report_due_at bigint,
    settlement text,
    settlement_seal text
)
WITH (toast_tuple_target='8160');
CREATE TABLE public.slot_bid (
    cell text NOT NULL COLLATE pg_catalog."C",
    slot bigint NOT NULL,
    relay text NOT NULL COLLATE pg_catalog."C",
    alpha double precision NOT NULL,
    placed_by text NOT NULL,
    placed_at bigint NOT NULL,
    salt text NOT NULL,
    commitment text NOT NULL
);
CREATE TABLE public.slot_event (
    cell text NOT NULL COLLATE pg_catalog."C",
    id bigint NOT NULL,
    slot bigint NOT NULL,
    kind text NOT NULL
);
CREATE TABLE public.slot_input (
    cell text NOT NULL COLLATE pg_catalog."C",
    slot bigint NOT NULL,
    closed_at bigint,
    relay_ids text NOT NULL,
    counted_bids bytea,
    snapshot bytea NOT NULL
);
ALTER TABLE ONLY public.slot_input ALTER COLUMN counted_bids SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.slot_input ALTER COLUMN snapshot SET STORAGE EXTERNAL;
CREATE TABLE public.standing_bid (
    cell text NOT NULL COLLATE pg_catalog."C",
    valid_until bigint,
    relay text NOT NULL COLLATE pg_catalog."C",
    alpha double precision NOT NULL,
    placed_by text NOT NULL,
    placed_at bigint NOT NULL,
    salt text NOT NULL,
    commitment text NOT NULL
);
INSERT INTO public.balance VALUES ('r2', 'north', 8379400, 4);
INSERT INTO public.balance VALUES ('r1', 'north', 7331975, 4);
INSERT INTO public.cell VALUES ('north', '{"format":1,"rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"serveAll":false,"interference":{"price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0,"settlement":{"tolerance":0.1,"reportWithinS":1.0E9,"forgivenessS":1.0E9}}', NULL);
INSERT INTO public.dropped_slot VALUES ('north', 0);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'slots and ledger', 'SQL', 'V1__slots_and_ledger.sql', -1879613708, 'postgres', '2026-12-20 03:56:56.366298', 67, true);
INSERT INTO public.flyway_schema_history VALUES (2, '3', 'direct rates', 'SQL', 'V3__direct_rates.sql', -1867933430, 'postgres', '2026-12-20 03:56:56.484306', 5, true);
INSERT INTO public.flyway_schema_history VALUES (3, '4', 'bid gate', 'SQL', 'V4__bid_gate.sql', 1470174823, 'postgres', '2026-12-20 03:56:56.503955', 6, true);
INSERT INTO public.flyway_schema_history VALUES (4, '5', 'settlement', 'SQL', 'V5__settlement.sql', -1454033377, 'postgres', '2026-12-20 03:56:56.522263', 13, true);
INSERT INTO public.flyway_schema_history VALUES (5, '6', 'periods and dropped slots', 'SQL', 'V6__periods_and_dropped_slots.sql', -1102039133, 'postgres', '2026-12-20 03:56:56.547268', 9, true);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (1, 'north', 0, 'r2', 'd1', 2094850, 1797739019621592);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (2, 'north', 0, 'r1', 'd2', 2094850, 1797739019621592);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (3, 'north', 1, 'r2', 'd1', 2094850, 1797739027197533);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (4, 'north', 1, 'r1', 'd2', 2094850, 1797739027197533);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (5, 'north', 2, 'r2', 'd1', 2094850, 1797739027549479);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (6, 'north', 2, 'r1', 'd2', 2094850, 1797739027549479);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (7, 'north', 3, 'r2', 'd1', 2094850, 1797739029030991);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (8, 'north', 3, 'r1', 'd2', 1047425, 1797739029030991);
INSERT INTO public.reliability VALUES ('north', 'r2', 1, 1797739029030991);
INSERT INTO public.reliability VALUES ('north', 'r1', 0.75, 1797739029030991);
INSERT INTO public.slot VALUES ('north', 1, 'CLOSED', '\x2ca52302204467347a8c18716e810e7c6140d713be2970ac9acbc794ababfbf8', 1797739027197533, NULL, 1797739027197533, 3, 1, NULL, NULL, '{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0}', '{"format":1,"policy":{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.25,"rateMbps":39.3,"interferenceCost":0.03125,"payment":2.094849246231156,"bsUtility":7.698900753768843},{"destination":"d2","relay":"r1","powerW":0.25,"rateMbps":23.5,"interferenceCost":0.03125,"payment":2.094849246231156,"bsUtility":3.748900753768844}],"unassigned":[{"destination":"d3","reason":"DIRECT_LINK","detail":"2 links: 2 no better than its direct link of 71 Mbps"}],"totals":{"rateMbps":62.8,"interferenceCost":0.0625,"payment":4.189698492462312,"bsUtility":11.447801507537687}}', '{"d1":7.2,"d2":0.0,"d3":71.0}', NULL, NULL, NULL);
INSERT INTO public.slot VALUES ('north', 2, 'CLOSED', '\x2ca52302204467347a8c18716e810e7c6140d713be2970ac9acbc794ababfbf8', 1797739027456028, NULL, 1797739027456028, 3, 1, NULL, NULL, '{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0,"settlement":{"tolerance":0.2,"reportWithinS":0.001,"forgivenessS":300.0}}', '{"format":1,"policy":{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.25,"rateMbps":39.3,"interferenceCost":0.03125,"payment":2.094849246231156,"bsUtility":7.698900753768843},{"destination":"d2","relay":"r1","powerW":0.25,"rateMbps":23.5,"interferenceCost":0.03125,"payment":2.094849246231156,"bsUtility":3.748900753768844}],"unassigned":[{"destination":"d3","reason":"DIRECT_LINK","detail":"2 links: 2 no better than its direct link of 71 Mbps"}],"totals":{"rateMbps":62.8,"interferenceCost":0.0625,"payment":4.189698492462312,"bsUtility":11.447801507537687}}', '{"d1":7.2,"d2":0.0,"d3":71.0}', NULL, '{"format":1,"settledAt":1797739027549479,"reported":false,"payments":[{"destination":"d1","relay":"r2","promisedMbps":39.3,"share":1.0,"amountMicros":2094850},{"destination":"d2","relay":"r1","promisedMbps":23.5,"share":1.0,"amountMicros":2094850}]}', '5bd74ccb663955af9670928c9c11fb91a7de4d52320e911ce59ced50aa8d9dd7');
INSERT INTO public.slot VALUES ('north', 3, 'CLOSED', '\x2ca52302204467347a8c18716e810e7c6140d713be2970ac9acbc794ababfbf8', 1797739029001098, NULL, 1797739029001098, 3, 1, NULL, NULL, '{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0,"settlement":{"tolerance":0.1,"reportWithinS":1.0E9,"forgivenessS":1.0E9}}', '{"format":1,"policy":{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.25,"rateMbps":39.3,"interferenceCost":0.03125,"payment":2.094849246231156,"bsUtility":7.698900753768843},{"destination":"d2","relay":"r1","powerW":0.25,"rateMbps":23.5,"interferenceCost":0.03125,"payment":2.094849246231156,"bsUtility":3.748900753768844}],"unassigned":[{"destination":"d3","reason":"DIRECT_LINK","detail":"2 links: 2 no better than its direct link of 71 Mbps"}],"totals":{"rateMbps":62.8,"interferenceCost":0.0625,"payment":4.189698492462312,"bsUtility":11.447801507537687}}', '{"d1":7.2,"d2":0.0,"d3":71.0}', NULL, '{"format":1,"settledAt":1797739029030991,"reported":true,"payments":[{"destination":"d1","relay":"r2","promisedMbps":39.3,"deliveredMbps":39.0,"share":1.0,"amountMicros":2094850},{"destination":"d2","relay":"r1","promisedMbps":23.5,"deliveredMbps":9.0,"offeredMbps":20.0,"share":0.5,"amountMicros":1047425}]}', '7f96ca237a21d526a8bbf6b34f61b8841570f66bee00bbf29933022d405904f4');
INSERT INTO public.slot VALUES ('north', 4, 'CLOSED', '\x7b5cc9dad957b3f472c2b4d64b7740447fbde6da648f14d35eb8ed90c242c2ba', 1797739029061272, NULL, 1797739029061272, 3, 1, NULL, NULL, '{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0,"settlement":{"tolerance":0.1,"reportWithinS":1.0E9,"forgivenessS":1.0E9}}', '{"format":1,"policy":{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.25,"rateMbps":39.3,"interferenceCost":0.03125,"payment":2.167573981009893,"bsUtility":7.626176018990106,"kept":true},{"destination":"d2","relay":"r1","powerW":0.25,"rateMbps":23.5,"interferenceCost":0.03125,"payment":1.7728224455701513,"bsUtility":4.070927554429849}],"unassigned":[{"destination":"d3","reason":"DIRECT_LINK","detail":"2 links: 2 no better than its direct link of 71 Mbps"}],"totals":{"rateMbps":62.8,"interferenceCost":0.0625,"payment":3.940396426580044,"bsUtility":11.697103573419955}}', '{"d1":7.2,"d2":0.0,"d3":71.0}', 2797739029061272, NULL, NULL);
INSERT INTO public.slot VALUES ('north', 5, 'FAILED', '\x457d102d4a5d2bcdecaf7ad397159dba23f58979787a9acde25006f13ba80ecd', 1797739029090414, NULL, 1797739029108393, 0, 1, 'CANCELLED', 'a controller cancelled the slot', '{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0,"settlement":{"tolerance":0.1,"reportWithinS":1.0E9,"forgivenessS":1.0E9}}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.slot VALUES ('north', 9, 'OPEN', '\x457d102d4a5d2bcdecaf7ad397159dba23f58979787a9acde25006f13ba80ecd', 1797739029133673, NULL, NULL, NULL, NULL, NULL, NULL, '{"format":1,"mechanism":"CONSTANT_POWER","rules":"OPTIMAL","scheme":"STORE_AND_FORWARD","bandwidthHz":2.0E7,"noiseDbmPerHz":-167.0,"bsPowerW":0.251188643150958,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5},"alphaQuantiles":[1.0,10.0],"modem":{"efficiency":1.0,"steps":[{"sinrDb":1.0,"bitsPerHz":0.36},{"sinrDb":5.0,"bitsPerHz":0.78},{"sinrDb":8.0,"bitsPerHz":1.18},{"sinrDb":11.0,"bitsPerHz":1.57},{"sinrDb":14.0,"bitsPerHz":2.35},{"sinrDb":18.0,"bitsPerHz":3.13},{"sinrDb":20.0,"bitsPerHz":3.55},{"sinrDb":21.0,"bitsPerHz":3.93},{"sinrDb":25.0,"bitsPerHz":4.69},{"sinrDb":26.0,"bitsPerHz":5.14},{"sinrDb":34.0,"bitsPerHz":5.83},{"sinrDb":36.0,"bitsPerHz":6.44}]},"directShare":1.0,"settlement":{"tolerance":0.1,"reportWithinS":1.0E9,"forgivenessS":1.0E9}}', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.slot_bid VALUES ('north', 9, 'r1', 1.25, 'CONTROLLER', 1797739029130231, '1d6f6062530d79d4eb4a0ec73cb9edf8', 'ab21966b5cd9e0b1bbf5ff621e2a6196057fbf92711d32eafc1f5b683f441799');
INSERT INTO public.slot_bid VALUES ('north', 9, 'r2', 2, 'CONTROLLER', 1797739029130231, 'f67448302e394cab636960e1f894f8d3', '3730a67d6b9d46c3c1009aad1a781414c5b7a97e22c41aef00185f7ef0dc3070');
INSERT INTO public.slot_bid VALUES ('north', 9, 'r3', 2.5, 'CONTROLLER', 1797739029130231, '3acc661695b03ae9c8ca9dcea6013232', '81f1cfd23a7740e6cea5c9e8c40062b90d95d948bc73de9f7552cf2c7ca27a78');
INSERT INTO public.slot_event VALUES ('north', 2, 0, 'CLOSED');
INSERT INTO public.slot_event VALUES ('north', 3, 1, 'OPENED');
INSERT INTO public.slot_event VALUES ('north', 4, 1, 'CLOSED');
INSERT INTO public.slot_event VALUES ('north', 5, 2, 'OPENED');
INSERT INTO public.slot_event VALUES ('north', 6, 2, 'CLOSED');
INSERT INTO public.slot_event VALUES ('north', 7, 2, 'SETTLED');
INSERT INTO public.slot_event VALUES ('north', 8, 3, 'OPENED');
INSERT INTO public.slot_event VALUES ('north', 9, 3, 'CLOSED');
INSERT INTO public.slot_event VALUES ('north', 10, 3, 'SETTLED');
INSERT INTO public.slot_event VALUES ('north', 11, 4, 'OPENED');
INSERT INTO public.slot_event VALUES ('north', 12, 4, 'CLOSED');
INSERT INTO public.slot_event VALUES ('north', 13, 5, 'OPENED');
INSERT INTO public.slot_event VALUES ('north', 14, 5, 'CLOSED');
INSERT INTO public.slot_event VALUES ('north', 15, 9, 'OPENED');
INSERT INTO public.slot_input VALUES ('north', 1, 1797739027197533, ' r1 r2 r3 ', '\x01000272313ff40000000000000000066308bc1d6e5d558af4fdc19f1789212f54ea14c862370c5f2147b5fdea4ee45de716532c824bc4196083910a35c0c0518185ce53bba20002723240000000000000000000066308bc1d6e5dc204225ff0b16ddb3effe74dab0cf26a8b57baf70a9241cc3e06d84fc6c79a251f8a5571db4844b049befaaacd7aac850002723340040000000000000000066308bc1d6e5dfc73f76214a67d4b4db92c01cd5a5dea6c9b06ae6a4e96c11d5538d58619d98922f255f618fa220c2905ad235b74673a', '\x01000300027231c0560000000000007ff80000000000007ff800000000000000027232c0578000000000007ff80000000000007ff800000000000000027233c05b4000000000007ff80000000000007ff8000000000000000300026431c05cc000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026432c05ec000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026433c0586000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c058000000000000000101c056c00000000000000201c0560000000000000003000001c059c00000000000000101c05b400000000000000201c0568000000000000002000001c058c00000000000000101c05a000000000000');
INSERT INTO public.slot_input VALUES ('north', 2, 1797739027456028, ' r1 r2 r3 ', '\x01000272313ff40000000000000000066308bc21601c70e591e9fa7d8be44dd79291a64810804afa120e5152e40d6b87687a12438b87b4c8bb8e8510ee20b67e9fff49a5186d0002723240000000000000000000066308bc21601c67ca03e25f52863b9f5fee2499075ec0f29ec9a99ff944aadc0e4adb28c7fe02ea7f22ff88a6c23eadef33cd1b047c110002723340040000000000000000066308bc21601c239c64ec6734a02a29f410fffa15b24846ea54841e58cc813b342200a4f7fa6e0747ebabfe033e171cf4950910784579', '\x01000300027231c0560000000000007ff80000000000007ff800000000000000027232c0578000000000007ff80000000000007ff800000000000000027233c05b4000000000007ff80000000000007ff8000000000000000300026431c05cc000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026432c05ec000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026433c0586000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c058000000000000000101c056c00000000000000201c0560000000000000003000001c059c00000000000000101c05b400000000000000201c0568000000000000002000001c058c00000000000000101c05a000000000000');
INSERT INTO public.slot_input VALUES ('north', 3, 1797739029001098, ' r1 r2 r3 ', '\x01000272313ff40000000000000000066308bc38f38acb95da848d3f4ab75dea42161aed5759eefcc713286db10c8d2734d38d5d37fd09e17a6d6db13e52b99680045be441c20002723240000000000000000000066308bc38f38adbfe581bca91571c9b287ede7b49684c6256962370457dbc6dffa58d82c5542513443aa3879ea70a08fb2bfeba63a5460002723340040000000000000000066308bc38f38a98be88f54ecc4cf94bb9a1a25b82d47d52d49f5c9be4ed604a18e1fd5fe806c59201dc3b35eb88193f791ef5e43ece0b', '\x01000300027231c0560000000000007ff80000000000007ff800000000000000027232c0578000000000007ff80000000000007ff800000000000000027233c05b4000000000007ff80000000000007ff8000000000000000300026431c05cc000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026432c05ec000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026433c0586000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c058000000000000000101c056c00000000000000201c0560000000000000003000001c059c00000000000000101c05b400000000000000201c0568000000000000002000001c058c00000000000000101c05a000000000000');
INSERT INTO public.slot_input VALUES ('north', 4, 1797739029061272, ' r1 r2 r3 ', '\x01000272313ff40000000000000000066308bc39de98cbfefb3bc8832cbccbef2b34ae48837899fb15b0d4b831f538cb8e335c0b9f0279888ba1377b23f30b2ab6b937d0f5290002723240000000000000000000066308bc39de986e182ffca186d0f36db6203d81ab738349d4035fc32fe948c2bee1a26841b89ffd5efd00826300871719d8a70ed74c2b0002723340040000000000000000066308bc39de98d6d179480d9af058ef44bdb15bc289fa5a914065cf1274bda5640900997f94a57d9048976625212ff115bc4b5f7974b6', '\x03000300027231c0560000000000007ff80000000000007ff800000000000000027232c0578000000000007ff80000000000007ff800000000000000027233c05b4000000000007ff80000000000007ff8000000000000000300026431c05cc000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026432c05ec000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026433c0586000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c058000000000000000101c056c00000000000000201c0560000000000000003000001c059c00000000000000101c05b400000000000000201c0568000000000000002000001c058c00000000000000101c05a00000000000000027232000000003fe800000000b8a03feccccccccccccd7ff8000000000000');
INSERT INTO public.slot_input VALUES ('north', 5, 1797739029108393, ' r1 r2 r3 ', '\x01', '\x03000300027231c0560000000000007ff80000000000007ff800000000000000027232c0578000000000007ff80000000000007ff800000000000000027233c05b4000000000007ff80000000000007ff8000000000000000300026431c05cc000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026432c05ec000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026433c0586000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c058000000000000000101c056c00000000000000201c0560000000000000003000001c059c00000000000000101c05b400000000000000201c0568000000000000002000001c058c00000000000000101c05a0000000000000000000000003fe80000000148043ff00000000000007ff8000000000000');
INSERT INTO public.slot_input VALUES ('north', 9, NULL, ' r1 r2 r3 ', NULL, '\x03000300027231c0560000000000007ff80000000000007ff800000000000000027232c0578000000000007ff80000000000007ff800000000000000027233c05b4000000000007ff80000000000007ff8000000000000000300026431c05cc000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026432c05ec000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff800000000000000026433c0586000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c058000000000000000101c056c00000000000000201c0560000000000000003000001c059c00000000000000101c05b400000000000000201c0568000000000000002000001c058c00000000000000101c05a0000000000000000000000003fe8000000025d113ff00000000000007ff8000000000000');
SELECT pg_catalog.setval('public.ledger_entry_id_seq', 8, true);
ALTER TABLE ONLY public.balance
    ADD CONSTRAINT balance_pkey PRIMARY KEY (relay, cell);
ALTER TABLE ONLY public.cell
    ADD CONSTRAINT cell_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.dropped_slot
    ADD CONSTRAINT dropped_slot_pkey PRIMARY KEY (cell, slot);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.ledger_entry
    ADD CONSTRAINT ledger_entry_cell_slot_relay_key UNIQUE (cell, slot, relay);
ALTER TABLE ONLY public.ledger_entry
    ADD CONSTRAINT ledger_entry_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.reliability
    ADD CONSTRAINT reliability_pkey PRIMARY KEY (cell, relay);
ALTER TABLE ONLY public.slot_bid
    ADD CONSTRAINT slot_bid_pkey PRIMARY KEY (cell, slot, relay);
ALTER TABLE ONLY public.slot_event
    ADD CONSTRAINT slot_event_pkey PRIMARY KEY (cell, id);
ALTER TABLE ONLY public.slot_input
    ADD CONSTRAINT slot_input_pkey PRIMARY KEY (cell, slot);
ALTER TABLE ONLY public.slot
    ADD CONSTRAINT slot_pkey PRIMARY KEY (cell, slot);
ALTER TABLE ONLY public.standing_bid
    ADD CONSTRAINT standing_bid_pkey PRIMARY KEY (cell, relay);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX ledger_by_cell ON public.ledger_entry USING btree (cell, id);
CREATE INDEX ledger_by_relay ON public.ledger_entry USING btree (relay, id);
CREATE INDEX ledger_by_time ON public.ledger_entry USING btree (entered_at, id);
CREATE INDEX slot_by_time ON public.slot USING btree (cell, opened_at, slot);
CREATE INDEX slot_failed ON public.slot USING btree (cell, slot) WHERE (state = 'FAILED'::text);
CREATE INDEX slot_input_age ON public.slot_input USING btree (closed_at);
CREATE INDEX slot_open ON public.slot USING btree (closes_at) WHERE (state = 'OPEN'::text);
CREATE INDEX slot_open_by_cell ON public.slot USING btree (cell, closes_at) WHERE (state = 'OPEN'::text);
CREATE INDEX slot_unsettled ON public.slot USING btree (report_due_at) WHERE (report_due_at IS NOT NULL);
CREATE TRIGGER ledger_is_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ledger_entry FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_ledger_change();
