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
    policy text NOT NULL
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
    outcome text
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
INSERT INTO public.balance VALUES ('r2', 'north', 675440, 1);
INSERT INTO public.balance VALUES ('r1', 'north', 716752, 2);
INSERT INTO public.balance VALUES ('r3', 'north', 501654, 1);
INSERT INTO public.balance VALUES ('r3', 'süd', 2970841, 2);
INSERT INTO public.balance VALUES ('r2', 'süd', 5040990, 3);
INSERT INTO public.balance VALUES ('r1', 'süd', 770000, 1);
INSERT INTO public.cell VALUES ('north', '{"mechanism":null,"rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":null,"serveAll":false,"interference":{"model":null,"price":0.125,"cap":2.5}}');
INSERT INTO public.cell VALUES ('süd', '{"mechanism":null,"rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":null,"serveAll":true,"interference":{"model":null,"price":0.125,"cap":2.5}}');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'slots and ledger', 'SQL', 'V1__slots_and_ledger.sql', -1879613708, 'postgres', '2026-12-18 21:33:40.010437', 46, true);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (1, 'north', 1, 'r2', 'd1', 675440, 1797629622071821);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (2, 'north', 1, 'r1', 'd2', 396261, 1797629622071821);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (3, 'north', 2, 'r1', 'd1', 320491, 1797629622244764);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (4, 'north', 2, 'r3', 'd2', 501654, 1797629622244764);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (5, 'süd', 0, 'r2', 'd1', 201870, 1797629622301381);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (6, 'süd', 0, 'r3', 'd2', 267777, 1797629622301381);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (7, 'süd', 1, 'r2', 'd1', 3589120, 1797629622329128);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (8, 'süd', 1, 'r3', 'd2', 2703064, 1797629622329128);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (9, 'süd', 2, 'r2', 'd1', 1250000, 1797629622355751);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (10, 'süd', 3, 'r1', 'd1', 770000, 1797629622381918);
INSERT INTO public.slot VALUES ('north', 1, 'CLOSED', '\x8cd24f2c99bbc33149d93f8849553a2a4a14fd1053be4adc23b5a38771a05da5', 1797629622071821, NULL, 1797629622071821, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.25,"rateMbps":35.83309127576102,"interferenceCost":0.03125,"payment":0.6754397424146305,"bsUtility":8.251583076525625},{"destination":"d2","relay":"r1","powerW":0.25,"rateMbps":15.972842119554471,"interferenceCost":0.03125,"payment":0.3962602074945001,"bsUtility":3.5657003223941177}],"unassigned":[{"destination":"d3","reason":"NO_USABLE_LINK","detail":"no relay has a link to it"}],"totals":{"rateMbps":51.80593339531549,"interferenceCost":0.0625,"payment":1.0716999499091306,"bsUtility":11.817283398919743}}');
INSERT INTO public.slot VALUES ('north', 2, 'CLOSED', '\xf850948c12ee23feb3648cbae6f17d034fd1a8cac2b60c97b41d69c9436dae5a', 1797629622210589, NULL, 1797629622244764, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r1","powerW":0.25,"rateMbps":22.968323702434365,"interferenceCost":0.03125,"payment":0.32049040265151624,"bsUtility":5.390340522957075},{"destination":"d2","relay":"r3","powerW":0.25,"rateMbps":25.193108305885357,"interferenceCost":0.03125,"payment":0.5016538896185551,"bsUtility":5.765373186852784}],"unassigned":[{"destination":"d3","reason":"NO_USABLE_LINK","detail":"no relay has a link to it"}],"totals":{"rateMbps":48.16143200831972,"interferenceCost":0.0625,"payment":0.8221442922700712,"bsUtility":11.15571370980986}}');
INSERT INTO public.slot VALUES ('north', 9, 'OPEN', '\x82ca963d744f71dee7577ae4b9faf4ca44cbcb4f4ee9e8d39eca3dc17db702ef', 1797629622262133, 32472144000123456, NULL, NULL, NULL, NULL, NULL, '{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', NULL);
INSERT INTO public.slot VALUES ('süd', 0, 'CLOSED', '\x97e78ce323e61d4bc8c718e55183b3c217770b0d50f08ad737670f10879966da', 1797629622301381, NULL, 1797629622301381, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_RATE","rules":"TRUTHFUL","scheme":"AMPLIFY_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_RATE","rules":"TRUTHFUL","scheme":"AMPLIFY_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.025721200478130587,"rateMbps":20.0,"interferenceCost":0.0032151500597663234,"payment":0.2018691790156139,"bsUtility":4.7949156709246195},{"destination":"d2","relay":"r3","powerW":0.0543461878460125,"rateMbps":15.0,"interferenceCost":0.0067932734807515625,"payment":0.2677761454719224,"bsUtility":3.475430581047326}],"unassigned":[{"destination":"d3","reason":"DIRECT_LINK","detail":"its direct link of 36.62 Mbps meets the required rate"}],"totals":{"rateMbps":35.0,"interferenceCost":0.010008423540517886,"payment":0.4696453244875363,"bsUtility":8.270346251971946}}');
INSERT INTO public.slot VALUES ('süd', 1, 'CLOSED', '\xcf9d38d57ab030646b87ca288b74b3c0f3ad8ff9b3f15c33a00349fdcf40c495', 1797629622329128, NULL, 1797629622329128, 3, 1, NULL, NULL, '{"mechanism":"UTILITY_MAX","rules":"TRUTHFUL","scheme":"SELECTION","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":5.0E-4,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"UPLINK_RATE_LOSS","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"UTILITY_MAX","rules":"TRUTHFUL","scheme":"SELECTION","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":5.0E-4,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"UPLINK_RATE_LOSS","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.251188643150958,"rateMbps":35.866918768013576,"interferenceCost":1.943074589458171,"payment":3.589119062904787,"bsUtility":3.434536039640436},{"destination":"d2","relay":"r3","powerW":0.251188643150958,"rateMbps":25.226077182179164,"interferenceCost":1.4147564209697319,"payment":2.7030635390555338,"bsUtility":2.1886993355195257}],"unassigned":[],"totals":{"rateMbps":61.092995950192744,"interferenceCost":3.357831010427903,"payment":6.29218260196032,"bsUtility":5.623235375159961}}');
INSERT INTO public.slot VALUES ('süd', 2, 'CLOSED', '\xa5c06e0a7506e398397defd1a323e97e682693dfcf01f6b5a69f2390fb4ef529', 1797629622355751, NULL, 1797629622355751, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_POWER","rules":"PUBLISHED","scheme":"NORMAL","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":2.0,"reservePricePerMbps":2.0,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_POWER","rules":"PUBLISHED","scheme":"NORMAL","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":2.0,"reservePricePerMbps":2.0,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.25,"rateMbps":5.0,"interferenceCost":0.5,"payment":1.25,"bsUtility":8.25}],"unassigned":[],"totals":{"rateMbps":5.0,"interferenceCost":0.5,"payment":1.25,"bsUtility":8.25}}');
INSERT INTO public.slot VALUES ('süd', 3, 'CLOSED', '\xd30d99a4d8c06a45023628b5b5463b8361eb96f59dd0724594b40e2efe368230', 1797629622381918, NULL, 1797629622381918, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_RATE","rules":"VCG","scheme":"NORMAL","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":1.0,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":2.0,"reservePricePerMbps":2.0,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_RATE","rules":"VCG","scheme":"NORMAL","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":1.0,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":2.0,"reservePricePerMbps":2.0,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r1","powerW":0.5,"rateMbps":3.0,"interferenceCost":3.0,"payment":0.77,"bsUtility":2.2300000000000004}],"unassigned":[],"totals":{"rateMbps":3.0,"interferenceCost":3.0,"payment":0.77,"bsUtility":2.2300000000000004}}');
INSERT INTO public.slot VALUES ('süd', 4, 'FAILED', '\x53921a4e87f293a2e465e10caf03d41c7257b80f46e5a68a6c1324e0d662e3d9', 1797629622408573, NULL, 1797629622408573, 3, 1, 'CANNOT_SERVE_ALL', 'serveAll cannot be met: destination d3 has no usable link (no relay has a link to it)', '{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":true,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', NULL);
INSERT INTO public.slot_bid VALUES ('north', 9, 'r3', 2.5, 'CONTROLLER', 1797629622262133, '28f0c7dfe0323dbad851e8cc7f9bfd2e', '3f99ec6a06a4b9cfd276af7297f491ba6e24c00886962fbb25add4911c31f59c');
INSERT INTO public.slot_bid VALUES ('north', 9, 'r2', 3, 'RELAY', 1797629622272258, '0831c361b34245ab3458720ca59f0981', '7fd3a8bebc179e15d4ed677e7986d79799b5fce15f338577569d63d30fe37eb0');
INSERT INTO public.slot_event VALUES ('north', 1, 1, 'OPENED');
INSERT INTO public.slot_event VALUES ('north', 2, 1, 'CLOSED');
INSERT INTO public.slot_event VALUES ('north', 3, 2, 'OPENED');
INSERT INTO public.slot_event VALUES ('north', 4, 2, 'CLOSED');
INSERT INTO public.slot_event VALUES ('north', 5, 9, 'OPENED');
INSERT INTO public.slot_event VALUES ('süd', 1, 0, 'OPENED');
INSERT INTO public.slot_event VALUES ('süd', 2, 0, 'CLOSED');
INSERT INTO public.slot_event VALUES ('süd', 3, 1, 'OPENED');
INSERT INTO public.slot_event VALUES ('süd', 4, 1, 'CLOSED');
INSERT INTO public.slot_event VALUES ('süd', 5, 2, 'OPENED');
INSERT INTO public.slot_event VALUES ('süd', 6, 2, 'CLOSED');
INSERT INTO public.slot_event VALUES ('süd', 7, 3, 'OPENED');
INSERT INTO public.slot_event VALUES ('süd', 8, 3, 'CLOSED');
INSERT INTO public.slot_event VALUES ('süd', 9, 4, 'OPENED');
INSERT INTO public.slot_event VALUES ('süd', 10, 4, 'CLOSED');
INSERT INTO public.slot_input VALUES ('north', 1, 1797629622071821, ' r1 r2 r3 ', '\x01000272313ff400000000000003000662ef430ee31b008aeecb5731e68ddd26af04fdda536b8e198a7fee46e35edf12caa25a63659a0d516b92df3aec0a9a5af127e094abe100027232400000000000000000000662ef430fb20d45d0d703abcd13746cb7a05633197a4a564ad248021da2dc4a63b5892e7f99ff1ea6f706f12c02fe591fb9ab9d1617ae00027233400400000000000000000662ef430fb20da8107072153381b8faa0256a0350e4b88cd95931ebc19388a4b46fdedac8415c99d513eb68f2faf355f890895e75e771', '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c000000000007ff8000000000000c0590000000000007ff80000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c0588000000000007ff80000000000007ff80000000000007ff8000000000000000264337ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.slot_input VALUES ('north', 2, 1797629622244764, ' r1 r2 r3 ', '\x01000272313ff400000000000003000662ef430ee31b008aeecb5731e68ddd26af04fdda536b8e198a7fee46e35edf12caa25a63659a0d516b92df3aec0a9a5af127e094abe100027232400000000000000000000662ef4311d01d178c5f7838942800b862395e50acc6d454f172a791802aac70a4b8a7b5face8e10b59d5997c7cb51a906538b2a1a42d2000272333fb999999999999a02000662ef4312093411bd7e1d6a05b0a0af438642131cb9c358e9000787b9e297dd82b5770d60f18590e7190e6a7de2d9527fca11176c10ec', '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c000000000007ff8000000000000c0590000000000007ff80000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c0588000000000007ff80000000000007ff80000000000007ff8000000000000000264337ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.slot_input VALUES ('north', 9, NULL, ' r1 r2 r3 ', NULL, '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c000000000007ff8000000000000c0590000000000007ff80000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c0588000000000007ff80000000000007ff80000000000007ff8000000000000000264337ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.slot_input VALUES ('süd', 0, 1797629622301381, ' r1 r2 r3 ', '\x01000272313ff400000000000000000662ef431332c5926b0e5edd43b8b3085d1bd942bd7441be4ff46a68e62e5db62a2bc82b1c800051f11413a742c245a753074ba81df76f00027232400000000000000000000662ef431332c5eb3ac432f6036cd5ace2ba067675ef4803fd3952ed5a18427e7529144041ca8c487b55f31db35d3ed0d84bc3d088e1a500027233400400000000000000000662ef431332c59a527555926afbfb5bd4fb42bab74cae47ce05eefcf78a95e001d08c16c26ce31967ea8b9fda09e53b0d42f011e584ed', '\x01000300027231c05a000000000000c05b8000000000003fc999999999999a00027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c00000000000c05bc00000000000c0590000000000007ff800000000000040340000000000003ff000000000000000026432c0626000000000007ff8000000000000c0588000000000007ff8000000000000402e0000000000007ff800000000000000026433c05d8000000000007ff80000000000007ff80000000000007ff800000000000040240000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.slot_input VALUES ('süd', 1, 1797629622329128, ' r1 r2 r3 ', '\x01000272313ff400000000000000000662ef43139f280427ad7d2358abfeac3c0838b889000ece2ef9df982ebcda27c0f33f5c7dc7efb1e6fcbeb45160c94998b81e4eb40b2a00027232400000000000000000000662ef43139f28f1c344394d0524819126bb99a2d4354030e9c630c8e49b7b3c8ee2ab8d147c86fdb74d5eb0a36f4620413c595cddfb3800027233400400000000000000000662ef43139f2850e2ca87cbbed2798370630b594e8c26148e198147491981a68e35c741ea994cabc061256db88ecc41f37e9c7d834f53', '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000200026431c061c000000000007ff8000000000000c059000000000000c0594000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c058800000000000c059c000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a800000000000');
INSERT INTO public.slot_input VALUES ('süd', 2, 1797629622355751, ' r1 r2 r3 ', '\x01000272313ff000000000000000000662ef4314072768b2c35fff752073fa0b91f1159799d311f71766a13ea925ee538ee090f90b6c0df8273fc154fbde4724a6688f2f7e08000272323ff199999999999a00000662ef4314072771b1deba701e0c47db5c0cc6b90483803225ce4e9b62417ebac2e4439397e2e378b89279b3497458eb36927554469cf300027233400000000000000000000662ef4314072766bc3bcde65029661f032b2f0b545882ea1a232fca399ef296e579feff545aedfa6789bd7375d33223c967599cbf111f', '\x010003000272317ff80000000000007ff80000000000007ff8000000000000000272327ff80000000000007ff80000000000007ff8000000000000000272337ff80000000000007ff80000000000007ff80000000000000001000264317ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff8000000000000000300000a3ff00000000000003ff000000000000000010a40140000000000003fe000000000000000020a40140000000000004008000000000000');
INSERT INTO public.slot_input VALUES ('süd', 3, 1797629622381918, ' r1 r2 r3 ', '\x01000272313ff000000000000000000662ef43146d5ec6bd107231b7b28a2c34f9771a04403b6ce3d56873750dd66c22390e05c67cc7dd64763ea073cab891f26f34b10cc242000272323ff199999999999a00000662ef43146d5e01ac47e26104cb217ba164ffb3f1f6d15b6809425a8230d8cd8b5359695ac67fb80f4d47db186977cd4122a9f6f4e77900027233400400000000000000000662ef43146d5e903ffb0a3e3315f65baca0617e4f8ce0543fa1750df38d910a7e2c4ca69d115c4e815fb65d11572a48924c7d0cc3576e', '\x010003000272317ff80000000000007ff80000000000007ff8000000000000000272327ff80000000000007ff80000000000007ff8000000000000000272337ff80000000000007ff80000000000007ff80000000000000001000264317ff80000000000007ff80000000000007ff80000000000007ff800000000000040080000000000007ff8000000000000000300000c3fe0000000000000400800000000000000010c3fe66666666666663ff000000000000000020c3ff00000000000003ff0000000000000');
INSERT INTO public.slot_input VALUES ('süd', 4, 1797629622408573, ' r1 r2 r3 ', '\x01000272313ff400000000000000000662ef4314d57d01f7ede8689b7bc11170a2279c2f4b66417917939693227420236db6579052c322cf52055694744b522626830d42d1a500027232400000000000000000000662ef4314d57d70f83e503c2d764b66555dcd4586e97199dd4549d197e700120c5227fa8db8f1892949f80b39c938b4cbabdfc839892e00027233400400000000000000000662ef4314d57dd66a3c2634817ce200cb82001989b72ea9870dbd38f3835c2c29f4ffd582a6a99aea53b61c7f71672aba04bf63f3cac6', '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c000000000007ff8000000000000c0590000000000007ff80000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c0588000000000007ff80000000000007ff80000000000007ff8000000000000000264337ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.standing_bid VALUES ('north', 32472144000000000, 'r1', 1.25, 'RELAY', 1797629622018843, '008aeecb5731e68ddd26af04fdda536b', '8e198a7fee46e35edf12caa25a63659a0d516b92df3aec0a9a5af127e094abe1');
SELECT pg_catalog.setval('public.ledger_entry_id_seq', 10, true);
ALTER TABLE ONLY public.balance
    ADD CONSTRAINT balance_pkey PRIMARY KEY (relay, cell);
ALTER TABLE ONLY public.cell
    ADD CONSTRAINT cell_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.ledger_entry
    ADD CONSTRAINT ledger_entry_cell_slot_relay_key UNIQUE (cell, slot, relay);
ALTER TABLE ONLY public.ledger_entry
    ADD CONSTRAINT ledger_entry_pkey PRIMARY KEY (id);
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
CREATE INDEX slot_input_age ON public.slot_input USING btree (closed_at);
CREATE INDEX slot_open ON public.slot USING btree (closes_at) WHERE (state = 'OPEN'::text);
CREATE TRIGGER ledger_is_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ledger_entry FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_ledger_change();
