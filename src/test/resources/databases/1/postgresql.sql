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
);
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
INSERT INTO public.balance VALUES ('r3', 3472495, 3);
INSERT INTO public.balance VALUES ('r2', 5716430, 4);
INSERT INTO public.balance VALUES ('r1', 1486752, 3);
INSERT INTO public.cell VALUES ('north', '{"mechanism":null,"rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":null,"serveAll":false,"interference":{"model":null,"price":0.125,"cap":2.5}}');
INSERT INTO public.cell VALUES ('süd', '{"mechanism":null,"rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":null,"serveAll":true,"interference":{"model":null,"price":0.125,"cap":2.5}}');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'slots and ledger', 'SQL', 'V1__slots_and_ledger.sql', 1592904074, 'postgres', '2026-12-18 21:17:14.830501', 45, true);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (1, 'north', 1, 'r2', 'd1', 675440, 1797628637274843);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (2, 'north', 1, 'r1', 'd2', 396261, 1797628637274843);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (3, 'north', 2, 'r1', 'd1', 320491, 1797628637483729);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (4, 'north', 2, 'r3', 'd2', 501654, 1797628637483729);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (5, 'süd', 0, 'r2', 'd1', 201870, 1797628637544924);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (6, 'süd', 0, 'r3', 'd2', 267777, 1797628637544924);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (7, 'süd', 1, 'r2', 'd1', 3589120, 1797628637581273);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (8, 'süd', 1, 'r3', 'd2', 2703064, 1797628637581273);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (9, 'süd', 2, 'r2', 'd1', 1250000, 1797628637609647);
INSERT INTO public.ledger_entry OVERRIDING SYSTEM VALUE VALUES (10, 'süd', 3, 'r1', 'd1', 770000, 1797628637640048);
INSERT INTO public.slot VALUES ('north', 1, 'CLOSED', '\x8cd24f2c99bbc33149d93f8849553a2a4a14fd1053be4adc23b5a38771a05da5', 1797628637274843, NULL, 1797628637274843, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.25,"rateMbps":35.83309127576102,"interferenceCost":0.03125,"payment":0.6754397424146305,"bsUtility":8.251583076525625},{"destination":"d2","relay":"r1","powerW":0.25,"rateMbps":15.972842119554471,"interferenceCost":0.03125,"payment":0.3962602074945001,"bsUtility":3.5657003223941177}],"unassigned":[{"destination":"d3","reason":"NO_USABLE_LINK","detail":"no relay has a link to it"}],"totals":{"rateMbps":51.80593339531549,"interferenceCost":0.0625,"payment":1.0716999499091306,"bsUtility":11.817283398919743}}');
INSERT INTO public.slot VALUES ('north', 2, 'CLOSED', '\xf850948c12ee23feb3648cbae6f17d034fd1a8cac2b60c97b41d69c9436dae5a', 1797628637434552, NULL, 1797628637483729, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r1","powerW":0.25,"rateMbps":22.968323702434365,"interferenceCost":0.03125,"payment":0.32049040265151624,"bsUtility":5.390340522957075},{"destination":"d2","relay":"r3","powerW":0.25,"rateMbps":25.193108305885357,"interferenceCost":0.03125,"payment":0.5016538896185551,"bsUtility":5.765373186852784}],"unassigned":[{"destination":"d3","reason":"NO_USABLE_LINK","detail":"no relay has a link to it"}],"totals":{"rateMbps":48.16143200831972,"interferenceCost":0.0625,"payment":0.8221442922700712,"bsUtility":11.15571370980986}}');
INSERT INTO public.slot VALUES ('north', 9, 'OPEN', '\x82ca963d744f71dee7577ae4b9faf4ca44cbcb4f4ee9e8d39eca3dc17db702ef', 1797628637501904, 32472144000123456, NULL, NULL, NULL, NULL, NULL, '{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', NULL);
INSERT INTO public.slot VALUES ('süd', 0, 'CLOSED', '\x97e78ce323e61d4bc8c718e55183b3c217770b0d50f08ad737670f10879966da', 1797628637544924, NULL, 1797628637544924, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_RATE","rules":"TRUTHFUL","scheme":"AMPLIFY_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_RATE","rules":"TRUTHFUL","scheme":"AMPLIFY_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.025721200478130587,"rateMbps":20.0,"interferenceCost":0.0032151500597663234,"payment":0.2018691790156139,"bsUtility":4.7949156709246195},{"destination":"d2","relay":"r3","powerW":0.0543461878460125,"rateMbps":15.0,"interferenceCost":0.0067932734807515625,"payment":0.2677761454719224,"bsUtility":3.475430581047326}],"unassigned":[{"destination":"d3","reason":"DIRECT_LINK","detail":"its direct link of 36.62 Mbps meets the required rate"}],"totals":{"rateMbps":35.0,"interferenceCost":0.010008423540517886,"payment":0.4696453244875363,"bsUtility":8.270346251971946}}');
INSERT INTO public.slot VALUES ('süd', 1, 'CLOSED', '\xcf9d38d57ab030646b87ca288b74b3c0f3ad8ff9b3f15c33a00349fdcf40c495', 1797628637581273, NULL, 1797628637581273, 3, 1, NULL, NULL, '{"mechanism":"UTILITY_MAX","rules":"TRUTHFUL","scheme":"SELECTION","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":5.0E-4,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"UPLINK_RATE_LOSS","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"UTILITY_MAX","rules":"TRUTHFUL","scheme":"SELECTION","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":5.0E-4,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":false,"interference":{"model":"UPLINK_RATE_LOSS","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.251188643150958,"rateMbps":35.866918768013576,"interferenceCost":1.943074589458171,"payment":3.589119062904787,"bsUtility":3.434536039640436},{"destination":"d2","relay":"r3","powerW":0.251188643150958,"rateMbps":25.226077182179164,"interferenceCost":1.4147564209697319,"payment":2.7030635390555338,"bsUtility":2.1886993355195257}],"unassigned":[],"totals":{"rateMbps":61.092995950192744,"interferenceCost":3.357831010427903,"payment":6.29218260196032,"bsUtility":5.623235375159961}}');
INSERT INTO public.slot VALUES ('süd', 2, 'CLOSED', '\xa5c06e0a7506e398397defd1a323e97e682693dfcf01f6b5a69f2390fb4ef529', 1797628637609647, NULL, 1797628637609647, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_POWER","rules":"PUBLISHED","scheme":"NORMAL","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":2.0,"reservePricePerMbps":2.0,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_POWER","rules":"PUBLISHED","scheme":"NORMAL","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":2.0,"reservePricePerMbps":2.0,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r2","powerW":0.25,"rateMbps":5.0,"interferenceCost":0.5,"payment":1.25,"bsUtility":8.25}],"unassigned":[],"totals":{"rateMbps":5.0,"interferenceCost":0.5,"payment":1.25,"bsUtility":8.25}}');
INSERT INTO public.slot VALUES ('süd', 3, 'CLOSED', '\xd30d99a4d8c06a45023628b5b5463b8361eb96f59dd0724594b40e2efe368230', 1797628637640048, NULL, 1797628637640048, 3, 1, NULL, NULL, '{"mechanism":"CONSTANT_RATE","rules":"VCG","scheme":"NORMAL","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":1.0,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":2.0,"reservePricePerMbps":2.0,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', '{"policy":{"mechanism":"CONSTANT_RATE","rules":"VCG","scheme":"NORMAL","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":null,"maxRelayPowerW":1.0,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":2.0,"reservePricePerMbps":2.0,"serveAll":false,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}},"truthful":true,"assignments":[{"destination":"d1","relay":"r1","powerW":0.5,"rateMbps":3.0,"interferenceCost":3.0,"payment":0.77,"bsUtility":2.2300000000000004}],"unassigned":[],"totals":{"rateMbps":3.0,"interferenceCost":3.0,"payment":0.77,"bsUtility":2.2300000000000004}}');
INSERT INTO public.slot VALUES ('süd', 4, 'FAILED', '\x53921a4e87f293a2e465e10caf03d41c7257b80f46e5a68a6c1324e0d662e3d9', 1797628637673530, NULL, 1797628637673530, 3, 1, 'CANNOT_SERVE_ALL', 'serveAll cannot be met: destination d3 has no usable link (no relay has a link to it)', '{"mechanism":"CONSTANT_POWER","rules":"TRUTHFUL","scheme":"DECODE_AND_FORWARD","bandwidthHz":1.0E7,"noiseDbmPerHz":-174.0,"bsPowerW":4.0,"relayPowerW":0.25,"maxRelayPowerW":0.251188643150958,"processingWPerMbps":0.0,"selectionThresholdDb":0.0,"revenuePerMbps":0.25,"reservePricePerMbps":0.25,"serveAll":true,"interference":{"model":"LINEAR","price":0.125,"cap":2.5}}', NULL);
INSERT INTO public.slot_bid VALUES ('north', 9, 'r3', 2.5, 'CONTROLLER', 1797628637501904, '1db7a4fde15bf8468b72485343fac844', '483a5080a6e33c2779b60d8ac0591c3f0677cb184ab4357a0b7acd39e6bf0081');
INSERT INTO public.slot_bid VALUES ('north', 9, 'r2', 3, 'RELAY', 1797628637516833, 'b08aeffedbc6e5e7759f77040d9243f9', 'e528c8124a9026abc4f9d6f19cccd15d444f074f3513b3a3f1ae0bb0b2e5b1ff');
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
INSERT INTO public.slot_input VALUES ('north', 1, 1797628637274843, ' r1 r2 r3 ', '\x01000272313ff400000000000003000662ef085c1098e75559e9b36e98fd30bceab3560efedab1ed9fdc55c942ca33f021723c320f47b8afaca1c05d2bfe62bdd123619d610f00027232400000000000000000000662ef085ce2db9f95d0f59c2b902f4756f358700b88fa22f049418c900a40a89d654b72032b764ee22c9ce00df101d6599ed08d4c1c4500027233400400000000000000000662ef085ce2dba017f1b43b0094112f9d000d9a8da83e59a60041ddeeff5b6ad57183fd4acf2b2dca2999abad39121fa4ec91b693c4e0', '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c000000000007ff8000000000000c0590000000000007ff80000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c0588000000000007ff80000000000007ff80000000000007ff8000000000000000264337ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.slot_input VALUES ('north', 2, 1797628637483729, ' r1 r2 r3 ', '\x01000272313ff400000000000003000662ef085c1098e75559e9b36e98fd30bceab3560efedab1ed9fdc55c942ca33f021723c320f47b8afaca1c05d2bfe62bdd123619d610f00027232400000000000000000000662ef085f52b8d626fffb162b7cdd0dad3613efe9c028085dccf4168e06304836f8f85de366b59649f65625213b05b9fb0a3151ece6a9000272333fb999999999999a02000662ef085fa8ef036cc2d17fb2637b6c64a71d48d506ab6c6777f17f0851d3d7cd13f756134b561fb60fe9e03a64518ab770fd69a0235b', '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c000000000007ff8000000000000c0590000000000007ff80000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c0588000000000007ff80000000000007ff80000000000007ff8000000000000000264337ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.slot_input VALUES ('north', 9, NULL, ' r1 r2 r3 ', NULL, '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c000000000007ff8000000000000c0590000000000007ff80000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c0588000000000007ff80000000000007ff80000000000007ff8000000000000000264337ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.slot_input VALUES ('süd', 0, 1797628637544924, ' r1 r2 r3 ', '\x01000272313ff400000000000000000662ef086101dcb1cb607580c97c8111c2c7309e145ae48cad19add5051555fb59fe74ed0b875fdb2159ec337d67d59f5d72e0bb47d53a00027232400000000000000000000662ef086101dc0fe6b2e0767526b0d9ef053259ba20984f67cf9c08c3f65cad2913d37c82273db239cc2c828f30431f2416e62b5dd0cf00027233400400000000000000000662ef086101dc13f79b6f4cb3a0b4993bcfb8ed4c31dd50029c7b3d68492f6ae3bd9871b4bf8e1f3eba2e93b26ffda7d00c70969ca9a3', '\x01000300027231c05a000000000000c05b8000000000003fc999999999999a00027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c00000000000c05bc00000000000c0590000000000007ff800000000000040340000000000003ff000000000000000026432c0626000000000007ff8000000000000c0588000000000007ff8000000000000402e0000000000007ff800000000000000026433c05d8000000000007ff80000000000007ff80000000000007ff800000000000040240000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.slot_input VALUES ('süd', 1, 1797628637581273, ' r1 r2 r3 ', '\x01000272313ff400000000000000000662ef08618fd906803ac5eaf346e99319730845df128b46f47482eece18ca3b8ce338353c9fc658bd49447c0bcea1832893ce1388d4ce00027232400000000000000000000662ef08618fd92f206bc0ae9c4a15e6a43daf5765a43cebc42b0a22c60a5545eac12b1c0d987e13e4aca1cfe6e5051873bb550595a1ae00027233400400000000000000000662ef08618fd9b721920a4da071d3704981ecee52affe126662da8bcb021550aec50b45828b1db3f97fd3f182272aed1b5b1590704f5b', '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000200026431c061c000000000007ff8000000000000c059000000000000c0594000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c058800000000000c059c000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a800000000000');
INSERT INTO public.slot_input VALUES ('süd', 2, 1797628637609647, ' r1 r2 r3 ', '\x01000272313ff000000000000000000662ef0861feafefa1d0f824516b0133ba1e2c760563479b09e6d4630b0342f3051fddfa4e370a903b723b27d1bf0cda513cd895e447aa000272323ff199999999999a00000662ef0861feaf1eec1ac99a466f5d94b4e7428b7d84217944378c0a9735e1def76a99dcee5bb62cef54893f19ce46c61cf7c94866bf8100027233400000000000000000000662ef0861feaf2063a017bfcd6d9232561c3847218e38d3241596d3456b27e75268ddbd6bc6bfa10c99442cc75f28313f464440ffd4bf', '\x010003000272317ff80000000000007ff80000000000007ff8000000000000000272327ff80000000000007ff80000000000007ff8000000000000000272337ff80000000000007ff80000000000007ff80000000000000001000264317ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff8000000000000000300000a3ff00000000000003ff000000000000000010a40140000000000003fe000000000000000020a40140000000000004008000000000000');
INSERT INTO public.slot_input VALUES ('süd', 3, 1797628637640048, ' r1 r2 r3 ', '\x01000272313ff000000000000000000662ef0862757065e12a681dd680bc610876b18d84366859128281797f60cb876f2e9eebc64c561ce9b0543d30d524d77a7c4a3e825ad2000272323ff199999999999a00000662ef08627570927cdbd2f052525102cd1bfb9c157a698f21fa1bcc9758f718aab41f47c9edd788d82719241a284315fd25b5c6b07bd300027233400400000000000000000662ef086275702834e4c4a472d232cd48570a6054d70ab19ccb58b2ac9594315c755dfdbeb36de17c2fd410c4e575edaec323d0c3675a', '\x010003000272317ff80000000000007ff80000000000007ff8000000000000000272327ff80000000000007ff80000000000007ff8000000000000000272337ff80000000000007ff80000000000007ff80000000000000001000264317ff80000000000007ff80000000000007ff80000000000007ff800000000000040080000000000007ff8000000000000000300000c3fe0000000000000400800000000000000010c3fe66666666666663ff000000000000000020c3ff00000000000003ff0000000000000');
INSERT INTO public.slot_input VALUES ('süd', 4, 1797628637673530, ' r1 r2 r3 ', '\x01000272313ff400000000000000000662ef0862f83ab467c78119561388061d85124636838c46dbd9d0b5684f45ba50a1e5f1636e0c0af5b0ca5a787c0f0f299d30924ce0da00027232400000000000000000000662ef0862f83ab6643ced132009b60c7a3a86966741d14d0ec6c8e16bb989754c1f9774f9730108ce17f568e02ab53b58d8c7029336e100027233400400000000000000000662ef0862f83a5368a4103bcb533e973e075f22412170155a3da5b736cbb5c3c4771e8e4bc1ef162619d571c86e3d53370e492f083495', '\x01000300027231c05a0000000000007ff80000000000007ff800000000000000027232c05b0000000000007ff80000000000007ff800000000000000027233c05c0000000000007ff80000000000007ff8000000000000000300026431c061c000000000007ff8000000000000c0590000000000007ff80000000000007ff80000000000007ff800000000000000026432c0626000000000007ff8000000000000c0588000000000007ff80000000000007ff80000000000007ff8000000000000000264337ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000007ff80000000000000003000001c05b400000000000000101c059400000000000000201c05cc000000000000002000001c05c000000000000000201c05a8000000000000000');
INSERT INTO public.standing_bid VALUES ('north', 32472144000000000, 'r1', 1.25, 'RELAY', 1797628637221016, 'e75559e9b36e98fd30bceab3560efeda', 'b1ed9fdc55c942ca33f021723c320f47b8afaca1c05d2bfe62bdd123619d610f');
SELECT pg_catalog.setval('public.ledger_entry_id_seq', 10, true);
ALTER TABLE ONLY public.balance
    ADD CONSTRAINT balance_pkey PRIMARY KEY (relay);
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
