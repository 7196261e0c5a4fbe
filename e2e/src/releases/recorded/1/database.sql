--
-- PostgreSQL database dump
--


-- Dumped from database version 18.7
-- Dumped by pg_dump version 18.6

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: podstead_access_grant; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA podstead_access_grant;


--
-- Name: podstead_audit; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA podstead_audit;


--
-- Name: podstead_authorization; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA podstead_authorization;


--
-- Name: podstead_identity; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA podstead_identity;


--
-- Name: podstead_notification; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA podstead_notification;


--
-- Name: podstead_storage; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA podstead_storage;


--
-- Name: podstead_wallet; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA podstead_wallet;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: credential_keys; Type: TABLE; Schema: podstead_access_grant; Owner: -
--

CREATE TABLE podstead_access_grant.credential_keys (
    tenant text NOT NULL COLLATE pg_catalog."C",
    key text NOT NULL COLLATE pg_catalog."C",
    "position" text NOT NULL COLLATE pg_catalog."C",
    uuid uuid NOT NULL
);
ALTER TABLE ONLY podstead_access_grant.credential_keys ALTER COLUMN tenant SET (pg_attver=25964872);
ALTER TABLE ONLY podstead_access_grant.credential_keys ALTER COLUMN key SET (pg_attver=25964872);
ALTER TABLE ONLY podstead_access_grant.credential_keys ALTER COLUMN "position" SET (pg_attver=25964872);
ALTER TABLE ONLY podstead_access_grant.credential_keys ALTER COLUMN uuid SET (pg_attver=25964872);


--
-- Name: credentials; Type: TABLE; Schema: podstead_access_grant; Owner: -
--

CREATE TABLE podstead_access_grant.credentials (
    tenant text NOT NULL,
    uuid uuid NOT NULL,
    "position" text NOT NULL COLLATE pg_catalog."C",
    issued_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    revoked_at bigint,
    state text NOT NULL,
    answer_position text COLLATE pg_catalog."C",
    status_list text NOT NULL,
    status_index integer NOT NULL,
    facets text[] NOT NULL,
    creator text NOT NULL,
    created_with json NOT NULL,
    mentions text[] NOT NULL,
    terms json NOT NULL,
    document text NOT NULL
);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN tenant SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN uuid SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN "position" SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN issued_at SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN expires_at SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN revoked_at SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN state SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN answer_position SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN status_list SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN status_index SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN facets SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN creator SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN created_with SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN mentions SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN terms SET (pg_attver=25707416);
ALTER TABLE ONLY podstead_access_grant.credentials ALTER COLUMN document SET (pg_attver=25707416);


--
-- Name: dead_letters; Type: TABLE; Schema: podstead_access_grant; Owner: -
--

CREATE TABLE podstead_access_grant.dead_letters (
    tenant text NOT NULL,
    topic text NOT NULL,
    event_id uuid NOT NULL,
    event text NOT NULL,
    failed_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_access_grant.dead_letters ALTER COLUMN tenant SET (pg_attver=25186216);
ALTER TABLE ONLY podstead_access_grant.dead_letters ALTER COLUMN topic SET (pg_attver=25186216);
ALTER TABLE ONLY podstead_access_grant.dead_letters ALTER COLUMN event_id SET (pg_attver=25186216);
ALTER TABLE ONLY podstead_access_grant.dead_letters ALTER COLUMN event SET (pg_attver=25186216);
ALTER TABLE ONLY podstead_access_grant.dead_letters ALTER COLUMN failed_at SET (pg_attver=25186216);


--
-- Name: migrations; Type: TABLE; Schema: podstead_access_grant; Owner: -
--

CREATE TABLE podstead_access_grant.migrations (
    name text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_access_grant.migrations ALTER COLUMN name SET (pg_attver=24803392);
ALTER TABLE ONLY podstead_access_grant.migrations ALTER COLUMN applied_at SET (pg_attver=24803392);


--
-- Name: outbox; Type: TABLE; Schema: podstead_access_grant; Owner: -
--

CREATE TABLE podstead_access_grant.outbox (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    events text NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000');
ALTER TABLE ONLY podstead_access_grant.outbox ALTER COLUMN "position" SET (pg_attver=24984656);
ALTER TABLE ONLY podstead_access_grant.outbox ALTER COLUMN tenant SET (pg_attver=24984656);
ALTER TABLE ONLY podstead_access_grant.outbox ALTER COLUMN events SET STORAGE EXTERNAL;
ALTER TABLE ONLY podstead_access_grant.outbox ALTER COLUMN events SET (pg_attver=24984656);


--
-- Name: outbox_position_seq; Type: SEQUENCE; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE podstead_access_grant.outbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_access_grant.outbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: revocations; Type: TABLE; Schema: podstead_access_grant; Owner: -
--

CREATE TABLE podstead_access_grant.revocations (
    tenant text NOT NULL,
    uuid uuid NOT NULL,
    status_list text NOT NULL,
    status_index integer NOT NULL
);
ALTER TABLE ONLY podstead_access_grant.revocations ALTER COLUMN tenant SET (pg_attver=26292960);
ALTER TABLE ONLY podstead_access_grant.revocations ALTER COLUMN uuid SET (pg_attver=26292960);
ALTER TABLE ONLY podstead_access_grant.revocations ALTER COLUMN status_list SET (pg_attver=26292960);
ALTER TABLE ONLY podstead_access_grant.revocations ALTER COLUMN status_index SET (pg_attver=26292960);


--
-- Name: seen_proofs; Type: TABLE; Schema: podstead_access_grant; Owner: -
--

CREATE TABLE podstead_access_grant.seen_proofs (
    digest uuid NOT NULL,
    tenant text NOT NULL,
    expires_at bigint NOT NULL
);
ALTER TABLE ONLY podstead_access_grant.seen_proofs ALTER COLUMN digest SET (pg_attver=25322416);
ALTER TABLE ONLY podstead_access_grant.seen_proofs ALTER COLUMN tenant SET (pg_attver=25322416);
ALTER TABLE ONLY podstead_access_grant.seen_proofs ALTER COLUMN expires_at SET (pg_attver=25322416);


--
-- Name: signing_keys; Type: TABLE; Schema: podstead_access_grant; Owner: -
--

CREATE TABLE podstead_access_grant.signing_keys (
    tenant text NOT NULL,
    generation integer NOT NULL,
    uuid uuid NOT NULL,
    private_key text NOT NULL,
    public_key_multibase text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_access_grant.signing_keys ALTER COLUMN tenant SET (pg_attver=25517256);
ALTER TABLE ONLY podstead_access_grant.signing_keys ALTER COLUMN generation SET (pg_attver=25517256);
ALTER TABLE ONLY podstead_access_grant.signing_keys ALTER COLUMN uuid SET (pg_attver=25517256);
ALTER TABLE ONLY podstead_access_grant.signing_keys ALTER COLUMN private_key SET (pg_attver=25517256);
ALTER TABLE ONLY podstead_access_grant.signing_keys ALTER COLUMN public_key_multibase SET (pg_attver=25517256);
ALTER TABLE ONLY podstead_access_grant.signing_keys ALTER COLUMN created_at SET (pg_attver=25517256);


--
-- Name: status_lists; Type: TABLE; Schema: podstead_access_grant; Owner: -
--

CREATE TABLE podstead_access_grant.status_lists (
    tenant text NOT NULL,
    name text NOT NULL,
    reserved integer DEFAULT 0 NOT NULL
);
ALTER TABLE ONLY podstead_access_grant.status_lists ALTER COLUMN tenant SET (pg_attver=26264128);
ALTER TABLE ONLY podstead_access_grant.status_lists ALTER COLUMN name SET (pg_attver=26264128);
ALTER TABLE ONLY podstead_access_grant.status_lists ALTER COLUMN reserved SET (pg_attver=26264128);


--
-- Name: chains; Type: TABLE; Schema: podstead_audit; Owner: -
--

CREATE TABLE podstead_audit.chains (
    tenant text NOT NULL,
    "position" bigint DEFAULT 0 NOT NULL,
    hash text DEFAULT ''::text NOT NULL,
    checkpoint bigint DEFAULT 0 NOT NULL,
    checkpoint_position bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='20');
ALTER TABLE ONLY podstead_audit.chains ALTER COLUMN tenant SET (pg_attver=25397568);
ALTER TABLE ONLY podstead_audit.chains ALTER COLUMN "position" SET (pg_attver=25397568);
ALTER TABLE ONLY podstead_audit.chains ALTER COLUMN hash SET (pg_attver=25397568);
ALTER TABLE ONLY podstead_audit.chains ALTER COLUMN checkpoint SET (pg_attver=25397568);
ALTER TABLE ONLY podstead_audit.chains ALTER COLUMN checkpoint_position SET (pg_attver=25397568);


--
-- Name: checkpoints; Type: TABLE; Schema: podstead_audit; Owner: -
--

CREATE TABLE podstead_audit.checkpoints (
    tenant text NOT NULL,
    number bigint NOT NULL,
    "position" bigint NOT NULL,
    hash text NOT NULL,
    at timestamp with time zone NOT NULL,
    key_id text NOT NULL,
    signature text NOT NULL,
    opening text
);
ALTER TABLE ONLY podstead_audit.checkpoints ALTER COLUMN tenant SET (pg_attver=25615080);
ALTER TABLE ONLY podstead_audit.checkpoints ALTER COLUMN number SET (pg_attver=25615080);
ALTER TABLE ONLY podstead_audit.checkpoints ALTER COLUMN "position" SET (pg_attver=25615080);
ALTER TABLE ONLY podstead_audit.checkpoints ALTER COLUMN hash SET (pg_attver=25615080);
ALTER TABLE ONLY podstead_audit.checkpoints ALTER COLUMN at SET (pg_attver=25615080);
ALTER TABLE ONLY podstead_audit.checkpoints ALTER COLUMN key_id SET (pg_attver=25615080);
ALTER TABLE ONLY podstead_audit.checkpoints ALTER COLUMN signature SET (pg_attver=25615080);
ALTER TABLE ONLY podstead_audit.checkpoints ALTER COLUMN opening SET (pg_attver=25615080);


--
-- Name: dead_letters; Type: TABLE; Schema: podstead_audit; Owner: -
--

CREATE TABLE podstead_audit.dead_letters (
    tenant text NOT NULL,
    topic text NOT NULL,
    event_id uuid NOT NULL,
    event text NOT NULL,
    failed_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_audit.dead_letters ALTER COLUMN tenant SET (pg_attver=25303072);
ALTER TABLE ONLY podstead_audit.dead_letters ALTER COLUMN topic SET (pg_attver=25303072);
ALTER TABLE ONLY podstead_audit.dead_letters ALTER COLUMN event_id SET (pg_attver=25303072);
ALTER TABLE ONLY podstead_audit.dead_letters ALTER COLUMN event SET (pg_attver=25303072);
ALTER TABLE ONLY podstead_audit.dead_letters ALTER COLUMN failed_at SET (pg_attver=25303072);


--
-- Name: migrations; Type: TABLE; Schema: podstead_audit; Owner: -
--

CREATE TABLE podstead_audit.migrations (
    name text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_audit.migrations ALTER COLUMN name SET (pg_attver=24910840);
ALTER TABLE ONLY podstead_audit.migrations ALTER COLUMN applied_at SET (pg_attver=24910840);


--
-- Name: outbox; Type: TABLE; Schema: podstead_audit; Owner: -
--

CREATE TABLE podstead_audit.outbox (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    events text NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000');
ALTER TABLE ONLY podstead_audit.outbox ALTER COLUMN "position" SET (pg_attver=25224448);
ALTER TABLE ONLY podstead_audit.outbox ALTER COLUMN tenant SET (pg_attver=25224448);
ALTER TABLE ONLY podstead_audit.outbox ALTER COLUMN events SET STORAGE EXTERNAL;
ALTER TABLE ONLY podstead_audit.outbox ALTER COLUMN events SET (pg_attver=25224448);


--
-- Name: outbox_position_seq; Type: SEQUENCE; Schema: podstead_audit; Owner: -
--

ALTER TABLE podstead_audit.outbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_audit.outbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: records; Type: TABLE; Schema: podstead_audit; Owner: -
--

CREATE TABLE podstead_audit.records (
    tenant text NOT NULL,
    "position" bigint NOT NULL,
    feed uuid NOT NULL,
    first_at timestamp with time zone NOT NULL,
    last_at timestamp with time zone NOT NULL,
    ids uuid[] NOT NULL,
    mentions uuid[] NOT NULL,
    key_id text NOT NULL,
    salt uuid,
    digest text NOT NULL,
    previous text NOT NULL,
    hash text NOT NULL,
    amendment text,
    events text NOT NULL
);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN tenant SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN "position" SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN feed SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN first_at SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN last_at SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN ids SET STORAGE EXTERNAL;
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN ids SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN mentions SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN key_id SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN salt SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN digest SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN previous SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN hash SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN amendment SET (pg_attver=25445576);
ALTER TABLE ONLY podstead_audit.records ALTER COLUMN events SET (pg_attver=25445576);


--
-- Name: seen_proofs; Type: TABLE; Schema: podstead_audit; Owner: -
--

CREATE TABLE podstead_audit.seen_proofs (
    digest uuid NOT NULL,
    tenant text NOT NULL,
    expires_at bigint NOT NULL
);
ALTER TABLE ONLY podstead_audit.seen_proofs ALTER COLUMN digest SET (pg_attver=25341504);
ALTER TABLE ONLY podstead_audit.seen_proofs ALTER COLUMN tenant SET (pg_attver=25341504);
ALTER TABLE ONLY podstead_audit.seen_proofs ALTER COLUMN expires_at SET (pg_attver=25341504);


--
-- Name: tallies; Type: TABLE; Schema: podstead_audit; Owner: -
--

CREATE TABLE podstead_audit.tallies (
    tenant text NOT NULL,
    feed uuid NOT NULL,
    day date NOT NULL,
    kind uuid NOT NULL,
    name text NOT NULL,
    actor text,
    client text,
    grant_url text,
    purposes jsonb NOT NULL,
    is_use boolean NOT NULL,
    count bigint NOT NULL,
    first_at timestamp with time zone NOT NULL,
    last_at timestamp with time zone NOT NULL
)
WITH (fillfactor='80');
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN tenant SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN feed SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN day SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN kind SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN name SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN actor SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN client SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN grant_url SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN purposes SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN is_use SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN count SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN first_at SET (pg_attver=25870792);
ALTER TABLE ONLY podstead_audit.tallies ALTER COLUMN last_at SET (pg_attver=25870792);


--
-- Name: tombstones; Type: TABLE; Schema: podstead_audit; Owner: -
--

CREATE TABLE podstead_audit.tombstones (
    tenant text NOT NULL,
    subject uuid NOT NULL
);
ALTER TABLE ONLY podstead_audit.tombstones ALTER COLUMN tenant SET (pg_attver=25639664);
ALTER TABLE ONLY podstead_audit.tombstones ALTER COLUMN subject SET (pg_attver=25639664);


--
-- Name: dead_letters; Type: TABLE; Schema: podstead_authorization; Owner: -
--

CREATE TABLE podstead_authorization.dead_letters (
    tenant text NOT NULL,
    topic text NOT NULL,
    event_id uuid NOT NULL,
    event text NOT NULL,
    failed_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_authorization.dead_letters ALTER COLUMN tenant SET (pg_attver=25329152);
ALTER TABLE ONLY podstead_authorization.dead_letters ALTER COLUMN topic SET (pg_attver=25329152);
ALTER TABLE ONLY podstead_authorization.dead_letters ALTER COLUMN event_id SET (pg_attver=25329152);
ALTER TABLE ONLY podstead_authorization.dead_letters ALTER COLUMN event SET (pg_attver=25329152);
ALTER TABLE ONLY podstead_authorization.dead_letters ALTER COLUMN failed_at SET (pg_attver=25329152);


--
-- Name: migrations; Type: TABLE; Schema: podstead_authorization; Owner: -
--

CREATE TABLE podstead_authorization.migrations (
    name text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_authorization.migrations ALTER COLUMN name SET (pg_attver=24865616);
ALTER TABLE ONLY podstead_authorization.migrations ALTER COLUMN applied_at SET (pg_attver=24865616);


--
-- Name: outbox; Type: TABLE; Schema: podstead_authorization; Owner: -
--

CREATE TABLE podstead_authorization.outbox (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    events text NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000');
ALTER TABLE ONLY podstead_authorization.outbox ALTER COLUMN "position" SET (pg_attver=25142496);
ALTER TABLE ONLY podstead_authorization.outbox ALTER COLUMN tenant SET (pg_attver=25142496);
ALTER TABLE ONLY podstead_authorization.outbox ALTER COLUMN events SET STORAGE EXTERNAL;
ALTER TABLE ONLY podstead_authorization.outbox ALTER COLUMN events SET (pg_attver=25142496);


--
-- Name: outbox_position_seq; Type: SEQUENCE; Schema: podstead_authorization; Owner: -
--

ALTER TABLE podstead_authorization.outbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_authorization.outbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: rules; Type: TABLE; Schema: podstead_authorization; Owner: -
--

CREATE TABLE podstead_authorization.rules (
    tenant text NOT NULL,
    resource_id text NOT NULL,
    pod_id text NOT NULL,
    hash text NOT NULL,
    turtle text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone
);
ALTER TABLE ONLY podstead_authorization.rules ALTER COLUMN tenant SET (pg_attver=25746816);
ALTER TABLE ONLY podstead_authorization.rules ALTER COLUMN resource_id SET (pg_attver=25746816);
ALTER TABLE ONLY podstead_authorization.rules ALTER COLUMN pod_id SET (pg_attver=25746816);
ALTER TABLE ONLY podstead_authorization.rules ALTER COLUMN hash SET (pg_attver=25746816);
ALTER TABLE ONLY podstead_authorization.rules ALTER COLUMN turtle SET (pg_attver=25746816);
ALTER TABLE ONLY podstead_authorization.rules ALTER COLUMN modified_at SET (pg_attver=25746816);
ALTER TABLE ONLY podstead_authorization.rules ALTER COLUMN ended_at SET (pg_attver=26519520);


--
-- Name: seen_proofs; Type: TABLE; Schema: podstead_authorization; Owner: -
--

CREATE TABLE podstead_authorization.seen_proofs (
    digest uuid NOT NULL,
    tenant text NOT NULL,
    expires_at bigint NOT NULL
);
ALTER TABLE ONLY podstead_authorization.seen_proofs ALTER COLUMN digest SET (pg_attver=25537888);
ALTER TABLE ONLY podstead_authorization.seen_proofs ALTER COLUMN tenant SET (pg_attver=25537888);
ALTER TABLE ONLY podstead_authorization.seen_proofs ALTER COLUMN expires_at SET (pg_attver=25537888);


--
-- Name: uma_keys; Type: TABLE; Schema: podstead_authorization; Owner: -
--

CREATE TABLE podstead_authorization.uma_keys (
    tenant text NOT NULL,
    private_jwk jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_authorization.uma_keys ALTER COLUMN tenant SET (pg_attver=26275032);
ALTER TABLE ONLY podstead_authorization.uma_keys ALTER COLUMN private_jwk SET (pg_attver=26275032);
ALTER TABLE ONLY podstead_authorization.uma_keys ALTER COLUMN created_at SET (pg_attver=26275032);


--
-- Name: accounts; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.accounts (
    tenant text NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    state text DEFAULT 'pending'::text NOT NULL,
    kind text,
    password_hash text,
    password_changed_at timestamp with time zone,
    upstream_subject text,
    profile text,
    created_at timestamp with time zone,
    CONSTRAINT accounts_kind_check CHECK ((kind = ANY (ARRAY['person'::text, 'organization'::text]))),
    CONSTRAINT accounts_state_check CHECK ((state = ANY (ARRAY['pending'::text, 'active'::text, 'erased'::text])))
);
ALTER TABLE ONLY podstead_identity.accounts ALTER COLUMN tenant SET (pg_attver=25759248);
ALTER TABLE ONLY podstead_identity.accounts ALTER COLUMN name SET (pg_attver=25759248);
ALTER TABLE ONLY podstead_identity.accounts ALTER COLUMN state SET (pg_attver=25759248);
ALTER TABLE ONLY podstead_identity.accounts ALTER COLUMN kind SET (pg_attver=25759248);
ALTER TABLE ONLY podstead_identity.accounts ALTER COLUMN password_hash SET (pg_attver=25759248);
ALTER TABLE ONLY podstead_identity.accounts ALTER COLUMN password_changed_at SET (pg_attver=25759248);
ALTER TABLE ONLY podstead_identity.accounts ALTER COLUMN upstream_subject SET (pg_attver=25759248);
ALTER TABLE ONLY podstead_identity.accounts ALTER COLUMN profile SET (pg_attver=25759248);
ALTER TABLE ONLY podstead_identity.accounts ALTER COLUMN created_at SET (pg_attver=25759248);


--
-- Name: client_credentials; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.client_credentials (
    tenant text NOT NULL,
    client_id text NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    label text NOT NULL,
    secret_hash text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY podstead_identity.client_credentials ALTER COLUMN tenant SET (pg_attver=25846608);
ALTER TABLE ONLY podstead_identity.client_credentials ALTER COLUMN client_id SET (pg_attver=25846608);
ALTER TABLE ONLY podstead_identity.client_credentials ALTER COLUMN account SET (pg_attver=25846608);
ALTER TABLE ONLY podstead_identity.client_credentials ALTER COLUMN label SET (pg_attver=25846608);
ALTER TABLE ONLY podstead_identity.client_credentials ALTER COLUMN secret_hash SET (pg_attver=25846608);
ALTER TABLE ONLY podstead_identity.client_credentials ALTER COLUMN created_at SET (pg_attver=25846608);


--
-- Name: dead_letters; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.dead_letters (
    tenant text NOT NULL,
    topic text NOT NULL,
    event_id uuid NOT NULL,
    event text NOT NULL,
    failed_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_identity.dead_letters ALTER COLUMN tenant SET (pg_attver=25197632);
ALTER TABLE ONLY podstead_identity.dead_letters ALTER COLUMN topic SET (pg_attver=25197632);
ALTER TABLE ONLY podstead_identity.dead_letters ALTER COLUMN event_id SET (pg_attver=25197632);
ALTER TABLE ONLY podstead_identity.dead_letters ALTER COLUMN event SET (pg_attver=25197632);
ALTER TABLE ONLY podstead_identity.dead_letters ALTER COLUMN failed_at SET (pg_attver=25197632);


--
-- Name: invitations; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.invitations (
    tenant text NOT NULL,
    id text NOT NULL,
    code_hash text NOT NULL,
    note text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY podstead_identity.invitations ALTER COLUMN tenant SET (pg_attver=25998456);
ALTER TABLE ONLY podstead_identity.invitations ALTER COLUMN id SET (pg_attver=25998456);
ALTER TABLE ONLY podstead_identity.invitations ALTER COLUMN code_hash SET (pg_attver=25998456);
ALTER TABLE ONLY podstead_identity.invitations ALTER COLUMN note SET (pg_attver=25998456);
ALTER TABLE ONLY podstead_identity.invitations ALTER COLUMN created_at SET (pg_attver=25998456);
ALTER TABLE ONLY podstead_identity.invitations ALTER COLUMN expires_at SET (pg_attver=25998456);


--
-- Name: migrations; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.migrations (
    name text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_identity.migrations ALTER COLUMN name SET (pg_attver=24822456);
ALTER TABLE ONLY podstead_identity.migrations ALTER COLUMN applied_at SET (pg_attver=24822456);


--
-- Name: outbox; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.outbox (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    events text NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000');
ALTER TABLE ONLY podstead_identity.outbox ALTER COLUMN "position" SET (pg_attver=25052368);
ALTER TABLE ONLY podstead_identity.outbox ALTER COLUMN tenant SET (pg_attver=25052368);
ALTER TABLE ONLY podstead_identity.outbox ALTER COLUMN events SET STORAGE EXTERNAL;
ALTER TABLE ONLY podstead_identity.outbox ALTER COLUMN events SET (pg_attver=25052368);


--
-- Name: outbox_position_seq; Type: SEQUENCE; Schema: podstead_identity; Owner: -
--

ALTER TABLE podstead_identity.outbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_identity.outbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: provider_records; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.provider_records (
    tenant text NOT NULL,
    model text NOT NULL,
    id text NOT NULL,
    payload text NOT NULL,
    web_id text,
    client_id text,
    grant_id text,
    login text,
    consumed_at timestamp with time zone,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN tenant SET (pg_attver=26459096);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN model SET (pg_attver=26459096);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN id SET (pg_attver=26459096);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN payload SET (pg_attver=26459096);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN web_id SET (pg_attver=26459096);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN client_id SET (pg_attver=26459096);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN grant_id SET (pg_attver=26459096);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN login SET (pg_attver=26459096);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN consumed_at SET (pg_attver=26459096);
ALTER TABLE ONLY podstead_identity.provider_records ALTER COLUMN expires_at SET (pg_attver=26459096);


--
-- Name: purges; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.purges (
    tenant text NOT NULL,
    id text NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    pods jsonb DEFAULT '[]'::jsonb NOT NULL,
    pass integer DEFAULT 0 NOT NULL,
    failure text,
    runner text,
    started_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL,
    completed_at timestamp with time zone
);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN tenant SET (pg_attver=26559552);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN id SET (pg_attver=26559552);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN account SET (pg_attver=26559552);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN pods SET (pg_attver=26559552);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN pass SET (pg_attver=26559552);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN failure SET (pg_attver=26559552);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN runner SET (pg_attver=26559552);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN started_at SET (pg_attver=26559552);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN due_at SET (pg_attver=26559552);
ALTER TABLE ONLY podstead_identity.purges ALTER COLUMN completed_at SET (pg_attver=26559552);


--
-- Name: seen_proofs; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.seen_proofs (
    digest uuid NOT NULL,
    tenant text NOT NULL,
    expires_at bigint NOT NULL
);
ALTER TABLE ONLY podstead_identity.seen_proofs ALTER COLUMN digest SET (pg_attver=25381608);
ALTER TABLE ONLY podstead_identity.seen_proofs ALTER COLUMN tenant SET (pg_attver=25381608);
ALTER TABLE ONLY podstead_identity.seen_proofs ALTER COLUMN expires_at SET (pg_attver=25381608);


--
-- Name: signing_keys; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.signing_keys (
    tenant text NOT NULL,
    kid text NOT NULL,
    algorithm text NOT NULL,
    jwk jsonb NOT NULL,
    imported boolean NOT NULL,
    retired_at timestamp with time zone
);
ALTER TABLE ONLY podstead_identity.signing_keys ALTER COLUMN tenant SET (pg_attver=26313024);
ALTER TABLE ONLY podstead_identity.signing_keys ALTER COLUMN kid SET (pg_attver=26313024);
ALTER TABLE ONLY podstead_identity.signing_keys ALTER COLUMN algorithm SET (pg_attver=26313024);
ALTER TABLE ONLY podstead_identity.signing_keys ALTER COLUMN jwk SET (pg_attver=26313024);
ALTER TABLE ONLY podstead_identity.signing_keys ALTER COLUMN imported SET (pg_attver=26313024);
ALTER TABLE ONLY podstead_identity.signing_keys ALTER COLUMN retired_at SET (pg_attver=26313024);


--
-- Name: tenant_hosts; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.tenant_hosts (
    host text NOT NULL,
    tenant text NOT NULL
);
ALTER TABLE ONLY podstead_identity.tenant_hosts ALTER COLUMN host SET (pg_attver=25594288);
ALTER TABLE ONLY podstead_identity.tenant_hosts ALTER COLUMN tenant SET (pg_attver=25594288);


--
-- Name: tenants; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.tenants (
    tenant text NOT NULL,
    base_url text NOT NULL,
    service_origins jsonb DEFAULT '{}'::jsonb NOT NULL,
    overrides jsonb DEFAULT '{}'::jsonb NOT NULL,
    suspended boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_identity.tenants ALTER COLUMN tenant SET (pg_attver=25563248);
ALTER TABLE ONLY podstead_identity.tenants ALTER COLUMN base_url SET (pg_attver=25563248);
ALTER TABLE ONLY podstead_identity.tenants ALTER COLUMN service_origins SET (pg_attver=25563248);
ALTER TABLE ONLY podstead_identity.tenants ALTER COLUMN overrides SET (pg_attver=25563248);
ALTER TABLE ONLY podstead_identity.tenants ALTER COLUMN suspended SET (pg_attver=25563248);
ALTER TABLE ONLY podstead_identity.tenants ALTER COLUMN created_at SET (pg_attver=25563248);


--
-- Name: throttles; Type: TABLE; Schema: podstead_identity; Owner: -
--

CREATE TABLE podstead_identity.throttles (
    tenant text NOT NULL,
    key text NOT NULL,
    count integer NOT NULL,
    resets_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY podstead_identity.throttles ALTER COLUMN tenant SET (pg_attver=26028696);
ALTER TABLE ONLY podstead_identity.throttles ALTER COLUMN key SET (pg_attver=26028696);
ALTER TABLE ONLY podstead_identity.throttles ALTER COLUMN count SET (pg_attver=26028696);
ALTER TABLE ONLY podstead_identity.throttles ALTER COLUMN resets_at SET (pg_attver=26028696);


--
-- Name: dead_letters; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.dead_letters (
    tenant text NOT NULL,
    topic text NOT NULL,
    event_id uuid NOT NULL,
    event text NOT NULL,
    failed_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_notification.dead_letters ALTER COLUMN tenant SET (pg_attver=25138976);
ALTER TABLE ONLY podstead_notification.dead_letters ALTER COLUMN topic SET (pg_attver=25138976);
ALTER TABLE ONLY podstead_notification.dead_letters ALTER COLUMN event_id SET (pg_attver=25138976);
ALTER TABLE ONLY podstead_notification.dead_letters ALTER COLUMN event SET (pg_attver=25138976);
ALTER TABLE ONLY podstead_notification.dead_letters ALTER COLUMN failed_at SET (pg_attver=25138976);


--
-- Name: deliveries; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.deliveries (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    subscription uuid NOT NULL,
    id uuid NOT NULL,
    body text NOT NULL,
    resource text,
    attempts integer DEFAULT 0 NOT NULL,
    failed_at timestamp with time zone,
    failure text,
    replay uuid
);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN "position" SET (pg_attver=26376408);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN tenant SET (pg_attver=26376408);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN subscription SET (pg_attver=26376408);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN id SET (pg_attver=26376408);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN body SET (pg_attver=26376408);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN resource SET (pg_attver=26376408);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN attempts SET (pg_attver=26376408);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN failed_at SET (pg_attver=26376408);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN failure SET (pg_attver=26376408);
ALTER TABLE ONLY podstead_notification.deliveries ALTER COLUMN replay SET (pg_attver=26376408);


--
-- Name: deliveries_position_seq; Type: SEQUENCE; Schema: podstead_notification; Owner: -
--

ALTER TABLE podstead_notification.deliveries ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_notification.deliveries_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: listeners; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.listeners (
    id uuid NOT NULL,
    tenant text NOT NULL,
    replica text NOT NULL,
    holder text NOT NULL,
    topic text NOT NULL,
    subscription uuid,
    renewed_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_notification.listeners ALTER COLUMN id SET (pg_attver=25960520);
ALTER TABLE ONLY podstead_notification.listeners ALTER COLUMN tenant SET (pg_attver=25960520);
ALTER TABLE ONLY podstead_notification.listeners ALTER COLUMN replica SET (pg_attver=25960520);
ALTER TABLE ONLY podstead_notification.listeners ALTER COLUMN holder SET (pg_attver=25960520);
ALTER TABLE ONLY podstead_notification.listeners ALTER COLUMN topic SET (pg_attver=25960520);
ALTER TABLE ONLY podstead_notification.listeners ALTER COLUMN subscription SET (pg_attver=25960520);
ALTER TABLE ONLY podstead_notification.listeners ALTER COLUMN renewed_at SET (pg_attver=25960520);


--
-- Name: migrations; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.migrations (
    name text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_notification.migrations ALTER COLUMN name SET (pg_attver=24622976);
ALTER TABLE ONLY podstead_notification.migrations ALTER COLUMN applied_at SET (pg_attver=24622976);


--
-- Name: outbox; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.outbox (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    events text NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000');
ALTER TABLE ONLY podstead_notification.outbox ALTER COLUMN "position" SET (pg_attver=24980224);
ALTER TABLE ONLY podstead_notification.outbox ALTER COLUMN tenant SET (pg_attver=24980224);
ALTER TABLE ONLY podstead_notification.outbox ALTER COLUMN events SET STORAGE EXTERNAL;
ALTER TABLE ONLY podstead_notification.outbox ALTER COLUMN events SET (pg_attver=24980224);


--
-- Name: outbox_position_seq; Type: SEQUENCE; Schema: podstead_notification; Owner: -
--

ALTER TABLE podstead_notification.outbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_notification.outbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: replays; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.replays (
    id uuid NOT NULL,
    tenant text NOT NULL,
    subscription uuid NOT NULL,
    agent text,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_notification.replays ALTER COLUMN id SET (pg_attver=26440680);
ALTER TABLE ONLY podstead_notification.replays ALTER COLUMN tenant SET (pg_attver=26440680);
ALTER TABLE ONLY podstead_notification.replays ALTER COLUMN subscription SET (pg_attver=26440680);
ALTER TABLE ONLY podstead_notification.replays ALTER COLUMN agent SET (pg_attver=26440680);
ALTER TABLE ONLY podstead_notification.replays ALTER COLUMN started_at SET (pg_attver=26440680);
ALTER TABLE ONLY podstead_notification.replays ALTER COLUMN updated_at SET (pg_attver=26440680);


--
-- Name: replica_mail; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.replica_mail (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    replica text NOT NULL,
    content text NOT NULL,
    sent_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_notification.replica_mail ALTER COLUMN "position" SET (pg_attver=26149408);
ALTER TABLE ONLY podstead_notification.replica_mail ALTER COLUMN tenant SET (pg_attver=26149408);
ALTER TABLE ONLY podstead_notification.replica_mail ALTER COLUMN replica SET (pg_attver=26149408);
ALTER TABLE ONLY podstead_notification.replica_mail ALTER COLUMN content SET (pg_attver=26149408);
ALTER TABLE ONLY podstead_notification.replica_mail ALTER COLUMN sent_at SET (pg_attver=26149408);


--
-- Name: replica_mail_position_seq; Type: SEQUENCE; Schema: podstead_notification; Owner: -
--

ALTER TABLE podstead_notification.replica_mail ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_notification.replica_mail_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: seen_proofs; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.seen_proofs (
    digest uuid NOT NULL,
    tenant text NOT NULL,
    expires_at bigint NOT NULL
);
ALTER TABLE ONLY podstead_notification.seen_proofs ALTER COLUMN digest SET (pg_attver=25270952);
ALTER TABLE ONLY podstead_notification.seen_proofs ALTER COLUMN tenant SET (pg_attver=25270952);
ALTER TABLE ONLY podstead_notification.seen_proofs ALTER COLUMN expires_at SET (pg_attver=25270952);


--
-- Name: signing_keys; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.signing_keys (
    tenant text NOT NULL,
    generation integer NOT NULL,
    private_jwk jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_notification.signing_keys ALTER COLUMN tenant SET (pg_attver=26492688);
ALTER TABLE ONLY podstead_notification.signing_keys ALTER COLUMN generation SET (pg_attver=26492688);
ALTER TABLE ONLY podstead_notification.signing_keys ALTER COLUMN private_jwk SET (pg_attver=26492688);
ALTER TABLE ONLY podstead_notification.signing_keys ALTER COLUMN created_at SET (pg_attver=26492688);


--
-- Name: subscriptions; Type: TABLE; Schema: podstead_notification; Owner: -
--

CREATE TABLE podstead_notification.subscriptions (
    id uuid NOT NULL,
    tenant text NOT NULL,
    kind text NOT NULL,
    holder text NOT NULL,
    topic text,
    send_to text,
    subscriber jsonb NOT NULL,
    terms jsonb NOT NULL,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    due_at timestamp with time zone
);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN id SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN tenant SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN kind SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN holder SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN topic SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN send_to SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN subscriber SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN terms SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN starts_at SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN ends_at SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN created_at SET (pg_attver=25512560);
ALTER TABLE ONLY podstead_notification.subscriptions ALTER COLUMN due_at SET (pg_attver=25512560);


--
-- Name: contents; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.contents (
    tenant text NOT NULL,
    pod_id uuid NOT NULL,
    hash text NOT NULL COLLATE pg_catalog."C",
    body bytea,
    blob uuid,
    uses integer NOT NULL,
    CONSTRAINT contents_check CHECK (((body IS NULL) <> (blob IS NULL)))
);
ALTER TABLE ONLY podstead_storage.contents ALTER COLUMN tenant SET (pg_attver=26094728);
ALTER TABLE ONLY podstead_storage.contents ALTER COLUMN pod_id SET (pg_attver=26094728);
ALTER TABLE ONLY podstead_storage.contents ALTER COLUMN hash SET (pg_attver=26094728);
ALTER TABLE ONLY podstead_storage.contents ALTER COLUMN body SET (pg_attver=26094728);
ALTER TABLE ONLY podstead_storage.contents ALTER COLUMN blob SET (pg_attver=26094728);
ALTER TABLE ONLY podstead_storage.contents ALTER COLUMN uses SET (pg_attver=26094728);


--
-- Name: dead_letters; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.dead_letters (
    tenant text NOT NULL,
    topic text NOT NULL,
    event_id uuid NOT NULL,
    event text NOT NULL,
    failed_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_storage.dead_letters ALTER COLUMN tenant SET (pg_attver=25497904);
ALTER TABLE ONLY podstead_storage.dead_letters ALTER COLUMN topic SET (pg_attver=25497904);
ALTER TABLE ONLY podstead_storage.dead_letters ALTER COLUMN event_id SET (pg_attver=25497904);
ALTER TABLE ONLY podstead_storage.dead_letters ALTER COLUMN event SET (pg_attver=25497904);
ALTER TABLE ONLY podstead_storage.dead_letters ALTER COLUMN failed_at SET (pg_attver=25497904);


--
-- Name: import_entries; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.import_entries (
    tenant text NOT NULL,
    pod_id uuid NOT NULL,
    import_id uuid NOT NULL,
    depth smallint NOT NULL,
    path text NOT NULL COLLATE pg_catalog."C",
    entry text NOT NULL,
    body bytea,
    blob uuid,
    staged_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_storage.import_entries ALTER COLUMN tenant SET (pg_attver=26764320);
ALTER TABLE ONLY podstead_storage.import_entries ALTER COLUMN pod_id SET (pg_attver=26764320);
ALTER TABLE ONLY podstead_storage.import_entries ALTER COLUMN import_id SET (pg_attver=26764320);
ALTER TABLE ONLY podstead_storage.import_entries ALTER COLUMN depth SET (pg_attver=26764320);
ALTER TABLE ONLY podstead_storage.import_entries ALTER COLUMN path SET (pg_attver=26764320);
ALTER TABLE ONLY podstead_storage.import_entries ALTER COLUMN entry SET (pg_attver=26764320);
ALTER TABLE ONLY podstead_storage.import_entries ALTER COLUMN body SET (pg_attver=26764320);
ALTER TABLE ONLY podstead_storage.import_entries ALTER COLUMN blob SET (pg_attver=26764320);
ALTER TABLE ONLY podstead_storage.import_entries ALTER COLUMN staged_at SET (pg_attver=26764320);


--
-- Name: json_ld_contexts; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.json_ld_contexts (
    tenant text NOT NULL,
    pod_id uuid NOT NULL,
    url text NOT NULL,
    document text NOT NULL
);
ALTER TABLE ONLY podstead_storage.json_ld_contexts ALTER COLUMN tenant SET (pg_attver=26221864);
ALTER TABLE ONLY podstead_storage.json_ld_contexts ALTER COLUMN pod_id SET (pg_attver=26221864);
ALTER TABLE ONLY podstead_storage.json_ld_contexts ALTER COLUMN url SET (pg_attver=26221864);
ALTER TABLE ONLY podstead_storage.json_ld_contexts ALTER COLUMN document SET (pg_attver=26221864);


--
-- Name: loose_blobs; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.loose_blobs (
    tenant text NOT NULL,
    blob uuid NOT NULL,
    due_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY podstead_storage.loose_blobs ALTER COLUMN tenant SET (pg_attver=26173824);
ALTER TABLE ONLY podstead_storage.loose_blobs ALTER COLUMN blob SET (pg_attver=26173824);
ALTER TABLE ONLY podstead_storage.loose_blobs ALTER COLUMN due_at SET (pg_attver=26173824);


--
-- Name: migrations; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.migrations (
    name text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_storage.migrations ALTER COLUMN name SET (pg_attver=24954800);
ALTER TABLE ONLY podstead_storage.migrations ALTER COLUMN applied_at SET (pg_attver=24954800);


--
-- Name: outbox; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.outbox (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    events text NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000');
ALTER TABLE ONLY podstead_storage.outbox ALTER COLUMN "position" SET (pg_attver=25292136);
ALTER TABLE ONLY podstead_storage.outbox ALTER COLUMN tenant SET (pg_attver=25292136);
ALTER TABLE ONLY podstead_storage.outbox ALTER COLUMN events SET STORAGE EXTERNAL;
ALTER TABLE ONLY podstead_storage.outbox ALTER COLUMN events SET (pg_attver=25292136);


--
-- Name: outbox_position_seq; Type: SEQUENCE; Schema: podstead_storage; Owner: -
--

ALTER TABLE podstead_storage.outbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_storage.outbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: pods; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.pods (
    tenant text NOT NULL,
    name text NOT NULL,
    id uuid NOT NULL,
    owner text,
    access_control text NOT NULL,
    used_bytes bigint DEFAULT 0 NOT NULL,
    resource_count bigint DEFAULT 0 NOT NULL,
    history_bytes bigint DEFAULT 0 NOT NULL,
    history_since timestamp with time zone,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    erased_at timestamp with time zone
)
WITH (fillfactor='50');
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN tenant SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN name SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN id SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN owner SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN access_control SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN used_bytes SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN resource_count SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN history_bytes SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN history_since SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN created_at SET (pg_attver=25815376);
ALTER TABLE ONLY podstead_storage.pods ALTER COLUMN erased_at SET (pg_attver=25815376);


--
-- Name: resources; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.resources (
    tenant text NOT NULL,
    pod_id uuid NOT NULL,
    depth smallint NOT NULL,
    path text NOT NULL COLLATE pg_catalog."C",
    id uuid NOT NULL,
    creator text,
    revision text NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    content_type text,
    content text,
    size bigint NOT NULL,
    description text,
    description_size integer NOT NULL,
    member_count bigint NOT NULL,
    view_id uuid
)
WITH (fillfactor='80');
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN tenant SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN pod_id SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN depth SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN path SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN id SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN creator SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN revision SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN modified_at SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN content_type SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN content SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN size SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN description SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN description_size SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN member_count SET (pg_attver=25935960);
ALTER TABLE ONLY podstead_storage.resources ALTER COLUMN view_id SET (pg_attver=25935960);


--
-- Name: seen_proofs; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.seen_proofs (
    digest uuid NOT NULL,
    tenant text NOT NULL,
    expires_at bigint NOT NULL
);
ALTER TABLE ONLY podstead_storage.seen_proofs ALTER COLUMN digest SET (pg_attver=25688656);
ALTER TABLE ONLY podstead_storage.seen_proofs ALTER COLUMN tenant SET (pg_attver=25688656);
ALTER TABLE ONLY podstead_storage.seen_proofs ALTER COLUMN expires_at SET (pg_attver=25688656);


--
-- Name: versions; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.versions (
    tenant text NOT NULL,
    pod_id uuid NOT NULL,
    path text NOT NULL COLLATE pg_catalog."C",
    revision text NOT NULL COLLATE pg_catalog."C",
    resource_id uuid NOT NULL,
    content_type text NOT NULL,
    content text NOT NULL,
    size bigint NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    retired_at timestamp with time zone NOT NULL,
    deleted boolean NOT NULL
);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN tenant SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN pod_id SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN path SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN revision SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN resource_id SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN content_type SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN content SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN size SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN modified_at SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN retired_at SET (pg_attver=26357200);
ALTER TABLE ONLY podstead_storage.versions ALTER COLUMN deleted SET (pg_attver=26357200);


--
-- Name: view_bindings; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.view_bindings (
    tenant text NOT NULL,
    id uuid NOT NULL,
    definition jsonb NOT NULL,
    creator text NOT NULL,
    creator_issuer text NOT NULL,
    creator_client text,
    source_owner text NOT NULL,
    source_pod text NOT NULL,
    source_pod_id uuid NOT NULL,
    source_path text NOT NULL,
    source_id uuid NOT NULL,
    destination_owner text NOT NULL,
    destination_pod text NOT NULL,
    destination_path text NOT NULL,
    state text DEFAULT 'active'::text NOT NULL,
    claimed_until timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN tenant SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN id SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN definition SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN creator SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN creator_issuer SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN creator_client SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN source_owner SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN source_pod SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN source_pod_id SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN source_path SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN source_id SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN destination_owner SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN destination_pod SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN destination_path SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN state SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN claimed_until SET (pg_attver=26632976);
ALTER TABLE ONLY podstead_storage.view_bindings ALTER COLUMN created_at SET (pg_attver=26632976);


--
-- Name: view_definitions; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.view_definitions (
    tenant text NOT NULL,
    id uuid NOT NULL,
    name text NOT NULL,
    definition jsonb NOT NULL,
    creator text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_storage.view_definitions ALTER COLUMN tenant SET (pg_attver=26603280);
ALTER TABLE ONLY podstead_storage.view_definitions ALTER COLUMN id SET (pg_attver=26603280);
ALTER TABLE ONLY podstead_storage.view_definitions ALTER COLUMN name SET (pg_attver=26603280);
ALTER TABLE ONLY podstead_storage.view_definitions ALTER COLUMN definition SET (pg_attver=26603280);
ALTER TABLE ONLY podstead_storage.view_definitions ALTER COLUMN creator SET (pg_attver=26603280);
ALTER TABLE ONLY podstead_storage.view_definitions ALTER COLUMN created_at SET (pg_attver=26603280);


--
-- Name: view_faults; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.view_faults (
    tenant text NOT NULL,
    binding_id uuid NOT NULL,
    path text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    detail text NOT NULL
);
ALTER TABLE ONLY podstead_storage.view_faults ALTER COLUMN tenant SET (pg_attver=26741912);
ALTER TABLE ONLY podstead_storage.view_faults ALTER COLUMN binding_id SET (pg_attver=26741912);
ALTER TABLE ONLY podstead_storage.view_faults ALTER COLUMN path SET (pg_attver=26741912);
ALTER TABLE ONLY podstead_storage.view_faults ALTER COLUMN kind SET (pg_attver=26741912);
ALTER TABLE ONLY podstead_storage.view_faults ALTER COLUMN detail SET (pg_attver=26741912);


--
-- Name: view_refreshes; Type: TABLE; Schema: podstead_storage; Owner: -
--

CREATE TABLE podstead_storage.view_refreshes (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    binding_id uuid NOT NULL,
    path text NOT NULL,
    with_members boolean DEFAULT false NOT NULL
);
ALTER TABLE ONLY podstead_storage.view_refreshes ALTER COLUMN "position" SET (pg_attver=26720464);
ALTER TABLE ONLY podstead_storage.view_refreshes ALTER COLUMN tenant SET (pg_attver=26720464);
ALTER TABLE ONLY podstead_storage.view_refreshes ALTER COLUMN binding_id SET (pg_attver=26720464);
ALTER TABLE ONLY podstead_storage.view_refreshes ALTER COLUMN path SET (pg_attver=26720464);
ALTER TABLE ONLY podstead_storage.view_refreshes ALTER COLUMN with_members SET (pg_attver=26720464);


--
-- Name: view_refreshes_position_seq; Type: SEQUENCE; Schema: podstead_storage; Owner: -
--

ALTER TABLE podstead_storage.view_refreshes ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_storage.view_refreshes_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: dead_letters; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.dead_letters (
    tenant text NOT NULL,
    topic text NOT NULL,
    event_id uuid NOT NULL,
    event text NOT NULL,
    failed_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_wallet.dead_letters ALTER COLUMN tenant SET (pg_attver=24941536);
ALTER TABLE ONLY podstead_wallet.dead_letters ALTER COLUMN topic SET (pg_attver=24941536);
ALTER TABLE ONLY podstead_wallet.dead_letters ALTER COLUMN event_id SET (pg_attver=24941536);
ALTER TABLE ONLY podstead_wallet.dead_letters ALTER COLUMN event SET (pg_attver=24941536);
ALTER TABLE ONLY podstead_wallet.dead_letters ALTER COLUMN failed_at SET (pg_attver=24941536);


--
-- Name: discarded_requests; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.discarded_requests (
    tenant text NOT NULL,
    owner text NOT NULL,
    request uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY podstead_wallet.discarded_requests ALTER COLUMN tenant SET (pg_attver=25472896);
ALTER TABLE ONLY podstead_wallet.discarded_requests ALTER COLUMN owner SET (pg_attver=25472896);
ALTER TABLE ONLY podstead_wallet.discarded_requests ALTER COLUMN request SET (pg_attver=25472896);
ALTER TABLE ONLY podstead_wallet.discarded_requests ALTER COLUMN expires_at SET (pg_attver=25472896);


--
-- Name: members; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.members (
    tenant text NOT NULL,
    organization text NOT NULL,
    web_id text NOT NULL,
    roles text[] NOT NULL
);
ALTER TABLE ONLY podstead_wallet.members ALTER COLUMN tenant SET (pg_attver=25790432);
ALTER TABLE ONLY podstead_wallet.members ALTER COLUMN organization SET (pg_attver=25790432);
ALTER TABLE ONLY podstead_wallet.members ALTER COLUMN web_id SET (pg_attver=25790432);
ALTER TABLE ONLY podstead_wallet.members ALTER COLUMN roles SET (pg_attver=25790432);


--
-- Name: migrations; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.migrations (
    name text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY podstead_wallet.migrations ALTER COLUMN name SET (pg_attver=24728840);
ALTER TABLE ONLY podstead_wallet.migrations ALTER COLUMN applied_at SET (pg_attver=24728840);


--
-- Name: organizations; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.organizations (
    tenant text NOT NULL,
    name text NOT NULL,
    web_id text NOT NULL,
    pod text NOT NULL,
    display_name text NOT NULL,
    created_by text
);
ALTER TABLE ONLY podstead_wallet.organizations ALTER COLUMN tenant SET (pg_attver=25698744);
ALTER TABLE ONLY podstead_wallet.organizations ALTER COLUMN name SET (pg_attver=25698744);
ALTER TABLE ONLY podstead_wallet.organizations ALTER COLUMN web_id SET (pg_attver=25698744);
ALTER TABLE ONLY podstead_wallet.organizations ALTER COLUMN pod SET (pg_attver=25698744);
ALTER TABLE ONLY podstead_wallet.organizations ALTER COLUMN display_name SET (pg_attver=25698744);
ALTER TABLE ONLY podstead_wallet.organizations ALTER COLUMN created_by SET (pg_attver=25698744);


--
-- Name: outbox; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.outbox (
    "position" bigint NOT NULL,
    tenant text NOT NULL,
    events text NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000');
ALTER TABLE ONLY podstead_wallet.outbox ALTER COLUMN "position" SET (pg_attver=24925616);
ALTER TABLE ONLY podstead_wallet.outbox ALTER COLUMN tenant SET (pg_attver=24925616);
ALTER TABLE ONLY podstead_wallet.outbox ALTER COLUMN events SET STORAGE EXTERNAL;
ALTER TABLE ONLY podstead_wallet.outbox ALTER COLUMN events SET (pg_attver=24925616);


--
-- Name: outbox_position_seq; Type: SEQUENCE; Schema: podstead_wallet; Owner: -
--

ALTER TABLE podstead_wallet.outbox ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME podstead_wallet.outbox_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: policies; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.policies (
    tenant text NOT NULL,
    organization text NOT NULL,
    container text NOT NULL,
    rules jsonb NOT NULL
);
ALTER TABLE ONLY podstead_wallet.policies ALTER COLUMN tenant SET (pg_attver=25987888);
ALTER TABLE ONLY podstead_wallet.policies ALTER COLUMN organization SET (pg_attver=25987888);
ALTER TABLE ONLY podstead_wallet.policies ALTER COLUMN container SET (pg_attver=25987888);
ALTER TABLE ONLY podstead_wallet.policies ALTER COLUMN rules SET (pg_attver=25987888);


--
-- Name: reviews; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.reviews (
    tenant text NOT NULL,
    organization text NOT NULL,
    request uuid NOT NULL,
    requester text NOT NULL,
    received_at timestamp with time zone NOT NULL,
    decision jsonb,
    decided_at timestamp with time zone,
    answer text,
    due_at timestamp with time zone
);
ALTER TABLE ONLY podstead_wallet.reviews ALTER COLUMN tenant SET (pg_attver=26073000);
ALTER TABLE ONLY podstead_wallet.reviews ALTER COLUMN organization SET (pg_attver=26073000);
ALTER TABLE ONLY podstead_wallet.reviews ALTER COLUMN request SET (pg_attver=26073000);
ALTER TABLE ONLY podstead_wallet.reviews ALTER COLUMN requester SET (pg_attver=26073000);
ALTER TABLE ONLY podstead_wallet.reviews ALTER COLUMN received_at SET (pg_attver=26073000);
ALTER TABLE ONLY podstead_wallet.reviews ALTER COLUMN decision SET (pg_attver=26073000);
ALTER TABLE ONLY podstead_wallet.reviews ALTER COLUMN decided_at SET (pg_attver=26073000);
ALTER TABLE ONLY podstead_wallet.reviews ALTER COLUMN answer SET (pg_attver=26073000);
ALTER TABLE ONLY podstead_wallet.reviews ALTER COLUMN due_at SET (pg_attver=26073000);


--
-- Name: seen_proofs; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.seen_proofs (
    digest uuid NOT NULL,
    tenant text NOT NULL,
    expires_at bigint NOT NULL
);
ALTER TABLE ONLY podstead_wallet.seen_proofs ALTER COLUMN digest SET (pg_attver=25044784);
ALTER TABLE ONLY podstead_wallet.seen_proofs ALTER COLUMN tenant SET (pg_attver=25044784);
ALTER TABLE ONLY podstead_wallet.seen_proofs ALTER COLUMN expires_at SET (pg_attver=25044784);


--
-- Name: sessions; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.sessions (
    tenant text NOT NULL,
    secret_hash text NOT NULL,
    web_id text NOT NULL,
    login text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY podstead_wallet.sessions ALTER COLUMN tenant SET (pg_attver=25208752);
ALTER TABLE ONLY podstead_wallet.sessions ALTER COLUMN secret_hash SET (pg_attver=25208752);
ALTER TABLE ONLY podstead_wallet.sessions ALTER COLUMN web_id SET (pg_attver=25208752);
ALTER TABLE ONLY podstead_wallet.sessions ALTER COLUMN login SET (pg_attver=25208752);
ALTER TABLE ONLY podstead_wallet.sessions ALTER COLUMN expires_at SET (pg_attver=25208752);


--
-- Name: votes; Type: TABLE; Schema: podstead_wallet; Owner: -
--

CREATE TABLE podstead_wallet.votes (
    tenant text NOT NULL,
    organization text NOT NULL,
    request uuid NOT NULL,
    member text NOT NULL,
    verdict text NOT NULL,
    narrowing jsonb NOT NULL,
    comment text,
    cast_at timestamp with time zone NOT NULL,
    counts boolean NOT NULL
);
ALTER TABLE ONLY podstead_wallet.votes ALTER COLUMN tenant SET (pg_attver=26198240);
ALTER TABLE ONLY podstead_wallet.votes ALTER COLUMN organization SET (pg_attver=26198240);
ALTER TABLE ONLY podstead_wallet.votes ALTER COLUMN request SET (pg_attver=26198240);
ALTER TABLE ONLY podstead_wallet.votes ALTER COLUMN member SET (pg_attver=26198240);
ALTER TABLE ONLY podstead_wallet.votes ALTER COLUMN verdict SET (pg_attver=26198240);
ALTER TABLE ONLY podstead_wallet.votes ALTER COLUMN narrowing SET (pg_attver=26198240);
ALTER TABLE ONLY podstead_wallet.votes ALTER COLUMN comment SET (pg_attver=26198240);
ALTER TABLE ONLY podstead_wallet.votes ALTER COLUMN cast_at SET (pg_attver=26198240);
ALTER TABLE ONLY podstead_wallet.votes ALTER COLUMN counts SET (pg_attver=26198240);


--
-- Data for Name: credential_keys; Type: TABLE DATA; Schema: podstead_access_grant; Owner: -
--

INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '4DH4IgYXQ568xlCUXV9URb', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'K2zr7rWm3pgqZ20tM7qaDk', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'qYyZ90lOqcnqN16wVjjvM7', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '1U6CcXKaozVmmzl_4JSywW', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ACF_7Hvxcaf1zHNXMi9NcI', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QdkW5u6MakhCUeuME37F3N', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ihX2CzVqJpoq5qBhZRkPA7', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '2V4yVouOog_a1_ZGa2MNpZ', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'mSa8aNzTbY6lvUAxvyR_iL', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'emWxnOGGyV0M-nq_uXy6hv', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'K-HXb_2wpaB0k4-QRYnbOM', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gT1QeatLlozWUNXAncl3Tm', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'zNds0Hid3yWnihUzjFmRHY', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QEm8tgZhhBpN0qJ_9Khays', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'UdVLM6qjH12f2KgVITaxE5', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ihX2CzVqJpoq5qBhZRkPA7', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '-PRGMXcw7TGV5aZKmUidwz', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'V1egsMDENLLRwS2JNFdAKC', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Wti4RSjZ79d-98Di1hPB9Q', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'K-HXb_2wpaB0k4-QRYnbOM', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gT1QeatLlozWUNXAncl3Tm', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '4DH4IgYXQ568xlCUXV9URb', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '4ptTraohSyxT6PoCNHwK3T', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'TAh-9qoiMutN5QrHeGaDmK', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'svwnp3G4UEgZBNA59zm00H', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ACF_7Hvxcaf1zHNXMi9NcI', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QdkW5u6MakhCUeuME37F3N', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'g8-zw-FLk9SbmyX9lNVROC', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'GLbzjgEvMENTBCMiB2Wu76', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Vm8yoxVHmDlQXNBSPpTymx https://pods.example/id/gym Ymq3ZY8J_lzHukV3GRJ8tz', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'NcX0Q941fRXdpnuo8P4PzT', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QEm8tgZhhBpN0qJ_9Khays', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'zNds0Hid3yWnihUzjFmRHY', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'UdVLM6qjH12f2KgVITaxE5', '0my0hfeji7e426e09', '7e426e09-7add-87ac-8fab-63f122697a85');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'G0lYK4KHUeA6w9PAYG-hS1', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '8fh2z7F1ZpZAKYI_6scB3M', '0my0hfdwna688b986', 'a688b986-1275-46ed-8c63-05bda607d6bd');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Yjem4T1GZpsKcSeODHG3-a', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'F70MSB2SPTzZMZcvOvh8q3', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'B5kOrsGKZFvqly2IfbNK4G', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'xqUkWjcozONh51CLhna_D4', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Zkqin-8OSHCtvNKntAlm3Q', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QkpiyzeO78AfYdkUV8rBjV', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ihX2CzVqJpoq5qBhZRkPA7', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '2V4yVouOog_a1_ZGa2MNpZ', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'cyeiNL9oQKVkm-V8MlX7w3', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'emWxnOGGyV0M-nq_uXy6hv', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'K-HXb_2wpaB0k4-QRYnbOM', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gT1QeatLlozWUNXAncl3Tm', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'tVdyXkgRaf_7j7yVxtpW7_', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QEm8tgZhhBpN0qJ_9Khays', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'UdVLM6qjH12f2KgVITaxE5', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ihX2CzVqJpoq5qBhZRkPA7', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gfQRJHdFt9MT5LXVcKoifC', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'V1egsMDENLLRwS2JNFdAKC', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'U0tLDeUhUNH4hWDOO2624i', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'K-HXb_2wpaB0k4-QRYnbOM', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gT1QeatLlozWUNXAncl3Tm', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Yjem4T1GZpsKcSeODHG3-a', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'keHhtBNT-8TxOqkXWFPPCn', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'iOblnShVvpyWqtWtGH7viq', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '1gocHheYOuX3fCQy_sQKyn', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Zkqin-8OSHCtvNKntAlm3Q', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QkpiyzeO78AfYdkUV8rBjV', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'g8-zw-FLk9SbmyX9lNVROC', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Gpv4ubdXD9afhRIyavvS8r', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QEm8tgZhhBpN0qJ_9Khays', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'tVdyXkgRaf_7j7yVxtpW7_', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'UdVLM6qjH12f2KgVITaxE5', '0my0hfemc60bd71df', '60bd71df-ba50-8883-8277-e715294e2e3d');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'd3EiRlUpthRYVr-9JDVbPf', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Fvev2xMWWVK19SnBWumXvQ', '0my0hfelh8dbb847b', '8dbb847b-87db-4be4-bdf4-13a8265a5725');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ihX2CzVqJpoq5qBhZRkPA7', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '-PRGMXcw7TGV5aZKmUidwz', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'V1egsMDENLLRwS2JNFdAKC', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'U0tLDeUhUNH4hWDOO2624i', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'K-HXb_2wpaB0k4-QRYnbOM', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Yjem4T1GZpsKcSeODHG3-a', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'qcIQgOUQhi3oduPI2pSbwz', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'iOblnShVvpyWqtWtGH7viq', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '1gocHheYOuX3fCQy_sQKyn', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Zkqin-8OSHCtvNKntAlm3Q', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QEm8tgZhhBpN0qJ_9Khays', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'tVdyXkgRaf_7j7yVxtpW7_', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'UdVLM6qjH12f2KgVITaxE5', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'J5Ua_RGHAR_RHO9YHriaSS', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'vvftYxog6axfHeSMPdti5Y', '0my0hfeof1cd173e1', '1cd173e1-0c8e-4017-987e-815308cf44f2');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ihX2CzVqJpoq5qBhZRkPA7', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '-PRGMXcw7TGV5aZKmUidwz', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'V1egsMDENLLRwS2JNFdAKC', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Wti4RSjZ79d-98Di1hPB9Q', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'K-HXb_2wpaB0k4-QRYnbOM', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '4DH4IgYXQ568xlCUXV9URb', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '4ptTraohSyxT6PoCNHwK3T', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'TAh-9qoiMutN5QrHeGaDmK', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'svwnp3G4UEgZBNA59zm00H', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ACF_7Hvxcaf1zHNXMi9NcI', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QEm8tgZhhBpN0qJ_9Khays', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'zNds0Hid3yWnihUzjFmRHY', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'UdVLM6qjH12f2KgVITaxE5', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Yjem4T1GZpsKcSeODHG3-a', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'F70MSB2SPTzZMZcvOvh8q3', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'B5kOrsGKZFvqly2IfbNK4G', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'xqUkWjcozONh51CLhna_D4', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'bevte9YKmOhEBwKFVikXKx', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QkpiyzeO78AfYdkUV8rBjV', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ihX2CzVqJpoq5qBhZRkPA7', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '2V4yVouOog_a1_ZGa2MNpZ', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'cyeiNL9oQKVkm-V8MlX7w3', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'emWxnOGGyV0M-nq_uXy6hv', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'YT0ajKDx6h9PzmaEZ9bOQh', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gT1QeatLlozWUNXAncl3Tm', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '3g403Vxf0Cwp95patrZ_aI', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'dVZlIH4CfI3vYtTRO2ibnr', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'tVdyXkgRaf_7j7yVxtpW7_', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QEm8tgZhhBpN0qJ_9Khays', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'UdVLM6qjH12f2KgVITaxE5', '0my0hffq5d6536e5f', 'd6536e5f-5227-4834-81a2-efd6274775af');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '4DH4IgYXQ568xlCUXV9URb', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'K2zr7rWm3pgqZ20tM7qaDk', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'qYyZ90lOqcnqN16wVjjvM7', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'cybe5zwITDlaXfTBQpevVb', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'X4djp1Bt_6tfeeMqGERMCs', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QdkW5u6MakhCUeuME37F3N', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QSBW0KfsKJaOV2ZoQTfN8w', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'unEO99HiQ7fiVvnBNLsV2C', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '0zM96ARHzAr9CtEXzhPVTu', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gLFDWw0QgQ_PAG95N1Sgkg', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'JQuXBNhRq-okc6pQALL7XZ', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'u7fFpZL_bK-Z34MeS0GkBe', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'vHJB4sJB6xwF7xBSmn1ykH', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'MlKx_x4nhDbUOSibpXy70A', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'zNds0Hid3yWnihUzjFmRHY', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'sm6LV8mJAQ5gcSD-yZvKCM', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'mLO4KRh7nhfjImyrPM6G0k', '0my0hfg9raaeba661', 'aaeba661-5d79-4d5d-a030-6c311ec128f6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QSBW0KfsKJaOV2ZoQTfN8w', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '91S78MogVSfB5PtxzPBYg-', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'l3W1kzXPJBuWqekCmUFwb9', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '23lVos4E2E-sZm5XYJQeTO', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'JQuXBNhRq-okc6pQALL7XZ', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'u7fFpZL_bK-Z34MeS0GkBe', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Yjem4T1GZpsKcSeODHG3-a', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'keHhtBNT-8TxOqkXWFPPCn', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'A1jcP9lnEu7a1aA_afce0S', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '1gocHheYOuX3fCQy_sQKyn', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'KCW3A6sRYf8mH3u13AxoXC', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QkpiyzeO78AfYdkUV8rBjV', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'RbBUP2Y64gpf9BUCivaot8', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Gpv4ubdXD9afhRIyavvS8r', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'sm6LV8mJAQ5gcSD-yZvKCM', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'tVdyXkgRaf_7j7yVxtpW7_', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'mLO4KRh7nhfjImyrPM6G0k', '0my0hfgcf5571451f', '5571451f-e169-4a54-9f73-1a6a2b891e43');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'zc_siXu42DvJ8zp7C0s2xZ', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '6BYGohIuDozKE1SGwZfZ-K', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'MJQCwbBg1Tc_qZlLwO_HLS', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'sJb_sJRj7AJnVuOoZdsMSX', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'a6kJboQldv5Pc2s6OXAyE9', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '4DH4IgYXQ568xlCUXV9URb', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '4ptTraohSyxT6PoCNHwK3T', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'V9-_itWoUbMK-6CUoJxc2E', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'svwnp3G4UEgZBNA59zm00H', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'FXqYaWgAnHH8ktvQjvjpcm', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'kq09nACVO6lAD7gIJJQDqR', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'GLbzjgEvMENTBCMiB2Wu76', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'tdgLYtRy3uZ_4dganAcE4N https://pods.example/id/gym Ymq3ZY8J_lzHukV3GRJ8tz', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '-FWKAMiyhi7rAvB87VOH20', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Ep3j81QQYdGWp3Y9dROTBi', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'zNds0Hid3yWnihUzjFmRHY', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '0Yfs7VmWF7KXvpNymKOpKU', '0my0hffv787ce216c', '87ce216c-577c-44b9-87b8-4b644a0b00d6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '4DH4IgYXQ568xlCUXV9URb', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'K2zr7rWm3pgqZ20tM7qaDk', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'qYyZ90lOqcnqN16wVjjvM7', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '1U6CcXKaozVmmzl_4JSywW', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Z3yxpkyxcCCCjBUvnr0chD', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QdkW5u6MakhCUeuME37F3N', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ihX2CzVqJpoq5qBhZRkPA7', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '2V4yVouOog_a1_ZGa2MNpZ', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'mSa8aNzTbY6lvUAxvyR_iL', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'emWxnOGGyV0M-nq_uXy6hv', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gUmWwaeOXJ6MYLLHXGhKUs', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gT1QeatLlozWUNXAncl3Tm', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'vHJB4sJB6xwF7xBSmn1ykH', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'dVZlIH4CfI3vYtTRO2ibnr', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'zNds0Hid3yWnihUzjFmRHY', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QEm8tgZhhBpN0qJ_9Khays', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'UdVLM6qjH12f2KgVITaxE5', '0my0hffwgf6539fab', 'f6539fab-0362-4a51-9796-e28faaa271e8');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Yjem4T1GZpsKcSeODHG3-a', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'F70MSB2SPTzZMZcvOvh8q3', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'B5kOrsGKZFvqly2IfbNK4G', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'kk2l3ZA-g7YvgMvcmrn_vs', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'KCW3A6sRYf8mH3u13AxoXC', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QkpiyzeO78AfYdkUV8rBjV', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QSBW0KfsKJaOV2ZoQTfN8w', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'unEO99HiQ7fiVvnBNLsV2C', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'mLM7xWh-0xKcat4bZIP4u7', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'gLFDWw0QgQ_PAG95N1Sgkg', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'JQuXBNhRq-okc6pQALL7XZ', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'u7fFpZL_bK-Z34MeS0GkBe', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'tVdyXkgRaf_7j7yVxtpW7_', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'sm6LV8mJAQ5gcSD-yZvKCM', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'mLO4KRh7nhfjImyrPM6G0k', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'd3EiRlUpthRYVr-9JDVbPf', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'EN4dypWfbXmAXpGwAF9XK1', '0my0hfg7z544e696b', '544e696b-420f-447e-8d6c-9660b54e2ff9');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QC1Nuz6F1FTNM0vM2vCifi', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'a6ugiA5UtJgBDyRS7-TDOj', '0my0hffou2161eb7d', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'ihX2CzVqJpoq5qBhZRkPA7', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '-PRGMXcw7TGV5aZKmUidwz', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'V1egsMDENLLRwS2JNFdAKC', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'U0tLDeUhUNH4hWDOO2624i', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'a_i_Ed61ZADtXFkEJpQC1H', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'Yjem4T1GZpsKcSeODHG3-a', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'qcIQgOUQhi3oduPI2pSbwz', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'iOblnShVvpyWqtWtGH7viq', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', '1gocHheYOuX3fCQy_sQKyn', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'TvnzAxRo164OG7LsWJwd4X', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'QEm8tgZhhBpN0qJ_9Khays', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'tVdyXkgRaf_7j7yVxtpW7_', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'UdVLM6qjH12f2KgVITaxE5', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'J5Ua_RGHAR_RHO9YHriaSS', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');
INSERT INTO podstead_access_grant.credential_keys VALUES ('default', 'vvftYxog6axfHeSMPdti5Y', '0my0hgeijedc738a0', 'edc738a0-c9df-4b1d-b299-8e163507850b');


--
-- Data for Name: credentials; Type: TABLE DATA; Schema: podstead_access_grant; Owner: -
--

INSERT INTO podstead_access_grant.credentials VALUES ('default', '7e426e09-7add-87ac-8fab-63f122697a85', '0my0hfeji7e426e09', 1798051481694, 1800643480839, NULL, 'Active', NULL, '0vlt', 1, '{giCWuCRnJnJQVlf_H1A5Df,2tepOIJNJ5x-auhOkKIkdX,ZqE9xzH46keO-0uEKT3FCo,NFXdjxxi0INKS-SRWkHS7X,WNTmwsl7CRH4eP6LomrmyJ,@-BIUcWPPgb-l1GOklcyzQY}', 'https://pods.example/id/mira', '{"clientId":"4c3843da-4ade-4162-ae36-4728fa37c4cd","issuer":"https://pods.example"}', '{https://pods.example/id/mira,https://pods.example/id/gym,https://pods.example/pods/mira/}', '{"kind":"grant","recipients":["https://pods.example/id/gym"],"resources":["https://pods.example/pods/mira/health/record.json"],"templates":[],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"inherit":true,"request":"https://pods.example/vc/a688b986-1275-46ed-8c63-05bda607d6bd","customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/7e426e09-7add-87ac-8fab-63f122697a85","type":["VerifiableCredential","SolidAccessGrant"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:41.694Z","expirationDate":"2027-01-22T18:44:40.839Z","credentialStatus":{"id":"https://pods.example/status/0vlt#1","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"1"},"credentialSubject":{"id":"https://pods.example/id/mira","providedConsent":{"mode":"Read","hasStatus":"ConsentStatusExplicitlyGiven","forPersonalData":"https://pods.example/pods/mira/health/record.json","forPurpose":"https://w3id.org/dpv#ServiceProvision","inherit":true,"isProvidedTo":"https://pods.example/id/gym","verifiedRequest":"https://pods.example/vc/a688b986-1275-46ed-8c63-05bda607d6bd","request":"https://pods.example/vc/a688b986-1275-46ed-8c63-05bda607d6bd"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:41Z","verificationMethod":"https://pods.example/key/bdfa44f7-117d-4fca-91cb-2cc7502b7ba1","proofPurpose":"assertionMethod","proofValue":"z4b8cFTk1DjBjodVsYW4sYPXy4waeEyzp2CSehptgCs61YNBHvXEbPxK8AqvSye4Z7bQGm9JQcXvtgezgfgSv6daB"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', 'a688b986-1275-46ed-8c63-05bda607d6bd', '0my0hfdwna688b986', 1798051480871, 1800643480839, NULL, 'Granted', '0my0hfeji7e426e09', '0vlt', 0, '{9ioBBaiNGJY2f4T996bbtO,PgJQOM3e1f6ATYkHejtWnm,kfsYFuDXyOW7DscJAVAHzb,NFXdjxxi0INKS-SRWkHS7X,WNTmwsl7CRH4eP6LomrmyJ,@PTkyFNc7RxSgAPNsfJBPmC}', 'https://pods.example/id/gym', '{"clientId":"19d37792-24bc-4edc-8033-ab577b9bf744","issuer":"https://pods.example"}', '{https://pods.example/id/gym,https://pods.example/id/mira,https://pods.example/pods/mira/}', '{"kind":"request","recipients":["https://pods.example/id/mira"],"resources":["https://pods.example/pods/mira/health/record.json"],"templates":[],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/a688b986-1275-46ed-8c63-05bda607d6bd","type":["VerifiableCredential","SolidAccessRequest"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:40.871Z","expirationDate":"2027-01-22T18:44:40.839Z","credentialStatus":{"id":"https://pods.example/status/0vlt#0","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"0"},"credentialSubject":{"id":"https://pods.example/id/gym","hasConsent":{"mode":"Read","hasStatus":"ConsentStatusRequested","forPersonalData":"https://pods.example/pods/mira/health/record.json","forPurpose":"https://w3id.org/dpv#ServiceProvision","isConsentForDataSubject":"https://pods.example/id/mira"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:40Z","verificationMethod":"https://pods.example/key/bdfa44f7-117d-4fca-91cb-2cc7502b7ba1","proofPurpose":"assertionMethod","proofValue":"z2zhX7LaRgdjQAmoWjECNGohfMeYHY8SxiQ9XEWxZZPtpFvtyX1GG8nLpub5UhLoc6HPgYRTL5x93s3y4nRA5dBH1"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', '60bd71df-ba50-8883-8277-e715294e2e3d', '0my0hfemc60bd71df', 1798051481796, 1829587481796, NULL, 'Active', NULL, '0vlt', 3, '{X126fgJq24Ao699qo3Le7i,2tepOIJNJ5x-auhOkKIkdX,lVnjyU2OCBXOEZ-EPjc1eJ,NFXdjxxi0INKS-SRWkHS7X,WNTmwsl7CRH4eP6LomrmyJ,@DTTQPKIVyLZsn8S25-GpCC}', 'https://pods.example/id/mira', '{"clientId":"4c3843da-4ade-4162-ae36-4728fa37c4cd","issuer":"https://pods.example"}', '{https://pods.example/id/mira,https://pods.example/id/shop,https://pods.example/pods/mira/}', '{"kind":"denial","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/mira/health/record.json"],"templates":[],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"inherit":true,"request":"https://pods.example/vc/8dbb847b-87db-4be4-bdf4-13a8265a5725","customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/60bd71df-ba50-8883-8277-e715294e2e3d","type":["VerifiableCredential","SolidAccessDenial"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:41.796Z","expirationDate":"2027-12-23T18:44:41.796Z","credentialStatus":{"id":"https://pods.example/status/0vlt#3","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"3"},"credentialSubject":{"id":"https://pods.example/id/mira","providedConsent":{"mode":"Read","hasStatus":"https://w3id.org/GConsent#ConsentStatusDenied","forPersonalData":"https://pods.example/pods/mira/health/record.json","forPurpose":"https://w3id.org/dpv#ServiceProvision","inherit":true,"isProvidedTo":"https://pods.example/id/shop","request":"https://pods.example/vc/8dbb847b-87db-4be4-bdf4-13a8265a5725"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:41Z","verificationMethod":"https://pods.example/key/bdfa44f7-117d-4fca-91cb-2cc7502b7ba1","proofPurpose":"assertionMethod","proofValue":"zCQJLiWyVySpTxyvdyv6ceeq1GhVqhuRrvuB89RmC18Kaiarf3c73TyJXu8dzK7dRNvjqAYQTnhvJK6PtFDaYrpR"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', '8dbb847b-87db-4be4-bdf4-13a8265a5725', '0my0hfelh8dbb847b', 1798051481765, 1800643481751, NULL, 'Denied', '0my0hfemc60bd71df', '0vlt', 2, '{9ioBBaiNGJY2f4T996bbtO,kVnd9pFne5YqCgyt9aoCyQ,kfsYFuDXyOW7DscJAVAHzb,NFXdjxxi0INKS-SRWkHS7X,WNTmwsl7CRH4eP6LomrmyJ,@PTkyFNc7RxSgAPNsfJBPmC}', 'https://pods.example/id/shop', '{"clientId":"783fbcf9-5b0d-4395-a58f-18365716ad16","issuer":"https://pods.example"}', '{https://pods.example/id/shop,https://pods.example/id/mira,https://pods.example/pods/mira/}', '{"kind":"request","recipients":["https://pods.example/id/mira"],"resources":["https://pods.example/pods/mira/health/record.json"],"templates":[],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/8dbb847b-87db-4be4-bdf4-13a8265a5725","type":["VerifiableCredential","SolidAccessRequest"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:41.765Z","expirationDate":"2027-01-22T18:44:41.751Z","credentialStatus":{"id":"https://pods.example/status/0vlt#2","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"2"},"credentialSubject":{"id":"https://pods.example/id/shop","hasConsent":{"mode":"Read","hasStatus":"ConsentStatusRequested","forPersonalData":"https://pods.example/pods/mira/health/record.json","forPurpose":"https://w3id.org/dpv#ServiceProvision","isConsentForDataSubject":"https://pods.example/id/mira"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:41Z","verificationMethod":"https://pods.example/key/bdfa44f7-117d-4fca-91cb-2cc7502b7ba1","proofPurpose":"assertionMethod","proofValue":"z4vr3gz96P8UmcMCqPJvxa6ngWRGYTz2UuTxeCoPTE5BvEbGpVBmBik7W5KnKBZvvCL1gnxRtpPXADYPUaFNqZTKd"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', '1cd173e1-0c8e-4017-987e-815308cf44f2', '0my0hfeof1cd173e1', 1798051481871, 1829587481871, 1798051482161, 'Revoked', NULL, '0vlt', 4, '{giCWuCRnJnJQVlf_H1A5Df,2tepOIJNJ5x-auhOkKIkdX,lVnjyU2OCBXOEZ-EPjc1eJ,NFXdjxxi0INKS-SRWkHS7X,@DTTQPKIVyLZsn8S25-GpCC}', 'https://pods.example/id/mira', '{"clientId":"4c3843da-4ade-4162-ae36-4728fa37c4cd","issuer":"https://pods.example"}', '{https://pods.example/id/mira,https://pods.example/id/shop,https://pods.example/pods/mira/}', '{"kind":"grant","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/mira/health/record.json"],"templates":[],"modes":["read"],"purposes":[],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/1cd173e1-0c8e-4017-987e-815308cf44f2","type":["VerifiableCredential","SolidAccessGrant"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:41.871Z","expirationDate":"2027-12-23T18:44:41.871Z","credentialStatus":{"id":"https://pods.example/status/0vlt#4","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"4"},"credentialSubject":{"id":"https://pods.example/id/mira","providedConsent":{"mode":"Read","hasStatus":"ConsentStatusExplicitlyGiven","forPersonalData":"https://pods.example/pods/mira/health/record.json","isProvidedTo":"https://pods.example/id/shop"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:41Z","verificationMethod":"https://pods.example/key/bdfa44f7-117d-4fca-91cb-2cc7502b7ba1","proofPurpose":"assertionMethod","proofValue":"z5VZcoJHsc4esoGbViwgfKcu29UJE3qqg6H2tsB6CzF6jSyEMoSVxJcBT8TEti5SFRE7q82YYxFmQvabSRAB8Z6e5"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', 'd6536e5f-5227-4834-81a2-efd6274775af', '0my0hffq5d6536e5f', 1798051483229, 1800643483214, NULL, 'Pending', NULL, '0vlt', 6, '{9ioBBaiNGJY2f4T996bbtO,kVnd9pFne5YqCgyt9aoCyQ,kfsYFuDXyOW7DscJAVAHzb,sj0NLNhijudnRLBHkgSXRj,WNTmwsl7CRH4eP6LomrmyJ,@PTkyFNc7RxSgAPNsfJBPmC}', 'https://pods.example/id/shop', '{"clientId":"783fbcf9-5b0d-4395-a58f-18365716ad16","issuer":"https://pods.example"}', '{https://pods.example/id/shop,https://pods.example/id/mira,https://pods.example/pods/mira/}', '{"kind":"request","recipients":["https://pods.example/id/mira"],"resources":["https://pods.example/pods/mira/photos/"],"templates":[],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/d6536e5f-5227-4834-81a2-efd6274775af","type":["VerifiableCredential","SolidAccessRequest"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:43.229Z","expirationDate":"2027-01-22T18:44:43.214Z","credentialStatus":{"id":"https://pods.example/status/0vlt#6","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"6"},"credentialSubject":{"id":"https://pods.example/id/shop","hasConsent":{"mode":"Read","hasStatus":"ConsentStatusRequested","forPersonalData":"https://pods.example/pods/mira/photos/","forPurpose":"https://w3id.org/dpv#ServiceProvision","isConsentForDataSubject":"https://pods.example/id/mira"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:43Z","verificationMethod":"https://pods.example/key/e9ce0fd5-5989-44c3-967e-ad9846f65516","proofPurpose":"assertionMethod","proofValue":"z3Jic7oyLn6Y8n13WcMrx2TXhmrm3tAtfcePNq7sHC4LH8C2WRfwyyQjbBBnuaZEx92vikwWFqD4ksnoJ1mP8RtgH"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', 'aaeba661-5d79-4d5d-a030-6c311ec128f6', '0my0hfg9raaeba661', 1798051483935, 1800643483907, NULL, 'Pending', NULL, '0vlt', 10, '{9ioBBaiNGJY2f4T996bbtO,PgJQOM3e1f6ATYkHejtWnm,2s4Sl26DarQF1-cmXX67wf,wMjmKpgNd6EMyXWQ3Yqq1p,WNTmwsl7CRH4eP6LomrmyJ,@0TY-8p63qyikaKpoYhPs_m}', 'https://pods.example/id/gym', '{"clientId":"19d37792-24bc-4edc-8033-ab577b9bf744","issuer":"https://pods.example"}', '{https://pods.example/id/gym,https://pods.example/id/clinic,https://pods.example/pods/clinic/}', '{"kind":"request","recipients":["https://pods.example/id/clinic"],"resources":["https://pods.example/pods/clinic/studies/results.json"],"templates":[],"modes":["read","write"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/aaeba661-5d79-4d5d-a030-6c311ec128f6","type":["VerifiableCredential","SolidAccessRequest"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:43.935Z","expirationDate":"2027-01-22T18:44:43.907Z","credentialStatus":{"id":"https://pods.example/status/0vlt#10","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"10"},"credentialSubject":{"id":"https://pods.example/id/gym","hasConsent":{"mode":["Read","Write"],"hasStatus":"ConsentStatusRequested","forPersonalData":"https://pods.example/pods/clinic/studies/results.json","forPurpose":"https://w3id.org/dpv#ServiceProvision","isConsentForDataSubject":"https://pods.example/id/clinic"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:43Z","verificationMethod":"https://pods.example/key/e9ce0fd5-5989-44c3-967e-ad9846f65516","proofPurpose":"assertionMethod","proofValue":"z3wJZTfH4imf4mSQMJuzCJpJvFziaonKJEqSn8FVeseCgSoLcHLxRzPfshWAWHEfUKjEbcbK2JUJ6LRk5Ng1iYBDz"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', '5571451f-e169-4a54-9f73-1a6a2b891e43', '0my0hfgcf5571451f', 1798051484031, 1829587484031, NULL, 'Active', NULL, '0vlt', 11, '{X126fgJq24Ao699qo3Le7i,jQR5jJTUe_ej0IFqnvKQ2u,lVnjyU2OCBXOEZ-EPjc1eJ,wMjmKpgNd6EMyXWQ3Yqq1p,WNTmwsl7CRH4eP6LomrmyJ,@DTTQPKIVyLZsn8S25-GpCC}', 'https://pods.example/id/clinic', '{"clientId":"https://pods.example/app/id","issuer":"https://pods.example"}', '{https://pods.example/id/clinic,https://pods.example/id/shop,https://pods.example/pods/clinic/}', '{"kind":"denial","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/clinic/studies/results.json"],"templates":[],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"inherit":true,"request":"https://pods.example/vc/544e696b-420f-447e-8d6c-9660b54e2ff9","customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/5571451f-e169-4a54-9f73-1a6a2b891e43","type":["VerifiableCredential","SolidAccessDenial"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:44.031Z","expirationDate":"2027-12-23T18:44:44.031Z","credentialStatus":{"id":"https://pods.example/status/0vlt#11","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"11"},"credentialSubject":{"id":"https://pods.example/id/clinic","providedConsent":{"mode":"Read","hasStatus":"https://w3id.org/GConsent#ConsentStatusDenied","forPersonalData":"https://pods.example/pods/clinic/studies/results.json","forPurpose":"https://w3id.org/dpv#ServiceProvision","inherit":true,"isProvidedTo":"https://pods.example/id/shop","request":"https://pods.example/vc/544e696b-420f-447e-8d6c-9660b54e2ff9"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:44Z","verificationMethod":"https://pods.example/key/e9ce0fd5-5989-44c3-967e-ad9846f65516","proofPurpose":"assertionMethod","proofValue":"z3Z1oVz5U4NF2TFDNr3UEVe6jF4Tn3nKJAkMX8dr7vHErecCYKSxf9SuXzPY4UeEGpVm4rejf6RARUEGhi8ATxsJB"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', '87ce216c-577c-44b9-87b8-4b644a0b00d6', '0my0hffv787ce216c', 1798051483411, 1829587483411, NULL, 'Active', NULL, '0vlt', 7, '{giCWuCRnJnJQVlf_H1A5Df,ipsu_weG3kwSAozOQe_RY6,ZqE9xzH46keO-0uEKT3FCo,09AMOjwedukUUumBkodnAS,@-BIUcWPPgb-l1GOklcyzQY}', 'https://pods.example/id/omar', '{"clientId":"54463d0e-7639-4ad9-944f-3563a69e77c3","issuer":"https://pods.example"}', '{https://pods.example/id/omar,https://pods.example/id/gym,https://pods.example/pods/omar/}', '{"kind":"grant","recipients":["https://pods.example/id/gym"],"resources":["https://pods.example/pods/omar/health/record.json"],"templates":[],"modes":["read"],"purposes":[],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/87ce216c-577c-44b9-87b8-4b644a0b00d6","type":["VerifiableCredential","SolidAccessGrant"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:43.411Z","expirationDate":"2027-12-23T18:44:43.411Z","credentialStatus":{"id":"https://pods.example/status/0vlt#7","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"7"},"credentialSubject":{"id":"https://pods.example/id/omar","providedConsent":{"mode":"Read","hasStatus":"ConsentStatusExplicitlyGiven","forPersonalData":"https://pods.example/pods/omar/health/record.json","isProvidedTo":"https://pods.example/id/gym"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:43Z","verificationMethod":"https://pods.example/key/e9ce0fd5-5989-44c3-967e-ad9846f65516","proofPurpose":"assertionMethod","proofValue":"z4MYi3kcuPPVqEPs57Xqspu241Aydmk9ZpMXPTohXhi65HDVqBVaabcLRHgrSQiNgvinRp17Con4sFczjbFFNq7Eg"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', 'f6539fab-0362-4a51-9796-e28faaa271e8', '0my0hffwgf6539fab', 1798051483456, 1800643483451, NULL, 'Pending', NULL, '0vlt', 8, '{9ioBBaiNGJY2f4T996bbtO,PgJQOM3e1f6ATYkHejtWnm,kfsYFuDXyOW7DscJAVAHzb,VynY-Juxb7PfdZBzlfXqyi,WNTmwsl7CRH4eP6LomrmyJ,@PTkyFNc7RxSgAPNsfJBPmC}', 'https://pods.example/id/gym', '{"clientId":"19d37792-24bc-4edc-8033-ab577b9bf744","issuer":"https://pods.example"}', '{https://pods.example/id/gym,https://pods.example/id/mira,https://pods.example/pods/mira/}', '{"kind":"request","recipients":["https://pods.example/id/mira"],"resources":["https://pods.example/pods/mira/diary.txt"],"templates":[],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/f6539fab-0362-4a51-9796-e28faaa271e8","type":["VerifiableCredential","SolidAccessRequest"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:43.456Z","expirationDate":"2027-01-22T18:44:43.451Z","credentialStatus":{"id":"https://pods.example/status/0vlt#8","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"8"},"credentialSubject":{"id":"https://pods.example/id/gym","hasConsent":{"mode":"Read","hasStatus":"ConsentStatusRequested","forPersonalData":"https://pods.example/pods/mira/diary.txt","forPurpose":"https://w3id.org/dpv#ServiceProvision","isConsentForDataSubject":"https://pods.example/id/mira"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:43Z","verificationMethod":"https://pods.example/key/e9ce0fd5-5989-44c3-967e-ad9846f65516","proofPurpose":"assertionMethod","proofValue":"z2tNEDuFCqCrpmSZ96nRE2Wf9jerzZnZfsuQB4WY93XsuhLodQyNzxybwuq1PVFFixkUxijuuM4NaKEr7JvQ3cQqn"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', '544e696b-420f-447e-8d6c-9660b54e2ff9', '0my0hfg7z544e696b', 1798051483871, 1800643483858, NULL, 'Denied', '0my0hfgcf5571451f', '0vlt', 9, '{9ioBBaiNGJY2f4T996bbtO,kVnd9pFne5YqCgyt9aoCyQ,2s4Sl26DarQF1-cmXX67wf,wMjmKpgNd6EMyXWQ3Yqq1p,WNTmwsl7CRH4eP6LomrmyJ,@0TY-8p63qyikaKpoYhPs_m}', 'https://pods.example/id/shop', '{"clientId":"783fbcf9-5b0d-4395-a58f-18365716ad16","issuer":"https://pods.example"}', '{https://pods.example/id/shop,https://pods.example/id/clinic,https://pods.example/pods/clinic/}', '{"kind":"request","recipients":["https://pods.example/id/clinic"],"resources":["https://pods.example/pods/clinic/studies/results.json"],"templates":[],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/544e696b-420f-447e-8d6c-9660b54e2ff9","type":["VerifiableCredential","SolidAccessRequest"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:43.871Z","expirationDate":"2027-01-22T18:44:43.858Z","credentialStatus":{"id":"https://pods.example/status/0vlt#9","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"9"},"credentialSubject":{"id":"https://pods.example/id/shop","hasConsent":{"mode":"Read","hasStatus":"ConsentStatusRequested","forPersonalData":"https://pods.example/pods/clinic/studies/results.json","forPurpose":"https://w3id.org/dpv#ServiceProvision","isConsentForDataSubject":"https://pods.example/id/clinic"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:43Z","verificationMethod":"https://pods.example/key/e9ce0fd5-5989-44c3-967e-ad9846f65516","proofPurpose":"assertionMethod","proofValue":"z53BAb223RiJDZdFJLE1rKfwRMNuVHU9HvNKd1xNKns75LEw7ZZfL77XyvnQhCyoeeJf7uktgZkqd1Somoib7H93Q"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', '2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6', '0my0hffou2161eb7d', 1798051483182, 1798051486171, NULL, 'Expired', NULL, '0vlt', 5, '{giCWuCRnJnJQVlf_H1A5Df,2tepOIJNJ5x-auhOkKIkdX,ZqE9xzH46keO-0uEKT3FCo,NFXdjxxi0INKS-SRWkHS7X,@-BIUcWPPgb-l1GOklcyzQY}', 'https://pods.example/id/mira', '{"clientId":"4c3843da-4ade-4162-ae36-4728fa37c4cd","issuer":"https://pods.example"}', '{https://pods.example/id/mira,https://pods.example/id/gym,https://pods.example/pods/mira/}', '{"kind":"grant","recipients":["https://pods.example/id/gym"],"resources":["https://pods.example/pods/mira/health/record.json"],"templates":[],"modes":["read"],"purposes":[],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6","type":["VerifiableCredential","SolidAccessGrant"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:44:43.182Z","expirationDate":"2026-12-23T18:44:46.171Z","credentialStatus":{"id":"https://pods.example/status/0vlt#5","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"5"},"credentialSubject":{"id":"https://pods.example/id/mira","providedConsent":{"mode":"Read","hasStatus":"ConsentStatusExplicitlyGiven","forPersonalData":"https://pods.example/pods/mira/health/record.json","isProvidedTo":"https://pods.example/id/gym"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:44:43Z","verificationMethod":"https://pods.example/key/e9ce0fd5-5989-44c3-967e-ad9846f65516","proofPurpose":"assertionMethod","proofValue":"z5W1F9ohsmmP3MABpfDmLgK8Bnh5f3yA72HJzUY1YXX9uedVib6QteUV5uZ7RnTZazXpoKHhFBDt1owhELG9Jv8Zv"}}');
INSERT INTO podstead_access_grant.credentials VALUES ('default', 'edc738a0-c9df-4b1d-b299-8e163507850b', '0my0hgeijedc738a0', 1798051528315, 1829587528315, 1798051528370, 'Revoked', NULL, '0vlt', 12, '{giCWuCRnJnJQVlf_H1A5Df,2tepOIJNJ5x-auhOkKIkdX,lVnjyU2OCBXOEZ-EPjc1eJ,NsScV1ppZ770fEXEGUv-xF,@DTTQPKIVyLZsn8S25-GpCC}', 'https://pods.example/id/mira', '{"clientId":"4c3843da-4ade-4162-ae36-4728fa37c4cd","issuer":"https://pods.example"}', '{https://pods.example/id/mira,https://pods.example/id/shop,https://pods.example/pods/mira/}', '{"kind":"grant","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/mira/news/last.txt"],"templates":[],"modes":["read"],"purposes":[],"inherit":true,"customFields":{}}', '{"@context":["https://www.w3.org/2018/credentials/v1","https://schema.inrupt.com/credentials/v2.jsonld","https://w3id.org/security/data-integrity/v1","https://w3id.org/vc-revocation-list-2020/v1","https://w3id.org/vc/status-list/2021/v1","https://w3id.org/security/suites/ed25519-2020/v1"],"id":"https://pods.example/vc/edc738a0-c9df-4b1d-b299-8e163507850b","type":["VerifiableCredential","SolidAccessGrant"],"issuer":"https://pods.example","issuanceDate":"2026-12-23T18:45:28.315Z","expirationDate":"2027-12-23T18:45:28.315Z","credentialStatus":{"id":"https://pods.example/status/0vlt#12","type":"RevocationList2020Status","revocationListCredential":"https://pods.example/status/0vlt","revocationListIndex":"12"},"credentialSubject":{"id":"https://pods.example/id/mira","providedConsent":{"mode":"Read","hasStatus":"ConsentStatusExplicitlyGiven","forPersonalData":"https://pods.example/pods/mira/news/last.txt","isProvidedTo":"https://pods.example/id/shop"}},"proof":{"domain":"solid","type":"Ed25519Signature2020","created":"2026-12-23T18:45:28Z","verificationMethod":"https://pods.example/key/e9ce0fd5-5989-44c3-967e-ad9846f65516","proofPurpose":"assertionMethod","proofValue":"z27a7RTDt8yaHKCQEkRGptzayBWyYjpDPA5TCexChFQ9qMWQP2Xq2A4AigauHswJbGSxrZ9jSSfoLi5PmYbDWL7yu"}}');


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: podstead_access_grant; Owner: -
--



--
-- Data for Name: migrations; Type: TABLE DATA; Schema: podstead_access_grant; Owner: -
--

INSERT INTO podstead_access_grant.migrations VALUES ('events-001-outbox', '2026-12-23 18:44:25.250943+00');
INSERT INTO podstead_access_grant.migrations VALUES ('authentication-001-seen-proofs', '2026-12-23 18:44:25.250943+00');
INSERT INTO podstead_access_grant.migrations VALUES ('001-signing-keys', '2026-12-23 18:44:25.250943+00');
INSERT INTO podstead_access_grant.migrations VALUES ('002-credentials', '2026-12-23 18:44:25.250943+00');
INSERT INTO podstead_access_grant.migrations VALUES ('003-status-lists', '2026-12-23 18:44:25.250943+00');
INSERT INTO podstead_access_grant.migrations VALUES ('004-credentials-by-position', '2026-12-23 18:44:25.250943+00');


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: podstead_access_grant; Owner: -
--

INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (25, 'default', '[{"id":"16939475-74ac-43d4-a99f-d2eb41f5a636","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:28.343Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"04474546410645dd864bfad00160ab26"},"name":"access-grant-created","object":"https://pods.example/vc/edc738a0-c9df-4b1d-b299-8e163507850b","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/mira","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/mira/news/last.txt"],"modes":["read"],"purposes":[],"expiresAt":"2027-12-23T18:45:28.315Z"}}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (26, 'default', '[{"id":"1c1832fd-737f-4e9c-a3f8-6f568a99fde8","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:28.370Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"3172f93c79f94f009ab81c9242e6f298"},"name":"access-grant-revoked","object":"https://pods.example/vc/edc738a0-c9df-4b1d-b299-8e163507850b","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/mira","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/mira/news/last.txt"],"modes":["read"],"purposes":[],"expiresAt":"2027-12-23T18:45:28.315Z"}}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (27, 'default', '[{"id":"bb33f368-7517-405f-9ac9-d3d03b2185c1","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:36.725Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"27f3f8a4d4b0400bbaf0f69506313e41"},"name":"access-grant-queried","object":"https://pods.example/query"},{"id":"1a7c9e63-92c4-4d11-a132-30c5b67393ac","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:36.755Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"a9724d452d914da8a157f1aaa700341f"},"name":"access-grant-queried","object":"https://pods.example/query"},{"id":"f4cdaf12-a6ad-47d0-aef4-7a23ab6f6552","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:36.769Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"efb8ce1ab71f4bf29d37ffda04cb168f"},"name":"access-grant-queried","object":"https://pods.example/query"}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (28, 'default', '[{"id":"c9e77fc3-a00b-439f-987d-6270f9dfe0f8","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:36.818Z","actor":"https://pods.example/id/shop","client":"783fbcf9-5b0d-4395-a58f-18365716ad16","trace":{"requestId":"e2088554cd5b4eb8a460a64c5b9ccee0"},"name":"access-grant-queried","object":"https://pods.example/query"},{"id":"ecf8f436-cf0e-4990-830f-0f07d27ed89e","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:36.842Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"dd79cf34800f4393b9fef44e067a0376"},"name":"access-grant-queried","object":"https://pods.example/query"}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (30, 'default', '[{"id":"bc3ceef6-b98b-4249-bc73-1ece4b0c87e4","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:37.038Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"8d6428678c8d49948fd14edf67dcdc5c"},"name":"access-grant-queried","object":"https://pods.example/query"},{"id":"9516b11f-1aaa-4a43-af75-deb52bee2dde","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:37.059Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"e803036373a44de8a7a8ef0b4fe893fe"},"name":"access-grant-queried","object":"https://pods.example/query"},{"id":"853b25c2-d1f8-408b-b69d-788639acb67f","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:37.086Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"f60410d0843d4e38ad2a3d83372c8b14"},"name":"access-grant-queried","object":"https://pods.example/query"}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (29, 'default', '[{"id":"0d4d2cad-48b6-4e5f-b8da-8f6032ce3d1d","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:36.871Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"0f29c699a31b426e8fd7880f101b3f2d"},"name":"access-grant-queried","object":"https://pods.example/query"},{"id":"49a74d40-3da5-49fd-a2ec-f482052a961a","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:36.886Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"3bb2705a55eb4419ad34cdd857a588b0"},"name":"access-grant-queried","object":"https://pods.example/query"},{"id":"9a65b840-e08f-49c5-a1cb-d47f12c34d10","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:36.903Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"d870ef29546246e7bd9489cd03c2e381"},"name":"access-grant-queried","object":"https://pods.example/query"},{"id":"f106bedc-03d8-4a19-896b-4ac32bf65c6c","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:36.916Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"82a59cf8abd3450fac5df6c9f2e52c5b"},"name":"access-grant-queried","object":"https://pods.example/query"}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (35, 'library', '[{"id":"c098e036-2a7d-4bed-b8f1-45a2a80aa7cd","tenant":"library","service":"access-grant","at":"2026-12-23T18:45:38.135Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"8d05e84c66a84b8a93434f43ee4787e3"},"name":"access-grant-queried","object":"https://library.example/query"}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (31, 'default', '[{"id":"af2cb4b1-4676-4b0f-ba4b-9bb4a15ae2cc","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:37.111Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"b7354ace29774494a55513f9bf4fb6ed"},"name":"access-grant-queried","object":"https://pods.example/query"},{"id":"0bdadf1a-d904-4e08-818e-f8b3bff53d21","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:37.134Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"86a3d6a43d1a488aaa26562e64f8321e"},"name":"access-grant-queried","object":"https://pods.example/query"}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (32, 'default', '[{"id":"1364bf23-906c-484d-9ba2-9dccee10b08a","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:37.221Z","actor":"https://pods.example/id/clinic","trace":{"requestId":"f5f9d91e41f745c1b8ee0a8196203617"},"name":"access-request-read","object":"https://pods.example/vc/544e696b-420f-447e-8d6c-9660b54e2ff9","owner":"https://pods.example/id/clinic"}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (33, 'default', '[{"id":"ed49519d-98cf-49cc-84a5-135014631210","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:37.286Z","actor":"https://pods.example/id/clinic","trace":{"requestId":"cfd360422e6041b8971ffa4a9933b821"},"name":"access-grant-queried","object":"https://pods.example/query"}]');
INSERT INTO podstead_access_grant.outbox OVERRIDING SYSTEM VALUE VALUES (34, 'default', '[{"id":"06a3fe6f-ac2a-4167-ae61-f395cc700d93","tenant":"default","service":"access-grant","at":"2026-12-23T18:45:37.339Z","actor":"https://pods.example/id/clinic","trace":{"requestId":"b147eefe39b241a3a66480914f11edac"},"name":"access-grant-queried","object":"https://pods.example/query"}]');


--
-- Data for Name: revocations; Type: TABLE DATA; Schema: podstead_access_grant; Owner: -
--

INSERT INTO podstead_access_grant.revocations VALUES ('default', '1cd173e1-0c8e-4017-987e-815308cf44f2', '0vlt', 4);
INSERT INTO podstead_access_grant.revocations VALUES ('default', 'edc738a0-c9df-4b1d-b299-8e163507850b', '0vlt', 12);


--
-- Data for Name: seen_proofs; Type: TABLE DATA; Schema: podstead_access_grant; Owner: -
--

INSERT INTO podstead_access_grant.seen_proofs VALUES ('3804b8be-e46f-d33e-889a-bec9783852ca', 'default', 1798051720000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('7567dcee-5528-ce64-0975-11e0c36af8da', 'default', 1798051721000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('16b66f3b-0393-0bf1-be4d-af374ea1d871', 'default', 1798051721000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('1e34f3d9-2fe9-887a-f33e-4fb4d76ba316', 'default', 1798051721000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('17eaa0a0-f787-4459-d0be-9e03c918f2dc', 'default', 1798051721000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('a3220c13-b9da-c525-975a-f55330439db4', 'default', 1798051722000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('258b7e66-d984-0b85-299d-4588e684fa0f', 'default', 1798051723000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('bccb9377-2375-0202-80c4-f48b22dedc17', 'default', 1798051723000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('3f88dd7d-e6b3-08cb-9195-dd54ca2932af', 'default', 1798051723000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('1a02cee1-1809-3e2a-2536-eac27491b668', 'default', 1798051723000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('09b96986-a396-a9e9-e085-90536d439ed4', 'default', 1798051723000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('ec9f1475-207d-0904-7bde-345fb4846f97', 'default', 1798051723000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('2c7dbed1-2487-5b46-7d40-a4089d0a8cb7', 'default', 1798051723000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('67bb8fc9-8ec7-6cd3-21ed-606d115aba71', 'default', 1798051768000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('3a1d5b99-54ac-ba8f-ccbc-aca164e61995', 'default', 1798051768000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('ce8c2696-d52b-ce86-3b85-005f38561dd1', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('f7f8580b-215d-9adb-7821-753a20ed38e9', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('6a13c63e-eebc-2955-ee92-d40a859b250a', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('b80b1fd8-3e62-1d35-c0cb-d241c5403525', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('a766f721-8b49-3c07-7084-3fa8bcb6fab2', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('a6d4104d-f33a-3cdb-96d7-15a7958e260a', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('609ebdf8-d7e6-8552-23b5-035cb767115a', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('5283667e-c73c-0c50-be24-0ede2b41708a', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('e6f9ee2f-a3f7-6a0d-271c-f11138bc796d', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('79615f7a-dce1-0363-167d-ff2faffffdb8', 'default', 1798051776000);
INSERT INTO podstead_access_grant.seen_proofs VALUES ('7f8a6d83-e9e8-3423-c18b-c9d18e0fcba5', 'library', 1798051778000);


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: podstead_access_grant; Owner: -
--

INSERT INTO podstead_access_grant.signing_keys VALUES ('default', 1, 'bdfa44f7-117d-4fca-91cb-2cc7502b7ba1', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIMkjgPXJJly8xAr7YUTzQorin2UgL9zAjspR1VZirYcz
-----END PRIVATE KEY-----
', 'z6Mku72yNp2HxtxjZNRXyeAYPEX6Kfgz9pefDbVVkPnk7guv', '2026-12-23 18:44:40.907574+00');
INSERT INTO podstead_access_grant.signing_keys VALUES ('default', 2, 'e9ce0fd5-5989-44c3-967e-ad9846f65516', '-----BEGIN PRIVATE KEY-----
MC4CAQAwBQYDK2VwBCIEIJGMJUGwHxnVCGuNn7AOvkVqrIVEaG1cZxun1J93yU5r
-----END PRIVATE KEY-----
', 'z6Mko88p7bVyGMXmrkJZY2PXKjaZQaV8mcqQ6HageiCsEhtL', '2026-12-23 18:44:42.848598+00');


--
-- Data for Name: status_lists; Type: TABLE DATA; Schema: podstead_access_grant; Owner: -
--

INSERT INTO podstead_access_grant.status_lists VALUES ('default', '0vlt', 128);


--
-- Data for Name: chains; Type: TABLE DATA; Schema: podstead_audit; Owner: -
--

INSERT INTO podstead_audit.chains VALUES ('default', 84, 'Wo0M8d0uLQV5LlWTg3dgiyNmr20etgIiFEeMI2xsxe0', 4, 84);
INSERT INTO podstead_audit.chains VALUES ('library', 7, 'HusVgCXtX8ZGKCpknojEHxIBHkSSohrjinzcowD_69Q', 3, 7);
INSERT INTO podstead_audit.chains VALUES ('closed', 2, 'BzKLdSH6Dt0vjlhRli0sk4vzb3KJEinbNYoKP-XFuM0', 1, 2);


--
-- Data for Name: checkpoints; Type: TABLE DATA; Schema: podstead_audit; Owner: -
--

INSERT INTO podstead_audit.checkpoints VALUES ('closed', 1, 2, 'BzKLdSH6Dt0vjlhRli0sk4vzb3KJEinbNYoKP-XFuM0', '2026-12-23 18:44:36.486+00', '7e89eb7e', 'z7GINzijNOaZQf9Gu-QEE4eOZRhX0G5tANE3-sMu7grfY6Smqs6WEEdYBtHghvuTYX650MFJJQsLxET1xXKJCw', NULL);
INSERT INTO podstead_audit.checkpoints VALUES ('default', 1, 18, 'MAhjx1HYSWPMg6sPnHXA_IMteQ0yVja0MMkx9V2lbpA', '2026-12-23 18:44:36.507+00', '16bb7a86', 'zTueO8X7H0ZEqgobgg_tXKPW2WKr_Vxiy83NR87u1QFeAmiZdv2uxKC380vDxXRzyaU7eAITTqEjMVWpITJ0DA', NULL);
INSERT INTO podstead_audit.checkpoints VALUES ('library', 1, 5, 'RJBWM5jQdw-hc0KIO63uUY0-_vBA9Af8bLatLQtc3Jk', '2026-12-23 18:44:36.518+00', '83ed524b', 'Uz8_OfEEEgZSpniJCuoFIK0bKcDOWocN5hGClmMgmouomZomVTWFGNnnAHb2tsU9HhI06lkQ9SE6Rss1cl1uBA', NULL);
INSERT INTO podstead_audit.checkpoints VALUES ('library', 2, 6, 'vocV6aQYtX7wDZ3AS6Z_teHdfw8CvIkis4rp7AYZ1Q8', '2026-12-23 18:44:46.646+00', '83ed524b', 'vGQtf-m55NtuOPkTAqo77Z_TbDPRlgk1D4gtQXRzeYZe8NP7Qo8qv9jcT6vQGlcpGe9l5cGmY8qoEa3tRO-lAg', NULL);
INSERT INTO podstead_audit.checkpoints VALUES ('default', 2, 68, 'bOS5-BCQfKSINEv3I-cJ7otDiCgOYDbNzOmA0Pjq5Xk', '2026-12-23 18:44:46.662+00', '16bb7a86', 'vOQRU5jdAgSBB_M4OK3snTlIeiCCTCmXbl7girSp9SzPd-GQ8NbSL5KXMI9V-E3q05ZA00E7osHm1PTm3_O-AA', NULL);
INSERT INTO podstead_audit.checkpoints VALUES ('default', 3, 82, 'GmcliNp66qFTQRs7Jf6kGyqVSGsLaeampYV8fyAH1ew', '2026-12-23 18:45:26.694+00', '16bb7a86', 'UBY8q6MOnR1GQZXuIReW0CbjjNH-T6AiHyugdew7YHAX-yLC8SOuf6Ykdw0eMvmHLnmE1Str6kPgguiiyBeYCQ', NULL);
INSERT INTO podstead_audit.checkpoints VALUES ('default', 4, 84, 'Wo0M8d0uLQV5LlWTg3dgiyNmr20etgIiFEeMI2xsxe0', '2026-12-23 18:45:36.753+00', '16bb7a86', 'U-qqaDrKhd9PI67wR2dHOEB_vPHg1I8hkMI56SWZlCZXyOxtBNAHGTjVE4qZtb6KIdJ4oVNiWmg2JZbIHjTDAw', NULL);
INSERT INTO podstead_audit.checkpoints VALUES ('library', 3, 7, 'HusVgCXtX8ZGKCpknojEHxIBHkSSohrjinzcowD_69Q', '2026-12-23 18:45:36.794+00', '83ed524b', 'Apla1UpvHe-L2k9bL7A_eJtFGJjZljPZaIi0EHlFMDQk9hC4xQ-jgzW6oF860IrAX6u10in7EGZViMONidtOBA', NULL);


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: podstead_audit; Owner: -
--



--
-- Data for Name: migrations; Type: TABLE DATA; Schema: podstead_audit; Owner: -
--

INSERT INTO podstead_audit.migrations VALUES ('events-001-outbox', '2026-12-23 18:44:25.334736+00');
INSERT INTO podstead_audit.migrations VALUES ('authentication-001-seen-proofs', '2026-12-23 18:44:25.334736+00');
INSERT INTO podstead_audit.migrations VALUES ('001-trail', '2026-12-23 18:44:25.334736+00');
INSERT INTO podstead_audit.migrations VALUES ('002-tallies', '2026-12-23 18:44:25.334736+00');


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: podstead_audit; Owner: -
--



--
-- Data for Name: records; Type: TABLE DATA; Schema: podstead_audit; Owner: -
--

INSERT INTO podstead_audit.records VALUES ('default', 1, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:26.726+00', '2026-12-23 18:44:26.726+00', '{77700672-3cd5-4aa3-abc7-dc6331fabd5d}', '{}', '16bb7a86', '04a3fae7-ac8e-45e4-a4ad-b3ba23ccac0a', 'JUQcMN3PGtXh3wywYvC5Tzn7BR-60tOUOLCMakgeWrw', '', 'qzx-pma37alyKzTO4uDyZJpgTiWVWvYFwzPlHPzkaXU', NULL, '[{"id":"77700672-3cd5-4aa3-abc7-dc6331fabd5d","tenant":"default","service":"identity","at":"2026-12-23T18:44:26.726Z","trace":{"requestId":"fce12aea26194acaa877a5b567288105"},"name":"tenant-updated","object":"https://pods.example","detail":{"settings":["name","administrators"],"suspended":false}}]');
INSERT INTO podstead_audit.records VALUES ('library', 1, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:28.25+00', '2026-12-23 18:44:28.25+00', '{aff411a9-830b-47be-ba77-33471d342e56}', '{}', '83ed524b', '532d6b59-4ed1-405a-860c-83fc15a84c29', 'qVVZgj-aLSGTYTZejc_ntMGSAbKmFedF8uEnUbtbajE', '', 'Ag1YzGWk8znoAPi6yqmF5No0mZ6HA4CEvORuGMRlJ3M', NULL, '[{"id":"aff411a9-830b-47be-ba77-33471d342e56","tenant":"library","service":"identity","at":"2026-12-23T18:44:28.250Z","trace":{"requestId":"fee351e269a24ff186324bbb6531fa24"},"name":"tenant-created","object":"https://library.example"}]');
INSERT INTO podstead_audit.records VALUES ('closed', 1, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:29.811+00', '2026-12-23 18:44:29.811+00', '{e35a1647-65ac-4cbb-acac-ca9caf50ce39}', '{}', '7e89eb7e', '43402e02-d0b5-40c6-aa83-1ec643115f74', 'YyUsL8zc-HcWWicCKuAFm8hsmM9l4W_jjTjj3DYklxI', '', 'Ablwakm7kZ6_thATIuv9uKk2GRrCNKlQg1Z7PFeV2BU', NULL, '[{"id":"e35a1647-65ac-4cbb-acac-ca9caf50ce39","tenant":"closed","service":"identity","at":"2026-12-23T18:44:29.811Z","trace":{"requestId":"c22a176057364cdcba07f21d578fe5ae"},"name":"tenant-created","object":"https://closed.example"}]');
INSERT INTO podstead_audit.records VALUES ('closed', 2, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:31.318+00', '2026-12-23 18:44:31.318+00', '{cdbbb033-602c-454d-a5e4-3ba6a32b58b3}', '{}', '7e89eb7e', '1f81f39d-b528-43aa-90d6-a11c32f52231', 'nNlL4p-vUu3TEGpXIS8A9Zc6dTGRl-VSIXecbqqzZ_0', 'Ablwakm7kZ6_thATIuv9uKk2GRrCNKlQg1Z7PFeV2BU', 'BzKLdSH6Dt0vjlhRli0sk4vzb3KJEinbNYoKP-XFuM0', NULL, '[{"id":"cdbbb033-602c-454d-a5e4-3ba6a32b58b3","tenant":"closed","service":"identity","at":"2026-12-23T18:44:31.318Z","trace":{"requestId":"cafd3e0f6e814bf5a65b4087c29f13ab"},"name":"tenant-updated","object":"https://closed.example","detail":{"settings":[],"suspended":true}}]');
INSERT INTO podstead_audit.records VALUES ('default', 2, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:32.874+00', '2026-12-23 18:44:32.892+00', '{169d3a8a-f008-4737-bccc-e1839210057f,23837776-e010-4b90-ada5-633e08bcb4c7}', '{1eb4216e-dbe9-6066-0a4a-ba4b5547cec1,ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', 'c8d1aa93-6080-49c7-a52f-59714f3002e7', 'c7GLafcyY7RT6EZXGwCP1fK1LSbg3aTXHQ-pcHjEqbE', 'qzx-pma37alyKzTO4uDyZJpgTiWVWvYFwzPlHPzkaXU', 'zIhAewikvZQlI-we-Jc_jy0FniCcVhaAoIDvxjs_Bwc', NULL, '[{"id":"169d3a8a-f008-4737-bccc-e1839210057f","tenant":"default","service":"authorization","at":"2026-12-23T18:44:32.874Z","trace":{"requestId":"45ed88931b6b49c59787013dc99e6d4d"},"name":"provisioned-pod-access-control","object":"https://pods.example/pods/mira/.acr","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"23837776-e010-4b90-ada5-633e08bcb4c7","tenant":"default","service":"authorization","at":"2026-12-23T18:44:32.892Z","actor":"https://pods.example/id/mira","trace":{"requestId":"45ed88931b6b49c59787013dc99e6d4d"},"name":"acr-updated","object":"https://pods.example/pods/mira/settings/publicTypeIndex.ttl.acr","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('default', 3, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:32.912+00', '2026-12-23 18:44:32.912+00', '{df01b1f4-fd8e-4520-b326-af2e514a0d3f}', '{1eb4216e-dbe9-6066-0a4a-ba4b5547cec1,ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', 'b4d5a746-ee68-4350-8ff5-830704a87190', 'pIUZs1QHVJBqSGo0m-O5Bg26ma_kgrfPIZepCUefKNY', 'zIhAewikvZQlI-we-Jc_jy0FniCcVhaAoIDvxjs_Bwc', 'NAdq7HDBhxm4EKdT1uQfipvQaJ1MtmWJUD5Sbk1txTA', NULL, '[{"id":"df01b1f4-fd8e-4520-b326-af2e514a0d3f","tenant":"default","service":"storage","at":"2026-12-23T18:44:32.912Z","trace":{"requestId":"45ed88931b6b49c59787013dc99e6d4d"},"name":"pod-provisioned","object":"https://pods.example/pods/mira/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"accessControl":"acp"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 4, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:32.942+00', '2026-12-23 18:44:32.942+00', '{da1d0da6-6e86-4fba-bd3b-84c03a510a45,a91a2b23-1f6e-40f8-9c73-e4b6e8268e27}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', 'b475458f-6426-462a-aadc-e8074810abdc', 'uI-oh5dT8KqGeOmkGf9K5yCzb6_HHF5wQufHOTz9IGQ', 'NAdq7HDBhxm4EKdT1uQfipvQaJ1MtmWJUD5Sbk1txTA', 'KEVH93YNhSoVJnNBLo9rvAjiPZ9yDolYvBMKiv2PVzg', NULL, '[{"id":"da1d0da6-6e86-4fba-bd3b-84c03a510a45","tenant":"default","service":"identity","at":"2026-12-23T18:44:32.942Z","trace":{"requestId":"45ed88931b6b49c59787013dc99e6d4d"},"name":"account-created","object":"https://pods.example/id/mira","owner":"https://pods.example/id/mira"},{"id":"a91a2b23-1f6e-40f8-9c73-e4b6e8268e27","tenant":"default","service":"identity","at":"2026-12-23T18:44:32.942Z","trace":{"requestId":"45ed88931b6b49c59787013dc99e6d4d"},"name":"webid-created","object":"https://pods.example/id/mira","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('default', 5, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:44:33.651+00', '2026-12-23 18:44:33.662+00', '{c4897155-fbd3-4d58-bfbf-10c15925302c,12a7ee08-5f8f-4fcd-8bd1-d0882c1cc2d4}', '{65073955-1af1-6bee-816d-aa0925241bb8,3f4aa762-949b-36ee-b623-0bd308366152}', '16bb7a86', 'f02c733e-34c4-4322-b75d-e963f074d883', 'ueLSp770vPa_b5pSouVXqv26DjrCw9eTW2iq6Jw8NLo', 'KEVH93YNhSoVJnNBLo9rvAjiPZ9yDolYvBMKiv2PVzg', 'vlJ1x3h8Z5K-E6fNuCHP2rRHAmTx7VQsMQD-RetQZ3Q', NULL, '[{"id":"c4897155-fbd3-4d58-bfbf-10c15925302c","tenant":"default","service":"authorization","at":"2026-12-23T18:44:33.651Z","trace":{"requestId":"20f075fdb8904d659c6f63d031554bd3"},"name":"provisioned-pod-access-control","object":"https://pods.example/pods/omar/.acl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"12a7ee08-5f8f-4fcd-8bd1-d0882c1cc2d4","tenant":"default","service":"authorization","at":"2026-12-23T18:44:33.662Z","actor":"https://pods.example/id/omar","trace":{"requestId":"20f075fdb8904d659c6f63d031554bd3"},"name":"acr-created","object":"https://pods.example/pods/omar/settings/publicTypeIndex.ttl.acl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_audit.records VALUES ('default', 6, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:44:33.672+00', '2026-12-23 18:44:33.672+00', '{04bdbebc-5f51-4ca8-8ecb-647bda9d536e}', '{65073955-1af1-6bee-816d-aa0925241bb8,3f4aa762-949b-36ee-b623-0bd308366152}', '16bb7a86', '5c7e1a47-d9f6-4b49-8ed3-daaaa57c4bd1', 'lRuI0JTljUEFyfwqcTEl0diGZmqvjtfqf8rJHdN2IHQ', 'vlJ1x3h8Z5K-E6fNuCHP2rRHAmTx7VQsMQD-RetQZ3Q', '_HG1f6lP6HP9j2NFjWyDqR6aSeRiUCdzvfsXu_e_Ts4', NULL, '[{"id":"04bdbebc-5f51-4ca8-8ecb-647bda9d536e","tenant":"default","service":"storage","at":"2026-12-23T18:44:33.672Z","trace":{"requestId":"20f075fdb8904d659c6f63d031554bd3"},"name":"pod-provisioned","object":"https://pods.example/pods/omar/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"accessControl":"wac"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 7, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:44:33.685+00', '2026-12-23 18:44:33.685+00', '{157b5871-9c29-47e7-8653-716718d09100,8019ab2c-2eda-4cb1-8745-6fcb98e91753}', '{3f4aa762-949b-36ee-b623-0bd308366152}', '16bb7a86', 'da504ac8-e643-4db5-92a5-eff75cbdcf77', 'ILuAYPDVN_CcB0kZ7Vl0CBONuLGDLvqHj7GEahLIwIk', '_HG1f6lP6HP9j2NFjWyDqR6aSeRiUCdzvfsXu_e_Ts4', '6fEITL1bOMBeuShuZv8qMTp4i_eQey4-4ARf9UG_81c', NULL, '[{"id":"157b5871-9c29-47e7-8653-716718d09100","tenant":"default","service":"identity","at":"2026-12-23T18:44:33.685Z","trace":{"requestId":"20f075fdb8904d659c6f63d031554bd3"},"name":"account-created","object":"https://pods.example/id/omar","owner":"https://pods.example/id/omar"},{"id":"8019ab2c-2eda-4cb1-8745-6fcb98e91753","tenant":"default","service":"identity","at":"2026-12-23T18:44:33.685Z","trace":{"requestId":"20f075fdb8904d659c6f63d031554bd3"},"name":"webid-created","object":"https://pods.example/id/omar","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_audit.records VALUES ('default', 69, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:20.223+00', '2026-12-23 18:45:20.223+00', '{649fbc11-3d28-4f13-ac63-8564c0fda68b}', '{}', '16bb7a86', 'f8c01125-0bc8-4e2e-a094-e1462b8b233a', 'tIWgGlV6J59KOFNO3B1mz9oLIMVEQviwUsR65YK2iu0', 'bOS5-BCQfKSINEv3I-cJ7otDiCgOYDbNzOmA0Pjq5Xk', 'TIDack6YoWM_BPjjNPCOWPyS-rluNJLUgx5Lq-JxC_E', NULL, '[{"id":"649fbc11-3d28-4f13-ac63-8564c0fda68b","tenant":"default","service":"identity","at":"2026-12-23T18:45:20.223Z","trace":{"requestId":"5898a515aba146c3a3e42fafedc7ec9f"},"name":"purge-completed","object":"https://pods.example/admin/purges/aa308d6a-6898-4795-a481-4828938da829"}]');
INSERT INTO podstead_audit.records VALUES ('default', 8, '626ab765-8f09-fe5c-c7ba-457719127cb7', '2026-12-23 18:44:34.142+00', '2026-12-23 18:44:34.153+00', '{bb5effc4-3b04-40c6-b4ff-b3b036fe772f,3625d0d8-bd77-49d2-81ae-cc51b34c0059}', '{cd51586f-43e6-5ee4-88fc-dad42027862c,626ab765-8f09-fe5c-c7ba-457719127cb7}', '16bb7a86', '17d2b267-c770-4b4a-a20d-fab80bf69c50', 'EQuYmBg6-RbY4d6W5kt2j5yVq0mGK24vtPOM-SNYq34', '6fEITL1bOMBeuShuZv8qMTp4i_eQey4-4ARf9UG_81c', 'vmt-vp6XR8SEA_68srdPMD3LsBe7Nvu331Li_CjwJtk', NULL, '[{"id":"bb5effc4-3b04-40c6-b4ff-b3b036fe772f","tenant":"default","service":"authorization","at":"2026-12-23T18:44:34.142Z","trace":{"requestId":"f8055fd16d46413ab522895d0430bcf2"},"name":"provisioned-pod-access-control","object":"https://pods.example/pods/gym/.acr","pod":"https://pods.example/pods/gym/","owner":"https://pods.example/id/gym"},{"id":"3625d0d8-bd77-49d2-81ae-cc51b34c0059","tenant":"default","service":"authorization","at":"2026-12-23T18:44:34.153Z","actor":"https://pods.example/id/gym","trace":{"requestId":"f8055fd16d46413ab522895d0430bcf2"},"name":"acr-updated","object":"https://pods.example/pods/gym/settings/publicTypeIndex.ttl.acr","pod":"https://pods.example/pods/gym/","owner":"https://pods.example/id/gym"}]');
INSERT INTO podstead_audit.records VALUES ('default', 10, '626ab765-8f09-fe5c-c7ba-457719127cb7', '2026-12-23 18:44:34.17+00', '2026-12-23 18:44:34.17+00', '{e4b24f58-0672-4fee-ba11-cd78908ec98a}', '{cd51586f-43e6-5ee4-88fc-dad42027862c,626ab765-8f09-fe5c-c7ba-457719127cb7}', '16bb7a86', '3dee6bc6-9481-4717-926b-836bf562eca3', 'JavTHK1ThF-LlPkuHFiPEcr8Tc8gGr4JOWGz4U4k6tE', 'E_xvwnkXdVw32W9Emqt60TLZUfBnvBOxTUly4p3ghQA', 'huXslNkxjAsW2FAzffG8bTbZFkcaTUiEyke0f9rULh4', NULL, '[{"id":"e4b24f58-0672-4fee-ba11-cd78908ec98a","tenant":"default","service":"storage","at":"2026-12-23T18:44:34.170Z","trace":{"requestId":"f8055fd16d46413ab522895d0430bcf2"},"name":"pod-provisioned","object":"https://pods.example/pods/gym/","pod":"https://pods.example/pods/gym/","owner":"https://pods.example/id/gym","detail":{"accessControl":"acp"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 11, 'b8118adc-aeff-a1d0-eef5-6725e20a7379', '2026-12-23 18:44:34.724+00', '2026-12-23 18:44:34.724+00', '{c4fc5fc7-e49b-4829-8194-3c5452210e16}', '{a7bbc79f-60ca-739f-8bf6-e3c5486dd743,b8118adc-aeff-a1d0-eef5-6725e20a7379}', '16bb7a86', '20c50586-9399-44eb-ac81-d9e0f4ee2df4', 'YaLxqH5PBnCkUnY-bdm50LXB7xKTL5ARCNH-pIli1n4', 'huXslNkxjAsW2FAzffG8bTbZFkcaTUiEyke0f9rULh4', 'Nx7L2az_A-AzpX-vZMW-3V5tJ2J4vo6vyyFz5eV3c0Q', NULL, '[{"id":"c4fc5fc7-e49b-4829-8194-3c5452210e16","tenant":"default","service":"authorization","at":"2026-12-23T18:44:34.724Z","trace":{"requestId":"52518629c6974e71901112a1ae00957e"},"name":"provisioned-pod-access-control","object":"https://pods.example/pods/shop/.acr","pod":"https://pods.example/pods/shop/","owner":"https://pods.example/id/shop"}]');
INSERT INTO podstead_audit.records VALUES ('default', 12, 'b8118adc-aeff-a1d0-eef5-6725e20a7379', '2026-12-23 18:44:34.852+00', '2026-12-23 18:44:34.852+00', '{0652927f-865f-4fa8-8cce-fd704adfa099}', '{a7bbc79f-60ca-739f-8bf6-e3c5486dd743,b8118adc-aeff-a1d0-eef5-6725e20a7379}', '16bb7a86', 'fa50b061-93ab-442c-acac-01cdd24aa2be', 'ANf2eRdHp-pCn4Ualsymx6L261UdPVyh6MZc-jKZ-kI', 'Nx7L2az_A-AzpX-vZMW-3V5tJ2J4vo6vyyFz5eV3c0Q', 'LQPCTwtvgt10L4jjt-EaQ-esaR9l7PENjJ2YLDMg92M', NULL, '[{"id":"0652927f-865f-4fa8-8cce-fd704adfa099","tenant":"default","service":"storage","at":"2026-12-23T18:44:34.852Z","trace":{"requestId":"52518629c6974e71901112a1ae00957e"},"name":"pod-provisioned","object":"https://pods.example/pods/shop/","pod":"https://pods.example/pods/shop/","owner":"https://pods.example/id/shop","detail":{"accessControl":"acp"}}]');
INSERT INTO podstead_audit.records VALUES ('library', 4, '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23 18:44:35.366+00', '2026-12-23 18:44:35.366+00', '{4c9003ca-b130-4c16-a6d4-97d75885fa20,b621fc48-f288-432d-90b3-4d652014f92a}', '{960aff82-f499-5993-e618-3e4574329d89}', '83ed524b', 'bdb585a6-48fb-4738-aeb4-d2aa5e0b21e6', '915t6H6geSYZc3qaUEXM7fM87IzzgD2Ncj8jOZB8IHk', 'pHFQDmFjFenr6wXV5exhSFjFO3u6dV9sEM3zR-1DQn0', 'GIGi1Azt8lIn7wuRnDwUgOlZ83JopZkNR7lM1qt78wU', NULL, '[{"id":"4c9003ca-b130-4c16-a6d4-97d75885fa20","tenant":"library","service":"identity","at":"2026-12-23T18:44:35.366Z","trace":{"requestId":"002f59892afe496194f200bc57423aca"},"name":"account-created","object":"https://library.example/id/mira","owner":"https://library.example/id/mira"},{"id":"b621fc48-f288-432d-90b3-4d652014f92a","tenant":"library","service":"identity","at":"2026-12-23T18:44:35.366Z","trace":{"requestId":"002f59892afe496194f200bc57423aca"},"name":"webid-created","object":"https://library.example/id/mira","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('default', 15, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:35.924+00', '2026-12-23 18:44:35.924+00', '{1b7528c0-dca7-4a4d-a3d9-f759b1c27a56}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', '6b3e9885-23ec-4bd4-b454-b2ffa6943478', 'juX10Vz9Hr0cDWbSuMumL-TQmqxarf7fFxGdVqNBW_A', 'lE7eVKM1gYXaF3avBCjMtSXahDFyhPdSrBj5s3RLEfI', 'NpkGjsstG4LvYLMaXqyz5y--n6vwgwH-JIaNBycfk88', NULL, '[{"id":"1b7528c0-dca7-4a4d-a3d9-f759b1c27a56","tenant":"default","service":"identity","at":"2026-12-23T18:44:35.924Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"3078bb9ad8674ed1b1a7e93ad31cb590"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"client_credentials"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 16, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:36.054+00', '2026-12-23 18:44:36.083+00', '{1cf7947d-3759-4efa-9eff-273e7ca59181,29168c8b-74d2-47ba-a644-4e048fddd9cb}', '{3f4aa762-949b-36ee-b623-0bd308366152,626ab765-8f09-fe5c-c7ba-457719127cb7}', '16bb7a86', 'c19ccdf0-1aba-4a7a-a52c-64db70fbb079', '0dwKOcTn_24ARtDoYwnV-WWSYtb26uJSJCyCzTcAdEU', 'NpkGjsstG4LvYLMaXqyz5y--n6vwgwH-JIaNBycfk88', 'Km00Peb9njdwcUzilCELPAHSkCi9K490FOe7WB859k4', NULL, '[{"id":"1cf7947d-3759-4efa-9eff-273e7ca59181","tenant":"default","service":"identity","at":"2026-12-23T18:44:36.054Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"9072c0447d464fb9b1a58202d9b32c3e"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"client_credentials"}},{"id":"29168c8b-74d2-47ba-a644-4e048fddd9cb","tenant":"default","service":"identity","at":"2026-12-23T18:44:36.083Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"71fda7f1a6d54e9297b8d8b66731ce08"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"client_credentials"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 17, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:36.12+00', '2026-12-23 18:44:36.12+00', '{56fde2ad-647f-4bc0-adb8-58900c0ecf5b}', '{b8118adc-aeff-a1d0-eef5-6725e20a7379}', '16bb7a86', '73fb8973-d72c-4583-83ec-62669f542a08', '0lmY1XyJpKGChDWRia3fUtBugGh6xDRTtzhQEABOvTI', 'Km00Peb9njdwcUzilCELPAHSkCi9K490FOe7WB859k4', 'Nhw7i7mqII1D2G-hoAF9yNHtsq-j4kskFM-bxwg_zoY', NULL, '[{"id":"56fde2ad-647f-4bc0-adb8-58900c0ecf5b","tenant":"default","service":"identity","at":"2026-12-23T18:44:36.120Z","actor":"https://pods.example/id/shop","client":"783fbcf9-5b0d-4395-a58f-18365716ad16","trace":{"requestId":"d96b451240024c4ca14f9b6f7e74b25f"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"client_credentials"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 27, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:37.955+00', '2026-12-23 18:44:37.955+00', '{f31cc350-5ccc-46aa-ac6a-d3cd3a2534a3}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '874dae74-2e68-4b97-b1c8-060bc62f6def', 'hOy3pPd2qVhqWDubND4dRvmwW9ZEZMKp9GOKpgGouyE', 'gdUhobKAybagWM7gNvq8Jj7klKR0KsOCr6uYmnEaFNY', 'oyXX0--lRff33jU4h-PNdv0734F4W-VJ8bpl1QeP9-c', NULL, '[{"id":"f31cc350-5ccc-46aa-ac6a-d3cd3a2534a3","tenant":"default","service":"authorization","at":"2026-12-23T18:44:37.955Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"861d2e67936c4faa874681c05ed34801"},"name":"acr-updated","object":"https://pods.example/pods/mira/shared/.acr","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('default', 28, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:44:37.984+00', '2026-12-23 18:44:37.984+00', '{3ff79d98-203a-4b71-9cd2-1d3090319e40}', '{3f4aa762-949b-36ee-b623-0bd308366152,65073955-1af1-6bee-816d-aa0925241bb8}', '16bb7a86', 'b562c6c3-0c26-4936-be5c-916058fa9c32', 'aDvvwaJQIGwyop1Z4OHVd-IqkYuGold5fbOOAiMxUdE', 'oyXX0--lRff33jU4h-PNdv0734F4W-VJ8bpl1QeP9-c', 'wfntglkFrvArmtRMKVa273nVry3bEKWcE25nohYoOf8', NULL, '[{"id":"3ff79d98-203a-4b71-9cd2-1d3090319e40","tenant":"default","service":"authorization","at":"2026-12-23T18:44:37.984Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"fa4c0358d4ee4b51a5aacc213f94ee4b"},"name":"acr-created","object":"https://pods.example/pods/omar/public/.acl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_audit.records VALUES ('default', 9, '626ab765-8f09-fe5c-c7ba-457719127cb7', '2026-12-23 18:44:34.183+00', '2026-12-23 18:44:34.183+00', '{745aae08-3830-469e-9b5c-72f1f62fde00,1cfe64b5-4d97-4f9d-9f9e-6242230f9f16}', '{626ab765-8f09-fe5c-c7ba-457719127cb7}', '16bb7a86', '809898e9-4081-4161-96ae-20bb46370939', 'zTKwfLGYQNZRuoSg39g33d75_drHz7I8apfSzpGubx4', 'vmt-vp6XR8SEA_68srdPMD3LsBe7Nvu331Li_CjwJtk', 'E_xvwnkXdVw32W9Emqt60TLZUfBnvBOxTUly4p3ghQA', NULL, '[{"id":"745aae08-3830-469e-9b5c-72f1f62fde00","tenant":"default","service":"identity","at":"2026-12-23T18:44:34.183Z","trace":{"requestId":"f8055fd16d46413ab522895d0430bcf2"},"name":"account-created","object":"https://pods.example/id/gym","owner":"https://pods.example/id/gym"},{"id":"1cfe64b5-4d97-4f9d-9f9e-6242230f9f16","tenant":"default","service":"identity","at":"2026-12-23T18:44:34.183Z","trace":{"requestId":"f8055fd16d46413ab522895d0430bcf2"},"name":"webid-created","object":"https://pods.example/id/gym","owner":"https://pods.example/id/gym"}]');
INSERT INTO podstead_audit.records VALUES ('default', 13, 'b8118adc-aeff-a1d0-eef5-6725e20a7379', '2026-12-23 18:44:34.861+00', '2026-12-23 18:44:34.861+00', '{9f93e092-b078-48b1-8620-13e62ad15e6e,5078c0a5-7472-4bde-b87b-bb41d7c191df}', '{b8118adc-aeff-a1d0-eef5-6725e20a7379}', '16bb7a86', 'ddd865d4-efa5-49f0-8f0a-696d815adc9f', '-W2JPnQTY8X4fS_b6Sg1VXYWVKAO1XMj-wccmL7fu7E', 'LQPCTwtvgt10L4jjt-EaQ-esaR9l7PENjJ2YLDMg92M', 'xAltv_0PhY-b4uoVcF-WSsLpNPpxOz0hfrguMd3diQI', NULL, '[{"id":"9f93e092-b078-48b1-8620-13e62ad15e6e","tenant":"default","service":"identity","at":"2026-12-23T18:44:34.861Z","trace":{"requestId":"52518629c6974e71901112a1ae00957e"},"name":"account-created","object":"https://pods.example/id/shop","owner":"https://pods.example/id/shop"},{"id":"5078c0a5-7472-4bde-b87b-bb41d7c191df","tenant":"default","service":"identity","at":"2026-12-23T18:44:34.861Z","trace":{"requestId":"52518629c6974e71901112a1ae00957e"},"name":"webid-created","object":"https://pods.example/id/shop","owner":"https://pods.example/id/shop"}]');
INSERT INTO podstead_audit.records VALUES ('default', 14, 'b8118adc-aeff-a1d0-eef5-6725e20a7379', '2026-12-23 18:44:34.837+00', '2026-12-23 18:44:34.837+00', '{3710dc96-1468-4bbd-a078-1b18f5b9e6bb}', '{b8118adc-aeff-a1d0-eef5-6725e20a7379,a7bbc79f-60ca-739f-8bf6-e3c5486dd743}', '16bb7a86', '6668fe23-ac9a-41f1-8f63-d169eabab7bf', 'GHfDtcsNhyPe1sE6KnwFKPkBJmlqPqm1dKP9kD7OC1Y', 'xAltv_0PhY-b4uoVcF-WSsLpNPpxOz0hfrguMd3diQI', 'lE7eVKM1gYXaF3avBCjMtSXahDFyhPdSrBj5s3RLEfI', NULL, '[{"id":"3710dc96-1468-4bbd-a078-1b18f5b9e6bb","tenant":"default","service":"authorization","at":"2026-12-23T18:44:34.837Z","actor":"https://pods.example/id/shop","trace":{"requestId":"52518629c6974e71901112a1ae00957e"},"name":"acr-updated","object":"https://pods.example/pods/shop/settings/publicTypeIndex.ttl.acr","pod":"https://pods.example/pods/shop/","owner":"https://pods.example/id/shop"}]');
INSERT INTO podstead_audit.records VALUES ('library', 2, '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23 18:44:35.346+00', '2026-12-23 18:44:35.352+00', '{88c41f96-0780-4933-b286-027b6a63d5b3,11c022d8-fe71-4070-9180-ff3d3505d58b}', '{a7537c78-2db0-8275-f018-d4a372ae47ea,960aff82-f499-5993-e618-3e4574329d89}', '83ed524b', '97f38519-bf0b-4c40-8217-eb0c1ac3b375', '2Q6r4YJAEUTqzEGCO6qwqAGxXpMCR3SEFsVW446iYNI', 'Ag1YzGWk8znoAPi6yqmF5No0mZ6HA4CEvORuGMRlJ3M', 'D3bicKDj-t7pKkYoYl6jkgmH7WpVsjlx1z_iUWb_fq4', NULL, '[{"id":"88c41f96-0780-4933-b286-027b6a63d5b3","tenant":"library","service":"authorization","at":"2026-12-23T18:44:35.346Z","trace":{"requestId":"002f59892afe496194f200bc57423aca"},"name":"provisioned-pod-access-control","object":"https://storage.library.example/pods/mira/.acr","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"11c022d8-fe71-4070-9180-ff3d3505d58b","tenant":"library","service":"authorization","at":"2026-12-23T18:44:35.352Z","actor":"https://library.example/id/mira","trace":{"requestId":"002f59892afe496194f200bc57423aca"},"name":"acr-updated","object":"https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl.acr","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('library', 3, '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23 18:44:35.36+00', '2026-12-23 18:44:35.36+00', '{36a45cfa-63e4-4d24-baa5-99141db4bc8d}', '{a7537c78-2db0-8275-f018-d4a372ae47ea,960aff82-f499-5993-e618-3e4574329d89}', '83ed524b', '2eb8814c-0136-4afa-9ead-286800e74ed9', 'slA6wUWKM-1NNydhd1MrNv1XzjHsB4ac-dqm_l3ihsY', 'D3bicKDj-t7pKkYoYl6jkgmH7WpVsjlx1z_iUWb_fq4', 'pHFQDmFjFenr6wXV5exhSFjFO3u6dV9sEM3zR-1DQn0', NULL, '[{"id":"36a45cfa-63e4-4d24-baa5-99141db4bc8d","tenant":"library","service":"storage","at":"2026-12-23T18:44:35.360Z","trace":{"requestId":"002f59892afe496194f200bc57423aca"},"name":"pod-provisioned","object":"https://storage.library.example/pods/mira/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira","detail":{"accessControl":"acp"}}]');
INSERT INTO podstead_audit.records VALUES ('library', 5, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:36.288+00', '2026-12-23 18:44:36.288+00', '{51e89bcf-73eb-4071-ad88-669d8a7c5d97}', '{960aff82-f499-5993-e618-3e4574329d89}', '83ed524b', '69918b68-a39b-4fb0-ac3b-4edfd767b9ec', 'IwyKzIOJ9EA-JTQGvBLUASH8IbxNktcP8bmtLK8Tnnc', 'GIGi1Azt8lIn7wuRnDwUgOlZ83JopZkNR7lM1qt78wU', 'RJBWM5jQdw-hc0KIO63uUY0-_vBA9Af8bLatLQtc3Jk', NULL, '[{"id":"51e89bcf-73eb-4071-ad88-669d8a7c5d97","tenant":"library","service":"identity","at":"2026-12-23T18:44:36.288Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"b01c352315364808948dbd064f544f33"},"name":"openid-token-requested","object":"https://library.example/oidc/token","detail":{"grantType":"client_credentials"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 19, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:36.395+00', '2026-12-23 18:44:36.483+00', '{c85832cd-352b-474b-a177-fa07a84231a0,7abb5357-7f6c-4107-84da-d7a88bb6e9b9}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '4ea2621c-52eb-4872-b6c4-d00504c58945', '22a0pfAhkweF6J7y2xbu9V8LS5kufWaqMn1ETfBqCq0', 'MAhjx1HYSWPMg6sPnHXA_IMteQ0yVja0MMkx9V2lbpA', 'TaKJGrpEtBrJlwQJRFQBVh-U1PkvRAqE2V-6N-0Moe0', NULL, '[{"id":"c85832cd-352b-474b-a177-fa07a84231a0","tenant":"default","service":"storage","at":"2026-12-23T18:44:36.395Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"34996cd829f54bf78e9de257ea473e0c"},"name":"resource-updated","object":"https://pods.example/pods/mira/notes/caf%C3%A9%20menu.ttl.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"ae62720b-ce3b-4966-90c1-b4835eb40450","etag":"\"0bc336fd8436785fc6d7c24a3b10b507\""}},{"id":"7abb5357-7f6c-4107-84da-d7a88bb6e9b9","tenant":"default","service":"storage","at":"2026-12-23T18:44:36.483Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"6c2332c02f164c368822eab53f1ca6b1"},"name":"resource-updated","object":"https://pods.example/pods/mira/notes/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"84027c54-bfae-4747-89e0-2dff5de0b0b9","etag":"\"959ee7dbe907490d96b5db1b2fdd00b2\""}}]');
INSERT INTO podstead_audit.records VALUES ('default', 29, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:44:38.013+00', '2026-12-23 18:44:38.013+00', '{48731053-deaf-4ed6-9443-2a28088f26ef}', '{3f4aa762-949b-36ee-b623-0bd308366152,65073955-1af1-6bee-816d-aa0925241bb8}', '16bb7a86', 'ebde4489-acaf-4541-b4d6-7927c32a4738', 'h7NCFqsA0OH-dWH3EDapD94pgrd9gMClqmvHPK3-cUg', 'wfntglkFrvArmtRMKVa273nVry3bEKWcE25nohYoOf8', 'WfNQhA-NKC5K9NtWgZL5_j-64TtpbTxniFOos8KM4MI', NULL, '[{"id":"48731053-deaf-4ed6-9443-2a28088f26ef","tenant":"default","service":"authorization","at":"2026-12-23T18:44:38.013Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"33fd37efeb694c8e88950dbf4d541521"},"name":"acr-created","object":"https://pods.example/pods/omar/shared/.acl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_audit.records VALUES ('default', 30, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:38.675+00', '2026-12-23 18:44:38.675+00', '{dda0c6ac-bd00-4c74-9c79-41c0aaa8da94}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', '3ad402f9-a601-4e04-a248-ca417c64b66e', '7_Vox3qVtV_GJ7cG_gZ0cmmT4xzyWfns9VEt2_H0fGE', 'WfNQhA-NKC5K9NtWgZL5_j-64TtpbTxniFOos8KM4MI', 'AeT5dfFJOBcAMOoYknkwdC4uOVZyA22li-p0C4Rs9y8', NULL, '[{"id":"dda0c6ac-bd00-4c74-9c79-41c0aaa8da94","tenant":"default","service":"storage","at":"2026-12-23T18:44:38.675Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"f88075d19bae4c5792a07b59cfc3e058"},"name":"view-definition-created","object":"https://pods.example/views/registry/cae84960-a1b4-43e7-aed8-98f41f30db12","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('default', 18, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:36.322+00', '2026-12-23 18:44:36.322+00', '{695bd6f4-3afb-4c2e-bcdf-9dfba86dcd00,ee88a582-8435-4edc-a652-e99c458936bf}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '1862e2e8-e376-4974-9edb-e8ff3b4f4d70', 'Z9wPASmJHtmK3NImm1FhjFIILYP4T52jRL5efCpwKG4', 'Nhw7i7mqII1D2G-hoAF9yNHtsq-j4kskFM-bxwg_zoY', 'MAhjx1HYSWPMg6sPnHXA_IMteQ0yVja0MMkx9V2lbpA', NULL, '[{"id":"695bd6f4-3afb-4c2e-bcdf-9dfba86dcd00","tenant":"default","service":"storage","at":"2026-12-23T18:44:36.322Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"7ca12ada288443f088c55ccb71167cd6"},"name":"resource-created","object":"https://pods.example/pods/mira/notes/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"84027c54-bfae-4747-89e0-2dff5de0b0b9","etag":"\"456223b6e577456d94b692b2686e6a3d\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"335d71f0fca44478b6548ed83bfac74d\""}}},{"id":"ee88a582-8435-4edc-a652-e99c458936bf","tenant":"default","service":"storage","at":"2026-12-23T18:44:36.322Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"7ca12ada288443f088c55ccb71167cd6"},"name":"resource-created","object":"https://pods.example/pods/mira/notes/caf%C3%A9%20menu.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"ae62720b-ce3b-4966-90c1-b4835eb40450","etag":"\"4e034f6a2ff443b9a6b94589adfbf6b2\"","parent":{"url":"https://pods.example/pods/mira/notes/","etag":"\"3db172e309534c999304e55bdb14596a\""}}}]');
INSERT INTO podstead_audit.records VALUES ('default', 36, 'a31a5d5f-1aec-132d-5415-3e188723064e', '2026-12-23 18:44:39.781+00', '2026-12-23 18:44:39.781+00', '{fa816180-7e0b-4008-8b64-3f643e1909f0,ba187e51-8fc0-4158-b174-0e5120f16aef}', '{a31a5d5f-1aec-132d-5415-3e188723064e}', '16bb7a86', 'a4b5dac6-56f1-4638-97cb-2bba05861342', 'ZjvVy0WG2RWisjyz_UHyajX6JjgtS5S-zKVuQCEAFMk', 'OhJ-FEffg-NNl6H8baGKfvCLbx_5ifAAuc4h7KyN0qU', 'Z6eOD3k4zT9a5fIWeDB0hETKZRLe6VPA4gnaPeOGmmI', NULL, '[{"id":"fa816180-7e0b-4008-8b64-3f643e1909f0","tenant":"default","service":"identity","at":"2026-12-23T18:44:39.781Z","trace":{"requestId":"1459346fca5a46bb9cd3949a648726a2"},"name":"account-created","object":"https://pods.example/id/imported","owner":"https://pods.example/id/imported"},{"id":"ba187e51-8fc0-4158-b174-0e5120f16aef","tenant":"default","service":"identity","at":"2026-12-23T18:44:39.781Z","trace":{"requestId":"1459346fca5a46bb9cd3949a648726a2"},"name":"webid-created","object":"https://pods.example/id/imported","owner":"https://pods.example/id/imported"}]');
INSERT INTO podstead_audit.records VALUES ('default', 37, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:40.515+00', '2026-12-23 18:44:40.515+00', '{1baeffd2-a511-4bde-b278-b43be8bb734f}', '{}', '16bb7a86', 'f3c71ee6-f489-4ed8-83e3-53f338287b30', '5PEatiZIOq-CE_FDCy7QFyrL-s1lkX4qQL2zV2IW5lg', 'Z6eOD3k4zT9a5fIWeDB0hETKZRLe6VPA4gnaPeOGmmI', 'vgxhybZwqwn7DB-Ac8-cF5WBeo4HGHaCEIG4YQ_ElyI', NULL, '[{"id":"1baeffd2-a511-4bde-b278-b43be8bb734f","tenant":"default","service":"identity","at":"2026-12-23T18:44:40.515Z","trace":{"requestId":"43d0deafec524ee0a7cd3b5209e3ae28"},"name":"invitation-created","object":"https://pods.example/admin/invitations/03b91244-3bb8-40e6-a857-868bd6d34df5"}]');
INSERT INTO podstead_audit.records VALUES ('default', 38, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:41.594+00', '2026-12-23 18:44:41.594+00', '{974d4030-1a8f-4f35-a2bc-b58b5f1d9549}', '{626ab765-8f09-fe5c-c7ba-457719127cb7,ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', 'ac45f516-0662-4640-938c-efd23da460c8', 'GU3FQR6Md5YmqEDSXfXS0yEnHHlfoVhFDKHB_K18ff8', 'vgxhybZwqwn7DB-Ac8-cF5WBeo4HGHaCEIG4YQ_ElyI', '1hqKKhLWMl1EWaATmmlsUhL7yb5fpMkio6wviYRx6HY', NULL, '[{"id":"974d4030-1a8f-4f35-a2bc-b58b5f1d9549","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.594Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"395e4009ec8d4da4a2804db2fdfc5769"},"name":"access-request-created","object":"https://pods.example/vc/a688b986-1275-46ed-8c63-05bda607d6bd","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/gym","recipients":["https://pods.example/id/mira"],"resources":["https://pods.example/pods/mira/health/record.json"],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"expiresAt":"2027-01-22T18:44:40.839Z"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 39, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:41.682+00', '2026-12-23 18:44:41.886+00', '{0922f36e-f1e5-4b37-80ce-85cea62f228b,d150165c-4112-4888-9a82-6b429519f009,ca33335c-cd4e-46fd-9e26-ca8977c6ed11,87943964-6e98-4f5b-a4d0-7f69d6f410b4,4c718793-d104-4004-9a64-6bf59b4b70b5,0469cf2a-bfc1-4aec-a8df-72cb47d96d5b,a3cbe2c8-ea4f-436c-93f5-bbd85241f1c1,5db4736a-6aba-407a-93d8-949e29092d03,9f952c2d-c511-4179-a76d-16794c735cd5,165429a9-0194-4c82-9996-53b1ce17a088}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,626ab765-8f09-fe5c-c7ba-457719127cb7,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1,b8118adc-aeff-a1d0-eef5-6725e20a7379}', '16bb7a86', '8370673a-fccf-41dc-b416-8b968ab5cf9a', 'bZDyxIbs4JhaXfRdZuX6UHpxAR7C3GWPU2LnTKnlxx0', '1hqKKhLWMl1EWaATmmlsUhL7yb5fpMkio6wviYRx6HY', 'Z398m6GKBf1gdS0TlXZs74v6XIxW4BQdcstzSlnHuKE', NULL, '[{"id":"0922f36e-f1e5-4b37-80ce-85cea62f228b","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.714Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"d103a81425e94a049387ac6508a49c5a"},"name":"access-grant-created","object":"https://pods.example/vc/7e426e09-7add-87ac-8fab-63f122697a85","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/mira","recipients":["https://pods.example/id/gym"],"resources":["https://pods.example/pods/mira/health/record.json"],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"expiresAt":"2027-01-22T18:44:40.839Z","request":"https://pods.example/vc/a688b986-1275-46ed-8c63-05bda607d6bd"}},{"id":"d150165c-4112-4888-9a82-6b429519f009","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.682Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"d103a81425e94a049387ac6508a49c5a"},"name":"access-request-read","object":"https://pods.example/vc/a688b986-1275-46ed-8c63-05bda607d6bd","owner":"https://pods.example/id/mira"},{"id":"ca33335c-cd4e-46fd-9e26-ca8977c6ed11","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.724Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"d103a81425e94a049387ac6508a49c5a"},"name":"access-request-read","object":"https://pods.example/vc/a688b986-1275-46ed-8c63-05bda607d6bd","owner":"https://pods.example/id/mira"},{"id":"87943964-6e98-4f5b-a4d0-7f69d6f410b4","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.770Z","actor":"https://pods.example/id/shop","client":"783fbcf9-5b0d-4395-a58f-18365716ad16","trace":{"requestId":"5c2ba0f34f7e473789a1d1faed936379"},"name":"access-request-created","object":"https://pods.example/vc/8dbb847b-87db-4be4-bdf4-13a8265a5725","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/shop","recipients":["https://pods.example/id/mira"],"resources":["https://pods.example/pods/mira/health/record.json"],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"expiresAt":"2027-01-22T18:44:41.751Z"}},{"id":"4c718793-d104-4004-9a64-6bf59b4b70b5","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.750Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"68bd6bba78ee43b29d8490a950c09f74"},"name":"access-grant-read","object":"https://pods.example/vc/7e426e09-7add-87ac-8fab-63f122697a85","owner":"https://pods.example/id/mira"},{"id":"0469cf2a-bfc1-4aec-a8df-72cb47d96d5b","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.791Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c9ec6eefb72445c09da3d2b0a37099bd"},"name":"access-request-read","object":"https://pods.example/vc/8dbb847b-87db-4be4-bdf4-13a8265a5725","owner":"https://pods.example/id/mira"},{"id":"a3cbe2c8-ea4f-436c-93f5-bbd85241f1c1","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.807Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c9ec6eefb72445c09da3d2b0a37099bd"},"name":"access-denial-created","object":"https://pods.example/vc/60bd71df-ba50-8883-8277-e715294e2e3d","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/mira","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/mira/health/record.json"],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"expiresAt":"2027-12-23T18:44:41.796Z","request":"https://pods.example/vc/8dbb847b-87db-4be4-bdf4-13a8265a5725"}},{"id":"5db4736a-6aba-407a-93d8-949e29092d03","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.819Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c9ec6eefb72445c09da3d2b0a37099bd"},"name":"access-request-read","object":"https://pods.example/vc/8dbb847b-87db-4be4-bdf4-13a8265a5725","owner":"https://pods.example/id/mira"},{"id":"9f952c2d-c511-4179-a76d-16794c735cd5","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.836Z","actor":"https://pods.example/id/shop","client":"783fbcf9-5b0d-4395-a58f-18365716ad16","trace":{"requestId":"247534861a674e68b8a07da8c2f16aa4"},"name":"access-denial-read","object":"https://pods.example/vc/60bd71df-ba50-8883-8277-e715294e2e3d","owner":"https://pods.example/id/mira"},{"id":"165429a9-0194-4c82-9996-53b1ce17a088","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:41.886Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"20aea32a0e814df89fcc8d36df355cfd"},"name":"access-grant-created","object":"https://pods.example/vc/1cd173e1-0c8e-4017-987e-815308cf44f2","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/mira","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/mira/health/record.json"],"modes":["read"],"purposes":[],"expiresAt":"2027-12-23T18:44:41.871Z"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 40, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:41.911+00', '2026-12-23 18:44:41.911+00', '{3b93c41b-df82-4a3c-be80-285b62d66d41}', '{1eb4216e-dbe9-6066-0a4a-ba4b5547cec1,ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', 'ed20ea0c-58dd-4c5c-9390-6077ca3da133', 'Bjun9JSMI3xIbqhp9lMSy4GKZscPDDp-19i5IDb5q5k', 'Z398m6GKBf1gdS0TlXZs74v6XIxW4BQdcstzSlnHuKE', 's2c53vjanzP4EAQPsSy-dhV-ZvYZwQg_Tj-wxxuuH58', NULL, '[{"id":"3b93c41b-df82-4a3c-be80-285b62d66d41","tenant":"default","service":"storage","at":"2026-12-23T18:44:41.911Z","trace":{"requestId":"f93a199c0d734071a847ca8eed8dee6f"},"name":"access-refused","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"modes":["read"]}}]');
INSERT INTO podstead_audit.records VALUES ('default', 41, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:41.977+00', '2026-12-23 18:44:41.977+00', '{8ce62771-8422-4e7d-af3d-75ed7ca01278}', '{626ab765-8f09-fe5c-c7ba-457719127cb7,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '3be28aa6-9172-4f23-9fe5-e73362566b1c', '9D1UzPyH4QewpL8wlV0XbK3p85dwmS5uUaahIJHWG58', 's2c53vjanzP4EAQPsSy-dhV-ZvYZwQg_Tj-wxxuuH58', 'v1xVVHdBYVecMw0azexqt3YuLZNx-Hnvg8VBK4x3vjY', NULL, '[{"id":"8ce62771-8422-4e7d-af3d-75ed7ca01278","tenant":"default","service":"authorization","at":"2026-12-23T18:44:41.977Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"a124514dbf344d1e9ca6f7a74ac3c4a3"},"name":"uma-token-created","object":"https://pods.example/pods/mira/health/record.json","detail":{"grants":["https://pods.example/vc/7e426e09-7add-87ac-8fab-63f122697a85"]}}]');
INSERT INTO podstead_audit.records VALUES ('default', 42, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:42.161+00', '2026-12-23 18:44:42.161+00', '{63894580-e1d9-4199-9613-bec59d247e44}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,b8118adc-aeff-a1d0-eef5-6725e20a7379,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', 'e57426e8-e2f3-433a-b4b0-8572c3270c4a', 'OwjoY0iyvfzCJwgKfEdyvuVV0f12d8WDVGGzwmVw-GY', 'v1xVVHdBYVecMw0azexqt3YuLZNx-Hnvg8VBK4x3vjY', 'O8VIRPJzHLnYx91YKYYSnPjmHDtofX4QmZ9HhUB9cW8', NULL, '[{"id":"63894580-e1d9-4199-9613-bec59d247e44","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:42.161Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"dae5298c4fba42a681786753cebdcd6c"},"name":"access-grant-revoked","object":"https://pods.example/vc/1cd173e1-0c8e-4017-987e-815308cf44f2","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/mira","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/mira/health/record.json"],"modes":["read"],"purposes":[],"expiresAt":"2027-12-23T18:44:41.871Z"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 43, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:42.113+00', '2026-12-23 18:44:42.113+00', '{6b8d9372-729a-4475-aeb6-6c0d61f5d699}', '{b8118adc-aeff-a1d0-eef5-6725e20a7379,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '1bd6e7de-8cf4-4e99-b7ae-2a1aa68973ca', 'cCIIb0Cj0FW2om1TW-fEj8A8A63e2eZOoKLA_8YpD-g', 'O8VIRPJzHLnYx91YKYYSnPjmHDtofX4QmZ9HhUB9cW8', 'TaJQves-iEwpDE6qGcoYjqRoZlzB1V_JbUzrmI7If0Q', NULL, '[{"id":"6b8d9372-729a-4475-aeb6-6c0d61f5d699","tenant":"default","service":"authorization","at":"2026-12-23T18:44:42.113Z","actor":"https://pods.example/id/shop","client":"783fbcf9-5b0d-4395-a58f-18365716ad16","trace":{"requestId":"abd99ab676b743d5b39f34fc2df0af2d"},"name":"uma-token-created","object":"https://pods.example/pods/mira/health/record.json","detail":{"grants":["https://pods.example/vc/1cd173e1-0c8e-4017-987e-815308cf44f2"]}}]');
INSERT INTO podstead_audit.records VALUES ('default', 20, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:36.842+00', '2026-12-23 18:44:36.972+00', '{d1552d54-3607-4b1d-bccc-e62fa592e10d,23937846-d62a-4837-b86f-5ddf08ad0b2c,d3cc8248-b9c7-44cc-8fcf-68aae094150e,688ceb53-127a-4a4f-9525-17db2b6fd178,4a690502-b37f-4928-a71e-30286c8a66f0}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', 'e0435484-d531-4773-b800-bccab2a71ca9', 'jSpD9Tinruhbik0It1e3KdBFn90Zp2bP3k1zET_QE_8', 'TaKJGrpEtBrJlwQJRFQBVh-U1PkvRAqE2V-6N-0Moe0', 'dGWmv7xSjMihOsFfVj2dcfOMUA6oH01nVEMl6qk_D-8', NULL, '[{"id":"d1552d54-3607-4b1d-bccc-e62fa592e10d","tenant":"default","service":"storage","at":"2026-12-23T18:44:36.842Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"fc71c764965843e69ac620aca4191278"},"name":"resource-created","object":"https://pods.example/pods/mira/notes/linked","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"d6df5fab-656d-4981-afe8-bc82cd3a6bac","etag":"\"823bd4ca9e5342ee9d0c79322858f75a\"","parent":{"url":"https://pods.example/pods/mira/notes/","etag":"\"8a066e737e174f5c9253ffbeaf9b2ccc\""}}},{"id":"23937846-d62a-4837-b86f-5ddf08ad0b2c","tenant":"default","service":"storage","at":"2026-12-23T18:44:36.891Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"7baea2adea62459cac8d4f272197cd42"},"name":"resource-created","object":"https://pods.example/pods/mira/notes/empty.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"e64f9995-166a-47ab-b15a-0235e4004928","etag":"\"1c5d99ae02fb484c9002037d4b40bf37\"","parent":{"url":"https://pods.example/pods/mira/notes/","etag":"\"1dcd45e63fb7426f9ed7dd8148b6ee41\""}}},{"id":"d3cc8248-b9c7-44cc-8fcf-68aae094150e","tenant":"default","service":"storage","at":"2026-12-23T18:44:36.912Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c1a9ab49a5344bab85be0b602aad8ed3"},"name":"resource-created","object":"https://pods.example/pods/mira/photos/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"53fb1b53-f74e-461b-9867-afd676347b62","etag":"\"856fc6c70bc6480fbf8bce9d59e31328\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"d373e41e21664a5db3ef62d962172b0f\""}}},{"id":"688ceb53-127a-4a4f-9525-17db2b6fd178","tenant":"default","service":"storage","at":"2026-12-23T18:44:36.912Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c1a9ab49a5344bab85be0b602aad8ed3"},"name":"resource-created","object":"https://pods.example/pods/mira/photos/small.bin","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"b98a7e6b-b60c-412b-a9c3-dde0de332f5d","etag":"\"5816cae1358e4d2aac86dcd566e53498\"","parent":{"url":"https://pods.example/pods/mira/photos/","etag":"\"11dda3225fc34c78bf9881271de8b0d0\""}}},{"id":"4a690502-b37f-4928-a71e-30286c8a66f0","tenant":"default","service":"storage","at":"2026-12-23T18:44:36.972Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"157dee8a6dbb4193aa9e18bd1e7dbaf3"},"name":"resource-created","object":"https://pods.example/pods/mira/photos/large.bin","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"9c138a42-70ca-4301-a55d-7aee42838617","etag":"\"4315649f6f5548c092c0a1087f1dc2c7\"","parent":{"url":"https://pods.example/pods/mira/photos/","etag":"\"295dd73ba91847cab58a86c4fb10509f\""}}}]');
INSERT INTO podstead_audit.records VALUES ('default', 21, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:37.011+00', '2026-12-23 18:44:37.087+00', '{3f6b5a07-59ed-4aed-b92c-e41c5b057ca2,e40c0208-8c94-4ed3-b73d-1e7fe5532a05,0f4dfac3-4523-4233-91e2-bab1b2394cd2,77f38e60-0823-4907-ad5f-aaf00dca493a,37735eac-5d10-415f-8066-078e926d410d,7e765765-a6e0-47c8-8b1b-350bc2e0d829,cd1a9d82-6391-4990-85e4-c11eacd6089e}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', 'c3b7de74-c171-49bd-a3e9-8f6e695637e0', 'Jy2X2vjU7lHoYWTS8MsBZ_BR5EVpDfYOoi3oBb3Yk2E', 'dGWmv7xSjMihOsFfVj2dcfOMUA6oH01nVEMl6qk_D-8', '7fiHFiCFUcOrQgK8_2elAFA945od6Tr_-xYZdzcJK6s', NULL, '[{"id":"3f6b5a07-59ed-4aed-b92c-e41c5b057ca2","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.011Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"2e52bc67bdce45a3a30247d5bb69d45c"},"name":"resource-updated","object":"https://pods.example/pods/mira/photos/large.bin.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"9c138a42-70ca-4301-a55d-7aee42838617","etag":"\"d8773e55be26ff998b197025ecc03b7a\""}},{"id":"e40c0208-8c94-4ed3-b73d-1e7fe5532a05","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.026Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"16d05876c9ef4a9291fca5415bef9c98"},"name":"resource-created","object":"https://pods.example/pods/mira/public/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"ac1f3496-978f-412d-993e-cccff08d17b0","etag":"\"19035737e5504da8b1387c1896252a11\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"0f7f0e90ee544740ac02a0ed51d0ce87\""}}},{"id":"0f4dfac3-4523-4233-91e2-bab1b2394cd2","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.026Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"16d05876c9ef4a9291fca5415bef9c98"},"name":"resource-created","object":"https://pods.example/pods/mira/public/hello.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"c43d1694-686d-49a8-a0da-eb16c46f9b7d","etag":"\"5d5c9f9f228941c9bb7783219e29ba00\"","parent":{"url":"https://pods.example/pods/mira/public/","etag":"\"30a9bac0aacf4c68853ca09ab34df6f5\""}}},{"id":"77f38e60-0823-4907-ad5f-aaf00dca493a","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.042Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"2f03e97f7c684cee88c27b2995682357"},"name":"resource-created","object":"https://pods.example/pods/mira/shared/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"313748cd-e7b6-417c-a555-64f999be0095","etag":"\"a4ed25cad73b4544bcb968ad866c788b\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"573bcf23e00f44c7812d6f8f56147062\""}}},{"id":"37735eac-5d10-415f-8066-078e926d410d","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.042Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"2f03e97f7c684cee88c27b2995682357"},"name":"resource-created","object":"https://pods.example/pods/mira/shared/plan.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"b4f4048c-bf3c-4c58-8fa2-ed25f46c2124","etag":"\"5f8217dbcb794114933638503e3dfe48\"","parent":{"url":"https://pods.example/pods/mira/shared/","etag":"\"70b4b7d74ba646d8a22b0479f3aa6916\""}}},{"id":"7e765765-a6e0-47c8-8b1b-350bc2e0d829","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.063Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"f4e3df8c8d2c43be9ed60c7f57a2a1bb"},"name":"resource-created","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"ea27754e-87af-4616-85df-8e0f991a490d","etag":"\"1767f70155d4467f97e7870c27f58865\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"993874bcf3e74c14b95fab9246bace2b\""}}},{"id":"cd1a9d82-6391-4990-85e4-c11eacd6089e","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.087Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"189cc243e0c8422aa708818f171f4021"},"name":"resource-updated","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"ea27754e-87af-4616-85df-8e0f991a490d","etag":"\"7243c6daffb244d59174f47fbdd27da5\""}}]');
INSERT INTO podstead_audit.records VALUES ('default', 22, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:37.15+00', '2026-12-23 18:44:37.267+00', '{0a50de77-aadd-4648-9674-adf69a83c123,7d231449-b632-4ff7-9217-cf03ccb8b5e1,40483496-9267-4f30-94f1-9817eb312ca9,9b91f754-6792-4be5-bcc3-52d9664b0028,1460a4b1-dd38-4528-bc20-9745b006f1ab,06a3fb5e-a071-46de-9450-ff8edaa0a7b1}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '7c624f36-5dfa-4868-9a17-9845bbaca4db', 'kx_n9YGzdrIN5BtQ0n3ny_843UgIiLtis2CXEpZiFeA', '7fiHFiCFUcOrQgK8_2elAFA945od6Tr_-xYZdzcJK6s', 'SsVx9v7smpIci_LksK_kjdeIodYDgIqIIiLiBbnyBes', NULL, '[{"id":"0a50de77-aadd-4648-9674-adf69a83c123","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.150Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"d2b4951b9336444d96057bd424d7c463"},"name":"resource-updated","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"ea27754e-87af-4616-85df-8e0f991a490d","etag":"\"cb3ca0ed4c0545d99d82457e18ea7421\""}},{"id":"7d231449-b632-4ff7-9217-cf03ccb8b5e1","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.197Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"394c2373a9f44c92bad8c6f30d5d4d0f"},"name":"resource-created","object":"https://pods.example/pods/mira/deleted.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"e58db7ed-b038-45da-a93f-a9ae70d71a71","etag":"\"19fc1f23ee3f4b32b56fc08ebb4863fa\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"b9531c21b0ed4193b66f4f928f1e2ee8\""}}},{"id":"40483496-9267-4f30-94f1-9817eb312ca9","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.231Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c34981bdadb04f2b99825158fd95fcf8"},"name":"resource-deleted","object":"https://pods.example/pods/mira/deleted.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"e58db7ed-b038-45da-a93f-a9ae70d71a71","parent":{"url":"https://pods.example/pods/mira/","etag":"\"b286d30c69464095877f38e558bfb2c3\""}}},{"id":"9b91f754-6792-4be5-bcc3-52d9664b0028","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.251Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"eeb578d2c01049be98ced9254ba91b86"},"name":"resource-created","object":"https://pods.example/pods/mira/health/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"cefc16b0-fe54-4ab3-b33e-c8515fe70a06","etag":"\"a2a820d214ce43d183d720a9a8dd2851\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"ef980984591245459c75afcd60520b61\""}}},{"id":"1460a4b1-dd38-4528-bc20-9745b006f1ab","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.251Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"eeb578d2c01049be98ced9254ba91b86"},"name":"resource-created","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"d68d5df0-798b-451e-adfa-1228a515cb91","etag":"\"70a9cea050ca4f548aa1d9e9c74fd8f9\"","parent":{"url":"https://pods.example/pods/mira/health/","etag":"\"a3bc3db2bf0e485082ef714c8552c210\""}}},{"id":"06a3fb5e-a071-46de-9450-ff8edaa0a7b1","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.267Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"673861f1bd234d50a84e1d43d2e68730"},"name":"resource-updated","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"d68d5df0-798b-451e-adfa-1228a515cb91","etag":"\"6f571309cfdd4a6a938ca8d704ccd4f5\""}}]');
INSERT INTO podstead_audit.records VALUES ('default', 23, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:44:37.298+00', '2026-12-23 18:44:37.422+00', '{4310bc54-bd3e-4c76-8c7b-91f70d63b944,cd90c2f8-0f53-43df-aa50-548b81609c23,f07e8dae-4cf8-4ef0-a74b-1acb3dda8fa8,9ceeaf1d-1165-4632-a72f-4b9f5e427a81,f43fafd0-cf04-445a-9a45-2dc7a519bc69,cff1fc72-1561-439d-81b4-98aeaae412ca,79e35f48-b2ec-4c75-8612-24c5b7f9e7ba,6b2c0880-83ae-4a9d-8188-88079b5d8ae1,006cdfa4-9bd7-4ef7-9d73-1c065010f99b}', '{3f4aa762-949b-36ee-b623-0bd308366152,65073955-1af1-6bee-816d-aa0925241bb8}', '16bb7a86', 'd027b576-c20d-40fc-8702-f146435913d0', '-e3I0nDmdPm-9xOyHOTrnf5iRkGVJjRR-1e8VXF4Q8c', 'SsVx9v7smpIci_LksK_kjdeIodYDgIqIIiLiBbnyBes', 'sSX-OfIm1L3yQjM7MzEfas_yQ77jgqesRaEKjZjVDug', NULL, '[{"id":"4310bc54-bd3e-4c76-8c7b-91f70d63b944","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.298Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"fbc3144746234b40ac6a48a5418b65b0"},"name":"resource-created","object":"https://pods.example/pods/omar/notes/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"523dfbc6-5745-4e84-b5c7-d84d0f33ae26","etag":"\"47bcdb7606244c2883ab0c6cde6f31e4\"","parent":{"url":"https://pods.example/pods/omar/","etag":"\"f817acacbd214e81b727620780042fda\""}}},{"id":"cd90c2f8-0f53-43df-aa50-548b81609c23","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.298Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"fbc3144746234b40ac6a48a5418b65b0"},"name":"resource-created","object":"https://pods.example/pods/omar/notes/caf%C3%A9%20menu.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"6f0ff8f4-e39c-464a-a31f-ef30c87a87c5","etag":"\"1d20170734494c3db930832d0009e5fc\"","parent":{"url":"https://pods.example/pods/omar/notes/","etag":"\"a35b7027d4744f729e7d992c673dc04a\""}}},{"id":"f07e8dae-4cf8-4ef0-a74b-1acb3dda8fa8","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.317Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"9a3ebfd7f18d43569ce49162dd38748f"},"name":"resource-updated","object":"https://pods.example/pods/omar/notes/caf%C3%A9%20menu.ttl.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"6f0ff8f4-e39c-464a-a31f-ef30c87a87c5","etag":"\"d46e81a5d32767eec4ef25c352397200\""}},{"id":"9ceeaf1d-1165-4632-a72f-4b9f5e427a81","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.340Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"772724c190734b4380c45835671da28a"},"name":"resource-updated","object":"https://pods.example/pods/omar/notes/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"523dfbc6-5745-4e84-b5c7-d84d0f33ae26","etag":"\"f2a9d1920c1b4e7e9a92b44aab1c2bd8\""}},{"id":"f43fafd0-cf04-445a-9a45-2dc7a519bc69","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.355Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"1ef6b4deae4e45278e55ddfa8bf881ab"},"name":"resource-created","object":"https://pods.example/pods/omar/notes/linked","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"aff11fdd-9536-4345-9c22-c1d30f0910d9","etag":"\"8d79f7052e634bd9bd34c53c67470256\"","parent":{"url":"https://pods.example/pods/omar/notes/","etag":"\"e12af63f88ec46d2b44121afbbbad1d3\""}}},{"id":"cff1fc72-1561-439d-81b4-98aeaae412ca","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.368Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"b51e2115f55c48d5a612f6436b808d9d"},"name":"resource-created","object":"https://pods.example/pods/omar/notes/empty.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"afc9a3b9-2a26-479f-a5ae-f538ab14f3a6","etag":"\"7b33477ab7f444269338a2d3ee7890b0\"","parent":{"url":"https://pods.example/pods/omar/notes/","etag":"\"35feac32ed5847e0acbe71a9027885b7\""}}},{"id":"79e35f48-b2ec-4c75-8612-24c5b7f9e7ba","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.380Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"c117f1e0684f41cdbc69f5f26c65f67e"},"name":"resource-created","object":"https://pods.example/pods/omar/photos/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"4b95160e-a4ca-410b-ad4d-022070a21a4d","etag":"\"dd69de14ed614a2a8c83c4e1b3c6e4a5\"","parent":{"url":"https://pods.example/pods/omar/","etag":"\"f2bad6584cf84dc5b063567ff5c63c54\""}}},{"id":"6b2c0880-83ae-4a9d-8188-88079b5d8ae1","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.380Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"c117f1e0684f41cdbc69f5f26c65f67e"},"name":"resource-created","object":"https://pods.example/pods/omar/photos/small.bin","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"d979d01b-6d69-4db7-b39d-4d271edfe6eb","etag":"\"cc8d26554219416cbc01fc833805b360\"","parent":{"url":"https://pods.example/pods/omar/photos/","etag":"\"42cffb0c751a47b795eaf7f1cf9a42db\""}}},{"id":"006cdfa4-9bd7-4ef7-9d73-1c065010f99b","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.422Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"442a60c1de67418dbb8f28c08c8aba20"},"name":"resource-created","object":"https://pods.example/pods/omar/photos/large.bin","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"1cebdcb7-7820-4db5-a4a0-fb6d9f70e5f5","etag":"\"0b643cb9244b458c809c50b1552dc83a\"","parent":{"url":"https://pods.example/pods/omar/photos/","etag":"\"1ebe6316717a4fa68251943f3328e56b\""}}}]');
INSERT INTO podstead_audit.records VALUES ('default', 24, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:44:37.554+00', '2026-12-23 18:44:37.728+00', '{52273405-d742-4901-84d8-b94c2cf65deb,68c1ab6d-fdb5-418d-b431-464bfef3a3f3,fa0f7582-221f-4dc4-833e-186d46bbe1d9,793b93ad-62f9-4435-b6cd-d786ea5c445b,2755f97e-4ec9-4e98-b618-19f0287eccd8,3100591e-1f15-4e28-abdb-f8d3abac080e,f47c1727-c2c1-4087-8b77-5969316df7b9,42205f2c-9081-4f3f-85e0-356ab8632c90,3cf91794-5ead-4d79-8180-a4e64337cf0a,0af925f2-03e0-46c3-a8ed-3e40e43ce05f,83f592c7-8898-4e78-9847-95563c4f5af0,3faf960b-1c34-43c4-bdec-9d3b1b9ce8df,cd016031-cb34-43c9-994d-bd9206e757e1}', '{3f4aa762-949b-36ee-b623-0bd308366152,65073955-1af1-6bee-816d-aa0925241bb8}', '16bb7a86', 'e3090a08-0e5e-4ba9-a1cd-6e8c94132883', 'f_C5BMuvhYUW9NCZpOgZtLpFVI8QNBDWGgBlcOrP3Mc', 'sSX-OfIm1L3yQjM7MzEfas_yQ77jgqesRaEKjZjVDug', 'YgtlqkzGkC2yIUJzq226GhaIS_Y7dBfkrjTxOW2aNJM', NULL, '[{"id":"52273405-d742-4901-84d8-b94c2cf65deb","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.554Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"b9ffc9054d8640d1a1e25f55f2494d5f"},"name":"resource-updated","object":"https://pods.example/pods/omar/photos/large.bin.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"1cebdcb7-7820-4db5-a4a0-fb6d9f70e5f5","etag":"\"fe3944ee9acb345244b044ea8e622087\""}},{"id":"68c1ab6d-fdb5-418d-b431-464bfef3a3f3","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.575Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"aa04c60cdb5c4e9c93113c0e5de57702"},"name":"resource-created","object":"https://pods.example/pods/omar/public/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"90ce5faa-3031-4967-9be0-8b6dbfe1e59d","etag":"\"5498cde0a47245738cdb6840f3c0319a\"","parent":{"url":"https://pods.example/pods/omar/","etag":"\"5fef125f1f9242f7b3ee0eca2cef9857\""}}},{"id":"fa0f7582-221f-4dc4-833e-186d46bbe1d9","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.575Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"aa04c60cdb5c4e9c93113c0e5de57702"},"name":"resource-created","object":"https://pods.example/pods/omar/public/hello.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"1008f676-5e45-4f0e-ae9b-056108319891","etag":"\"fc2991690c184572be24310fe573c6a4\"","parent":{"url":"https://pods.example/pods/omar/public/","etag":"\"c96c9bcd57e94c2a851d6324cfd9b320\""}}},{"id":"793b93ad-62f9-4435-b6cd-d786ea5c445b","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.593Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"84928efb65a5496c9ccc4c42bd67d149"},"name":"resource-created","object":"https://pods.example/pods/omar/shared/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"4ae400d1-d13d-4819-91c7-a6b2e2425885","etag":"\"2cbfd3f46863495d8adb182a19456280\"","parent":{"url":"https://pods.example/pods/omar/","etag":"\"a470f2e1192b496a9420de894cd84274\""}}},{"id":"2755f97e-4ec9-4e98-b618-19f0287eccd8","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.593Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"84928efb65a5496c9ccc4c42bd67d149"},"name":"resource-created","object":"https://pods.example/pods/omar/shared/plan.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"f2ba5edb-49f0-418d-920d-0aa051a62097","etag":"\"c45cdb1e07074460ab242e7949621c64\"","parent":{"url":"https://pods.example/pods/omar/shared/","etag":"\"a603be6029c842949bdd3c979be5a7c1\""}}},{"id":"3100591e-1f15-4e28-abdb-f8d3abac080e","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.613Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"bc6d7b57dfa74417a2843034a4fd430f"},"name":"resource-created","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"a552be8e-e91a-4541-9816-982afbda42ad","etag":"\"ec9d093c876945c3a45fb44c0e0163d5\"","parent":{"url":"https://pods.example/pods/omar/","etag":"\"1892a1f47f404e07baf9cbe68c11bfd6\""}}},{"id":"f47c1727-c2c1-4087-8b77-5969316df7b9","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.634Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"7e052ed75bda4108ba05d17fd3e176e5"},"name":"resource-updated","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"a552be8e-e91a-4541-9816-982afbda42ad","etag":"\"3cfa28ca74654239a20b4eeea72f22a3\""}},{"id":"42205f2c-9081-4f3f-85e0-356ab8632c90","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.656Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"e965a96953174d68b16986697e23fb5b"},"name":"resource-updated","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"a552be8e-e91a-4541-9816-982afbda42ad","etag":"\"3c2b4df12e314f36b01be1278fff66d0\""}},{"id":"3cf91794-5ead-4d79-8180-a4e64337cf0a","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.677Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"0c5b5401d8344fca98ee10c986076c49"},"name":"resource-created","object":"https://pods.example/pods/omar/deleted.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"7b9207ce-0cfd-4292-a0b3-9d738679784a","etag":"\"5561d9c541ec4ae9aae48dfc0096f58d\"","parent":{"url":"https://pods.example/pods/omar/","etag":"\"4a9daf639f1c44108ee7301f26dc0667\""}}},{"id":"0af925f2-03e0-46c3-a8ed-3e40e43ce05f","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.693Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"69a620599d2949139a1d77fa33291cc5"},"name":"resource-deleted","object":"https://pods.example/pods/omar/deleted.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"7b9207ce-0cfd-4292-a0b3-9d738679784a","parent":{"url":"https://pods.example/pods/omar/","etag":"\"1791e785f2744ee9ac8d239f8bfe9c79\""}}},{"id":"83f592c7-8898-4e78-9847-95563c4f5af0","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.705Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"6cdf191a08984beebcee201a0e966c5e"},"name":"resource-created","object":"https://pods.example/pods/omar/health/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"0fa43725-094f-47f1-8971-57a1f2cb5242","etag":"\"870ca55f2c4844e881e69c2458c4bbb1\"","parent":{"url":"https://pods.example/pods/omar/","etag":"\"dc28f38f673f42859f8404a232774d7b\""}}},{"id":"3faf960b-1c34-43c4-bdec-9d3b1b9ce8df","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.705Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"6cdf191a08984beebcee201a0e966c5e"},"name":"resource-created","object":"https://pods.example/pods/omar/health/record.json","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"36596faa-37ad-46fa-be2c-294a1b3b5512","etag":"\"f0f97ba19c7e4b71b3f7a6d235d6f905\"","parent":{"url":"https://pods.example/pods/omar/health/","etag":"\"7d5cd328de3e40dd84a33f1e81dcec4e\""}}},{"id":"cd016031-cb34-43c9-994d-bd9206e757e1","tenant":"default","service":"storage","at":"2026-12-23T18:44:37.728Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"ddb141b6585b40fbac0da5268affa42a"},"name":"resource-updated","object":"https://pods.example/pods/omar/health/record.json","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"podId":"f8b5dbe2-c419-4f0a-9854-3b85900b6ec0","resourceId":"36596faa-37ad-46fa-be2c-294a1b3b5512","etag":"\"a6bb0095d3914b2980312f8665df4ac9\""}}]');
INSERT INTO podstead_audit.records VALUES ('default', 25, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:44:37.86+00', '2026-12-23 18:44:37.86+00', '{80b76244-56a5-4d9b-bcd2-c333bee39e66}', '{3f4aa762-949b-36ee-b623-0bd308366152}', '16bb7a86', 'bd449e15-9d3b-4556-a19c-36ba37a59a94', 'ZsKRin4JYRVRBPf7Qq3vsnryzpcnhELuLc6DvC1deNg', 'YgtlqkzGkC2yIUJzq226GhaIS_Y7dBfkrjTxOW2aNJM', 'Xk5Ub_2mLdgJUKDnreVtc1ZCbLAF0KhXW7ZX_CJ1UU4', NULL, '[{"id":"80b76244-56a5-4d9b-bcd2-c333bee39e66","tenant":"default","service":"identity","at":"2026-12-23T18:44:37.860Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"5ee6e47d9384436b991dc4035550a65f"},"name":"webid-updated","object":"https://pods.example/id/omar","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_audit.records VALUES ('default', 26, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:37.919+00', '2026-12-23 18:44:37.919+00', '{aa599ab5-6e40-4d10-a62b-30e02e2ea27f}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '37536f3a-34ce-457b-a7ec-75be2c96eddb', 'L0wm4EOGryRLxfpRCDVjOFoBlAF6ahvub8unL355v_M', 'Xk5Ub_2mLdgJUKDnreVtc1ZCbLAF0KhXW7ZX_CJ1UU4', 'gdUhobKAybagWM7gNvq8Jj7klKR0KsOCr6uYmnEaFNY', NULL, '[{"id":"aa599ab5-6e40-4d10-a62b-30e02e2ea27f","tenant":"default","service":"authorization","at":"2026-12-23T18:44:37.919Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"04d34549bacf4e2a9820ae2165b5ad22"},"name":"acr-updated","object":"https://pods.example/pods/mira/public/.acr","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('library', 6, '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23 18:44:37.832+00', '2026-12-23 18:44:37.832+00', '{dcfee4ff-eabf-4e78-9c49-0f409ca39c22}', '{960aff82-f499-5993-e618-3e4574329d89,a7537c78-2db0-8275-f018-d4a372ae47ea}', '83ed524b', 'fc5b48b3-c748-4a05-8d3b-35c48179f087', 'VPmD92IOnrqBnLpcbYkm9FPW0sS6QqwXGym1JkWdDkQ', 'RJBWM5jQdw-hc0KIO63uUY0-_vBA9Af8bLatLQtc3Jk', 'vocV6aQYtX7wDZ3AS6Z_teHdfw8CvIkis4rp7AYZ1Q8', NULL, '[{"id":"dcfee4ff-eabf-4e78-9c49-0f409ca39c22","tenant":"library","service":"storage","at":"2026-12-23T18:44:37.832Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"45415cda332a429ea459bc1ac4674eef"},"name":"resource-created","object":"https://storage.library.example/pods/mira/diary.txt","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira","detail":{"podId":"51c8e719-f49f-44e2-a6f6-360e968eed4a","resourceId":"235d11e4-5a72-4807-bd6c-e91a793f0710","etag":"\"5f2bb345b2954e54b2d9e6fce4148ca4\"","parent":{"url":"https://storage.library.example/pods/mira/","etag":"\"932fded4de5e4dc3b720ae9e3c678817\""}}}]');
INSERT INTO podstead_audit.records VALUES ('default', 31, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:38.7+00', '2026-12-23 18:44:38.99+00', '{8d38e18e-5bb2-432b-a628-ad621257d3cb,1895f244-76cb-48ed-a864-86a26f42202a,8d1feda5-87a3-4bf1-965f-ef88176aad9f,adc2aac6-703d-4837-88d8-73d7ce9a1f76,1157bde7-1eb5-42e9-8445-00018a79e4f3,f56117c2-5c58-48b4-bca0-240dedfd52e0}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '5f7675dd-71d1-4ff4-aa49-d63c5d9a7920', 'KntE9v1BIKF6f8w_emvihDr8lmut_RFbmBAsGFDRhfA', 'AeT5dfFJOBcAMOoYknkwdC4uOVZyA22li-p0C4Rs9y8', 'eFZ8ILI_oAbQ1JaRAh4zULhSp4QOO3tiYYvyP-AZUHQ', NULL, '[{"id":"8d38e18e-5bb2-432b-a628-ad621257d3cb","tenant":"default","service":"storage","at":"2026-12-23T18:44:38.700Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"0b30e5ae0f084959abcc33bf2af2d381"},"name":"resource-created","object":"https://pods.example/pods/mira/health/broken.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"1bbf2bda-7130-4853-a7b6-921dbe3db038","etag":"\"c42251268bbc4cc3a129c2b3dff8336f\"","parent":{"url":"https://pods.example/pods/mira/health/","etag":"\"0d9e2d72e4bb4ea7b5e9509d9ff73002\""}}},{"id":"1895f244-76cb-48ed-a864-86a26f42202a","tenant":"default","service":"storage","at":"2026-12-23T18:44:38.798Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"413d67d6a3d74e2ab5a534cd783f20e6"},"name":"resource-read","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"8d1feda5-87a3-4bf1-965f-ef88176aad9f","tenant":"default","service":"storage","at":"2026-12-23T18:44:38.894Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"413d67d6a3d74e2ab5a534cd783f20e6"},"name":"view-binding-created","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"binding":"https://pods.example/views/bindings/d6f0f422-a775-4460-9deb-f8ce42ddf1cb","view":"https://pods.example/pods/mira/weight.json"}},{"id":"adc2aac6-703d-4837-88d8-73d7ce9a1f76","tenant":"default","service":"storage","at":"2026-12-23T18:44:38.913Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"413d67d6a3d74e2ab5a534cd783f20e6"},"name":"resource-created","object":"https://pods.example/pods/mira/weight.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"c57d8ab1-fafa-4fe1-a4a5-ab86ec7e2a1b","etag":"\"2e8ef27e19274f202f25a21c1aac8733\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"33c76b8bcdc748a79bf1d50d64b353fc\""}}},{"id":"1157bde7-1eb5-42e9-8445-00018a79e4f3","tenant":"default","service":"storage","at":"2026-12-23T18:44:38.990Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4825370052444cc688d2fc64242405c6"},"name":"view-binding-created","object":"https://pods.example/pods/mira/health/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"binding":"https://pods.example/views/bindings/04527129-3169-43b2-8a2d-9182b555e454","view":"https://pods.example/pods/mira/weights/"}},{"id":"f56117c2-5c58-48b4-bca0-240dedfd52e0","tenant":"default","service":"storage","at":"2026-12-23T18:44:38.974Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4825370052444cc688d2fc64242405c6"},"name":"resource-read","object":"https://pods.example/pods/mira/health/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('default', 32, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:39.008+00', '2026-12-23 18:44:39.008+00', '{bab60b60-c9ec-4733-bd2c-3197415c92fb}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', 'da165215-2f1b-4490-8c4c-40cb6a672a2e', 'UMStOnI0UNm1PP9ST8IfD7YPDtfwNGZFnuVPnnAF3sg', 'eFZ8ILI_oAbQ1JaRAh4zULhSp4QOO3tiYYvyP-AZUHQ', 'uB9oV6J00RtJUR8-1Bi-nTpPO9_NSQn-v1Fwb3Pk6tQ', NULL, '[{"id":"bab60b60-c9ec-4733-bd2c-3197415c92fb","tenant":"default","service":"storage","at":"2026-12-23T18:44:39.008Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4825370052444cc688d2fc64242405c6"},"name":"resource-created","object":"https://pods.example/pods/mira/weights/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"78afa06a-73df-4259-88a2-f69296d73ac6","etag":"\"28eed9da158c41838a7c12527eab2e77\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"be03ae227440420b8eaf00be1ca6c7a0\""}}}]');
INSERT INTO podstead_audit.records VALUES ('default', 33, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:39.177+00', '2026-12-23 18:44:39.232+00', '{137157cf-f825-4ffd-87f9-2070b689d99e,e2074f82-b1ae-4b5a-8780-5652ce10da4e}', '{1eb4216e-dbe9-6066-0a4a-ba4b5547cec1,ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', '80fce282-2d50-4763-a0b4-1bd4e47db439', 'Wg-YL--3FZHePd_YYkUCBr-xUUkPKFCEZiP6lNWhfv4', 'uB9oV6J00RtJUR8-1Bi-nTpPO9_NSQn-v1Fwb3Pk6tQ', '0ga6HAgP2dCaVasYT6GoOy9GCMydzwwiR9szQuXcz8A', NULL, '[{"id":"137157cf-f825-4ffd-87f9-2070b689d99e","tenant":"default","service":"storage","at":"2026-12-23T18:44:39.177Z","trace":{"requestId":"2ea0449ba4e445b69f8af7d97d3ee1c4"},"name":"resource-created","object":"https://pods.example/pods/mira/weights/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"16ddbeb6-b633-4175-9462-b888f555c90e","etag":"\"2e8ef27e19274f202f25a21c1aac8733\"","parent":{"url":"https://pods.example/pods/mira/weights/","etag":"\"483e7129d85a4202b530d602297d2d8a\""}}},{"id":"e2074f82-b1ae-4b5a-8780-5652ce10da4e","tenant":"default","service":"storage","at":"2026-12-23T18:44:39.232Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"a29ef412c3fc4fa7984c9e2d1c272b31"},"name":"resource-read","object":"https://pods.example/pods/mira/weights/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('default', 34, 'a31a5d5f-1aec-132d-5415-3e188723064e', '2026-12-23 18:44:39.739+00', '2026-12-23 18:44:39.752+00', '{327f088e-2cec-4884-8fa8-13f8b94930d9,9bee197d-bd9a-4e43-a127-7c2ce44650a0}', '{37516686-f179-d6d2-1528-475e7c706e56,a31a5d5f-1aec-132d-5415-3e188723064e}', '16bb7a86', '4778da54-8f87-43e2-9513-a8627d7a6da4', '0GxTXYx2H5-_usbGYmWJl0uPxI0CE7NWuOHfGfwSap4', '0ga6HAgP2dCaVasYT6GoOy9GCMydzwwiR9szQuXcz8A', 'dxYMcl2jbxkfJwxNs5kONivEnEGgzM62uZCtvqxzMvk', NULL, '[{"id":"327f088e-2cec-4884-8fa8-13f8b94930d9","tenant":"default","service":"authorization","at":"2026-12-23T18:44:39.739Z","trace":{"requestId":"1459346fca5a46bb9cd3949a648726a2"},"name":"provisioned-pod-access-control","object":"https://pods.example/pods/imported/.acr","pod":"https://pods.example/pods/imported/","owner":"https://pods.example/id/imported"},{"id":"9bee197d-bd9a-4e43-a127-7c2ce44650a0","tenant":"default","service":"authorization","at":"2026-12-23T18:44:39.752Z","actor":"https://pods.example/id/imported","trace":{"requestId":"1459346fca5a46bb9cd3949a648726a2"},"name":"acr-updated","object":"https://pods.example/pods/imported/settings/publicTypeIndex.ttl.acr","pod":"https://pods.example/pods/imported/","owner":"https://pods.example/id/imported"}]');
INSERT INTO podstead_audit.records VALUES ('default', 35, 'a31a5d5f-1aec-132d-5415-3e188723064e', '2026-12-23 18:44:39.767+00', '2026-12-23 18:44:39.767+00', '{e022c3e8-b260-4ffe-8dec-fedb271b1de5}', '{37516686-f179-d6d2-1528-475e7c706e56,a31a5d5f-1aec-132d-5415-3e188723064e}', '16bb7a86', '97fc4d53-4d53-4e8d-b8f2-fbd6cf11bbe6', 'AOoGE--BmspX6UEfAE7oNPF-VSDxEKwOdZJvBBTkJpQ', 'dxYMcl2jbxkfJwxNs5kONivEnEGgzM62uZCtvqxzMvk', 'OhJ-FEffg-NNl6H8baGKfvCLbx_5ifAAuc4h7KyN0qU', NULL, '[{"id":"e022c3e8-b260-4ffe-8dec-fedb271b1de5","tenant":"default","service":"storage","at":"2026-12-23T18:44:39.767Z","trace":{"requestId":"1459346fca5a46bb9cd3949a648726a2"},"name":"pod-provisioned","object":"https://pods.example/pods/imported/","pod":"https://pods.example/pods/imported/","owner":"https://pods.example/id/imported","detail":{"accessControl":"acp"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 48, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:43.341+00', '2026-12-23 18:44:43.487+00', '{94f454fd-50ff-4418-92fa-df3d60badba9,4c432af1-083a-4836-98e4-1373db241449,eeb41009-ef53-43b1-80fa-35a13bcb921b,8ad3c78f-1d18-4bd9-a5e8-4d9c719f3d5f}', '{b8118adc-aeff-a1d0-eef5-6725e20a7379,ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1,626ab765-8f09-fe5c-c7ba-457719127cb7}', '16bb7a86', '5596cd05-7de1-4189-bc2c-92608b8a501e', 'wtaISaoQN6M_tdZVYfuNSRdB5gPDsb-yQAOIA4v7X8U', '4v4HvyQ4CsEJobJon7386Cjg_N2Miwiw-09eb-rqWq4', '8ikUuZJN7lEiF9DMvnTI-1m_ZbHVMXint273zCcwI1Y', NULL, '[{"id":"94f454fd-50ff-4418-92fa-df3d60badba9","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:43.341Z","actor":"https://pods.example/id/shop","client":"783fbcf9-5b0d-4395-a58f-18365716ad16","trace":{"requestId":"85516901722045018c197054a8067ea6"},"name":"access-request-created","object":"https://pods.example/vc/d6536e5f-5227-4834-81a2-efd6274775af","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/shop","recipients":["https://pods.example/id/mira"],"resources":["https://pods.example/pods/mira/photos/"],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"expiresAt":"2027-01-22T18:44:43.214Z"}},{"id":"4c432af1-083a-4836-98e4-1373db241449","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:43.355Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"fc77834970704bf984c72829cd507198"},"name":"access-request-read","object":"https://pods.example/vc/d6536e5f-5227-4834-81a2-efd6274775af","owner":"https://pods.example/id/mira"},{"id":"eeb41009-ef53-43b1-80fa-35a13bcb921b","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:43.462Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"acd5e42fdfdc47149588ee78dc5e52db"},"name":"access-request-created","object":"https://pods.example/vc/f6539fab-0362-4a51-9796-e28faaa271e8","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/gym","recipients":["https://pods.example/id/mira"],"resources":["https://pods.example/pods/mira/diary.txt"],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"expiresAt":"2027-01-22T18:44:43.451Z"}},{"id":"8ad3c78f-1d18-4bd9-a5e8-4d9c719f3d5f","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:43.487Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"cbb149767aed4133bf0f59200e3a5f4f"},"name":"access-request-read","object":"https://pods.example/vc/f6539fab-0362-4a51-9796-e28faaa271e8","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('default', 44, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:42.038+00', '2026-12-23 18:44:42.14+00', '{b5650af8-77ec-487c-860f-9b2b93fe4536,e9bae47e-0fe1-407e-bb87-412a2b4ef3a1,5538238e-0d23-4f77-96d1-7af64f31900e}', '{626ab765-8f09-fe5c-c7ba-457719127cb7,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1,ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,b8118adc-aeff-a1d0-eef5-6725e20a7379}', '16bb7a86', '8536e3fb-1554-4c45-bc5d-c924d2dd486c', 'rcDaF_EerIQGpkrvSQEG8PZ3Hd4iZJnpfemQ5bTDDg4', 'TaJQves-iEwpDE6qGcoYjqRoZlzB1V_JbUzrmI7If0Q', 'KGssFoUUzPDRmpdxyiB4hwQeHDwMrJaIFsrts6SsYJ0', NULL, '[{"id":"b5650af8-77ec-487c-860f-9b2b93fe4536","tenant":"default","service":"storage","at":"2026-12-23T18:44:42.038Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"04245efe6c97448fbfc283fe6a49da17"},"name":"resource-read","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","grant":{"id":"https://pods.example/vc/7e426e09-7add-87ac-8fab-63f122697a85","purposes":["https://w3id.org/dpv#ServiceProvision"]}},{"id":"e9bae47e-0fe1-407e-bb87-412a2b4ef3a1","tenant":"default","service":"storage","at":"2026-12-23T18:44:42.061Z","trace":{"requestId":"88b50b97025546e0850c14f77f75205c"},"name":"access-refused","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"modes":["read"]}},{"id":"5538238e-0d23-4f77-96d1-7af64f31900e","tenant":"default","service":"storage","at":"2026-12-23T18:44:42.140Z","actor":"https://pods.example/id/shop","client":"783fbcf9-5b0d-4395-a58f-18365716ad16","trace":{"requestId":"eb6f6de04660473391cf465bab10f107"},"name":"resource-read","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","grant":{"id":"https://pods.example/vc/1cd173e1-0c8e-4017-987e-815308cf44f2","purposes":[]}}]');
INSERT INTO podstead_audit.records VALUES ('default', 45, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:42.85+00', '2026-12-23 18:44:42.85+00', '{afb97305-17d3-48dc-8c68-1bea7b11d22a}', '{}', '16bb7a86', '68bb6b1a-a5fa-45d6-8f57-e57859a13cf3', 'iOHt8KMGTxysCex4fuplLaHAIyTNljnOLdh1t1N5Xxs', 'KGssFoUUzPDRmpdxyiB4hwQeHDwMrJaIFsrts6SsYJ0', 'FLumSqvO1E3f3TiOtMCgOP8Ok8hB4jIXjzuMkfc5-0k', NULL, '[{"id":"afb97305-17d3-48dc-8c68-1bea7b11d22a","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:42.850Z","trace":{"requestId":"505aacc054c84aa599df7044e1b1ddb8"},"name":"credential-key-rotated","object":"https://pods.example/key/e9ce0fd5-5989-44c3-967e-ad9846f65516"}]');
INSERT INTO podstead_audit.records VALUES ('default', 46, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:43.201+00', '2026-12-23 18:44:43.201+00', '{441a265a-fa35-49b1-9169-e0c5002141bd}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,626ab765-8f09-fe5c-c7ba-457719127cb7,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '277111fe-eef9-4d98-85c2-a0691ce4f997', 'QR_0xp6KjUWhh2VeLxS87FcUE-XGwTIPrljEgRgv8To', 'FLumSqvO1E3f3TiOtMCgOP8Ok8hB4jIXjzuMkfc5-0k', 'j9wNG52iPWYb2LYsyeJhWtiWGGDBA36kKYeoMP1k7LY', NULL, '[{"id":"441a265a-fa35-49b1-9169-e0c5002141bd","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:43.201Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"6785ee6a35af43dead55965000aa1883"},"name":"access-grant-created","object":"https://pods.example/vc/2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/mira","recipients":["https://pods.example/id/gym"],"resources":["https://pods.example/pods/mira/health/record.json"],"modes":["read"],"purposes":[],"expiresAt":"2026-12-23T18:44:46.171Z"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 47, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:43.557+00', '2026-12-23 18:44:43.569+00', '{f89d5379-ac2f-4187-960e-393789c84c92,5e583490-5d5d-4229-a596-b34595ff5bf2}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,45bd2bec-dfda-3831-27e7-5f18664d6cde,6eb93ac9-b329-6f13-753e-aa84f0420733}', '16bb7a86', 'c345bd04-d7ae-4b32-b013-2c2189849ed5', 'BBDmTouyAnl9_x-VeU2gZFZHDvBVAH9gK4vqFQawX_o', 'j9wNG52iPWYb2LYsyeJhWtiWGGDBA36kKYeoMP1k7LY', '4v4HvyQ4CsEJobJon7386Cjg_N2Miwiw-09eb-rqWq4', NULL, '[{"id":"f89d5379-ac2f-4187-960e-393789c84c92","tenant":"default","service":"authorization","at":"2026-12-23T18:44:43.557Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4e9661321c8f4975bbba34a630a3feb3"},"name":"provisioned-pod-access-control","object":"https://pods.example/pods/clinic/.acr","pod":"https://pods.example/pods/clinic/","owner":"https://pods.example/id/clinic"},{"id":"5e583490-5d5d-4229-a596-b34595ff5bf2","tenant":"default","service":"authorization","at":"2026-12-23T18:44:43.569Z","actor":"https://pods.example/id/clinic","trace":{"requestId":"4e9661321c8f4975bbba34a630a3feb3"},"name":"acr-updated","object":"https://pods.example/pods/clinic/settings/publicTypeIndex.ttl.acr","pod":"https://pods.example/pods/clinic/","owner":"https://pods.example/id/clinic"}]');
INSERT INTO podstead_audit.records VALUES ('default', 51, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:43.624+00', '2026-12-23 18:44:43.624+00', '{78a06da2-f1f0-427f-ae2a-b52cc0eaee57}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,6eb93ac9-b329-6f13-753e-aa84f0420733,45bd2bec-dfda-3831-27e7-5f18664d6cde}', '16bb7a86', '26410834-c997-4277-90b5-3a391b7e3b03', 'CJV6kIdQXPQGYGbR-DyXxViPAfpPSnJ3g6E_7eL_4Dg', 'dVtkbzTj5-3vPn2ZVqqt86irR3pYl18r3SdmZq9tw4g', 'VmiD5PRiYorrZe5ow1jEhiLF5o760jL_0YbIWCz33us', NULL, '[{"id":"78a06da2-f1f0-427f-ae2a-b52cc0eaee57","tenant":"default","service":"wallet","at":"2026-12-23T18:44:43.624Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4e9661321c8f4975bbba34a630a3feb3"},"object":"https://pods.example/id/clinic","owner":"https://pods.example/id/clinic","pod":"https://pods.example/pods/clinic/","name":"organization-created"}]');
INSERT INTO podstead_audit.records VALUES ('default', 55, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:43.722+00', '2026-12-23 18:44:43.845+00', '{d1b33277-3114-42c6-bd07-31a917aeef39,b7b53d3f-eedc-4827-9252-2de94c39feb9,9664b17a-e820-4385-b723-030304b81bcc}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,3f4aa762-949b-36ee-b623-0bd308366152,6eb93ac9-b329-6f13-753e-aa84f0420733,45bd2bec-dfda-3831-27e7-5f18664d6cde,b8118adc-aeff-a1d0-eef5-6725e20a7379}', '16bb7a86', '57f8c821-d45a-4590-902a-03089f064e6a', 'GMkKA6BIjMPhm0RLeAGF95QBOHOzwnVBo8zVZr0Ksoc', 'rsYLirA2X3O0wMh2CvGLv2TQn1i3KYCHHJfUBrGH3uw', 'QROACEjXvETqZFdDFySHkL18yBTWnQSSAKyFlBPsg1s', NULL, '[{"id":"d1b33277-3114-42c6-bd07-31a917aeef39","tenant":"default","service":"wallet","at":"2026-12-23T18:44:43.722Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"7e0b72c663a94cfd8661906db45fc98d"},"object":"https://pods.example/id/omar","owner":"https://pods.example/id/clinic","pod":"https://pods.example/pods/clinic/","name":"organization-member-added","detail":{"roles":["approver"]}},{"id":"b7b53d3f-eedc-4827-9252-2de94c39feb9","tenant":"default","service":"wallet","at":"2026-12-23T18:44:43.790Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"fbaeaf8a97d04e4ab9c4dcf7c75e58e5"},"object":"https://pods.example/pods/clinic/studies/results.json","owner":"https://pods.example/id/clinic","pod":"https://pods.example/pods/clinic/","name":"organization-file-written"},{"id":"9664b17a-e820-4385-b723-030304b81bcc","tenant":"default","service":"wallet","at":"2026-12-23T18:44:43.845Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"808b572d0d9b4faea249d2dc0408ed4b"},"object":"https://pods.example/pods/clinic/studies/","owner":"https://pods.example/id/clinic","pod":"https://pods.example/pods/clinic/","name":"approval-policy-set","detail":{"approvals":2,"purposes":["https://w3id.org/dpv#ServiceProvision"],"maxDuration":"P20D","lapseAfter":"P14D","autoApprove":[],"autoRefuse":[{"requesters":["https://pods.example/id/shop"]}]}}]');
INSERT INTO podstead_audit.records VALUES ('default', 65, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:45.501+00', '2026-12-23 18:44:45.501+00', '{41aa2e80-269c-45ff-9365-73055567a304}', '{1eb4216e-dbe9-6066-0a4a-ba4b5547cec1,ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', NULL, 'iwZ819KqA2pxcL4r3J5SOWAI6hqh1sH9djnFAsseL3I', 'YX8nOU7SxXmU2QJsJGs4HII3T3IRwVkdYyH-WgwIH4Y', 'VOxXH8EIwh6NXaP9fbqPB1TKB8pqptGgVWfx2XlNjY4', 'd2uCg1LBkNyMmNJMZF_wGeZ9Y6hDF5goIYipq9hiXxY', '[{"id":"41aa2e80-269c-45ff-9365-73055567a304","tenant":"default","service":"storage","at":"2026-12-23T18:44:45.501Z","actor":"urn:podstead:erased","name":"resource-read","object":"https://pods.example/pods/mira/public/hello.txt","owner":"https://pods.example/id/mira","pod":"https://pods.example/pods/mira/","trace":{"requestId":"9f43aad533334bc194045b2203d0f4f6"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 49, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:44:43.42+00', '2026-12-23 18:44:43.42+00', '{960fe405-a2ae-4959-a342-d1554b47a593}', '{3f4aa762-949b-36ee-b623-0bd308366152,626ab765-8f09-fe5c-c7ba-457719127cb7,65073955-1af1-6bee-816d-aa0925241bb8}', '16bb7a86', '32bef4b8-60fa-43f7-bcb0-f5fcf17e4b5d', 'rnn2bAnJshzWQ3zEybzqjRvOdCKjdrCubTl39murpko', '8ikUuZJN7lEiF9DMvnTI-1m_ZbHVMXint273zCcwI1Y', 'I4lKBh5V8IF7XXPnIn7ZXJ0GTmI9BRHRk687ZYyjiks', NULL, '[{"id":"960fe405-a2ae-4959-a342-d1554b47a593","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:43.420Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"ed5ba8eeb3364ad6bfe8185aca2d6c35"},"name":"access-grant-created","object":"https://pods.example/vc/87ce216c-577c-44b9-87b8-4b644a0b00d6","owner":"https://pods.example/id/omar","detail":{"creator":"https://pods.example/id/omar","recipients":["https://pods.example/id/gym"],"resources":["https://pods.example/pods/omar/health/record.json"],"modes":["read"],"purposes":[],"expiresAt":"2027-12-23T18:44:43.411Z"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 50, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:43.613+00', '2026-12-23 18:44:43.613+00', '{79af185e-9a5c-4ca8-89a0-697c4d580733,9f4fdabc-06b5-4dfa-b440-91fddf30a950}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,6eb93ac9-b329-6f13-753e-aa84f0420733}', '16bb7a86', '6886e057-b8f5-4266-9688-a0e36e146a9c', 'vJO2b5W2WZr82Kghd0kbXHI1dlsoFsXj08TdoyjglHY', 'I4lKBh5V8IF7XXPnIn7ZXJ0GTmI9BRHRk687ZYyjiks', 'dVtkbzTj5-3vPn2ZVqqt86irR3pYl18r3SdmZq9tw4g', NULL, '[{"id":"79af185e-9a5c-4ca8-89a0-697c4d580733","tenant":"default","service":"identity","at":"2026-12-23T18:44:43.613Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4e9661321c8f4975bbba34a630a3feb3"},"name":"account-created","object":"https://pods.example/id/clinic","owner":"https://pods.example/id/clinic"},{"id":"9f4fdabc-06b5-4dfa-b440-91fddf30a950","tenant":"default","service":"identity","at":"2026-12-23T18:44:43.613Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4e9661321c8f4975bbba34a630a3feb3"},"name":"webid-created","object":"https://pods.example/id/clinic","owner":"https://pods.example/id/clinic"}]');
INSERT INTO podstead_audit.records VALUES ('default', 52, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:43.591+00', '2026-12-23 18:44:43.591+00', '{86e2eeb5-70b2-4dd1-85d9-8f65d128c427}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,45bd2bec-dfda-3831-27e7-5f18664d6cde,6eb93ac9-b329-6f13-753e-aa84f0420733}', '16bb7a86', '713babfe-8ca7-4947-9964-b20bb2badc9a', 'N7KbQw6-5Ju-crYWaDsJvUra32x9Acwvj5xF8sftjiY', 'VmiD5PRiYorrZe5ow1jEhiLF5o760jL_0YbIWCz33us', 'r78808J7z_Oc8VThbXZi0bndJrcrz0cx6IZ8JwWZRsI', NULL, '[{"id":"86e2eeb5-70b2-4dd1-85d9-8f65d128c427","tenant":"default","service":"storage","at":"2026-12-23T18:44:43.591Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4e9661321c8f4975bbba34a630a3feb3"},"name":"pod-provisioned","object":"https://pods.example/pods/clinic/","pod":"https://pods.example/pods/clinic/","owner":"https://pods.example/id/clinic","detail":{"accessControl":"acp"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 53, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:43.886+00', '2026-12-23 18:44:43.886+00', '{823a2582-4079-4778-8b70-275fbe3af50a}', '{b8118adc-aeff-a1d0-eef5-6725e20a7379,6eb93ac9-b329-6f13-753e-aa84f0420733,45bd2bec-dfda-3831-27e7-5f18664d6cde}', '16bb7a86', '51310569-8a75-41e5-a379-e805e05139e4', '_XwQTyxCNYi3Ex085bSheBmwe_U3E6WdiZLoy6bWs14', 'r78808J7z_Oc8VThbXZi0bndJrcrz0cx6IZ8JwWZRsI', 'oMREyHsRlomA1gxg6w_wEplWlJ4nGMojh-p63QHLK_4', NULL, '[{"id":"823a2582-4079-4778-8b70-275fbe3af50a","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:43.886Z","actor":"https://pods.example/id/shop","client":"783fbcf9-5b0d-4395-a58f-18365716ad16","trace":{"requestId":"7ba0d8fcae994bb893bfd5049b86e8f4"},"name":"access-request-created","object":"https://pods.example/vc/544e696b-420f-447e-8d6c-9660b54e2ff9","owner":"https://pods.example/id/clinic","detail":{"creator":"https://pods.example/id/shop","recipients":["https://pods.example/id/clinic"],"resources":["https://pods.example/pods/clinic/studies/results.json"],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"expiresAt":"2027-01-22T18:44:43.858Z"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 54, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:43.783+00', '2026-12-23 18:44:43.783+00', '{7b1cb2ca-a511-4a08-8cb5-5359adca9dad,85574fbf-bcb4-4e9a-b930-c728c06cbd20}', '{6eb93ac9-b329-6f13-753e-aa84f0420733,45bd2bec-dfda-3831-27e7-5f18664d6cde}', '16bb7a86', '99f07608-dd61-4398-898e-f4063f9624ce', 'iIGK73iOTNRNEkz_3NaK6b2qNaJwHGJvsDgZJi-uVtk', 'oMREyHsRlomA1gxg6w_wEplWlJ4nGMojh-p63QHLK_4', 'rsYLirA2X3O0wMh2CvGLv2TQn1i3KYCHHJfUBrGH3uw', NULL, '[{"id":"7b1cb2ca-a511-4a08-8cb5-5359adca9dad","tenant":"default","service":"storage","at":"2026-12-23T18:44:43.783Z","actor":"https://pods.example/id/clinic","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"fbaeaf8a97d04e4ab9c4dcf7c75e58e5"},"name":"resource-created","object":"https://pods.example/pods/clinic/studies/","pod":"https://pods.example/pods/clinic/","owner":"https://pods.example/id/clinic","detail":{"podId":"e388da73-6b66-4428-9080-3c64c32fc8b3","resourceId":"7db082fb-bba8-4ab5-987e-007d1be699d2","etag":"\"c7c4d738169e4961bfa2568104c08aa9\"","parent":{"url":"https://pods.example/pods/clinic/","etag":"\"02eb3e1320c74ec0a1ff64089c8f9749\""}}},{"id":"85574fbf-bcb4-4e9a-b930-c728c06cbd20","tenant":"default","service":"storage","at":"2026-12-23T18:44:43.783Z","actor":"https://pods.example/id/clinic","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"fbaeaf8a97d04e4ab9c4dcf7c75e58e5"},"name":"resource-created","object":"https://pods.example/pods/clinic/studies/results.json","pod":"https://pods.example/pods/clinic/","owner":"https://pods.example/id/clinic","detail":{"podId":"e388da73-6b66-4428-9080-3c64c32fc8b3","resourceId":"f5503d8d-c715-47a6-8e9d-48b30500d240","etag":"\"114dd3877a474966b78b363665e8c9d7\"","parent":{"url":"https://pods.example/pods/clinic/studies/","etag":"\"b4b4022ab3914503aba2a4060b5bc1ec\""}}}]');
INSERT INTO podstead_audit.records VALUES ('default', 71, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:45:22.16+00', '2026-12-23 18:45:22.16+00', '{60f151a4-bdb9-44a0-8cb6-e8450b4c7e07}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '50a1c657-41e2-48ca-9949-48a939fd2e3b', 'P6mD6olEFggRyrPDVg-uNPHVPeTXfaN8f4QYMXvTdYs', '1oX6lBxVJ4cwiChypgKAi4Uz0OvRRdYCaoEPbBiF6Jg', 'rYhwmrEn6zff9rKmzFxlRxJNx2xig83XetP9deniqsY', NULL, '[{"id":"60f151a4-bdb9-44a0-8cb6-e8450b4c7e07","tenant":"default","service":"notification","at":"2026-12-23T18:45:22.160Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"ecb2030928d04f1d9e03d605fe3a7bff"},"object":"https://pods.example/pods/mira/failed/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","name":"subscription-created","detail":{"kind":"ess-webhook"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 83, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:26.74+00', '2026-12-23 18:45:26.778+00', '{a21f6703-704b-462b-ae9d-1fdbb545260d,d6f36473-2e89-45a4-8dcf-3164f4171720}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,3f4aa762-949b-36ee-b623-0bd308366152}', '16bb7a86', '8812426c-3a80-4e37-90cb-3a19c2288aab', 'AZtR2vJP7P2aeWF0jLIhZ34fpBMVVgNnMCQL1CqLfyo', 'GmcliNp66qFTQRs7Jf6kGyqVSGsLaeampYV8fyAH1ew', 'WwhbGz3VPDA9Vy6SP8rpYevIXwJZP33VLdY5ZImLa1o', NULL, '[{"id":"a21f6703-704b-462b-ae9d-1fdbb545260d","tenant":"default","service":"identity","at":"2026-12-23T18:45:26.740Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"f72d822b1ba045039080d4a61d83b818"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"client_credentials"}},{"id":"d6f36473-2e89-45a4-8dcf-3164f4171720","tenant":"default","service":"identity","at":"2026-12-23T18:45:26.778Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"53e0765b486f4e088084e7852219438d"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"client_credentials"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 56, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:43.958+00', '2026-12-23 18:44:43.96+00', '{417ab221-a2fb-443d-916c-0add9eee6096,7837710f-9257-4e99-9923-b243509f0149}', '{626ab765-8f09-fe5c-c7ba-457719127cb7,6eb93ac9-b329-6f13-753e-aa84f0420733,45bd2bec-dfda-3831-27e7-5f18664d6cde}', '16bb7a86', 'be41736a-7968-4842-92d1-545a1c28f9b2', 'aw-xwhXu1WlA5AwFU196R0LpDFRq-sFqDxT9uT6SPEo', 'QROACEjXvETqZFdDFySHkL18yBTWnQSSAKyFlBPsg1s', '_csEDMlmrxH30iwc5atHobJFBFfbe9n39IlONjVZ2YU', NULL, '[{"id":"417ab221-a2fb-443d-916c-0add9eee6096","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:43.958Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"06f81e40790e4fb0b4e6e7ca4c8e8ec1"},"name":"access-request-created","object":"https://pods.example/vc/aaeba661-5d79-4d5d-a030-6c311ec128f6","owner":"https://pods.example/id/clinic","detail":{"creator":"https://pods.example/id/gym","recipients":["https://pods.example/id/clinic"],"resources":["https://pods.example/pods/clinic/studies/results.json"],"modes":["read","write"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"expiresAt":"2027-01-22T18:44:43.907Z"}},{"id":"7837710f-9257-4e99-9923-b243509f0149","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:43.960Z","actor":"https://pods.example/id/clinic","trace":{"requestId":"d70c96ff4fc34bf5a6430303287433b2"},"name":"access-request-read","object":"https://pods.example/vc/544e696b-420f-447e-8d6c-9660b54e2ff9","owner":"https://pods.example/id/clinic"}]');
INSERT INTO podstead_audit.records VALUES ('default', 57, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:44.031+00', '2026-12-23 18:44:44.074+00', '{01bc0d1c-3d60-468c-b3a2-a456f3d024f4,762e4a67-50cb-45a4-88f9-d13f1673d931}', '{6eb93ac9-b329-6f13-753e-aa84f0420733,b8118adc-aeff-a1d0-eef5-6725e20a7379,45bd2bec-dfda-3831-27e7-5f18664d6cde}', '16bb7a86', '9be6da92-9969-456d-9013-c43b2b318b51', '8cKVKckAKjqBFlbpTf_tmw7KnLRF3ZFQ4D2nxcPNqzo', '_csEDMlmrxH30iwc5atHobJFBFfbe9n39IlONjVZ2YU', 'SLOxaXslP1LgyptUgCm0y20nDE_FpaETTUHX123Vk7g', NULL, '[{"id":"01bc0d1c-3d60-468c-b3a2-a456f3d024f4","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:44.031Z","actor":"https://pods.example/id/clinic","trace":{"requestId":"7ca14a126c85401f88d12b48d5fb275b"},"name":"access-request-read","object":"https://pods.example/vc/aaeba661-5d79-4d5d-a030-6c311ec128f6","owner":"https://pods.example/id/clinic"},{"id":"762e4a67-50cb-45a4-88f9-d13f1673d931","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:44.074Z","actor":"https://pods.example/id/clinic","client":"https://pods.example/app/id","trace":{"requestId":"d70c96ff4fc34bf5a6430303287433b2"},"name":"access-denial-created","object":"https://pods.example/vc/5571451f-e169-4a54-9f73-1a6a2b891e43","owner":"https://pods.example/id/clinic","detail":{"creator":"https://pods.example/id/clinic","recipients":["https://pods.example/id/shop"],"resources":["https://pods.example/pods/clinic/studies/results.json"],"modes":["read"],"purposes":["https://w3id.org/dpv#ServiceProvision"],"expiresAt":"2027-12-23T18:44:44.031Z","request":"https://pods.example/vc/544e696b-420f-447e-8d6c-9660b54e2ff9"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 58, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:44.005+00', '2026-12-23 18:44:44.096+00', '{c8de641b-8426-48ae-ad7a-f70f9273a111,728a7b02-5376-4f80-82db-5f2f732c8092}', '{6eb93ac9-b329-6f13-753e-aa84f0420733,45bd2bec-dfda-3831-27e7-5f18664d6cde,b8118adc-aeff-a1d0-eef5-6725e20a7379,ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,626ab765-8f09-fe5c-c7ba-457719127cb7}', '16bb7a86', '6a6b7e47-10b4-4c7f-86b9-0ccbb912b269', 'WywxlxMaF4UW7AiEQaqAnY4RoV_2ycKcTziYHf9mB1M', 'SLOxaXslP1LgyptUgCm0y20nDE_FpaETTUHX123Vk7g', 'psLP0DVgQXat6ZT2bBl_cvi6KdEGXnkFQ_w3sDd97sg', NULL, '[{"id":"c8de641b-8426-48ae-ad7a-f70f9273a111","tenant":"default","service":"wallet","at":"2026-12-23T18:44:44.005Z","trace":{"requestId":"d70c96ff4fc34bf5a6430303287433b2"},"object":"https://pods.example/vc/544e696b-420f-447e-8d6c-9660b54e2ff9","owner":"https://pods.example/id/clinic","pod":"https://pods.example/pods/clinic/","name":"review-denied","detail":{"requester":"https://pods.example/id/shop","resources":["https://pods.example/pods/clinic/studies/results.json"],"approvedBy":[],"reason":"refused-by-rule"}},{"id":"728a7b02-5376-4f80-82db-5f2f732c8092","tenant":"default","service":"wallet","at":"2026-12-23T18:44:44.096Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"7ca14a126c85401f88d12b48d5fb275b"},"object":"https://pods.example/vc/aaeba661-5d79-4d5d-a030-6c311ec128f6","owner":"https://pods.example/id/clinic","pod":"https://pods.example/pods/clinic/","name":"approval-given","detail":{"requester":"https://pods.example/id/gym","resources":["https://pods.example/pods/clinic/studies/results.json"],"narrowing":{"modes":["read"],"expiresAt":"2027-01-02T18:44:43.978Z"},"comment":"Reading is enough."}}]');
INSERT INTO podstead_audit.records VALUES ('default', 59, '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23 18:44:44.109+00', '2026-12-23 18:44:44.21+00', '{f51e212e-de42-4d20-827c-fdb2f9a80a71,6b3a830d-9344-491e-b201-e24b39312975}', '{6eb93ac9-b329-6f13-753e-aa84f0420733}', '16bb7a86', 'e2d52b15-7f99-43fd-8fa2-c9963d517978', '6gYvJ0tq6TOim_zdFsw2iDhTDTePdGgGAq9nLmC7ntU', 'psLP0DVgQXat6ZT2bBl_cvi6KdEGXnkFQ_w3sDd97sg', 'aHm6WX1S3uymTjQoTVlw3FCbioRwT5GJ5-v7Mf9LSkg', NULL, '[{"id":"f51e212e-de42-4d20-827c-fdb2f9a80a71","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:44.109Z","actor":"https://pods.example/id/clinic","trace":{"requestId":"7ca14a126c85401f88d12b48d5fb275b"},"name":"access-request-read","object":"https://pods.example/vc/aaeba661-5d79-4d5d-a030-6c311ec128f6","owner":"https://pods.example/id/clinic"},{"id":"6b3a830d-9344-491e-b201-e24b39312975","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:44.210Z","actor":"https://pods.example/id/clinic","trace":{"requestId":"b7b202e9159b471ab20a3f577ac8b6ce"},"name":"access-request-read","object":"https://pods.example/vc/544e696b-420f-447e-8d6c-9660b54e2ff9","owner":"https://pods.example/id/clinic"}]');
INSERT INTO podstead_audit.records VALUES ('default', 61, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:44.962+00', '2026-12-23 18:44:44.962+00', '{7afac768-d90f-4f8a-b698-366ce1ce9dd5}', '{}', '16bb7a86', NULL, 'e0o5mUVsWMwFRc9GSwF567U-0k2XkJxDfZE75Fnu4EE', 'mMkLCloDbBZAC-9uAKLHvZVPtvQaQl92vgygd5nqhvw', 'b-xOUS8B80PVnFP58QxV1_nB0FhjEn1NAIj_EwE-0tM', '0g1GCijYnsW8_kLN8cTN5H3x6LBTfqdVZTxigX-TpL0', '[{"id":"7afac768-d90f-4f8a-b698-366ce1ce9dd5","tenant":"default","service":"storage","at":"2026-12-23T18:44:44.962Z","name":"pod-provisioned","object":"urn:podstead:erased","trace":{"requestId":"1e61b9be6fd54ed49af474d8ec51fe8f"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 66, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:45.805+00', '2026-12-23 18:44:45.805+00', '{3b1e75f4-97b8-4993-a0e6-f4c279a8ef35}', '{}', '16bb7a86', '4a4973e9-9ab4-4a78-ba15-b8a1f652851f', 'YyvCZDv_0qwswE83CaIhN7CxnKJRAyGioLZDItXC_nw', 'VOxXH8EIwh6NXaP9fbqPB1TKB8pqptGgVWfx2XlNjY4', 't8KKy8XnaKGfj90DYm_6vPB5m_OCeUHQ5k_1thqnFCU', NULL, '[{"id":"3b1e75f4-97b8-4993-a0e6-f4c279a8ef35","tenant":"default","service":"identity","at":"2026-12-23T18:44:45.805Z","trace":{"requestId":"9161fa5f486c4a1686e3fff0dad24d4b"},"name":"purge-started","object":"https://pods.example/admin/purges/aa308d6a-6898-4795-a481-4828938da829"}]');
INSERT INTO podstead_audit.records VALUES ('default', 68, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:44:46.52+00', '2026-12-23 18:44:46.52+00', '{35cf9e2d-b6e0-4089-b53c-18522887fd87}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,626ab765-8f09-fe5c-c7ba-457719127cb7,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', 'fe92ebe2-bc39-4a87-bfd8-684ca16819a6', '2gahwohFsXcLa8uPgKGDvKdG7oYQiwgFH_EsNsVwCk0', 'njAUWN-GidjMEcfBbYVqWh0dSj2CPcEXxf3-mDqYOBc', 'bOS5-BCQfKSINEv3I-cJ7otDiCgOYDbNzOmA0Pjq5Xk', NULL, '[{"id":"35cf9e2d-b6e0-4089-b53c-18522887fd87","tenant":"default","service":"access-grant","at":"2026-12-23T18:44:46.520Z","trace":{"requestId":"708572f1aae84a48b6f4cf153029e45d"},"name":"access-grant-expired","object":"https://pods.example/vc/2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6","owner":"https://pods.example/id/mira","detail":{"creator":"https://pods.example/id/mira","recipients":["https://pods.example/id/gym"],"resources":["https://pods.example/pods/mira/health/record.json"],"modes":["read"],"purposes":[],"expiresAt":"2026-12-23T18:44:46.171Z"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 64, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:45.458+00', '2026-12-23 18:44:45.458+00', '{fbbbc0eb-0b15-4b1f-8444-792292a2f0f1}', '{}', '16bb7a86', NULL, 'ezeH4XEggphq-yvfei61r7QUQbdNEzM-LW_x021Uwbs', 'c6SiYMLyDlb0xChxq_0Qzk1GcJ0tXPC2S5mUAyZOLM0', 'YX8nOU7SxXmU2QJsJGs4HII3T3IRwVkdYyH-WgwIH4Y', 'ZkSFruiJsTP6GN-sCS9NOwyTpwSzn3Yoju1q5ax2S3o', '[{"id":"fbbbc0eb-0b15-4b1f-8444-792292a2f0f1","tenant":"default","service":"identity","at":"2026-12-23T18:44:45.458Z","actor":"urn:podstead:erased","name":"openid-token-requested","object":"urn:podstead:erased","trace":{"requestId":"c9745d310d414d6cb20ac89da0986209"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 60, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:44.93+00', '2026-12-23 18:44:44.947+00', '{75f3ac62-d9bd-4b82-942f-e8ca5ba85ada,d56d5fa2-9d9c-4005-b22e-5a668780ebb7}', '{}', '16bb7a86', NULL, 'iTG5SmNUXa4kmB4wu75PtDsucZDWxZuOc-IiMuVmmNc', 'aHm6WX1S3uymTjQoTVlw3FCbioRwT5GJ5-v7Mf9LSkg', 'mMkLCloDbBZAC-9uAKLHvZVPtvQaQl92vgygd5nqhvw', 'pVMH3rFE31onxahC7Y6-OOTjV9P7-ZduReanvSCnPSI', '[{"id":"75f3ac62-d9bd-4b82-942f-e8ca5ba85ada","tenant":"default","service":"authorization","at":"2026-12-23T18:44:44.930Z","name":"provisioned-pod-access-control","object":"urn:podstead:erased","trace":{"requestId":"1e61b9be6fd54ed49af474d8ec51fe8f"}},{"id":"d56d5fa2-9d9c-4005-b22e-5a668780ebb7","tenant":"default","service":"authorization","at":"2026-12-23T18:44:44.947Z","actor":"urn:podstead:erased","name":"acr-updated","object":"urn:podstead:erased","trace":{"requestId":"1e61b9be6fd54ed49af474d8ec51fe8f"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 62, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:44.989+00', '2026-12-23 18:44:44.989+00', '{2a6802f7-bedb-4da7-8aa8-de35c02568ad,774809cb-1346-4351-8314-bac79f7e1b47}', '{}', '16bb7a86', NULL, 'MELf6L5gK2Jv_v7OQqg1hleJRF6JROKOwf8QXebE13k', 'b-xOUS8B80PVnFP58QxV1_nB0FhjEn1NAIj_EwE-0tM', 'dKBz1HDN4KFA_WQnksnVf9A3lfsAjaoxqNYnYyicKb8', 'pLiH6NRoQLnCHgR70wIo3RxUXzIdKObQOZjJZG7u8qE', '[{"id":"2a6802f7-bedb-4da7-8aa8-de35c02568ad","tenant":"default","service":"identity","at":"2026-12-23T18:44:44.989Z","name":"account-created","object":"urn:podstead:erased","trace":{"requestId":"1e61b9be6fd54ed49af474d8ec51fe8f"}},{"id":"774809cb-1346-4351-8314-bac79f7e1b47","tenant":"default","service":"identity","at":"2026-12-23T18:44:44.989Z","name":"webid-created","object":"urn:podstead:erased","trace":{"requestId":"1e61b9be6fd54ed49af474d8ec51fe8f"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 63, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:45.484+00', '2026-12-23 18:44:45.484+00', '{b0882247-6021-4fee-911a-2861ae46f668}', '{}', '16bb7a86', NULL, 'HXVWAoo3O9BylpEKWa-PHdDdwJQOqBuA-Dy15OGvlHM', 'dKBz1HDN4KFA_WQnksnVf9A3lfsAjaoxqNYnYyicKb8', 'c6SiYMLyDlb0xChxq_0Qzk1GcJ0tXPC2S5mUAyZOLM0', 'L9AmW1wivrJs3lgs7IfgTGmW4z6vGxi4ZNor-30TcmQ', '[{"id":"b0882247-6021-4fee-911a-2861ae46f668","tenant":"default","service":"storage","at":"2026-12-23T18:44:45.484Z","actor":"urn:podstead:erased","name":"resource-created","object":"urn:podstead:erased","trace":{"requestId":"f5fff4010cf84831994d8e705bfb29cc"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 67, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:44:45.933+00', '2026-12-23 18:44:45.933+00', '{a59f3ae8-8dc7-47a3-9e15-faa13f97b82c}', '{}', '16bb7a86', NULL, '4qnXG_Zfv8kmv_C6LoCrq24n_4DsdGsFqugEhpNAfNY', 't8KKy8XnaKGfj90DYm_6vPB5m_OCeUHQ5k_1thqnFCU', 'njAUWN-GidjMEcfBbYVqWh0dSj2CPcEXxf3-mDqYOBc', 'HPvXJKg5FWJ6J1J3u_pMOlhREuuWyuM6tovq115fduc', '[{"id":"a59f3ae8-8dc7-47a3-9e15-faa13f97b82c","tenant":"default","service":"authorization","at":"2026-12-23T18:44:45.933Z","name":"deprovisioned-pod-access-control","object":"urn:podstead:erased","trace":{"requestId":"5d46f167a9564ca18825913e9aaf5c4d"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 70, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:20.941+00', '2026-12-23 18:45:20.941+00', '{17347bec-e98b-4264-adc2-6b995f4fa60c}', '{}', '16bb7a86', 'a6f7ab4b-b21d-4aa2-a91e-c2e0eaef07ed', 'oixSUac8IJmGIMCjzIGJPtEFhMHITQfc8rhgKDWel8U', 'TIDack6YoWM_BPjjNPCOWPyS-rluNJLUgx5Lq-JxC_E', '1oX6lBxVJ4cwiChypgKAi4Uz0OvRRdYCaoEPbBiF6Jg', NULL, '[{"id":"17347bec-e98b-4264-adc2-6b995f4fa60c","tenant":"default","service":"identity","at":"2026-12-23T18:45:20.941Z","trace":{"requestId":"bca08432554d4b2397231b95470d77e6"},"name":"tenant-updated","object":"https://pods.example","detail":{"settings":["webhookAttempts"],"suspended":false}}]');
INSERT INTO podstead_audit.records VALUES ('default', 78, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:24.085+00', '2026-12-23 18:45:24.085+00', '{b2541cc5-2266-4330-8876-fa47b4100241}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', '2a2d5f15-98f0-4250-a249-5f2b45ce44d4', 'BMFfJQgPaVSgwplNVcciBTz8V8DEPg8iUuwZqmMhA64', 'kuGsLJYDTyKX7akS2h9LTNHSUTJWXHp7OB05nGrL7Uw', 'ewu_NCMYv1QVOx1KcIM0LpFeJC4wIxhEGKgsVkwoU1E', NULL, '[{"id":"b2541cc5-2266-4330-8876-fa47b4100241","tenant":"default","service":"identity","at":"2026-12-23T18:45:24.085Z","actor":"https://pods.example/id/mira","trace":{"requestId":"963b415e63484b72ab000226bcd41f56"},"name":"account-signed-in","object":"https://pods.example/id/mira"}]');
INSERT INTO podstead_audit.records VALUES ('default', 79, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:45:24.253+00', '2026-12-23 18:45:24.253+00', '{6420d739-16fe-4ed6-a4fd-4d58e8cd2d66}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', '2c265925-b7e4-467d-b27c-1e7fe12f326f', 'X30UsGG1cY8nmo-fsZuI6iUdUjcWi-aNKfXyfZBhqh8', 'ewu_NCMYv1QVOx1KcIM0LpFeJC4wIxhEGKgsVkwoU1E', 'oiw9Aka8JFLjRZbPajyyRXo7uCn-sXk1UAecR_NYS7w', NULL, '[{"id":"6420d739-16fe-4ed6-a4fd-4d58e8cd2d66","tenant":"default","service":"identity","at":"2026-12-23T18:45:24.253Z","actor":"https://pods.example/id/mira","trace":{"requestId":"4859e0dd08d34ed4a3e7c90812531390"},"name":"app-connected","object":"https://pods.example/id/mira","owner":"https://pods.example/id/mira","detail":{"clientId":"2b7cfd40-2e85-4855-914c-4cbc3c818d9e"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 80, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:24.385+00', '2026-12-23 18:45:24.385+00', '{d3216c3d-d927-422c-a1d6-b82a4b774bc8}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', '567a0cf9-f6f2-4ed0-8b9f-a97c30a34eda', 'Bn3Cl_mCp4dcexe0nZXrqvrSf34yiQVS0ARD_lZTjMo', 'oiw9Aka8JFLjRZbPajyyRXo7uCn-sXk1UAecR_NYS7w', 'OlcLNvsuS6cwExOd6gpsC8nt4Xe5ZoUKHoRsZLyEtKI', NULL, '[{"id":"d3216c3d-d927-422c-a1d6-b82a4b774bc8","tenant":"default","service":"identity","at":"2026-12-23T18:45:24.385Z","actor":"https://pods.example/id/mira","client":"2b7cfd40-2e85-4855-914c-4cbc3c818d9e","trace":{"requestId":"9cc1e3b86d9c467e8138507523bb2897"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"authorization_code"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 81, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:24.46+00', '2026-12-23 18:45:24.522+00', '{83fd2023-e396-49ad-9077-b3d7f3a90d68,85377dbc-3b67-4638-ab15-08a314b41508}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766}', '16bb7a86', '11468980-1e1d-4363-b117-79e1ea274b84', '3fxhYfTtHItu8PGhzkI4H49TtN434IBrPY8Crf2b97A', 'OlcLNvsuS6cwExOd6gpsC8nt4Xe5ZoUKHoRsZLyEtKI', 'EMFGLKZCfWcSh6T_yAhoyjQvfltxbjqRxDJlI0eE_-k', NULL, '[{"id":"83fd2023-e396-49ad-9077-b3d7f3a90d68","tenant":"default","service":"identity","at":"2026-12-23T18:45:24.460Z","actor":"https://pods.example/id/mira","trace":{"requestId":"1665938b1eec41368ee6334f92969d51"},"name":"account-signed-in","object":"https://pods.example/id/mira"},{"id":"85377dbc-3b67-4638-ab15-08a314b41508","tenant":"default","service":"identity","at":"2026-12-23T18:45:24.522Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"10ab70dcf0c5497abf951988cd6cd571"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"client_credentials"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 72, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:45:22.193+00', '2026-12-23 18:45:22.193+00', '{2331f925-797c-479f-a70e-10314a13f6a3,6f29be0c-7c5d-4268-9219-ab4b32ab7411}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', 'df676c65-ab78-409a-ad1b-3310638c6643', 'E4nBLSCJehO6cDB0dBTsPeoLA5xOHSIiEgTJNWXWJpc', 'rYhwmrEn6zff9rKmzFxlRxJNx2xig83XetP9deniqsY', 'y-R8GDbaNLXxrcwvsrxu9BPIfxlmUVdRxy61AkwpeOY', NULL, '[{"id":"2331f925-797c-479f-a70e-10314a13f6a3","tenant":"default","service":"storage","at":"2026-12-23T18:45:22.193Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"0314f34c2c0b4215bd8a6e67d90ea4bb"},"name":"resource-created","object":"https://pods.example/pods/mira/failed/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"c754950e-1384-4504-8de6-787fcf5ca1f5","etag":"\"a03341ed927b4aadbacc210b214481dc\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"87ad170e2a954e3383d3f7f2f2a4e924\""}}},{"id":"6f29be0c-7c5d-4268-9219-ab4b32ab7411","tenant":"default","service":"storage","at":"2026-12-23T18:45:22.193Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"0314f34c2c0b4215bd8a6e67d90ea4bb"},"name":"resource-created","object":"https://pods.example/pods/mira/failed/a.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"07fdf771-bd9a-485a-ab18-fa7a2681cc3b","etag":"\"69240b9a11bb42798f4c79315ed44e61\"","parent":{"url":"https://pods.example/pods/mira/failed/","etag":"\"1b60f05564ec449b866082bf27af3b95\""}}}]');
INSERT INTO podstead_audit.records VALUES ('default', 73, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:22.627+00', '2026-12-23 18:45:22.627+00', '{a2077613-8c20-429b-a29f-44de21c8b906}', '{}', '16bb7a86', '23b14937-5c0a-4242-a857-fe7ec6c2e753', 'wW0G4LfAZlLifFnNW4QLFkLTwL9TBGwPTCNmE2dqLVc', 'y-R8GDbaNLXxrcwvsrxu9BPIfxlmUVdRxy61AkwpeOY', '7KCh91q4gBeaj22y4wr3wPt6XDOlw8T5jE4HPDXWes8', NULL, '[{"id":"a2077613-8c20-429b-a29f-44de21c8b906","tenant":"default","service":"identity","at":"2026-12-23T18:45:22.627Z","trace":{"requestId":"486e946434634d29b92dec0c4b079026"},"name":"tenant-updated","object":"https://pods.example","detail":{"settings":["webhookAttempts"],"suspended":false}}]');
INSERT INTO podstead_audit.records VALUES ('default', 74, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:45:23.864+00', '2026-12-23 18:45:23.864+00', '{a8e4bb11-41d4-4876-bf42-2fc9801ef817}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '875ff926-25dd-4c8d-857b-d5c3b33e1ef0', 'jfXRhGZge9d_D2OLNMIfn3NVogBHZDAKMtTZz_Rjf4Y', '7KCh91q4gBeaj22y4wr3wPt6XDOlw8T5jE4HPDXWes8', 'kKvaPpmOIIAzgLJeWRc7-yD1qcD-Cs5B_LnZEUaFpEk', NULL, '[{"id":"a8e4bb11-41d4-4876-bf42-2fc9801ef817","tenant":"default","service":"notification","at":"2026-12-23T18:45:23.864Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"a1cac91b181742d4b54634f6cf3f8a16"},"object":"https://pods.example/pods/mira/waiting/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","name":"subscription-created","detail":{"kind":"ess-webhook"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 75, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:45:23.889+00', '2026-12-23 18:45:23.889+00', '{82e96305-4040-40ce-a0aa-01f592447196,c9d5ae1e-e046-4851-957d-570c6344f68e}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', '5cbcd977-616f-4a48-af60-a7c9e2a7f162', 'l3mfc287qDarf-iZBIvKEJgLpH9c_OCcQguoQn2e9fw', 'kKvaPpmOIIAzgLJeWRc7-yD1qcD-Cs5B_LnZEUaFpEk', '37Vl9_uHg1Z7A0x1Oilg5l5f5flwf2spL6jBh0o4HEw', NULL, '[{"id":"82e96305-4040-40ce-a0aa-01f592447196","tenant":"default","service":"storage","at":"2026-12-23T18:45:23.889Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c1b74ef92aab497097a5e5df74839291"},"name":"resource-created","object":"https://pods.example/pods/mira/waiting/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"45dcc4ee-0826-4154-bc9f-7efd07a34925","etag":"\"82a9247bbc084888bde7b99ec996f99d\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"0addcf64403d4ff6812b4b07389f5e64\""}}},{"id":"c9d5ae1e-e046-4851-957d-570c6344f68e","tenant":"default","service":"storage","at":"2026-12-23T18:45:23.889Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c1b74ef92aab497097a5e5df74839291"},"name":"resource-created","object":"https://pods.example/pods/mira/waiting/a.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"9f3c6d76-6130-4c71-b253-02aa752c1894","etag":"\"cf9fe3c26dd54d0bb28e43fc4aa95584\"","parent":{"url":"https://pods.example/pods/mira/waiting/","etag":"\"24e6e31ab20048c28faa36bf11f0d2c4\""}}}]');
INSERT INTO podstead_audit.records VALUES ('default', 76, 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23 18:45:23.962+00', '2026-12-23 18:45:23.977+00', '{79d3a706-b74a-4eed-8645-5e398286b48a,35f95c0b-c435-498c-8871-4e1356874d01}', '{ca0c96ea-d9dd-9821-48e9-5c8d33ebe766,1eb4216e-dbe9-6066-0a4a-ba4b5547cec1}', '16bb7a86', 'eb573a64-6f92-4b8b-98de-3f88595c2b89', 'K6QAkuAe6oaUdOmITnTrz_4shn61C4sT8deVwJPtgAk', '37Vl9_uHg1Z7A0x1Oilg5l5f5flwf2spL6jBh0o4HEw', '6VtE3YfklzIiAzNPypYyGJMnteWek4YRS0t73Ky6aO4', NULL, '[{"id":"79d3a706-b74a-4eed-8645-5e398286b48a","tenant":"default","service":"notification","at":"2026-12-23T18:45:23.962Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4900b16f91804312966935c0598e45bc"},"object":"https://pods.example/notifications/system/subscriptions/95c6cc21-89fb-4bfa-bda5-ca192b677c79","owner":"https://pods.example/id/mira","name":"subscription-created","detail":{"kind":"system-webhook"}},{"id":"35f95c0b-c435-498c-8871-4e1356874d01","tenant":"default","service":"notification","at":"2026-12-23T18:45:23.977Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"009e2cab43e845128a928287214c87bb"},"object":"https://pods.example/pods/mira/news/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","name":"subscription-created","detail":{"kind":"ess-webhook"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 77, '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23 18:45:24.012+00', '2026-12-23 18:45:24.028+00', '{e215255b-4d6e-4475-89a0-69ecffe04d96,f656ca10-2d9d-48d7-a5b5-9d65087a1155}', '{3f4aa762-949b-36ee-b623-0bd308366152,65073955-1af1-6bee-816d-aa0925241bb8}', '16bb7a86', 'b0c2dc48-c42b-4565-a3ab-cfde8ec5a67e', 'ZeErKN324Cbtqu7MEsfDK9q7PA9WXbmJa_AxNBUoGEs', '6VtE3YfklzIiAzNPypYyGJMnteWek4YRS0t73Ky6aO4', 'kuGsLJYDTyKX7akS2h9LTNHSUTJWXHp7OB05nGrL7Uw', NULL, '[{"id":"e215255b-4d6e-4475-89a0-69ecffe04d96","tenant":"default","service":"notification","at":"2026-12-23T18:45:24.012Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"826873d09577441bbbb6dabfc76e8c6b"},"object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","name":"subscription-created","detail":{"kind":"webhook"}},{"id":"f656ca10-2d9d-48d7-a5b5-9d65087a1155","tenant":"default","service":"notification","at":"2026-12-23T18:45:24.028Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"9adb3169ddb74ca49fdd7eddbfb67b13"},"object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","name":"subscription-created","detail":{"kind":"websocket"}}]');
INSERT INTO podstead_audit.records VALUES ('default', 82, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:25.329+00', '2026-12-23 18:45:25.329+00', '{004e6431-2ba7-46e2-8abb-f75b9f44e0f2}', '{}', '16bb7a86', '7d3fb069-5451-4ba3-aa4c-c597912d5794', 'Odfx2rhZM9qzlZg9FHJYDjQV60mRhyRCVpK0THbYQog', 'EMFGLKZCfWcSh6T_yAhoyjQvfltxbjqRxDJlI0eE_-k', 'GmcliNp66qFTQRs7Jf6kGyqVSGsLaeampYV8fyAH1ew', NULL, '[{"id":"004e6431-2ba7-46e2-8abb-f75b9f44e0f2","tenant":"default","service":"identity","at":"2026-12-23T18:45:25.329Z","trace":{"requestId":"6096e72636ee449ca72cfab0b9d4aa2e"},"name":"signing-key-rotated","object":"https://pods.example/oidc/jwks"}]');
INSERT INTO podstead_audit.records VALUES ('default', 84, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:26.814+00', '2026-12-23 18:45:26.955+00', '{8ed22675-8957-433f-b9bc-edac9d456c49,64cc046f-b09b-4db6-b965-bcb0be01fc4b}', '{626ab765-8f09-fe5c-c7ba-457719127cb7,b8118adc-aeff-a1d0-eef5-6725e20a7379}', '16bb7a86', '2470c65a-1e2e-4ed7-9a60-c579edffcabc', 'HTFu5APNw7q-OPbgD32DK48T9amq0v1PqvO4O-7VlUE', 'WwhbGz3VPDA9Vy6SP8rpYevIXwJZP33VLdY5ZImLa1o', 'Wo0M8d0uLQV5LlWTg3dgiyNmr20etgIiFEeMI2xsxe0', NULL, '[{"id":"8ed22675-8957-433f-b9bc-edac9d456c49","tenant":"default","service":"identity","at":"2026-12-23T18:45:26.814Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"948219ef9fa34e669b44aa6ea5c757b9"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"client_credentials"}},{"id":"64cc046f-b09b-4db6-b965-bcb0be01fc4b","tenant":"default","service":"identity","at":"2026-12-23T18:45:26.955Z","actor":"https://pods.example/id/shop","client":"783fbcf9-5b0d-4395-a58f-18365716ad16","trace":{"requestId":"0719f37706924ce69bf13812622c5a44"},"name":"openid-token-requested","object":"https://pods.example/oidc/token","detail":{"grantType":"client_credentials"}}]');
INSERT INTO podstead_audit.records VALUES ('library', 7, '00000000-0000-0000-0000-000000000000', '2026-12-23 18:45:26.988+00', '2026-12-23 18:45:26.988+00', '{236c0e73-4a30-4a30-ac56-8bd401ab2e23}', '{960aff82-f499-5993-e618-3e4574329d89}', '83ed524b', '9549858e-71c8-49b0-8f81-9499150028f6', '402KVrgK1ikxwL6MExZEoFI0YDsIo-uQLZPAzNqZDY4', 'vocV6aQYtX7wDZ3AS6Z_teHdfw8CvIkis4rp7AYZ1Q8', 'HusVgCXtX8ZGKCpknojEHxIBHkSSohrjinzcowD_69Q', NULL, '[{"id":"236c0e73-4a30-4a30-ac56-8bd401ab2e23","tenant":"library","service":"identity","at":"2026-12-23T18:45:26.988Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"b14cd4c283154a00b0e8534131077981"},"name":"openid-token-requested","object":"https://library.example/oidc/token","detail":{"grantType":"client_credentials"}}]');


--
-- Data for Name: seen_proofs; Type: TABLE DATA; Schema: podstead_audit; Owner: -
--

INSERT INTO podstead_audit.seen_proofs VALUES ('a672b183-83c9-51ce-3ee9-441acce591e5', 'default', 1798051778000);
INSERT INTO podstead_audit.seen_proofs VALUES ('939fce28-e841-ea98-b0f7-583e2be83654', 'default', 1798051778000);
INSERT INTO podstead_audit.seen_proofs VALUES ('ccdce9b0-70bf-fa06-5fe9-f113df2c02a4', 'default', 1798051778000);
INSERT INTO podstead_audit.seen_proofs VALUES ('23da0b47-eb4d-216b-83e1-9bfb29239c6f', 'default', 1798051778000);
INSERT INTO podstead_audit.seen_proofs VALUES ('6f5622d1-e206-02c2-b97c-215739374845', 'library', 1798051778000);


--
-- Data for Name: tallies; Type: TABLE DATA; Schema: podstead_audit; Owner: -
--

INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '3f7e9850-9a0f-0e1c-c63d-8a6f134c9ea5', 'provisioned-pod-access-control', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:32.874+00', '2026-12-23 18:44:32.874+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'a1798ec5-1735-8a5f-6a81-90f97cb25c7f', 'acr-updated', 'https://pods.example/id/mira', NULL, NULL, '[]', false, 1, '2026-12-23 18:44:32.892+00', '2026-12-23 18:44:32.892+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'ec88a19d-f924-d2a3-9e6f-1b1b8df8713c', 'pod-provisioned', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:32.912+00', '2026-12-23 18:44:32.912+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '2262dba2-79c6-41d0-1043-3c185ebfe936', 'account-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:32.942+00', '2026-12-23 18:44:32.942+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '38ef74c8-dc2e-d0d9-5d23-a8f8766d1b24', 'webid-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:32.942+00', '2026-12-23 18:44:32.942+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', '94a05188-a463-ef00-a3a6-d36f2c6b08ae', 'provisioned-pod-access-control', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:33.651+00', '2026-12-23 18:44:33.651+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', 'c7b75ccf-bb02-b742-c4e4-83993e73dc15', 'acr-created', 'https://pods.example/id/omar', NULL, NULL, '[]', false, 1, '2026-12-23 18:44:33.662+00', '2026-12-23 18:44:33.662+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', '959e2415-81c2-df4c-d282-f846f6c5faa9', 'pod-provisioned', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:33.672+00', '2026-12-23 18:44:33.672+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', '67a2c795-71c1-95f7-a39f-3a9f0d6f7203', 'account-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:33.685+00', '2026-12-23 18:44:33.685+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', 'a08bb00e-9de0-2876-4033-8bab860b46a9', 'webid-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:33.685+00', '2026-12-23 18:44:33.685+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '626ab765-8f09-fe5c-c7ba-457719127cb7', '2026-12-23', '4c19d466-7aba-05b9-e5df-020f0b8f0e85', 'provisioned-pod-access-control', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.142+00', '2026-12-23 18:44:34.142+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '626ab765-8f09-fe5c-c7ba-457719127cb7', '2026-12-23', '3bb414d1-b5da-70f5-fef7-8036ed185542', 'acr-updated', 'https://pods.example/id/gym', NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.153+00', '2026-12-23 18:44:34.153+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '626ab765-8f09-fe5c-c7ba-457719127cb7', '2026-12-23', '01edcfed-5309-4651-bec4-3aad915f9120', 'account-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.183+00', '2026-12-23 18:44:34.183+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '626ab765-8f09-fe5c-c7ba-457719127cb7', '2026-12-23', '7efa1896-8de3-a1f5-2793-fa0bc5f0c81b', 'webid-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.183+00', '2026-12-23 18:44:34.183+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '626ab765-8f09-fe5c-c7ba-457719127cb7', '2026-12-23', '36bb163a-f531-e9e9-897c-88ff3ea3b2dc', 'pod-provisioned', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.17+00', '2026-12-23 18:44:34.17+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'b8118adc-aeff-a1d0-eef5-6725e20a7379', '2026-12-23', 'c878b684-890e-8dea-c4f0-8ede033d20a3', 'provisioned-pod-access-control', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.724+00', '2026-12-23 18:44:34.724+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'b8118adc-aeff-a1d0-eef5-6725e20a7379', '2026-12-23', '452da42d-8fc2-5556-c3de-86e4acdb43fe', 'pod-provisioned', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.852+00', '2026-12-23 18:44:34.852+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'b8118adc-aeff-a1d0-eef5-6725e20a7379', '2026-12-23', 'fcb79bf2-846d-5eeb-0d26-bafa4e006d3d', 'account-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.861+00', '2026-12-23 18:44:34.861+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'b8118adc-aeff-a1d0-eef5-6725e20a7379', '2026-12-23', '50bbc08a-d47d-f34d-cf53-cb0da67db865', 'webid-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.861+00', '2026-12-23 18:44:34.861+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'b8118adc-aeff-a1d0-eef5-6725e20a7379', '2026-12-23', '70e86290-da69-e48b-9042-c2e35d493239', 'acr-updated', 'https://pods.example/id/shop', NULL, NULL, '[]', false, 1, '2026-12-23 18:44:34.837+00', '2026-12-23 18:44:34.837+00');
INSERT INTO podstead_audit.tallies VALUES ('library', '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23', '44ae076a-c0a7-d707-8da2-1b976d4f6a93', 'provisioned-pod-access-control', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:35.346+00', '2026-12-23 18:44:35.346+00');
INSERT INTO podstead_audit.tallies VALUES ('library', '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23', '13b99334-7ca5-5b96-7b3d-a11c410c4508', 'acr-updated', 'https://library.example/id/mira', NULL, NULL, '[]', false, 1, '2026-12-23 18:44:35.352+00', '2026-12-23 18:44:35.352+00');
INSERT INTO podstead_audit.tallies VALUES ('library', '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23', 'e3ef7898-28cc-e9a9-2f8e-cf34c792a5d2', 'pod-provisioned', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:35.36+00', '2026-12-23 18:44:35.36+00');
INSERT INTO podstead_audit.tallies VALUES ('library', '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23', '0695efb8-f3a2-8e52-be7c-f1ba6c474f6d', 'account-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:35.366+00', '2026-12-23 18:44:35.366+00');
INSERT INTO podstead_audit.tallies VALUES ('library', '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23', 'e1f70c7f-4fda-d296-4dbd-9610e08b3860', 'webid-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:35.366+00', '2026-12-23 18:44:35.366+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'a31a5d5f-1aec-132d-5415-3e188723064e', '2026-12-23', 'be9caa47-c330-367b-07a0-539737b464a0', 'account-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:39.781+00', '2026-12-23 18:44:39.781+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '9063667a-a4ef-f0e2-5db1-125af93f55eb', 'resource-updated', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 6, '2026-12-23 18:44:36.395+00', '2026-12-23 18:44:37.267+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'f3002f33-1053-bc05-46c1-168a85f9cca8', 'access-request-created', 'https://pods.example/id/gym', '19d37792-24bc-4edc-8033-ab577b9bf744', NULL, '[]', false, 2, '2026-12-23 18:44:41.594+00', '2026-12-23 18:44:43.462+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'c73b538d-24fc-e739-a54e-87f96f5b8424', 'resource-deleted', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:37.231+00', '2026-12-23 18:44:37.231+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', '0e1b8b5e-a9c2-0164-9536-1fb3d54833f0', 'resource-updated', 'https://pods.example/id/omar', '54463d0e-7639-4ad9-944f-3563a69e77c3', NULL, '[]', false, 6, '2026-12-23 18:44:37.317+00', '2026-12-23 18:44:37.728+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', '7738a0fa-dbbb-982a-23db-421118dc66d2', 'resource-created', 'https://pods.example/id/omar', '54463d0e-7639-4ad9-944f-3563a69e77c3', NULL, '[]', false, 15, '2026-12-23 18:44:37.298+00', '2026-12-23 18:44:37.705+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', 'c20f6295-9626-cd1a-0eca-baed205f155e', 'resource-deleted', 'https://pods.example/id/omar', '54463d0e-7639-4ad9-944f-3563a69e77c3', NULL, '[]', false, 1, '2026-12-23 18:44:37.693+00', '2026-12-23 18:44:37.693+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', '60a1c967-65cd-e584-8bed-f401077659fb', 'webid-updated', 'https://pods.example/id/omar', '54463d0e-7639-4ad9-944f-3563a69e77c3', NULL, '[]', false, 1, '2026-12-23 18:44:37.86+00', '2026-12-23 18:44:37.86+00');
INSERT INTO podstead_audit.tallies VALUES ('library', '960aff82-f499-5993-e618-3e4574329d89', '2026-12-23', '591a5ecd-f976-61dd-4c63-ac2d37806ef8', 'resource-created', 'https://library.example/id/mira', '21cf9d54-6c73-4605-8283-87c21133ccd2', NULL, '[]', false, 1, '2026-12-23 18:44:37.832+00', '2026-12-23 18:44:37.832+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'd4365e7b-71c6-2eab-7725-319112e2c676', 'acr-updated', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 2, '2026-12-23 18:44:37.919+00', '2026-12-23 18:44:37.955+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'a31a5d5f-1aec-132d-5415-3e188723064e', '2026-12-23', 'f43b3322-ac5e-84bd-51a6-c82dec3fd6e8', 'webid-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:39.781+00', '2026-12-23 18:44:39.781+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '9b538b64-2749-ce14-ecf9-00d0832d4d62', 'access-grant-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', 'https://pods.example/vc/7e426e09-7add-87ac-8fab-63f122697a85', '[]', false, 1, '2026-12-23 18:44:41.714+00', '2026-12-23 18:44:41.714+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'ecb6d451-b128-7cc4-225b-162cb74a4f62', 'access-request-read', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 5, '2026-12-23 18:44:41.682+00', '2026-12-23 18:44:43.355+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '1b1b1499-7e1f-7c1e-bc9e-4168c0078565', 'resource-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 22, '2026-12-23 18:44:36.322+00', '2026-12-23 18:45:23.889+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', '5c7ab723-ded9-d71f-baa5-7f2a8a7caa98', 'acr-created', 'https://pods.example/id/omar', '54463d0e-7639-4ad9-944f-3563a69e77c3', NULL, '[]', false, 2, '2026-12-23 18:44:37.984+00', '2026-12-23 18:44:38.013+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'abdaf372-6993-d087-519f-a2c288459584', 'view-definition-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:38.675+00', '2026-12-23 18:44:38.675+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '4731fff9-89eb-c5c3-4495-2d8e500ffce3', 'view-binding-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 2, '2026-12-23 18:44:38.894+00', '2026-12-23 18:44:38.99+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'a76c93c8-18d6-9b58-3aa2-52f3f12e0f8e', 'resource-created', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:39.177+00', '2026-12-23 18:44:39.177+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '47d4fc87-bbb2-2538-0bdf-be5ac8db674e', 'resource-read', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 3, '2026-12-23 18:44:38.798+00', '2026-12-23 18:44:39.232+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'a31a5d5f-1aec-132d-5415-3e188723064e', '2026-12-23', '9b6dcf0b-404f-da8d-18f4-d98cc98dd952', 'provisioned-pod-access-control', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:39.739+00', '2026-12-23 18:44:39.739+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'a31a5d5f-1aec-132d-5415-3e188723064e', '2026-12-23', '7b81fca2-b9e3-7062-8398-71133dd63be9', 'acr-updated', 'https://pods.example/id/imported', NULL, NULL, '[]', false, 1, '2026-12-23 18:44:39.752+00', '2026-12-23 18:44:39.752+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'a31a5d5f-1aec-132d-5415-3e188723064e', '2026-12-23', '6d49f1f4-c166-752b-aad4-024a1f615282', 'pod-provisioned', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:39.767+00', '2026-12-23 18:44:39.767+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '1bf2af4f-5af3-a80a-7d1c-765c394fc338', 'access-request-read', 'https://pods.example/id/gym', '19d37792-24bc-4edc-8033-ab577b9bf744', NULL, '[]', false, 1, '2026-12-23 18:44:43.487+00', '2026-12-23 18:44:43.487+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', '6efe0d5a-e6d7-20e9-bfe3-b888fef5eb13', 'access-grant-created', 'https://pods.example/id/omar', '54463d0e-7639-4ad9-944f-3563a69e77c3', 'https://pods.example/vc/87ce216c-577c-44b9-87b8-4b644a0b00d6', '[]', false, 1, '2026-12-23 18:44:43.42+00', '2026-12-23 18:44:43.42+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', 'a6a8adac-535a-9f6b-db5f-c3ab33a9ebbe', 'account-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:43.613+00', '2026-12-23 18:44:43.613+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', 'f347dd12-07ae-3252-6f25-f88cd2c75f73', 'webid-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:43.613+00', '2026-12-23 18:44:43.613+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', '9def899f-a044-6d14-945e-55d3e41528cc', 'pod-provisioned', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:43.591+00', '2026-12-23 18:44:43.591+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', '9ba88ebe-40ec-4933-ba10-936bde926740', 'access-request-created', 'https://pods.example/id/shop', '783fbcf9-5b0d-4395-a58f-18365716ad16', NULL, '[]', false, 1, '2026-12-23 18:44:43.886+00', '2026-12-23 18:44:43.886+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', '3f33617d-a076-438b-686a-79c79fa5f645', 'resource-created', 'https://pods.example/id/clinic', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 2, '2026-12-23 18:44:43.783+00', '2026-12-23 18:44:43.783+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '1aad8938-bca6-0b69-7e80-055d949f5d37', 'subscription-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 4, '2026-12-23 18:45:22.16+00', '2026-12-23 18:45:23.977+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '3f4aa762-949b-36ee-b623-0bd308366152', '2026-12-23', '8e75243a-ab09-5227-9b4c-d198892b104c', 'subscription-created', 'https://pods.example/id/omar', '54463d0e-7639-4ad9-944f-3563a69e77c3', NULL, '[]', false, 2, '2026-12-23 18:45:24.012+00', '2026-12-23 18:45:24.028+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'e9e536e0-e6bb-7a99-aa06-a1b9342c45fe', 'access-grant-read', 'https://pods.example/id/gym', '19d37792-24bc-4edc-8033-ab577b9bf744', 'https://pods.example/vc/7e426e09-7add-87ac-8fab-63f122697a85', '[]', false, 1, '2026-12-23 18:44:41.75+00', '2026-12-23 18:44:41.75+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'c41820f3-9fc1-ff68-e599-746e852d5100', 'access-denial-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:41.807+00', '2026-12-23 18:44:41.807+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '0c78b20b-5f98-5c83-dfc3-88dabb7c5268', 'access-denial-read', 'https://pods.example/id/shop', '783fbcf9-5b0d-4395-a58f-18365716ad16', NULL, '[]', false, 1, '2026-12-23 18:44:41.836+00', '2026-12-23 18:44:41.836+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '916a82ba-997c-a912-8bd9-adac353dc2ef', 'access-grant-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', 'https://pods.example/vc/1cd173e1-0c8e-4017-987e-815308cf44f2', '[]', false, 1, '2026-12-23 18:44:41.886+00', '2026-12-23 18:44:41.886+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '57fa9907-b63c-ce67-7d0c-67cd38b04912', 'access-grant-revoked', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', 'https://pods.example/vc/1cd173e1-0c8e-4017-987e-815308cf44f2', '[]', false, 1, '2026-12-23 18:44:42.161+00', '2026-12-23 18:44:42.161+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'c53b3e5e-1c13-2171-4a1b-73da936b0f30', 'resource-read', 'https://pods.example/id/gym', '19d37792-24bc-4edc-8033-ab577b9bf744', 'https://pods.example/vc/7e426e09-7add-87ac-8fab-63f122697a85', '["https://w3id.org/dpv#ServiceProvision"]', true, 1, '2026-12-23 18:44:42.038+00', '2026-12-23 18:44:42.038+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '958a4f8d-c10f-d05c-8e2e-e3f9670d8599', 'access-refused', NULL, NULL, NULL, '[]', false, 2, '2026-12-23 18:44:41.911+00', '2026-12-23 18:44:42.061+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'ff75641a-9dc1-45a3-8441-7fed3db5e4bc', 'resource-read', 'https://pods.example/id/shop', '783fbcf9-5b0d-4395-a58f-18365716ad16', 'https://pods.example/vc/1cd173e1-0c8e-4017-987e-815308cf44f2', '[]', true, 1, '2026-12-23 18:44:42.14+00', '2026-12-23 18:44:42.14+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '050a7348-9ba3-7c96-6789-3078e4889fdf', 'access-grant-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', 'https://pods.example/vc/2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6', '[]', false, 1, '2026-12-23 18:44:43.201+00', '2026-12-23 18:44:43.201+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', '44dc8b9a-d119-eeef-8ab1-5344d4c68da0', 'provisioned-pod-access-control', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:43.557+00', '2026-12-23 18:44:43.557+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', '910eaef4-c367-04e8-d147-a62e7ea693d0', 'acr-updated', 'https://pods.example/id/clinic', NULL, NULL, '[]', false, 1, '2026-12-23 18:44:43.569+00', '2026-12-23 18:44:43.569+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '3a8b7c81-2a12-229d-bba2-cbe507118f2d', 'access-request-created', 'https://pods.example/id/shop', '783fbcf9-5b0d-4395-a58f-18365716ad16', NULL, '[]', false, 2, '2026-12-23 18:44:41.77+00', '2026-12-23 18:44:43.341+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', '5ab464f2-bce6-7a76-90b4-3c3416ae44ac', 'organization-created', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:43.624+00', '2026-12-23 18:44:43.624+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', 'f5f61d24-8413-f25e-aa94-c217c5e914c1', 'organization-member-added', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:43.722+00', '2026-12-23 18:44:43.722+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', 'bf0a0210-0d0e-321b-f4f4-415baac8fe11', 'organization-file-written', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:43.79+00', '2026-12-23 18:44:43.79+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', 'a4e5637d-867e-3bac-e4ad-6546febe7e44', 'approval-policy-set', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:43.845+00', '2026-12-23 18:44:43.845+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', 'e4401048-5365-5696-f8d7-0bfc4fae6180', 'access-request-created', 'https://pods.example/id/gym', '19d37792-24bc-4edc-8033-ab577b9bf744', NULL, '[]', false, 1, '2026-12-23 18:44:43.958+00', '2026-12-23 18:44:43.958+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', '492c1916-b278-c391-2454-3c922a9b3001', 'access-denial-created', 'https://pods.example/id/clinic', 'https://pods.example/app/id', NULL, '[]', false, 1, '2026-12-23 18:44:44.074+00', '2026-12-23 18:44:44.074+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', '2aa18884-5bf7-f476-067a-98562bd02987', 'review-denied', NULL, NULL, NULL, '[]', false, 1, '2026-12-23 18:44:44.005+00', '2026-12-23 18:44:44.005+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', '4fb5935d-c9e9-ffeb-7ac1-9760adfc158e', 'approval-given', 'https://pods.example/id/mira', '4c3843da-4ade-4162-ae36-4728fa37c4cd', NULL, '[]', false, 1, '2026-12-23 18:44:44.096+00', '2026-12-23 18:44:44.096+00');
INSERT INTO podstead_audit.tallies VALUES ('default', '6eb93ac9-b329-6f13-753e-aa84f0420733', '2026-12-23', 'd84f8e2e-a294-94cf-1e36-fbe8306a1416', 'access-request-read', 'https://pods.example/id/clinic', NULL, NULL, '[]', false, 4, '2026-12-23 18:44:43.96+00', '2026-12-23 18:44:44.21+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '565f8273-5118-6dfd-2377-b9cbac228fb7', 'access-grant-expired', NULL, NULL, 'https://pods.example/vc/2161eb7d-7fbc-4b08-bf5b-d6b8e770ffd6', '[]', false, 1, '2026-12-23 18:44:46.52+00', '2026-12-23 18:44:46.52+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', 'eaff5df8-3fbe-7dfa-d21b-9e1e50bd4cbe', 'resource-read', 'urn:podstead:erased', NULL, NULL, '[]', false, 1, '2026-12-23 18:44:45.501+00', '2026-12-23 18:44:45.501+00');
INSERT INTO podstead_audit.tallies VALUES ('default', 'ca0c96ea-d9dd-9821-48e9-5c8d33ebe766', '2026-12-23', '679f638e-07f6-7e17-e294-8bf4485ec3d5', 'app-connected', 'https://pods.example/id/mira', NULL, NULL, '[]', false, 1, '2026-12-23 18:45:24.253+00', '2026-12-23 18:45:24.253+00');


--
-- Data for Name: tombstones; Type: TABLE DATA; Schema: podstead_audit; Owner: -
--

INSERT INTO podstead_audit.tombstones VALUES ('default', '37ebd19c-538a-a64b-dadd-7d0ad9bd557d');
INSERT INTO podstead_audit.tombstones VALUES ('default', '6e09cf63-799c-0949-314f-e01920c804a5');


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: podstead_authorization; Owner: -
--



--
-- Data for Name: migrations; Type: TABLE DATA; Schema: podstead_authorization; Owner: -
--

INSERT INTO podstead_authorization.migrations VALUES ('events-001-outbox', '2026-12-23 18:44:25.334064+00');
INSERT INTO podstead_authorization.migrations VALUES ('authentication-001-seen-proofs', '2026-12-23 18:44:25.334064+00');
INSERT INTO podstead_authorization.migrations VALUES ('001-rules', '2026-12-23 18:44:25.334064+00');
INSERT INTO podstead_authorization.migrations VALUES ('002-uma-keys', '2026-12-23 18:44:25.334064+00');
INSERT INTO podstead_authorization.migrations VALUES ('003-ended-rules', '2026-12-23 18:44:25.334064+00');


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: podstead_authorization; Owner: -
--



--
-- Data for Name: rules; Type: TABLE DATA; Schema: podstead_authorization; Owner: -
--

INSERT INTO podstead_authorization.rules VALUES ('default', 'f06f3e18-49c9-4253-b230-b77bf58b8855', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '5IW9oDc-VWIMiBG5ALPjHNrNt7IYPaZB', '@prefix acl: <http://www.w3.org/ns/auth/acl#> .
@prefix acp: <http://www.w3.org/ns/solid/acp#> .
@prefix vc: <http://www.w3.org/ns/solid/vc#> .

<> a acp:AccessControlResource ;
  acp:resource <./> ;
  acp:accessControl <#ownerAccessControl> ;
  acp:memberAccessControl <#ownerAccessControl> .

<#ownerAccessControl> a acp:AccessControl ;
  acp:apply <#ownerPolicy> .

<#ownerPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Control ;
  acp:allOf <#ownerMatcher> .

<#ownerMatcher> a acp:Matcher ;
  acp:agent <https://pods.example/id/mira> .

<> acp:accessControl <#grantsAccessControl> ;
  acp:memberAccessControl <#grantsAccessControl> .

<#grantsAccessControl> a acp:AccessControl ;
  acp:apply <#grantsPolicy> .

<#grantsPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Append ;
  acp:allOf <#grantsMatcher> .

<#grantsMatcher> a acp:Matcher ;
  acp:vc vc:SolidAccessGrant .
', '2026-12-23 18:44:32.859+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', '69fba8b1-4692-41e5-9fbc-52f54c357324', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'VqvXQ8pJMqtZ9AukgZBqRg7-Xs0EXgI8', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.
@prefix acp: <http://www.w3.org/ns/solid/acp#>.
@prefix vc: <http://www.w3.org/ns/solid/vc#>.

<https://pods.example/pods/mira/settings/publicTypeIndex.ttl.acr> a acp:AccessControlResource;
    acp:resource <https://pods.example/pods/mira/settings/publicTypeIndex.ttl>;
    acp:accessControl <https://pods.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControl>.
<https://pods.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControl> acp:apply <https://pods.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy>.
<https://pods.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://pods.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher>.
<https://pods.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher> acp:agent acp:PublicAgent.
', '2026-12-23 18:44:32.888+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', 'f0186e7c-8261-45f6-ad4b-0e6cb39c6d58', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 's6ktYXQIneG6oqPsjYux4O2XJt8cRR_C', '@prefix acl: <http://www.w3.org/ns/auth/acl#> .

<#owner> a acl:Authorization ;
  acl:agent <https://pods.example/id/omar> ;
  acl:accessTo <./> ;
  acl:default <./> ;
  acl:mode acl:Read, acl:Write, acl:Control .
', '2026-12-23 18:44:33.648+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', '8008bf55-9e3a-4139-837f-08f942494283', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '3LXRcISYlKhcNukFthoiOu4R9JlApNB4', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.
@prefix foaf: <http://xmlns.com/foaf/0.1/>.

<https://pods.example/pods/omar/settings/publicTypeIndex.ttl.acl#rule1> a acl:Authorization;
    acl:accessTo <https://pods.example/pods/omar/settings/publicTypeIndex.ttl>;
    acl:agent <https://pods.example/id/omar>;
    acl:mode acl:Read, acl:Write, acl:Control.
<https://pods.example/pods/omar/settings/publicTypeIndex.ttl.acl#rule2> a acl:Authorization;
    acl:accessTo <https://pods.example/pods/omar/settings/publicTypeIndex.ttl>;
    acl:mode acl:Read;
    acl:agentClass foaf:Agent.
', '2026-12-23 18:44:33.657+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', 'ed2aeaf4-c802-4547-9744-e4339d666326', 'fb48030d-9609-441f-9876-71a35e7abed5', 'uBiZ3DHXnxv-r6j6rA3JXkSfv1tv77V4', '@prefix acl: <http://www.w3.org/ns/auth/acl#> .
@prefix acp: <http://www.w3.org/ns/solid/acp#> .
@prefix vc: <http://www.w3.org/ns/solid/vc#> .

<> a acp:AccessControlResource ;
  acp:resource <./> ;
  acp:accessControl <#ownerAccessControl> ;
  acp:memberAccessControl <#ownerAccessControl> .

<#ownerAccessControl> a acp:AccessControl ;
  acp:apply <#ownerPolicy> .

<#ownerPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Control ;
  acp:allOf <#ownerMatcher> .

<#ownerMatcher> a acp:Matcher ;
  acp:agent <https://pods.example/id/gym> .

<> acp:accessControl <#grantsAccessControl> ;
  acp:memberAccessControl <#grantsAccessControl> .

<#grantsAccessControl> a acp:AccessControl ;
  acp:apply <#grantsPolicy> .

<#grantsPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Append ;
  acp:allOf <#grantsMatcher> .

<#grantsMatcher> a acp:Matcher ;
  acp:vc vc:SolidAccessGrant .
', '2026-12-23 18:44:34.137+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', 'd37bad7c-580c-4aec-923a-f5ba5ae9187a', 'fb48030d-9609-441f-9876-71a35e7abed5', 'g-gF4XZf8_MYSeaguWWZIzsEuCo0OoJE', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.
@prefix acp: <http://www.w3.org/ns/solid/acp#>.
@prefix vc: <http://www.w3.org/ns/solid/vc#>.

<https://pods.example/pods/gym/settings/publicTypeIndex.ttl.acr> a acp:AccessControlResource;
    acp:resource <https://pods.example/pods/gym/settings/publicTypeIndex.ttl>;
    acp:accessControl <https://pods.example/pods/gym/settings/publicTypeIndex.ttl.acr#defaultAccessControl>.
<https://pods.example/pods/gym/settings/publicTypeIndex.ttl.acr#defaultAccessControl> acp:apply <https://pods.example/pods/gym/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy>.
<https://pods.example/pods/gym/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://pods.example/pods/gym/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher>.
<https://pods.example/pods/gym/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher> acp:agent acp:PublicAgent.
', '2026-12-23 18:44:34.15+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', 'b984e726-a991-4770-82e2-75b45fa744ba', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 'qGT7oSy_WXvPJ40w0dbNpwbwnzJ6Cqw5', '@prefix acl: <http://www.w3.org/ns/auth/acl#> .
@prefix acp: <http://www.w3.org/ns/solid/acp#> .
@prefix vc: <http://www.w3.org/ns/solid/vc#> .

<> a acp:AccessControlResource ;
  acp:resource <./> ;
  acp:accessControl <#ownerAccessControl> ;
  acp:memberAccessControl <#ownerAccessControl> .

<#ownerAccessControl> a acp:AccessControl ;
  acp:apply <#ownerPolicy> .

<#ownerPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Control ;
  acp:allOf <#ownerMatcher> .

<#ownerMatcher> a acp:Matcher ;
  acp:agent <https://pods.example/id/shop> .

<> acp:accessControl <#grantsAccessControl> ;
  acp:memberAccessControl <#grantsAccessControl> .

<#grantsAccessControl> a acp:AccessControl ;
  acp:apply <#grantsPolicy> .

<#grantsPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Append ;
  acp:allOf <#grantsMatcher> .

<#grantsMatcher> a acp:Matcher ;
  acp:vc vc:SolidAccessGrant .
', '2026-12-23 18:44:34.718+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', '639a35a2-c315-49e8-bcdd-ea03651b64e2', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 'kgGUSS2A1L4JClrz90C-N9amsO7kMc1R', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.
@prefix acp: <http://www.w3.org/ns/solid/acp#>.
@prefix vc: <http://www.w3.org/ns/solid/vc#>.

<https://pods.example/pods/shop/settings/publicTypeIndex.ttl.acr> a acp:AccessControlResource;
    acp:resource <https://pods.example/pods/shop/settings/publicTypeIndex.ttl>;
    acp:accessControl <https://pods.example/pods/shop/settings/publicTypeIndex.ttl.acr#defaultAccessControl>.
<https://pods.example/pods/shop/settings/publicTypeIndex.ttl.acr#defaultAccessControl> acp:apply <https://pods.example/pods/shop/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy>.
<https://pods.example/pods/shop/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://pods.example/pods/shop/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher>.
<https://pods.example/pods/shop/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher> acp:agent acp:PublicAgent.
', '2026-12-23 18:44:34.73+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('library', '2388912f-e507-475f-806e-7e93299a6be2', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 'j26QywFi0LP--rvbCNkqIVPRaWbSPI2N', '@prefix acl: <http://www.w3.org/ns/auth/acl#> .
@prefix acp: <http://www.w3.org/ns/solid/acp#> .
@prefix vc: <http://www.w3.org/ns/solid/vc#> .

<> a acp:AccessControlResource ;
  acp:resource <./> ;
  acp:accessControl <#ownerAccessControl> ;
  acp:memberAccessControl <#ownerAccessControl> .

<#ownerAccessControl> a acp:AccessControl ;
  acp:apply <#ownerPolicy> .

<#ownerPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Control ;
  acp:allOf <#ownerMatcher> .

<#ownerMatcher> a acp:Matcher ;
  acp:agent <https://library.example/id/mira> .

<> acp:accessControl <#grantsAccessControl> ;
  acp:memberAccessControl <#grantsAccessControl> .

<#grantsAccessControl> a acp:AccessControl ;
  acp:apply <#grantsPolicy> .

<#grantsPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Append ;
  acp:allOf <#grantsMatcher> .

<#grantsMatcher> a acp:Matcher ;
  acp:vc vc:SolidAccessGrant .
', '2026-12-23 18:44:35.343+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('library', '8c2bd789-aa48-4491-9ab7-aa707ceddadc', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 'ER7C5iPpxGGL4bCWkOguptWtV1iAjRh5', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.
@prefix acp: <http://www.w3.org/ns/solid/acp#>.
@prefix vc: <http://www.w3.org/ns/solid/vc#>.

<https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl.acr> a acp:AccessControlResource;
    acp:resource <https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl>;
    acp:accessControl <https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControl>.
<https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControl> acp:apply <https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy>.
<https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher>.
<https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher> acp:agent acp:PublicAgent.
', '2026-12-23 18:44:35.35+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', '313748cd-e7b6-417c-a555-64f999be0095', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '73jAjq6EGMartrdzoxw1gi5X1ncmMG7A', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.
@prefix acp: <http://www.w3.org/ns/solid/acp#>.
@prefix vc: <http://www.w3.org/ns/solid/vc#>.

<https://pods.example/pods/mira/shared/.acr> a acp:AccessControlResource;
    acp:resource <https://pods.example/pods/mira/shared/>;
    acp:accessControl <https://pods.example/pods/mira/shared/.acr#defaultAccessControl>;
    acp:memberAccessControl <https://pods.example/pods/mira/shared/.acr#defaultMemberAccessControl>.
<https://pods.example/pods/mira/shared/.acr#defaultAccessControl> acp:apply <https://pods.example/pods/mira/shared/.acr#defaultAccessControlAgentMatcherReadPolicy>.
<https://pods.example/pods/mira/shared/.acr#defaultAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://pods.example/pods/mira/shared/.acr#defaultAccessControlAgentMatcherReadPolicyMatcher>.
<https://pods.example/pods/mira/shared/.acr#defaultAccessControlAgentMatcherReadPolicyMatcher> acp:agent <https://pods.example/id/omar>.
<https://pods.example/pods/mira/shared/.acr#defaultMemberAccessControl> acp:apply <https://pods.example/pods/mira/shared/.acr#defaultMemberAccessControlAgentMatcherReadPolicy>.
<https://pods.example/pods/mira/shared/.acr#defaultMemberAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://pods.example/pods/mira/shared/.acr#defaultMemberAccessControlAgentMatcherReadPolicyMatcher>.
<https://pods.example/pods/mira/shared/.acr#defaultMemberAccessControlAgentMatcherReadPolicyMatcher> acp:agent <https://pods.example/id/omar>.
', '2026-12-23 18:44:37.95+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', '98b55e94-1672-4898-b640-862070ebcf7c', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 'YeejgtmKBJjckslSYWfe5PbaqaO-HIF3', '@prefix acl: <http://www.w3.org/ns/auth/acl#> .
@prefix acp: <http://www.w3.org/ns/solid/acp#> .
@prefix vc: <http://www.w3.org/ns/solid/vc#> .

<> a acp:AccessControlResource ;
  acp:resource <./> ;
  acp:accessControl <#ownerAccessControl> ;
  acp:memberAccessControl <#ownerAccessControl> .

<#ownerAccessControl> a acp:AccessControl ;
  acp:apply <#ownerPolicy> .

<#ownerPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Control ;
  acp:allOf <#ownerMatcher> .

<#ownerMatcher> a acp:Matcher ;
  acp:agent <https://pods.example/id/imported> .

<> acp:accessControl <#grantsAccessControl> ;
  acp:memberAccessControl <#grantsAccessControl> .

<#grantsAccessControl> a acp:AccessControl ;
  acp:apply <#grantsPolicy> .

<#grantsPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Append ;
  acp:allOf <#grantsMatcher> .

<#grantsMatcher> a acp:Matcher ;
  acp:vc vc:SolidAccessGrant .
', '2026-12-23 18:44:39.733+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', '6839455b-8b0a-4c8b-a223-e859e0a24039', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 'tOTjvXiFuszXgp5N0NZRBimctFZl4NjL', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.
@prefix acp: <http://www.w3.org/ns/solid/acp#>.
@prefix vc: <http://www.w3.org/ns/solid/vc#>.

<https://pods.example/pods/imported/settings/publicTypeIndex.ttl.acr> a acp:AccessControlResource;
    acp:resource <https://pods.example/pods/imported/settings/publicTypeIndex.ttl>;
    acp:accessControl <https://pods.example/pods/imported/settings/publicTypeIndex.ttl.acr#defaultAccessControl>.
<https://pods.example/pods/imported/settings/publicTypeIndex.ttl.acr#defaultAccessControl> acp:apply <https://pods.example/pods/imported/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy>.
<https://pods.example/pods/imported/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://pods.example/pods/imported/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher>.
<https://pods.example/pods/imported/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher> acp:agent acp:PublicAgent.
', '2026-12-23 18:44:39.748+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', 'ac1f3496-978f-412d-993e-cccff08d17b0', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'REnHp3NVySgTtTsAFqG5hYYDXJhJedSb', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.
@prefix acp: <http://www.w3.org/ns/solid/acp#>.
@prefix vc: <http://www.w3.org/ns/solid/vc#>.

<https://pods.example/pods/mira/public/.acr> a acp:AccessControlResource;
    acp:resource <https://pods.example/pods/mira/public/>;
    acp:accessControl <https://pods.example/pods/mira/public/.acr#defaultAccessControl>;
    acp:memberAccessControl <https://pods.example/pods/mira/public/.acr#defaultMemberAccessControl>.
<https://pods.example/pods/mira/public/.acr#defaultAccessControl> acp:apply <https://pods.example/pods/mira/public/.acr#defaultAccessControlAgentMatcherReadPolicy>.
<https://pods.example/pods/mira/public/.acr#defaultAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://pods.example/pods/mira/public/.acr#defaultAccessControlAgentMatcherReadPolicyMatcher>.
<https://pods.example/pods/mira/public/.acr#defaultAccessControlAgentMatcherReadPolicyMatcher> acp:agent acp:PublicAgent.
<https://pods.example/pods/mira/public/.acr#defaultMemberAccessControl> acp:apply <https://pods.example/pods/mira/public/.acr#defaultMemberAccessControlAgentMatcherReadPolicy>.
<https://pods.example/pods/mira/public/.acr#defaultMemberAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://pods.example/pods/mira/public/.acr#defaultMemberAccessControlAgentMatcherReadPolicyMatcher>.
<https://pods.example/pods/mira/public/.acr#defaultMemberAccessControlAgentMatcherReadPolicyMatcher> acp:agent acp:PublicAgent.
', '2026-12-23 18:44:37.915+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', '90ce5faa-3031-4967-9be0-8b6dbfe1e59d', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'xHS9BaTrzPTLrKYt_YCA9YlnaaSk7pz2', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.<#owner> a acl:Authorization; acl:agent <https://pods.example/id/omar>; acl:accessTo <./>; acl:default <./>; acl:mode acl:Read, acl:Write, acl:Control.<#reader> a acl:Authorization; acl:agentClass <http://xmlns.com/foaf/0.1/Agent>; acl:accessTo <./>; acl:default <./>; acl:mode acl:Read.', '2026-12-23 18:44:37.981+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', '4ae400d1-d13d-4819-91c7-a6b2e2425885', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'SZ53gnICN7AOiNhMvZKA0yrV09Wjja30', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.<#owner> a acl:Authorization; acl:agent <https://pods.example/id/omar>; acl:accessTo <./>; acl:default <./>; acl:mode acl:Read, acl:Write, acl:Control.<#reader> a acl:Authorization; acl:agent <https://pods.example/id/mira>; acl:accessTo <./>; acl:default <./>; acl:mode acl:Read.', '2026-12-23 18:44:38.011+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', 'c71a8384-c2e8-4456-8800-4602ffaf749d', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 'sk704Rr3hk4ZAQooln0V0XRQJqjgDkXT', '@prefix acl: <http://www.w3.org/ns/auth/acl#> .
@prefix acp: <http://www.w3.org/ns/solid/acp#> .
@prefix vc: <http://www.w3.org/ns/solid/vc#> .

<> a acp:AccessControlResource ;
  acp:resource <./> ;
  acp:accessControl <#ownerAccessControl> ;
  acp:memberAccessControl <#ownerAccessControl> .

<#ownerAccessControl> a acp:AccessControl ;
  acp:apply <#ownerPolicy> .

<#ownerPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Control ;
  acp:allOf <#ownerMatcher> .

<#ownerMatcher> a acp:Matcher ;
  acp:agent <https://pods.example/id/clinic> .

<> acp:accessControl <#grantsAccessControl> ;
  acp:memberAccessControl <#grantsAccessControl> .

<#grantsAccessControl> a acp:AccessControl ;
  acp:apply <#grantsPolicy> .

<#grantsPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Append ;
  acp:allOf <#grantsMatcher> .

<#grantsMatcher> a acp:Matcher ;
  acp:vc vc:SolidAccessGrant .
', '2026-12-23 18:44:43.548+00', NULL);
INSERT INTO podstead_authorization.rules VALUES ('default', 'd6662396-ddb2-40ae-b663-e6ddf329d810', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 'pTzHA-QzRjFY99WXzbGxukZR-I7RXOlp', '@prefix acl: <http://www.w3.org/ns/auth/acl#>.
@prefix acp: <http://www.w3.org/ns/solid/acp#>.
@prefix vc: <http://www.w3.org/ns/solid/vc#>.

<https://pods.example/pods/clinic/settings/publicTypeIndex.ttl.acr> a acp:AccessControlResource;
    acp:resource <https://pods.example/pods/clinic/settings/publicTypeIndex.ttl>;
    acp:accessControl <https://pods.example/pods/clinic/settings/publicTypeIndex.ttl.acr#defaultAccessControl>.
<https://pods.example/pods/clinic/settings/publicTypeIndex.ttl.acr#defaultAccessControl> acp:apply <https://pods.example/pods/clinic/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy>.
<https://pods.example/pods/clinic/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicy> acp:allow acl:Read;
    acp:anyOf <https://pods.example/pods/clinic/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher>.
<https://pods.example/pods/clinic/settings/publicTypeIndex.ttl.acr#defaultAccessControlAgentMatcherReadPolicyMatcher> acp:agent acp:PublicAgent.
', '2026-12-23 18:44:43.565+00', NULL);


--
-- Data for Name: seen_proofs; Type: TABLE DATA; Schema: podstead_authorization; Owner: -
--

INSERT INTO podstead_authorization.seen_proofs VALUES ('e320330f-79e4-7e53-0716-b31fa927dc68', 'default', 1798051721000);
INSERT INTO podstead_authorization.seen_proofs VALUES ('b7dc76d2-cadf-fc12-7d5b-2ac8c6543299', 'default', 1798051722000);


--
-- Data for Name: uma_keys; Type: TABLE DATA; Schema: podstead_authorization; Owner: -
--

INSERT INTO podstead_authorization.uma_keys VALUES ('default', '{"d": "kAPaS4UZ4qs6ylhIG7qgDGo1CR-lKHlrqa5Lc6yoUCc", "x": "awNn2V8Pe900nnNSXaox23Dg4HFYEDANVzzv_GDcuNg", "y": "uyPFd4MZaB59rsu7JcupNEQUEOsqREhH0RPG5UbLvZg", "crv": "P-256", "kty": "EC"}', '2026-12-23 18:44:41.964237+00');
INSERT INTO podstead_authorization.uma_keys VALUES ('library', '{"d": "mwOeVAM8A-7aZTOgfHJrCfc9D7WnmNG8UzRRuET3MT4", "x": "xgZp87nBiS0MMEJfFRxV7LAoRpNHDGpx0Nc0rZJlUG4", "y": "KKzFYGKx9dp4IoGz55kjcGhy4JmGe-CrXsyxzKrwPTk", "crv": "P-256", "kty": "EC"}', '2026-12-23 18:45:38.308058+00');


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.accounts VALUES ('default', 'mira', 'active', 'person', '$argon2id$v=19$m=19456,t=2,p=1$Fn95o4LlDs81mdZTh8YkEg$da5PycL52dFcCUXYl0/KGESay2tJMb8j7rxUo631cbI', NULL, NULL, '@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix ldp: <http://www.w3.org/ns/ldp#> .
@prefix pim: <http://www.w3.org/ns/pim/space#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix solid: <http://www.w3.org/ns/solid/terms#> .

<https://pods.example/id/mira> a foaf:Agent, foaf:Person ;
  foaf:name "Mira Øster" ;
  solid:oidcIssuer <https://pods.example> ;
  pim:storage <https://pods.example/pods/mira/> ;
  ldp:inbox <https://pods.example/pods/mira/inbox/> ;
  foaf:isPrimaryTopicOf <https://pods.example/pods/mira/profile> ;
  rdfs:seeAlso <https://pods.example/pods/mira/profile> ;
  pim:preferencesFile <https://pods.example/pods/mira/settings/preferences.ttl> ;
  solid:publicTypeIndex <https://pods.example/pods/mira/settings/publicTypeIndex.ttl> ;
  solid:privateTypeIndex <https://pods.example/pods/mira/settings/privateTypeIndex.ttl> .
', '2026-12-23 18:44:32.939+00');
INSERT INTO podstead_identity.accounts VALUES ('default', 'gym', 'active', 'person', '$argon2id$v=19$m=19456,t=2,p=1$RC2M0mmakEF+3zC8mGIBOQ$ncv/qpHqbyvvyjmu4cIyVBkzONilEDy8uEgOTNoII7Y', NULL, NULL, '@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix ldp: <http://www.w3.org/ns/ldp#> .
@prefix pim: <http://www.w3.org/ns/pim/space#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix solid: <http://www.w3.org/ns/solid/terms#> .

<https://pods.example/id/gym> a foaf:Agent, foaf:Person ;
  solid:oidcIssuer <https://pods.example> ;
  pim:storage <https://pods.example/pods/gym/> ;
  ldp:inbox <https://pods.example/pods/gym/inbox/> ;
  foaf:isPrimaryTopicOf <https://pods.example/pods/gym/profile> ;
  rdfs:seeAlso <https://pods.example/pods/gym/profile> ;
  pim:preferencesFile <https://pods.example/pods/gym/settings/preferences.ttl> ;
  solid:publicTypeIndex <https://pods.example/pods/gym/settings/publicTypeIndex.ttl> ;
  solid:privateTypeIndex <https://pods.example/pods/gym/settings/privateTypeIndex.ttl> .
', '2026-12-23 18:44:34.182+00');
INSERT INTO podstead_identity.accounts VALUES ('default', 'shop', 'active', 'person', '$argon2id$v=19$m=19456,t=2,p=1$u8I2azsfImyFJg2qPuExzw$GFNMed9tJQslHSeBGuUT4adBvuMWOEbH8WdT1W3T+/c', NULL, NULL, '@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix ldp: <http://www.w3.org/ns/ldp#> .
@prefix pim: <http://www.w3.org/ns/pim/space#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix solid: <http://www.w3.org/ns/solid/terms#> .

<https://pods.example/id/shop> a foaf:Agent, foaf:Person ;
  solid:oidcIssuer <https://pods.example> ;
  pim:storage <https://pods.example/pods/shop/> ;
  ldp:inbox <https://pods.example/pods/shop/inbox/> ;
  foaf:isPrimaryTopicOf <https://pods.example/pods/shop/profile> ;
  rdfs:seeAlso <https://pods.example/pods/shop/profile> ;
  pim:preferencesFile <https://pods.example/pods/shop/settings/preferences.ttl> ;
  solid:publicTypeIndex <https://pods.example/pods/shop/settings/publicTypeIndex.ttl> ;
  solid:privateTypeIndex <https://pods.example/pods/shop/settings/privateTypeIndex.ttl> .
', '2026-12-23 18:44:34.859+00');
INSERT INTO podstead_identity.accounts VALUES ('library', 'mira', 'active', 'person', '$argon2id$v=19$m=19456,t=2,p=1$63pIktmHfTgBJhRTJ2RDqA$p2r+iCOoJDIFYN2klJbt6J7m3OIqcDG+rAFkZIa4aiQ', NULL, NULL, '@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix ldp: <http://www.w3.org/ns/ldp#> .
@prefix pim: <http://www.w3.org/ns/pim/space#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix solid: <http://www.w3.org/ns/solid/terms#> .

<https://library.example/id/mira> a foaf:Agent, foaf:Person ;
  solid:oidcIssuer <https://library.example> ;
  pim:storage <https://storage.library.example/pods/mira/> ;
  ldp:inbox <https://storage.library.example/pods/mira/inbox/> ;
  foaf:isPrimaryTopicOf <https://storage.library.example/pods/mira/profile> ;
  rdfs:seeAlso <https://storage.library.example/pods/mira/profile> ;
  pim:preferencesFile <https://storage.library.example/pods/mira/settings/preferences.ttl> ;
  solid:publicTypeIndex <https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl> ;
  solid:privateTypeIndex <https://storage.library.example/pods/mira/settings/privateTypeIndex.ttl> .
', '2026-12-23 18:44:35.364+00');
INSERT INTO podstead_identity.accounts VALUES ('default', 'omar', 'active', 'person', '$argon2id$v=19$m=19456,t=2,p=1$cL3rhz057AgFZ0+DcF6TIA$XlqXUZpycUhpURqzSA4XoVRAMRQ+u7w2w/6AWsDKtDk', NULL, NULL, '@prefix foaf: <http://xmlns.com/foaf/0.1/>.
@prefix ldp: <http://www.w3.org/ns/ldp#>.
@prefix pim: <http://www.w3.org/ns/pim/space#>.
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>.
@prefix solid: <http://www.w3.org/ns/solid/terms#>.

<https://pods.example/id/omar> a foaf:Agent, foaf:Person;
    solid:oidcIssuer <https://pods.example>;
    pim:storage <https://pods.example/pods/omar/>;
    ldp:inbox <https://pods.example/pods/omar/inbox/>;
    foaf:isPrimaryTopicOf <https://pods.example/pods/omar/profile>;
    rdfs:seeAlso <https://pods.example/pods/omar/profile>;
    pim:preferencesFile <https://pods.example/pods/omar/settings/preferences.ttl>;
    solid:publicTypeIndex <https://pods.example/pods/omar/settings/publicTypeIndex.ttl>;
    solid:privateTypeIndex <https://pods.example/pods/omar/settings/privateTypeIndex.ttl>;
    foaf:name "Omar".
', '2026-12-23 18:44:33.68+00');
INSERT INTO podstead_identity.accounts VALUES ('default', 'imported', 'active', 'person', '$6$secret.salt$kbNQh8X95uOZDPGnjiJEQjDAzoQI5W2Ol4yC2wDXSY4ryRJi8ydYAG9iMqUKMTfovGS5DOoloPPoUGo6Dkfdh/', NULL, NULL, '@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix ldp: <http://www.w3.org/ns/ldp#> .
@prefix pim: <http://www.w3.org/ns/pim/space#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix solid: <http://www.w3.org/ns/solid/terms#> .

<https://pods.example/id/imported> a foaf:Agent, foaf:Person ;
  solid:oidcIssuer <https://pods.example> ;
  pim:storage <https://pods.example/pods/imported/> ;
  ldp:inbox <https://pods.example/pods/imported/inbox/> ;
  foaf:isPrimaryTopicOf <https://pods.example/pods/imported/profile> ;
  rdfs:seeAlso <https://pods.example/pods/imported/profile> ;
  pim:preferencesFile <https://pods.example/pods/imported/settings/preferences.ttl> ;
  solid:publicTypeIndex <https://pods.example/pods/imported/settings/publicTypeIndex.ttl> ;
  solid:privateTypeIndex <https://pods.example/pods/imported/settings/privateTypeIndex.ttl> .
', '2026-12-23 18:44:39.78+00');
INSERT INTO podstead_identity.accounts VALUES ('default', 'clinic', 'active', 'organization', NULL, NULL, NULL, '@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix ldp: <http://www.w3.org/ns/ldp#> .
@prefix pim: <http://www.w3.org/ns/pim/space#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix solid: <http://www.w3.org/ns/solid/terms#> .

<https://pods.example/id/clinic> a foaf:Agent, foaf:Organization ;
  foaf:name "The clinic" ;
  solid:oidcIssuer <https://pods.example> ;
  pim:storage <https://pods.example/pods/clinic/> ;
  ldp:inbox <https://pods.example/pods/clinic/inbox/> ;
  foaf:isPrimaryTopicOf <https://pods.example/pods/clinic/profile> ;
  rdfs:seeAlso <https://pods.example/pods/clinic/profile> ;
  pim:preferencesFile <https://pods.example/pods/clinic/settings/preferences.ttl> ;
  solid:publicTypeIndex <https://pods.example/pods/clinic/settings/publicTypeIndex.ttl> ;
  solid:privateTypeIndex <https://pods.example/pods/clinic/settings/privateTypeIndex.ttl> .
', '2026-12-23 18:44:43.612+00');
INSERT INTO podstead_identity.accounts VALUES ('default', 'leaver', 'erased', NULL, NULL, NULL, NULL, NULL, NULL);


--
-- Data for Name: client_credentials; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.client_credentials VALUES ('default', '4c3843da-4ade-4162-ae36-4728fa37c4cd', 'mira', 'Command line', 'uqun81g4rGJt3LhjdVFWuHyv13JvK5PddmgZrpbpITs', '2026-12-23 18:44:32.94+00');
INSERT INTO podstead_identity.client_credentials VALUES ('default', '54463d0e-7639-4ad9-944f-3563a69e77c3', 'omar', 'Command line', 'hEis3OGKn2fXOJRFbtOl08fqPQa7RwwxFmkFfkVBXFo', '2026-12-23 18:44:33.683+00');
INSERT INTO podstead_identity.client_credentials VALUES ('default', '19d37792-24bc-4edc-8033-ab577b9bf744', 'gym', 'Command line', '0FoOTGgLlbUwhbmjASFDftJB7xTDMfB5TkmvKyong_c', '2026-12-23 18:44:34.183+00');
INSERT INTO podstead_identity.client_credentials VALUES ('default', '783fbcf9-5b0d-4395-a58f-18365716ad16', 'shop', 'Command line', 'ZlDoa0dRbwpKtSdTj2QLslbevPjOwC8OTCuijuO6uUs', '2026-12-23 18:44:34.86+00');
INSERT INTO podstead_identity.client_credentials VALUES ('library', '21cf9d54-6c73-4605-8283-87c21133ccd2', 'mira', 'Command line', 'e2DA2HGbRGnXrUiElh0d8lWuhqxLHEIgOG4ZIyktwbA', '2026-12-23 18:44:35.365+00');


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--



--
-- Data for Name: invitations; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.invitations VALUES ('default', '03b91244-3bb8-40e6-a857-868bd6d34df5', 'aWosFpPWD9X3J1Bk3PgqKlHT1V41_ZZkku7p4pnCx_s', 'For Zoë', '2026-12-23 18:44:40.507+00', '2027-01-06 18:44:40.507+00');


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.migrations VALUES ('events-001-outbox', '2026-12-23 18:44:25.253663+00');
INSERT INTO podstead_identity.migrations VALUES ('authentication-001-seen-proofs', '2026-12-23 18:44:25.253663+00');
INSERT INTO podstead_identity.migrations VALUES ('001-tenants', '2026-12-23 18:44:25.253663+00');
INSERT INTO podstead_identity.migrations VALUES ('002-accounts', '2026-12-23 18:44:25.253663+00');
INSERT INTO podstead_identity.migrations VALUES ('003-provider', '2026-12-23 18:44:25.253663+00');
INSERT INTO podstead_identity.migrations VALUES ('004-purges', '2026-12-23 18:44:25.253663+00');


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--



--
-- Data for Name: provider_records; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.provider_records VALUES ('default', 'ReplayDetection', 'FmdcrxFs_cgH2QQENZZA8uFjMLvoknlHyTL7roxgvP8', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:54:36.907+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'ReplayDetection', 'HIuTuWaliwQzdW9jakeq89-HiW6I2nK2fz4PDH573S8', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:54:37.049+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'ReplayDetection', 'RnzgPoRfbd6Sku4OW_y_3JEKxKhdkdbw3-nOsdM0KIw', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:54:37.076+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'ReplayDetection', 'hEjcJUGipG-WNGJIbCm6FtksUbe1E-qaU291yJTYn9o', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:54:37.111+00');
INSERT INTO podstead_identity.provider_records VALUES ('library', 'ReplayDetection', 'UgV0erz5rDCMGLRiZVTvmAuAAWY-_hP9r08F3TTusj4', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:54:37.281+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'ReplayDetection', 'tTA0kCexae3-NZFyc784iek_uw6riLLUIOBIpuTf-Yo', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:54:46.445+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'Session', 'hGGyLggDb_1VFhbEtxBg59nw5I_6V2HGchYwSmMDRD0', '{"iat":1798051524,"exp":1800643524,"uid":"3uV00suyQWJ2xkGmJ9MDFw","accountId":"https://pods.example/id/mira","loginTs":1798051524,"state":{"proven":true},"kind":"Session","authorizations":{"2b7cfd40-2e85-4855-914c-4cbc3c818d9e":{"sid":"AzNW_mrBK6fW6f_wHTbt7tCE3S2N7Nbik1R7rrYOFzy","grantId":"GPrcOltG9ZgrffjeY_Q_Gg","persistsLogout":true}}}', 'https://pods.example/id/mira', NULL, NULL, '3uV00suyQWJ2xkGmJ9MDFw', NULL, '2027-01-22 18:45:24.314+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'AuthorizationCode', 'qFD3eQX5DIlk_7A7Kmlna0i21xqxgWUIclCpSWkaRiw', '{"iat":1798051524,"exp":1798051584,"accountId":"https://pods.example/id/mira","authTime":1798051524,"codeChallenge":"Ode1YZyGzn-ci7eEidlaXIaxNGSDOMN49OM-BZiFo_A","codeChallengeMethod":"S256","grantId":"GPrcOltG9ZgrffjeY_Q_Gg","nonce":"the nonce","redirectUri":"https://notes.example/app-home","resource":"urn:solid","scope":"openid webid offline_access","sessionUid":"3uV00suyQWJ2xkGmJ9MDFw","kind":"AuthorizationCode","clientId":"2b7cfd40-2e85-4855-914c-4cbc3c818d9e"}', 'https://pods.example/id/mira', '2b7cfd40-2e85-4855-914c-4cbc3c818d9e', 'GPrcOltG9ZgrffjeY_Q_Gg', '3uV00suyQWJ2xkGmJ9MDFw', '2026-12-23 18:45:24.343+00', '2026-12-23 18:46:24.296+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'Client', '2b7cfd40-2e85-4855-914c-4cbc3c818d9e', '{"client_name":"Notes","application_type":"web","redirect_uris":["https://notes.example/app-home"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"id_token_signed_response_alg":"RS256","token_endpoint_auth_method":"client_secret_basic","client_id":"2b7cfd40-2e85-4855-914c-4cbc3c818d9e","client_id_issued_at":1798051524,"client_secret":"yXSFQN7SDDqy8eC-lnwfgIwXHRUbOfII5wbbw6YhBFQ"}', NULL, NULL, NULL, NULL, NULL, '2027-12-23 18:45:24.381+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'Grant', 'GPrcOltG9ZgrffjeY_Q_Gg', '{"kind":"Grant","jti":"GPrcOltG9ZgrffjeY_Q_Gg","iat":1798051524,"accountId":"https://pods.example/id/mira","clientId":"2b7cfd40-2e85-4855-914c-4cbc3c818d9e","openid":{"scope":"openid webid offline_access"},"resources":{"urn:solid":"openid webid offline_access"},"app":{"clientId":"2b7cfd40-2e85-4855-914c-4cbc3c818d9e","name":"Notes","address":"https://notes.example"}}', 'https://pods.example/id/mira', '2b7cfd40-2e85-4855-914c-4cbc3c818d9e', NULL, NULL, NULL, '2027-01-22 18:45:24.381+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'RefreshToken', '2t5Mtjt2hlOUUfsa66assM3TnH9LJFM45DybZSGbZyQ', '{"iat":1798051524,"exp":1800643524,"accountId":"https://pods.example/id/mira","authTime":1798051524,"grantId":"GPrcOltG9ZgrffjeY_Q_Gg","gty":"authorization_code","nonce":"the nonce","resource":"urn:solid","rotations":0,"scope":"openid webid offline_access","sessionUid":"3uV00suyQWJ2xkGmJ9MDFw","kind":"RefreshToken","clientId":"2b7cfd40-2e85-4855-914c-4cbc3c818d9e","iiat":1798051524}', 'https://pods.example/id/mira', '2b7cfd40-2e85-4855-914c-4cbc3c818d9e', 'GPrcOltG9ZgrffjeY_Q_Gg', '3uV00suyQWJ2xkGmJ9MDFw', NULL, '2027-01-22 18:45:24.381+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'Grant', 'R3LQHETzTOcJdqJH5e5k9Q', '{"kind":"Grant","jti":"R3LQHETzTOcJdqJH5e5k9Q","iat":1798051524,"accountId":"https://pods.example/id/mira","clientId":"https://pods.example/app/id","openid":{"scope":"openid webid"},"resources":{"urn:solid":"openid webid offline_access"},"app":{"clientId":"https://pods.example/app/id","address":"https://pods.example"}}', 'https://pods.example/id/mira', 'https://pods.example/app/id', NULL, NULL, NULL, '2027-01-22 18:45:24.477+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'Session', '1_xTo3xKtEBaKZgkJfIKO3zngY60XrcH42dad9bsubg', '{"iat":1798051524,"exp":1800643524,"uid":"hoy54a4qSi0aERDMVcJOqw","accountId":"https://pods.example/id/mira","loginTs":1798051524,"state":{"proven":true},"kind":"Session","authorizations":{"https://pods.example/app/id":{"sid":"yW9KXDnvfgknDgqjEmzmUlPEEKSUD84snOfq6rT5yLF","grantId":"R3LQHETzTOcJdqJH5e5k9Q","persistsLogout":true}}}', 'https://pods.example/id/mira', NULL, NULL, 'hoy54a4qSi0aERDMVcJOqw', NULL, '2027-01-22 18:45:24.484+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'AuthorizationCode', 'll2DwvVVOObT0VCKdJfcXP_RUIvmkHnVo7vHDqNQ7zM', '{"iat":1798051524,"exp":1798051584,"accountId":"https://pods.example/id/mira","authTime":1798051524,"codeChallenge":"3gg9vesTp8ucenSmA0BOVHLDnKxgIKelBD67EbHNxXs","codeChallengeMethod":"S256","grantId":"R3LQHETzTOcJdqJH5e5k9Q","redirectUri":"https://pods.example/datawallet/login/oauth2/code/wallet-app","resource":"urn:solid","scope":"openid webid","sessionUid":"hoy54a4qSi0aERDMVcJOqw","kind":"AuthorizationCode","clientId":"https://pods.example/app/id"}', 'https://pods.example/id/mira', 'https://pods.example/app/id', 'R3LQHETzTOcJdqJH5e5k9Q', 'hoy54a4qSi0aERDMVcJOqw', '2026-12-23 18:45:24.497+00', '2026-12-23 18:46:24.48+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'ReplayDetection', 'wvKuOx10sCXd7iEtf7UEgfTTzn4v0VRLKOh-bHft4T8', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:55:27.728+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'ReplayDetection', 'LqMfpL5JI6QWX5xAXnE9aHzahHjJJVqRN5ZPryZP8CY', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:55:27.772+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'ReplayDetection', 'TJIL-POra9tHIkm0UkSh2olMIObFLNbOZUTtWdTxS0c', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:55:27.802+00');
INSERT INTO podstead_identity.provider_records VALUES ('default', 'ReplayDetection', 'R0rFyqecLce02W7W-70EppNJHDalnk3Rq2Kfr9xCkrA', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:55:27.943+00');
INSERT INTO podstead_identity.provider_records VALUES ('library', 'ReplayDetection', 'E-sszkd31RPMYCgzBF5RO6YAjnRtS2C8OUkBPf8BxjA', '{}', NULL, NULL, NULL, NULL, NULL, '2026-12-23 18:55:27.981+00');


--
-- Data for Name: purges; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.purges VALUES ('default', 'aa308d6a-6898-4795-a481-4828938da829', 'leaver', '[]', 2, NULL, 'f8a66935-7efa-4674-b58f-91fe369ebd94', '2026-12-23 18:44:45.801+00', '2026-12-23 18:47:20.15+00', '2026-12-23 18:45:20.222+00');


--
-- Data for Name: seen_proofs; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.seen_proofs VALUES ('c499b7d7-9279-e0c4-8715-082cb2bb35d1', 'default', 1798051717000);


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.signing_keys VALUES ('library', 'ObfNPAvm6T8KNbhk-dNI057JL3PeLAeUQfv9k9Iou1I', 'ES256', '{"d": "O9N81oCp1rAYQA_CI_Qoxa8fcnz6IKZVzpmCI5b-cqw", "x": "jD0osvDNAIbCZ1D4tgvmwTk2mQtRA1pFxfLOu9nOc98", "y": "V4252sWca7rRFUMVmu_MPqxumE8cENLyUSL-53qwXZA", "alg": "ES256", "crv": "P-256", "kid": "ObfNPAvm6T8KNbhk-dNI057JL3PeLAeUQfv9k9Iou1I", "kty": "EC", "use": "sig"}', false, NULL);
INSERT INTO podstead_identity.signing_keys VALUES ('library', 'pcLnhnrT_mbSHWdtAqt3u08eZVIVZ_cLShpn538GSEA', 'RS256', '{"d": "QFslGsw2VmdXBMT0BO7olt-kANzrERCh_2JS6AZ_nRnCqXZtMHaHnwMJoPi03ntqMUzgONOCIDW9uH3Wf2n7NsjeLXHHTn_ozsZpdpv9teQfr7SdZAJxZ1cnq5_C22BgIX526THouxAqY9jOGfkVb__O5q2p1RIFsgMwyHkjurUM5EI81AxhyU5tSvPMDdNXnyLNBn47Db2x8RN8Nh2_Ukwajg3vaS2EskUfznvMxyeiyPwmPL9vas_oeGzY9MAtmUyoGXtQBdUw7z3DIxEZMp3sy9QT7tiZjEkXcBzHvxzPCKES-aWeM9q_6127wimA5BZwgpv3Gmv5JiaIKCbceQ", "e": "AQAB", "n": "rKBuX3-YbCYiIKNg_Kwqv1FCeLQ33iHoLxyc4MO4717OanoQMpWHva6gEfZpPdEpHgkUTDaJZJ9jZoltZYe13eU9OwbII-jrp2l_quSpUh5O2BEcgESfrhxqgUe7LCadvhxuPo0FQ8u7E6yYhhDlA-J2P2Lr5TzxIzWo_7i1-kh_9bDEYhmQCZqU61F9KYFDHfjr0TSeidwSJO4PPGIDr6nJaBguMxVI5pc5ZwfFM6ds9qR3kjRod3a2sPjjs9JZazKeTjtaZSTy9sBJEooHvfwlDHd7uXZhxtn8eV-i1dXdE4GPcyl1N1P-3tpx-SaiyDT75cPCUsUqpYS1bYiDDw", "p": "01CjxHc9uUMY5N5MZv_BfnKrDEv8rDQy3AjmaVA_lwFQqqC_eS60BD53jl5n8o4ibnYs7B6F5u0rfngmyxR8ZxdltaFB5tsUMPSjzWzq4nFIT_5wSuPSmvy8Cdm3rsJUjBhkWu1AqiL4QhjoVGpghrmHOBgwMS02xckJAkidgjc", "q": "0SFulDZu6bpVlzQzahArI_nTdBkxyldJpXBjRh39DlKEDK0y-2KY9ZJ5Hd6oz2IYcGUOv4snzRPhWTaUkPb15ynW1nQIkiC8ErWW6E3UnzJWw4Byj0xhLjD8raFQhGuOHmT_MLZKMmmPOQCq0VEWiXinSzPXKZ8b4tch4rzneek", "dp": "NRyXjNHLmbzbjOqymVC--WEozLZsk3urLNKv1thsoy-ZbsloVrT-WfK5afcgeT5wOQNK1y30yc3imK7qUTCc8-xVjAkz3ypBMOzMHt25S6DdY_23i5snW_0Z5f_qwunlBjE7R_9JuXmAnFxWSKFUEYigC-FIe5O5qIyWzxQhQpE", "dq": "avQrJne0P6rBTUQwK0U7mvmQsCaWdUIw8wBIdTqvCd0flZAaq8AgNC-F68XNFcq4bvrwEPvtDg_lxweH8Z-r4V5fdmv_WiSNqw_drs7nN8e54eBWNn08kjARegcvM5oCI_9JF7OSvLeJvQBfXA-ZdBMVk_teRfYOf_PAa8Jqq8k", "qi": "Ur14mZn29WdR4uLg83iIyt-TBgccf63O0Ma2i1_QeNhoI30ZgB3v16uYV8tcv46ASfttiE7sBRmNUCMMaPziqH3puVJHO_uf_cdSumFSqxer4Jywed3yCFXQZ3XdUVbxxUggGUPx56SI4yxUA45lcz-8PbMEqJTPPJsTQL0ypf0", "alg": "RS256", "kid": "pcLnhnrT_mbSHWdtAqt3u08eZVIVZ_cLShpn538GSEA", "kty": "RSA", "use": "sig"}', false, NULL);
INSERT INTO podstead_identity.signing_keys VALUES ('default', 'YB33UFkTSiQiPsOH1GIP5fl0tSZUgGT6vtxwcwU3jUI', 'ES256', '{"d": "eCLFcWuqwx6sHpWazQ6Pt72ZCa2lBla_M0rt0PiSNmo", "x": "N5pj5NHfz93aAXuSuVzh92uMK2eh_kXTAvsyQ1uRvdE", "y": "ecCF9PvTszM3hGd9WgkRLGXQP1ammhd9QePVu_cSs6c", "alg": "ES256", "crv": "P-256", "kid": "YB33UFkTSiQiPsOH1GIP5fl0tSZUgGT6vtxwcwU3jUI", "kty": "EC", "use": "sig"}', false, '2026-12-23 18:45:25.322+00');
INSERT INTO podstead_identity.signing_keys VALUES ('default', 'OLetSpCrFqii1q-p0B6Xfi_k7Q7mGZVWm7CH7cDYhbM', 'ES256', '{"d": "AqyVa_rTjrs13tZout2jzGAI8uTxx4HMMj0ef9YIjFQ", "x": "IVSRNFcAgqdj2k0cbzlHxNY_B07ulx2XHfxJzr2ZEpA", "y": "pjY2oqlqdhVpyUKQQHamynwSEJbds651KSUQPV_kp04", "alg": "ES256", "crv": "P-256", "kid": "OLetSpCrFqii1q-p0B6Xfi_k7Q7mGZVWm7CH7cDYhbM", "kty": "EC", "use": "sig"}', false, NULL);
INSERT INTO podstead_identity.signing_keys VALUES ('default', 'p580qWH7HstFKjEU--KAyP_hvge6bgSffFyX4kqSe2A', 'RS256', '{"d": "F18Nkai071p0orBI9EdIgTdlq6f_-5QT8I5nRebb0EPoktvbeWeHaj3yZK0V5Td5vveLBW9kP3DE60oqGqeKLbdAvSI0fGTojGs4OQlFQ3UDzwOh5z_Z_24jzU73fBAJz9cpbSN6Q4_QlMFOTsdFBAiTOaXrDL8SMNFTzM3gNKw0slvbslmbGRqtkFb3ld9yOAB4u8xpGkA57acjY8grOFuVcV3y9BjfiQ8RzwllKe3NdioGNzTKy3EPaxeVNfDGs65t5kk29dLqGrkCipABy8f-5DDP39HMi5BuBew8F7T8HSVa46nvzxLg5k3bBjBPbTJRiIkL4b8vGy1wtnU8-Q", "e": "AQAB", "n": "vOMUguW4l0N25Yq8_raPyPBmoqM0bJosB0WbLO2V9fO22GS35xdrTHk_kd4s1rfkrKopQtivfdaHT26yRO_1DabcbtcKuJn24vrf1qCjDLs_zbkfgMQGauZfYv7riy0sKZOhDB6qwzsCMkFyQQVEAtQQG5CkwKSihKQuympsHM-85q1mjLi1u6m5J3jnurDN_TxbuxDVTnpWG2QzoRVJNkXzaiuDHmlqIpysDLQnK3_AK841i86vAj4bCTSe0o2uZK8VTY9T66Ag9DdJtt8ShIEHM-s17vdwNzVvuTiDE9QxJKdl4luGm0bJE8d-Z8LR20S2TEuqFFF62XdDN_D4tw", "p": "-t-52RVbFIX22cNDhHo6Mtvmgtzb7KPHX-TwU5xfn77q49SKTHrftF-xaagtLVVWRCpFQ1Goic2Rfj2HOuIpIlfPamHZBLs0YXUdB8Yx2fCkDafDfvWWaiccX5ydXoQuZlOsCctc0lI4rE_dAyGpKko47DKHD0tjQJgJvePloQ0", "q": "wL8cx_VqJhixbk7Bf0JjWHDGXteKd1-Na2diQftxJ8K4GoJcGM3IrAIqd2Um9zS_FOZemVnIIVjLde2lfQVCx1L0ZAYZ12FbrmWnVb95NtD9L7cpo3GrpLChpa25eyClQt9U092C_6RtnK48NJ58OlGhWCttxjtGR9G3ZdMlZ9M", "dp": "5X2pdeLqSZDuqm_MILDq8kFk0YsWB5getyMnkWS3uNsd5kI0LRgt8cOj-IImqZSp8Hs2lwlpAn4xPOkt_niKpmbrT2ao7oINvaUzZDwyuCpA-FjiJg6khQC4HOKYtrB1_ZdHBkKo66DZRQ9dnxK4u_3fqnniQOR2q80pBDMoiTU", "dq": "nuavhpXnXeLrnAHnec-0cTv__j550_H9d7cyhS0S23GnL4ua-4PjVRMwCWBl4FUm1scY5BnlaMB4dA9oaApHRGY6Pp_c-_gyijMZ4hJJjwx6PrUk6a8Tj2Fi0mDHUh_Wvqu5ljS_A5x-FTZ7QfIKflW_yx16kXtadGkLZjHNW6s", "qi": "QQ1O4Gk9kSTPQJzQRmgKWyYWw4zYrSC12LHm4jI_mQAPCJXGWQqUkTqeB7k_8LSsgpYFr76Q_5FwDJdncmu7FfBGUP-zzx_v83QHB5m6ZIG0oGvEcbRs6FT9tw5--TmR1arf8_KgOIjVszSdLonipGXUVFf5Tf8GfC2ypwqNob0", "alg": "RS256", "kid": "p580qWH7HstFKjEU--KAyP_hvge6bgSffFyX4kqSe2A", "kty": "RSA", "use": "sig"}', false, '2026-12-23 18:45:25.327+00');
INSERT INTO podstead_identity.signing_keys VALUES ('default', '3Hzail9mXz8yHUKSxRMi0eC0My03d3AAHfon36sIxKM', 'RS256', '{"d": "DYXpoydEyl5uj8ju_RjCm01JYKh-zCQe53nyQKodg2Crjrs-2r8UZRV1kPHfG2KYfRV3upeXdjUqGfBSzxuDkaH-7L64SMgDEqvyV2AgTSbzBbT2zyhipMBCeh8zIca0DIaXieG_9pJTrdgARPWaGlVl_0zyBB5drFXz3RVVg9-TgMab4lRrxr4IdhE_IZqQtJWFdZRZ0jmp84PhnkbG41rx5XHgWM7gJ2OdW0lj3kxipCmZyeJSGuaBblenibT6fhUhQuGgg2f7WVsukt8eOfP-2NOlQWn-BtFuVht5TI4i6_uuoJeUa6NEX0YjaVi8383ibv-_ZzvXCMki3IA_oQ", "e": "AQAB", "n": "q-PBsQAyISDQ16iNtISnB1fRBwtLGo8lUUVmA2T_rUpsaGfyyt7KYpl0GpW_6ddHrhLoXoBmXsPWpVvKvvkuh7lTJwIJghmc1Nq2e6doIbmz96hxAvBmVlaNhiQCboPDyOtZMk-IdOSBf3zT9Styl0-oDaaxmrssbDhpzs5Hjqhw0z6G156bKFlVPyOgRHLhhlm_1rbD7lQB7hvWY6KFpHbDMZ3z5X_BXJg5D3xCpbudfqzNakVppen-n0g_j-lz3EuctlUaoQdC5bgTnKew8UCxhdX2bbgiBFtBG4gRMPbD54_-7ygG3_1ZqQO6-ahZ42KWeeZ7AAsk-hU_szxyOw", "p": "5ETDMwgiG3nJw1L37prBCDScTRMGiiEiY8x9ZuZfz9x7DI3VdmmjM61b6_IaECve8hKqwisU3WzeTFlyerJNhuSszmHgB6SulmEW2UYr9W0ik8I7ofsmmAvodvGmKPxv_7EkZaCYJv3LOgoUNAyV8EjeGuA-0yX35kacA2I-RRc", "q": "wMWWs7B9MEgwrVMpQFE7XdSCXJDBiLfFK-Av9KUpCEteKJ5uoeTDSHVBOrL-ikY2ZEtsy7giP7MoFIoZy_KiqxPXPfHOec-i0Jj11iPBY0htHuo08Ex5VksYK029ZLppy9pWatHtkK36g5dDmgR_7nFFBGTqqhZKJT-t4hGuun0", "dp": "DA_SHLU2UCtcTPTqYvJMdumIxM3Xj572mT1p9vD_aRVmbyBjgjFMzWNAszQEyov26OWxnjb2kEi7al9jnDYlwJX-x50GYIEENLAGrA54LizJIfOmgQWrYWdnrjlQpWPJa0JqAPC-eXj5ryRvMtzjY2IGUnc8-p1L_yAGCGu9jJs", "dq": "B8n0BN6ksEa6cMZjbE3b8Dad7c-LglKqjNNKHMBvn_4rl8iO_8uWeF8Ee7KvxjaADB1gD_sopxo-DFZoJG1xVShAEiirBxD0qykDBdv7_F74yb781JjCblIqb9V8SY2eqLXxt-8zgh0FejuqZ5a29JNvDnZlZOnxpP-lrvS38qE", "qi": "LJ3PEfQDDxCNO4xGH61TEQ740uujNVXD9jOmdzWWnqX7yWaH1sMoJmXHx-pJtyXZXhcNjdVPIUaeQFEtd6Lne8FLUnaWOIMja_XEQ0KmqivNDuBdsdbH-oZjiL8WQWB_g-UJIX15pmDSbk-dxXEAkVKIv8zMj1c6cgmddfshHT8", "alg": "RS256", "kid": "3Hzail9mXz8yHUKSxRMi0eC0My03d3AAHfon36sIxKM", "kty": "RSA", "use": "sig"}', false, NULL);


--
-- Data for Name: tenant_hosts; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.tenant_hosts VALUES ('library.example', 'library');
INSERT INTO podstead_identity.tenant_hosts VALUES ('storage.library.example', 'library');
INSERT INTO podstead_identity.tenant_hosts VALUES ('closed.example', 'closed');
INSERT INTO podstead_identity.tenant_hosts VALUES ('pods.example', 'default');


--
-- Data for Name: tenants; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.tenants VALUES ('library', 'https://library.example', '{"storage": "https://storage.library.example"}', '{}', false, '2026-12-23 18:44:28.247772+00');
INSERT INTO podstead_identity.tenants VALUES ('closed', 'https://closed.example', '{}', '{}', true, '2026-12-23 18:44:29.80333+00');
INSERT INTO podstead_identity.tenants VALUES ('default', 'https://pods.example', '{}', '{"name": "Riverside", "administrators": "https://pods.example/id/mira"}', false, '2026-12-23 18:44:25.807494+00');


--
-- Data for Name: throttles; Type: TABLE DATA; Schema: podstead_identity; Owner: -
--

INSERT INTO podstead_identity.throttles VALUES ('default', 'IG4ax3Rl6bP_oGSgQIUIJmhWXmhOvnjarJUu5rWGLEU', 1, '2026-12-23 19:00:24.122+00');
INSERT INTO podstead_identity.throttles VALUES ('default', '5MZbrCjYp73ih5ZVtpK1GDQ_JbKiLWJB5HOSqy4uzAY', 0, '2026-12-23 19:00:24.049+00');
INSERT INTO podstead_identity.throttles VALUES ('default', 'L8pPgd_Oc2xmR3h1ke3avj0pwX4SVrMpwou4SJy4KVo', 0, '2026-12-23 19:00:24.044+00');
INSERT INTO podstead_identity.throttles VALUES ('default', 'NOI_UFfVmcaiecfR4nh_foDye_d5xs7Rx8eTswO8lYw', 0, '2026-12-23 19:00:24.051+00');


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--



--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--

INSERT INTO podstead_notification.deliveries OVERRIDING SYSTEM VALUE VALUES (1, 'default', '840a4659-f6d4-48ed-9d21-c1625b881588', 'cb2dd254-61a4-868c-a02b-182288f6f533', '{"id":"cb2dd254-61a4-868c-a02b-182288f6f533","subscription":"840a4659-f6d4-48ed-9d21-c1625b881588","type":"ResourceCreated","published":"2026-12-23T18:45:22.193Z","resource":"https://pods.example/pods/mira/failed/a.txt","controller":"https://pods.example/id/mira","audience":"https://pods.example/id/mira","purpose":"Back-up"}', 'https://pods.example/pods/mira/failed/a.txt', 1, '2026-12-23 18:45:22.371006+00', '500 Internal Server Error', NULL);
INSERT INTO podstead_notification.deliveries OVERRIDING SYSTEM VALUE VALUES (2, 'default', '4c315d02-1cdd-4aff-a8e7-683ac52a22ec', '1535dece-54a1-8d64-a7ae-5b729a623603', '{"id":"1535dece-54a1-8d64-a7ae-5b729a623603","subscription":"4c315d02-1cdd-4aff-a8e7-683ac52a22ec","type":"ResourceCreated","published":"2026-12-23T18:45:23.889Z","resource":"https://pods.example/pods/mira/waiting/a.txt","controller":"https://pods.example/id/mira","audience":"https://pods.example/id/mira","purpose":"Back-up"}', 'https://pods.example/pods/mira/waiting/a.txt', 3, NULL, NULL, NULL);


--
-- Data for Name: listeners; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--



--
-- Data for Name: migrations; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--

INSERT INTO podstead_notification.migrations VALUES ('events-001-outbox', '2026-12-23 18:44:25.219591+00');
INSERT INTO podstead_notification.migrations VALUES ('authentication-001-seen-proofs', '2026-12-23 18:44:25.219591+00');
INSERT INTO podstead_notification.migrations VALUES ('001-subscriptions', '2026-12-23 18:44:25.219591+00');
INSERT INTO podstead_notification.migrations VALUES ('002-listeners', '2026-12-23 18:44:25.219591+00');
INSERT INTO podstead_notification.migrations VALUES ('003-webhooks', '2026-12-23 18:44:25.219591+00');


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--



--
-- Data for Name: replays; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--



--
-- Data for Name: replica_mail; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--



--
-- Data for Name: seen_proofs; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--

INSERT INTO podstead_notification.seen_proofs VALUES ('39a50ac4-ec14-deeb-5f09-2945172a0185', 'default', 1798051762000);
INSERT INTO podstead_notification.seen_proofs VALUES ('41020eb3-6f0a-b52c-ee3d-51c704799c16', 'default', 1798051762000);
INSERT INTO podstead_notification.seen_proofs VALUES ('447d9bb8-005d-73e0-1bef-39755e295f91', 'default', 1798051762000);
INSERT INTO podstead_notification.seen_proofs VALUES ('49719ef1-42b9-14ee-ab22-e5b285f49be5', 'default', 1798051762000);
INSERT INTO podstead_notification.seen_proofs VALUES ('8607c210-3016-0f39-235a-d278d9855165', 'default', 1798051763000);
INSERT INTO podstead_notification.seen_proofs VALUES ('94f00102-1015-70c0-7678-6a47f6409bb8', 'default', 1798051763000);
INSERT INTO podstead_notification.seen_proofs VALUES ('a7c7cd25-199d-b91f-6b67-d03f8db90359', 'default', 1798051763000);
INSERT INTO podstead_notification.seen_proofs VALUES ('746d4054-f842-522e-5c6f-2090edb00861', 'default', 1798051763000);
INSERT INTO podstead_notification.seen_proofs VALUES ('cd068dce-3fee-64e8-516b-9aaaff66044b', 'default', 1798051764000);
INSERT INTO podstead_notification.seen_proofs VALUES ('046af040-72a5-5e83-4ce4-3875b7406c85', 'default', 1798051777000);
INSERT INTO podstead_notification.seen_proofs VALUES ('1a6813f2-951e-d969-9bcc-79cbf29ab2f8', 'default', 1798051777000);
INSERT INTO podstead_notification.seen_proofs VALUES ('17ca1c17-8504-1ead-bf6c-19526f66cb79', 'default', 1798051777000);
INSERT INTO podstead_notification.seen_proofs VALUES ('dfbc891d-4e07-b0e4-6859-5650518a412f', 'library', 1798051778000);


--
-- Data for Name: signing_keys; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--

INSERT INTO podstead_notification.signing_keys VALUES ('default', 1, '{"d": "7MwDBN5ONWZGJkXvt962cwaHSzJfPSGRdNlvPbbzLOo", "x": "j_GNyEmLN2EJTz10DmLL88apjvX1HSAmqoUPIGyILJ0", "y": "jWfRlswUW_CEM9hURgsAMlHevbO4b4TRzfT0meqzok4", "crv": "P-256", "kty": "EC"}', '2026-12-23 18:45:22.353235+00');
INSERT INTO podstead_notification.signing_keys VALUES ('library', 1, '{"d": "bS64JiU1Xis48-QS_MgVLQ3jEihBrF4nnTRCGwO9mp4", "x": "J8OXaidH3xSRJ2avaPdaeeIPUB6ZaWNYR5qKntA9alI", "y": "Tk28kczsekhAQDgH9M2DgRk23Ej2PiYoQSKmKmSk9b4", "crv": "P-256", "kty": "EC"}', '2026-12-23 18:45:38.343046+00');


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: podstead_notification; Owner: -
--

INSERT INTO podstead_notification.subscriptions VALUES ('840a4659-f6d4-48ed-9d21-c1625b881588', 'default', 'ess-webhook', 'https://pods.example/id/mira', 'https://pods.example/pods/mira/failed/', 'https://outside.example/failed', '{"agent": {"webId": "https://pods.example/id/mira", "issuer": "https://pods.example", "clientId": "4c3843da-4ade-4162-ae36-4728fa37c4cd"}}', '{"events": ["ResourceCreated"], "purpose": "Back-up"}', '2026-12-23 18:45:22.144+00', NULL, '2026-12-23 18:45:22.155723+00', NULL);
INSERT INTO podstead_notification.subscriptions VALUES ('95c6cc21-89fb-4bfa-bda5-ca192b677c79', 'default', 'system-webhook', 'https://pods.example/id/mira', NULL, 'https://outside.example/system', '{"agent": {"webId": "https://pods.example/id/mira", "issuer": "https://pods.example", "clientId": "4c3843da-4ade-4162-ae36-4728fa37c4cd"}}', '{"events": ["AccessGrantRevoked"]}', '2026-12-23 18:45:23.958+00', NULL, '2026-12-23 18:45:23.95877+00', NULL);
INSERT INTO podstead_notification.subscriptions VALUES ('2d04694d-91eb-4196-aa9b-9bb2dffbc18b', 'default', 'ess-webhook', 'https://pods.example/id/mira', 'https://pods.example/pods/mira/news/', 'https://outside.example/news', '{"agent": {"webId": "https://pods.example/id/mira", "issuer": "https://pods.example", "clientId": "4c3843da-4ade-4162-ae36-4728fa37c4cd"}}', '{"events": ["ResourceCreated"], "purpose": "Back-up"}', '2026-12-23 18:45:23.971+00', NULL, '2026-12-23 18:45:23.974964+00', NULL);
INSERT INTO podstead_notification.subscriptions VALUES ('3c231e92-aaf1-8278-a8f3-3714dce2e5c2', 'default', 'webhook', 'https://pods.example/id/omar', 'https://pods.example/pods/omar/diary.txt', 'https://outside.example/channel', '{"agent": {"webId": "https://pods.example/id/omar", "issuer": "https://pods.example", "clientId": "54463d0e-7639-4ad9-944f-3563a69e77c3"}}', '{}', '2026-12-23 18:45:24.006+00', '2027-01-06 18:45:24.006+00', '2026-12-23 18:45:24.010895+00', NULL);
INSERT INTO podstead_notification.subscriptions VALUES ('76c365a4-6e71-8aa7-a192-d4f1185dbd8b', 'default', 'websocket', 'https://pods.example/id/omar', 'https://pods.example/pods/omar/diary.txt', NULL, '{"agent": {"webId": "https://pods.example/id/omar", "issuer": "https://pods.example", "clientId": "54463d0e-7639-4ad9-944f-3563a69e77c3"}}', '{}', '2026-12-23 18:45:24.023+00', '2027-01-06 18:45:24.023+00', '2026-12-23 18:45:24.026781+00', NULL);
INSERT INTO podstead_notification.subscriptions VALUES ('4c315d02-1cdd-4aff-a8e7-683ac52a22ec', 'default', 'ess-webhook', 'https://pods.example/id/mira', 'https://pods.example/pods/mira/waiting/', 'https://outside.example/waiting', '{"agent": {"webId": "https://pods.example/id/mira", "issuer": "https://pods.example", "clientId": "4c3843da-4ade-4162-ae36-4728fa37c4cd"}}', '{"events": ["ResourceCreated"], "purpose": "Back-up"}', '2026-12-23 18:45:23.859+00', NULL, '2026-12-23 18:45:23.861948+00', '2026-12-23 18:45:45.103215+00');


--
-- Data for Name: contents; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'cb52fa33631c4484b6d4e3eb1c6c58465f99137e852b0b267145a2c7517fd091', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120666f61663a446f63756d656e743b20666f61663a6d616b6572203c68747470733a2f2f706f64732e6578616d706c652f69642f6d6972613e3b20666f61663a7072696d617279546f706963203c68747470733a2f2f706f64732e6578616d706c652f69642f6d6972613e2e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f6d6972613e206120666f61663a4167656e743b0a20206c64703a696e626f78203c696e626f782f3e3b0a202070696d3a707265666572656e63657346696c65203c73657474696e67732f707265666572656e6365732e74746c3e3b0a2020736f6c69643a7072697661746554797065496e646578203c73657474696e67732f7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c73657474696e67732f7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '91c03254822a9e46b16227deefee209c5e92428535eb427775a3282fdabab4a2', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e20612070696d3a436f6e66696775726174696f6e46696c652e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f6d6972613e20736f6c69643a7072697661746554797065496e646578203c7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a556e6c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a4c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'cf93af311c10385cc22237d8b6b2779fbb22e809598541566489635856104ebc', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120666f61663a446f63756d656e743b20666f61663a6d616b6572203c68747470733a2f2f706f64732e6578616d706c652f69642f6f6d61723e3b20666f61663a7072696d617279546f706963203c68747470733a2f2f706f64732e6578616d706c652f69642f6f6d61723e2e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f6f6d61723e206120666f61663a4167656e743b0a20206c64703a696e626f78203c696e626f782f3e3b0a202070696d3a707265666572656e63657346696c65203c73657474696e67732f707265666572656e6365732e74746c3e3b0a2020736f6c69643a7072697661746554797065496e646578203c73657474696e67732f7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c73657474696e67732f7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '54ae29cf48fe4220ba9044bda5d4428eb060c6057fb70753db2aa9d19cb50736', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e20612070696d3a436f6e66696775726174696f6e46696c652e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f6f6d61723e20736f6c69643a7072697661746554797065496e646578203c7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a556e6c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a4c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', '11ee1a680664463712772391fe072693b7f3292cdb889baf3d3647ae971eef79', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120666f61663a446f63756d656e743b20666f61663a6d616b6572203c68747470733a2f2f706f64732e6578616d706c652f69642f67796d3e3b20666f61663a7072696d617279546f706963203c68747470733a2f2f706f64732e6578616d706c652f69642f67796d3e2e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f67796d3e206120666f61663a4167656e743b0a20206c64703a696e626f78203c696e626f782f3e3b0a202070696d3a707265666572656e63657346696c65203c73657474696e67732f707265666572656e6365732e74746c3e3b0a2020736f6c69643a7072697661746554797065496e646578203c73657474696e67732f7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c73657474696e67732f7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', 'e24aafa5eb03a0fdbac7b34dfa10e1705cd510ccef24aed820855a5cc0c0a5df', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e20612070696d3a436f6e66696775726174696f6e46696c652e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f67796d3e20736f6c69643a7072697661746554797065496e646578203c7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a556e6c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a4c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 'd97e5c0edfdd201c013383a01549507fbcb9778d322fbdf6403fd37662908260', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120666f61663a446f63756d656e743b20666f61663a6d616b6572203c68747470733a2f2f706f64732e6578616d706c652f69642f73686f703e3b20666f61663a7072696d617279546f706963203c68747470733a2f2f706f64732e6578616d706c652f69642f73686f703e2e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f73686f703e206120666f61663a4167656e743b0a20206c64703a696e626f78203c696e626f782f3e3b0a202070696d3a707265666572656e63657346696c65203c73657474696e67732f707265666572656e6365732e74746c3e3b0a2020736f6c69643a7072697661746554797065496e646578203c73657474696e67732f7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c73657474696e67732f7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', '964ca4e151518990e12f12c06d0332f5e20ad898d2d5298f9325de55b3e54553', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e20612070696d3a436f6e66696775726174696f6e46696c652e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f73686f703e20736f6c69643a7072697661746554797065496e646578203c7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a556e6c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a4c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', '2eed6838faaec4face94a69f5a5dff578a75862ba8ee71bf1bbebd832f043254', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120666f61663a446f63756d656e743b20666f61663a6d616b6572203c68747470733a2f2f6c6962726172792e6578616d706c652f69642f6d6972613e3b20666f61663a7072696d617279546f706963203c68747470733a2f2f6c6962726172792e6578616d706c652f69642f6d6972613e2e0a0a3c68747470733a2f2f6c6962726172792e6578616d706c652f69642f6d6972613e206120666f61663a4167656e743b0a20206c64703a696e626f78203c696e626f782f3e3b0a202070696d3a707265666572656e63657346696c65203c73657474696e67732f707265666572656e6365732e74746c3e3b0a2020736f6c69643a7072697661746554797065496e646578203c73657474696e67732f7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c73657474696e67732f7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', '5cb4cd79a1244e68ee8d293b756435b815388c89db043a9be848505d86afc1a1', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e20612070696d3a436f6e66696775726174696f6e46696c652e0a0a3c68747470733a2f2f6c6962726172792e6578616d706c652f69642f6d6972613e20736f6c69643a7072697661746554797065496e646578203c7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a556e6c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a4c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '62cb62cc415aae0f6e3df32feef2fb24f58d7fb3e0abdc24a7526691e4d7195a', '\x4070726566697820783a203c75726e3a783a3e2e0a23204b657074206173207772697474656e2e0a3c2369743e20783a7361797320224772c3bcc39f652c20e4b896e7958c224064653b20783a7765696768742036302e35303b20783a6e657874203c623e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '0bc336fd8436785fc6d7c24a3b10b50787ae3f7021a1790e3cf8ffa24689b500', '\x3c68747470733a2f2f706f64732e6578616d706c652f706f64732f6d6972612f6e6f7465732f6361662543332541392532306d656e752e74746c3e203c75726e3a783a7469746c653e202241206d656e75222e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'b6af4bb105843d8554f2b85b27f2abc8771136461178bcdf2aeda6d918160e38', '\x3c68747470733a2f2f706f64732e6578616d706c652f706f64732f6d6972612f6e6f7465732f3e203c75726e3a783a7469746c653e20224e6f746573222e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '759472166a616ad90ac4aa916a832900db92400bacd522ea86dd3fa0ab8deaae', '\x7b2240636f6e74657874223a2268747470733a2f2f6f7574736964652e6578616d706c652f636f6e746578742e6a736f6e6c64222c22406964223a22236974222c226c6162656c223a224d696c6b227d', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', '\x', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'fd3d30b6e07679e4bef27bfbbf56419f66c7ecfcb169540aa4ab78f892abc337', '\x4536ad5670a90819bea4fffef84e6a9636c2ceb5c694b7d0c6e5e48eb2dcfbbd8a899dd65de3e6e86871dcce99ce9d6348c05f023e85016b17e8ff26dac5e83abaa162f58c410b51555d34926d1bc171d4ea8113f51c1f24a3132c861b266d07ecd3e91f02556a4363962dc5ef080ee5012e0e8705966e6d9457d84e05e6a66ed20e1f179697a434bdf86dcfe9d1df2931ba1b413706be6f8f1ab4d5fd325473878962e1ebf16858c735e453a454c57fe4121c56fa90dbd59c37603e221cec0341452255143ae0826cb8fad3f3641eaa0ed556544359273f714f5b7fc958dd727e979bff62105b2be2a6c062c893c37ad3998b07ce907adde44b8a5c31c9fbf29723801cd63cc76d6134b2a3eed163c3f1c17a01c7c0d203bd84ba2aa0f2bbcd986d2f2c6d051653521d72443191185f52ef307d4dfdd5249e3df928ff35628d88779140496a526423ac007870f0b9394821d045487df3c5bf6e6d7ab8787099ce42cd57a00b2d89ad0fefb45da278e564f6110be5b035b35d7116270ad6d86f2f6aebdd82d225f7d2f96d46ebda3b5493119eeebe5586219d4b41a3bce23eee50b813ab5ca9a88069c57fde264e2d763611bda5c556715c053c354ae8d391585bea1919ca0c769f39a24babe18fe17413af98f50d2834047c389a36fc678d13179408105241d1f65a211bd1f7f00267b14b520c1d515f9605b2c62f1e278054', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '1837f5e0c082dcf1a86c6aba760b492721e267eee0c8947ccbeaeacc88ea715a', NULL, '5562c90e-f6ed-4c19-8597-188a6ebc6209', 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'd8773e55be26ff998b197025ecc03b7a359bba5457ca3cb1392a7aaa879d9516', '\x3c68747470733a2f2f706f64732e6578616d706c652f706f64732f6d6972612f70686f746f732f6c617267652e62696e3e203c75726e3a783a7469746c653e20224c61726765222e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '93a1b0cebd6f390e340f33804aee0b68989a3ba65ed374a9b09f0c58ab40cd8d', '\x48656c6c6f2066726f6d206d697261', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'd6a5fe7a20d1c0a353ac767b0cb54be15a3345cc31679252c4956c56ae2a0d34', '\x54686520706c616e', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', '\x6669727374', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '16367aacb67a4a017c8da8ab95682ccb390863780f7114dda0a0e0c55644c7c4', '\x7365636f6e64', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'b1e99324505bd32da0e1f85dcf5e19a09db0481e8a15f62c41eb320304a8e927', '\x7468697264', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'dea3fc48e0040e9018c22ab1f8937124bd0188135ed28a3795ad5122f7877cf9', '\x44656c65746564206279206d697374616b65', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '212779987f74bdb19df8a8aa92a8616a99947899d0d7dafb1337e06498b95088', '\x7b226e616d65223a226d697261222c22776569676874223a36317d', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '225de4e58820a91b06d0d7c072b27254283e6acd6368e5a38078c6f888e5c421', '\x7b226e616d65223a226d697261222c22776569676874223a36307d', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '62cb62cc415aae0f6e3df32feef2fb24f58d7fb3e0abdc24a7526691e4d7195a', '\x4070726566697820783a203c75726e3a783a3e2e0a23204b657074206173207772697474656e2e0a3c2369743e20783a7361797320224772c3bcc39f652c20e4b896e7958c224064653b20783a7765696768742036302e35303b20783a6e657874203c623e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'd46e81a5d32767eec4ef25c352397200c28e49ed0e553175a4eec8a8f853a493', '\x3c68747470733a2f2f706f64732e6578616d706c652f706f64732f6f6d61722f6e6f7465732f6361662543332541392532306d656e752e74746c3e203c75726e3a783a7469746c653e202241206d656e75222e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '845679ce9dd1b6a216c6d9e97b7f1b4ce530004e002aede495627e0e378e77be', '\x3c68747470733a2f2f706f64732e6578616d706c652f706f64732f6f6d61722f6e6f7465732f3e203c75726e3a783a7469746c653e20224e6f746573222e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '759472166a616ad90ac4aa916a832900db92400bacd522ea86dd3fa0ab8deaae', '\x7b2240636f6e74657874223a2268747470733a2f2f6f7574736964652e6578616d706c652f636f6e746578742e6a736f6e6c64222c22406964223a22236974222c226c6162656c223a224d696c6b227d', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', '\x', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '596c6a3fa63fd57ea7abdfb3903af063f1f30546e3d05361d67a13f5a9ba99f0', '\x50ccd86c68b3ec531656249dbf5d2fa0f6d3ddcbb4963708a4f02a91ecadf00da334b20b2045359f17578f76363f673daffc36ec0d169da0d562106df986c1d620819f36dd2a402074bf44ad00710b4ab4fbe3f091981ec76ef0d3de08e21bba0954b10c5ce78570ee26ddd3fbec32976eeaa96f342e6dd32520f696f25d60eebe5668bdf730edb3834fa87c02032e2c8c8e1387b8e2c83d467659ce6636ccc2c4d88284ed5463f8e1f34fbdd8c2c4c38fd79fe6a4d3ebf4261b53eed78e83e65e9d8d9b5a7e5b3f2a36dba259f8fcf7fca2ab6fb049ca11859b135dcf4ed8600326295799145fea06b90f2649b0a5a69ca2f55f89a42603577cdb84bad719137b34d89e9e2b87340e4a5d00a338b69fa9d59a2d83fac1b2aba16189085a014d76dc22a62c22e1822a42e067bd137171ea43ac1fa2618c10d4422ff94fbcfa735da2bdfb2b6e84b8cd007bb618d567fa83840e1436766367cd7bd5c5964d18c3d633f064b949d6a13d16f9182c52673e6e88da6b34367ad33e961c83a548859da5da23a95b07ddc5fad2d324a7c5e269fba560e6201365c1a6ca772eff5e3facd691fd545ded674e4d2b003d71d031de6302cf9044a888980538e21d6e54261457bab5738661a6a07a423a00f1b08ff5f2379fbd5f8ec6115419e1b3242865fc3f736e063850a970e60a3a401deacc0628a005d64fb011f69f36c62cc56b5839', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'e0679b0dca38c7f9e4bed9b33e6aae69af2d247c81fba98602da643047c838e5', NULL, '000bf1c2-652c-4b9b-93f6-0a4f8538014a', 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'fe3944ee9acb345244b044ea8e6220874b7f8cdc9812b813b69294a84d1a8e9b', '\x3c68747470733a2f2f706f64732e6578616d706c652f706f64732f6f6d61722f70686f746f732f6c617267652e62696e3e203c75726e3a783a7469746c653e20224c61726765222e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '06761df41306080f128a42be016450b9c11555ae3a05be2dfd4fde0cc5214442', '\x48656c6c6f2066726f6d206f6d6172', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'd6a5fe7a20d1c0a353ac767b0cb54be15a3345cc31679252c4956c56ae2a0d34', '\x54686520706c616e', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', '\x6669727374', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '16367aacb67a4a017c8da8ab95682ccb390863780f7114dda0a0e0c55644c7c4', '\x7365636f6e64', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'b1e99324505bd32da0e1f85dcf5e19a09db0481e8a15f62c41eb320304a8e927', '\x7468697264', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'dea3fc48e0040e9018c22ab1f8937124bd0188135ed28a3795ad5122f7877cf9', '\x44656c65746564206279206d697374616b65', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '6e0237dbfc19c0f21fe12196241fb80e3a80e6dc478421e141bc28164b684f13', '\x7b226e616d65223a226f6d6172222c22776569676874223a36317d', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'bdb152072a0e5a52a8c16dd5587b7f607c7d49a4a0794cf3063dc8abaa07f68a', '\x7b226e616d65223a226f6d6172222c22776569676874223a36307d', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', '57303f7e77564378e0b6f244ac56b8129ec87b5a13c81a53221f25bd9036c1e1', '\x417420746865206c696272617279', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '5209035eae69aa562548057a0218a9ce21acd559edc5978540ece05e7c388d61', '\x7b206e6f74204a534f4e', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', '668ccc8d75d4c41ee5b76ef81471a3d1962b01aa756da341d9930da5ca98ef96', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120666f61663a446f63756d656e743b20666f61663a6d616b6572203c68747470733a2f2f706f64732e6578616d706c652f69642f696d706f727465643e3b20666f61663a7072696d617279546f706963203c68747470733a2f2f706f64732e6578616d706c652f69642f696d706f727465643e2e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f696d706f727465643e206120666f61663a4167656e743b0a20206c64703a696e626f78203c696e626f782f3e3b0a202070696d3a707265666572656e63657346696c65203c73657474696e67732f707265666572656e6365732e74746c3e3b0a2020736f6c69643a7072697661746554797065496e646578203c73657474696e67732f7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c73657474696e67732f7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', '108f00b7f9be2d5b5391907019a14ee72b32ee49d45581deab3d1f82467ffb26', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e20612070696d3a436f6e66696775726174696f6e46696c652e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f696d706f727465643e20736f6c69643a7072697661746554797065496e646578203c7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a556e6c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a4c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 'd1e693bf6986ed2ab2b4dc28b9011269aaf75f97d80363ebee537f61c8ce8c59', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120666f61663a446f63756d656e743b20666f61663a6d616b6572203c68747470733a2f2f706f64732e6578616d706c652f69642f636c696e69633e3b20666f61663a7072696d617279546f706963203c68747470733a2f2f706f64732e6578616d706c652f69642f636c696e69633e2e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f636c696e69633e206120666f61663a4167656e743b0a20206c64703a696e626f78203c696e626f782f3e3b0a202070696d3a707265666572656e63657346696c65203c73657474696e67732f707265666572656e6365732e74746c3e3b0a2020736f6c69643a7072697661746554797065496e646578203c73657474696e67732f7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c73657474696e67732f7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 'a0f9fe1276e3ba74799e0fc6012a21dfaa451455abe8d6a38290982c7d67bdcb', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e20612070696d3a436f6e66696775726174696f6e46696c652e0a0a3c68747470733a2f2f706f64732e6578616d706c652f69642f636c696e69633e20736f6c69643a7072697661746554797065496e646578203c7072697661746554797065496e6465782e74746c3e3b0a2020736f6c69643a7075626c696354797065496e646578203c7075626c696354797065496e6465782e74746c3e2e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a556e6c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', '\x4070726566697820666f61663a203c687474703a2f2f786d6c6e732e636f6d2f666f61662f302e312f3e2e0a40707265666978206c64703a203c687474703a2f2f7777772e77332e6f72672f6e732f6c6470233e2e0a407072656669782070696d3a203c687474703a2f2f7777772e77332e6f72672f6e732f70696d2f7370616365233e2e0a4070726566697820736f6c69643a203c687474703a2f2f7777772e77332e6f72672f6e732f736f6c69642f7465726d73233e2e0a0a3c3e206120736f6c69643a54797065496e6465782c20736f6c69643a4c6973746564446f63756d656e742e0a', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', '04a228312be7ec6e041b8b555328db7d77ceed073dc605b38cd469e913866cd7', '\x7b226375726564223a377d', NULL, 1);
INSERT INTO podstead_storage.contents VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '982d9e3eb996f559e633f4d194def3761d909f5a3b647d1a851fead67c32c9d1', '\x74657874', NULL, 3);


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--



--
-- Data for Name: import_entries; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--



--
-- Data for Name: json_ld_contexts; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.json_ld_contexts VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'https://outside.example/context.jsonld', '{"@context":{"label":"urn:x:label"}}');
INSERT INTO podstead_storage.json_ld_contexts VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'https://outside.example/context.jsonld', '{"@context":{"label":"urn:x:label"}}');


--
-- Data for Name: loose_blobs; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--



--
-- Data for Name: migrations; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.migrations VALUES ('events-001-outbox', '2026-12-23 18:44:25.367361+00');
INSERT INTO podstead_storage.migrations VALUES ('authentication-001-seen-proofs', '2026-12-23 18:44:25.367361+00');
INSERT INTO podstead_storage.migrations VALUES ('001-pods', '2026-12-23 18:44:25.367361+00');
INSERT INTO podstead_storage.migrations VALUES ('002-history', '2026-12-23 18:44:25.367361+00');
INSERT INTO podstead_storage.migrations VALUES ('003-views', '2026-12-23 18:44:25.367361+00');
INSERT INTO podstead_storage.migrations VALUES ('004-imports', '2026-12-23 18:44:25.367361+00');


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (68, 'default', '[{"id":"af8af659-a60c-4d9f-94ba-4f5feb8a34a3","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.126Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"20f8e3331eb54415b8ea6328333f5466"},"name":"resource-read","object":"https://pods.example/pods/mira/news/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"596a70e7-fd0a-41ab-8c05-2be3a36f0a02","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.166Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"01e76f29990247c3b996688eb70016e2"},"name":"resource-read","object":"https://pods.example/pods/mira/news/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (62, 'default', '[{"id":"c298e69a-c0e3-46b8-ad05-56db68122946","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.271Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"b800422a87084340be18240bbec9aaee"},"name":"resource-created","object":"https://pods.example/pods/mira/news/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"6412222d-6acd-407d-af5c-110998213470","etag":"\"cde77b26eadc484da9eecd8ee60550d3\"","parent":{"url":"https://pods.example/pods/mira/","etag":"\"01093512776b4d618ee209a2c35d4a60\""}}},{"id":"ff1d401a-0367-49e0-a15e-43063c5ccbcf","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.271Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"b800422a87084340be18240bbec9aaee"},"name":"resource-created","object":"https://pods.example/pods/mira/news/last.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"podId":"238e0a06-3cd2-4251-9a8e-34b2d475be4b","resourceId":"797e8fb1-ec2e-4112-8eac-7478a0d3eb9a","etag":"\"583181dfc52b401f8277fbb723e95bca\"","parent":{"url":"https://pods.example/pods/mira/news/","etag":"\"1b726284d893416a8dc2d8c086a3c371\""}}}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (63, 'default', '[{"id":"fd2d02fc-79d1-4eac-9dab-5f564bf5315e","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.535Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"3d31921f53fc4cbebcb5dd9654946ec3"},"name":"resource-read","object":"https://pods.example/pods/mira/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"fad31a94-5091-4e64-b6fe-769b85e0e5b6","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.579Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4b2a0fd212984299bfb2b48012a07653"},"name":"resource-read","object":"https://pods.example/pods/mira/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (64, 'default', '[{"id":"b5c5ac1f-8829-41fc-a7f2-3357119fc7ba","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.602Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"87df41e7161246c39c73b060391375dd"},"name":"resource-read","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"16ea9157-3d03-4962-a75c-c5df07c9d35a","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.749Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"bf60ef1ae49c42189195d67eec35e138"},"name":"resource-read","object":"https://pods.example/pods/mira/failed/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (65, 'default', '[{"id":"5f4d83c6-0611-4a40-971b-785cc8db81d0","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.825Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"58eff955911f4f1b9a6a2ba7a8bc5e35"},"name":"resource-read","object":"https://pods.example/pods/mira/failed/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"79561721-22d6-4cb1-9205-9ede77cdb5e0","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.840Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"75f2746742514b858a7d8b12cda27e42"},"name":"resource-read","object":"https://pods.example/pods/mira/failed/a.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"b5c5745a-9ab2-4e36-addf-8693ee259d04","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.865Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"0347bf2624254d678a812cbe36781f73"},"name":"resource-read","object":"https://pods.example/pods/mira/health/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (66, 'default', '[{"id":"9aefa3ce-5249-400e-9071-c9777a6c65bb","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.886Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4da93c37ca9f49bba6e30e72a1bf9445"},"name":"resource-read","object":"https://pods.example/pods/mira/health/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"997b4d53-7eb0-432a-b181-c830e59d503b","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.903Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"49230901ba054072b7a86fb8211c591b"},"name":"resource-read","object":"https://pods.example/pods/mira/health/broken.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"ae6cbeaf-b3ae-48f7-98d8-791898cedbd4","tenant":"default","service":"storage","at":"2026-12-23T18:45:28.926Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"410a0cab3a19406ebb462bdddfb3b45f"},"name":"resource-read","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (67, 'default', '[{"id":"5a4fcf9b-813e-45ee-9552-a695a02dbc6f","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.072Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"0b620f48c251493e9af12d21dce38106"},"name":"resource-read","object":"https://pods.example/pods/mira/inbox/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"929f5c22-5bc0-4d38-be8c-9ac1cc255e5e","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.105Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"b7bf837cbb344993961e6cc3892e199e"},"name":"resource-read","object":"https://pods.example/pods/mira/inbox/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (69, 'default', '[{"id":"cd8b81b6-fd07-4ea7-b109-61d9d8c13f4a","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.201Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"827a0c1327234071b3f5a8e1dee2bf77"},"name":"resource-read","object":"https://pods.example/pods/mira/news/last.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"d1637bb3-d25c-4939-aa14-61e4cd43a999","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.223Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"151cbf8c42684d3e9b138f4db1b53fe9"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"126fc188-168b-4e2d-89e4-83a4967fb190","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.250Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"e3afc1806d06495eb8d57e2abe8b0705"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (73, 'default', '[{"id":"0e06a6a5-f080-4439-baad-6e566ff610d4","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.519Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"31f64313510843c385fece307623c2d4"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/small.bin","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"8b312ea2-a0f9-423a-8751-9ab63b880d4f","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.541Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"2bab80d36584488aa107cc10469a5615"},"name":"resource-read","object":"https://pods.example/pods/mira/profile","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"54bd2781-87ca-4e87-bad6-0193c99d6dac","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.570Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"d500ec8988b5460cb33e36d92908064f"},"name":"resource-read","object":"https://pods.example/pods/mira/public/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (83, 'default', '[{"id":"08632652-c4f8-4159-b06b-4123306e7214","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.357Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"e0582e66a9d24cb6bf84602c015a36d5"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/caf%C3%A9%20menu.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"35183ff5-0a0f-4fb1-8d96-ef05c255ecde","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.382Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"4ea53ce7fabb499f9e246492c4b32399"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/empty.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"e8ac505c-fc9a-44e2-923f-9262fdb913d8","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.403Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"c80a2694851143f88a061f36ca0da5fa"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/linked","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (85, 'default', '[{"id":"aea83549-8887-4654-ac86-77237803aa29","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.488Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"2d37f0941d0e4a0986604212b3043df5"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/small.bin","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"3b7101dc-24ff-472a-9987-ac99fc0fe2f9","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.510Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"fc2ece28101843a2845e015137f8ea74"},"name":"resource-read","object":"https://pods.example/pods/omar/profile","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (88, 'default', '[{"id":"28f6c890-1568-4519-8075-2185ef920d82","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.767Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"e11d2afb73624d0682bc9a880ec0af10"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/privateTypeIndex.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"f7d1b0f3-3060-43a2-bc64-edc34835ea42","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.786Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"04e0208bd12c44759e461d19f078eb3e"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/publicTypeIndex.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"40f3b83e-d647-47e2-8fe1-a428abf6930b","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.804Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"67d6bcd4b07c465f863324c6642ac29d"},"name":"resource-read","object":"https://pods.example/pods/omar/shared/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (89, 'default', '[{"id":"e1ac1f4b-c17f-4047-b6ba-3be4e6ebf198","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.830Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"2f115b90a8de49e89ea74faf2ae7441b"},"name":"resource-read","object":"https://pods.example/pods/omar/shared/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"5b3722d0-fea0-47ea-8a42-2f1faa34e23e","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.854Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"5c56fc94b9bd4d9a80d878c2775be01b"},"name":"resource-read","object":"https://pods.example/pods/omar/shared/plan.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (98, 'default', '[{"id":"39e42c1b-2f06-47c6-bba5-82e86c708dbe","tenant":"default","service":"storage","at":"2026-12-23T18:45:31.919Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"9bbfa17118a349c6a81f9fa68326b051"},"name":"resource-read","object":"https://pods.example/pods/mira/failed/a.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"89336d9b-2a0f-45ce-a5f9-840b0d5e2759","tenant":"default","service":"storage","at":"2026-12-23T18:45:31.938Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"f9da6aa21fa94272bb5e12914a1deb19"},"name":"resource-read","object":"https://pods.example/pods/mira/failed/a.txt.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (70, 'default', '[{"id":"4235ef1f-e019-4532-bdc9-5a5a9d844a00","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.276Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"1e5aed23f3604495a9e870c74b6e117e"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/caf%C3%A9%20menu.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"052ff1b6-564c-42d6-8504-51668b593947","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.308Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"5aa3318ef3844c339bd8bd47c55c4d7e"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/empty.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (71, 'default', '[{"id":"82bba2ca-1624-474c-8feb-ed80a82fe911","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.331Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"6f4160e4b9e74288b986fa5969044d98"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/linked","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (72, 'default', '[{"id":"7ab8d2d1-ff1d-439c-b49f-48ab5ba4c76a","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.468Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"19399dd2c92a44798c2f5c706f618621"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"52ba2288-2cfe-463d-8296-9b40a4f3434d","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.485Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"f8145a872b654ed7958bfa36b51e3c40"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"13f0b3e5-6327-4b43-9ac2-2d5c6e2ca503","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.501Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c113538d07994f04a04a39d6420b7389"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/large.bin","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (74, 'default', '[{"id":"45d5b565-9400-4097-a986-5020daacedd2","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.587Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"e1dc73e48e6841d6ad67eadb12b62ceb"},"name":"resource-read","object":"https://pods.example/pods/mira/public/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"e32f945a-0a99-4d9d-98db-5cb9c289623f","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.598Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"ad7c676db3a8466c99e19e2a9f8ad554"},"name":"resource-read","object":"https://pods.example/pods/mira/public/hello.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (75, 'default', '[{"id":"33542de3-5512-4207-ae8c-d33000d1d3e0","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.661Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"cff278b3d0df483f85c51df0fc565a08"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"47e8337f-27a1-45c5-a41c-6a18d23e8bfb","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.679Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"792f8c902501484bba3ab631d9eb0998"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"6c26be71-bbb5-41dc-a99a-97b3bcda8a61","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.706Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"197395bbc85e4f749d3efb47563afb5e"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/preferences.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (76, 'default', '[{"id":"f90df936-cb81-4195-a17b-8db2ab595dbb","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.735Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"51d34a7369944b2eae70ded02676d563"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/privateTypeIndex.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"240bc7d9-e6b1-488e-aaab-9bd027d30c5f","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.748Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"b34b470a3e744c21ae381acd20057ddd"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/publicTypeIndex.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"9a33a039-280a-42cf-b421-3efb5358a5c9","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.760Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"97eccb9d896144b0ba4109991a9bf86b"},"name":"resource-read","object":"https://pods.example/pods/mira/shared/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"49181498-ad4a-4192-be73-5416a5dadadc","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.785Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"aca003cee2f748d2b6d9006aae2f791a"},"name":"resource-read","object":"https://pods.example/pods/mira/shared/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (77, 'default', '[{"id":"aca3d66a-a538-4bf7-bfc4-b6cc07e23bcb","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.806Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c8e3250349e4412faa3c8ea7bddc0a9f"},"name":"resource-read","object":"https://pods.example/pods/mira/shared/plan.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"5917b067-33bb-4332-8c2f-c49ba3c41abc","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.821Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"2416af7215344dcbbc1cb4fe94805d86"},"name":"resource-read","object":"https://pods.example/pods/mira/waiting/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"0270a60c-0123-44a6-90db-0804b47448b1","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.846Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"e5915321163445d68d07daedde72a598"},"name":"resource-read","object":"https://pods.example/pods/mira/waiting/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (78, 'default', '[{"id":"8487c1a6-8cff-45df-a40b-4f48d28ad025","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.878Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"70fbed998b3a498f98c637f5ac1c801b"},"name":"resource-read","object":"https://pods.example/pods/mira/waiting/a.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"c3ba8311-971b-4421-a4d2-c0165f3fd73e","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.899Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"3ecfb4e29dcd4f84889e4d47981ebc7a"},"name":"resource-read","object":"https://pods.example/pods/mira/weight.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"29bd52a9-7be7-4ba9-9ff3-9cdf0bb7c694","tenant":"default","service":"storage","at":"2026-12-23T18:45:29.927Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"a1ba20630a2545168959131c39906346"},"name":"resource-read","object":"https://pods.example/pods/mira/weights/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (79, 'default', '[{"id":"8a27a0dc-b9a6-446a-9514-722c144034b2","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.057Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"99babe5756a647bab12620d4cbaedec7"},"name":"resource-read","object":"https://pods.example/pods/mira/weights/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"94b8de01-b528-470e-b6c4-5145046443a7","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.074Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"58d3fed61727405783f8b2929b169353"},"name":"resource-read","object":"https://pods.example/pods/mira/weights/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"c492a677-d916-41e3-8dbd-a17eb96ae29b","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.102Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"3a74d512e7104238a6e78c68ca6175d3"},"name":"resource-read","object":"https://pods.example/pods/omar/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (80, 'default', '[{"id":"8333069b-d2d3-4c97-8766-f35a6df320a3","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.141Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"825bcf2751334a6799ff417ef3266ce7"},"name":"resource-read","object":"https://pods.example/pods/omar/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"07211e6d-e499-415e-8eea-40c9131a6727","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.158Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"0fa5236e868a44ccb58ac460be6b14a0"},"name":"resource-read","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (81, 'default', '[{"id":"7b10cb90-8161-40c3-968f-e8736971174b","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.198Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"2f8bfe5a63a04dd58d757abd87a2c7aa"},"name":"resource-read","object":"https://pods.example/pods/omar/health/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"94bf8507-c53b-4f5f-92f8-28e3900e1ca1","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.216Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"fec37d4961a348abbe3a1559a0b0ab02"},"name":"resource-read","object":"https://pods.example/pods/omar/health/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"b8d5e5ef-0961-4a69-bec8-362667714368","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.224Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"9585a6ef343f4a1e89cde30fb4bbb558"},"name":"resource-read","object":"https://pods.example/pods/omar/health/record.json","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"49fc0b3a-8275-4ddb-a829-12ccc6cb70e0","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.243Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"f2e903bc5373449aaa5be61ab789990f"},"name":"resource-read","object":"https://pods.example/pods/omar/inbox/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (82, 'default', '[{"id":"71785054-7b72-4145-9bc7-fcc5b21fb3fa","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.285Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"b2b589db93b6432a8aa5b56410df624e"},"name":"resource-read","object":"https://pods.example/pods/omar/inbox/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"96a94836-d16b-4df2-b1ba-f13b82532084","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.302Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"5740b38d52604cbbb0e5c3baa7cd25f3"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"cb3e0568-a7ab-45a8-9af9-3c0d335e721c","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.323Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"75f110267ce7412a872f160c338bfdb5"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (84, 'default', '[{"id":"f5828364-beca-4bc7-829f-56c8fbedffdc","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.432Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"52a6eecbfe4b4fdfa74f28cc71b74312"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"0d88c63a-c96f-49bf-8fea-bd03a5acd647","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.454Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"e588c186870142bd84c79f8276531bea"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"be0657f4-fa8c-4743-8f6c-19a24971ebf1","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.471Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"35f32caac6464601aba3debc2c01ed49"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/large.bin","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (86, 'default', '[{"id":"c714574f-78e8-4715-916a-456730f90b98","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.646Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"7150c6f510904b2a84d13697aae58515"},"name":"resource-read","object":"https://pods.example/pods/omar/public/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"d548f7e6-fe34-405c-864a-8c66cab0afb4","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.665Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"90668cbb32d8442888c5aebb562c26e3"},"name":"resource-read","object":"https://pods.example/pods/omar/public/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"7c61d8b9-4765-4de9-9848-4daf947d6116","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.680Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"a1057fb0916d4ed688940a0328c0776e"},"name":"resource-read","object":"https://pods.example/pods/omar/public/hello.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"c1304eac-3f16-48ba-8cf5-d59a360f2fc8","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.694Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"20853adb06024fb9b1aa16919ea8e061"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (87, 'default', '[{"id":"1dd750f6-cf32-4b94-9fbf-06526a925ee1","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.711Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"706dd67852ff4fc7879e75cec8978fff"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"631fcea4-4348-4dc6-befa-00c275f2b1a1","tenant":"default","service":"storage","at":"2026-12-23T18:45:30.734Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"e6ae92e13cfc4cf99523b9a57442ab0f"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/preferences.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (90, 'library', '[{"id":"02a297f6-3676-43fe-a5ae-70ef085656a4","tenant":"library","service":"storage","at":"2026-12-23T18:45:30.950Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"f67e7b451afe41d0882b0c0c0e490582"},"name":"resource-read","object":"https://storage.library.example/pods/mira/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"45000c69-2350-41ae-8156-c2efb7a94d7c","tenant":"library","service":"storage","at":"2026-12-23T18:45:30.978Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"84115ee40f8345b0b5b98e974d81b277"},"name":"resource-read","object":"https://storage.library.example/pods/mira/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"ef5ec17b-1e81-49aa-accf-879580d224a2","tenant":"library","service":"storage","at":"2026-12-23T18:45:30.994Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"e50251758be341a984d68a3610181cf6"},"name":"resource-read","object":"https://storage.library.example/pods/mira/diary.txt","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (91, 'library', '[{"id":"82607b5d-728c-4b51-bf09-19596bb83204","tenant":"library","service":"storage","at":"2026-12-23T18:45:31.021Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"e72f553d1c344a26841237f33bb2cddc"},"name":"resource-read","object":"https://storage.library.example/pods/mira/inbox/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (92, 'library', '[{"id":"0ff9a69d-2180-4ebe-84b6-d24a4220e8bf","tenant":"library","service":"storage","at":"2026-12-23T18:45:31.165Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"606e6725744e4f31b351cd97b6085efc"},"name":"resource-read","object":"https://storage.library.example/pods/mira/inbox/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"fb3e3fee-7089-44a2-b8d0-b497e7af2e67","tenant":"library","service":"storage","at":"2026-12-23T18:45:31.185Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"83177f88a5cd48d8b35c075aa6a1a3da"},"name":"resource-read","object":"https://storage.library.example/pods/mira/profile","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"d5e89f6b-016f-4391-9775-afd126153f04","tenant":"library","service":"storage","at":"2026-12-23T18:45:31.204Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"da52da3b774145e8b1b54734a203bcf8"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (93, 'library', '[{"id":"2120c095-f44c-41e0-a990-aadb935b25f4","tenant":"library","service":"storage","at":"2026-12-23T18:45:31.242Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"a6d50afbd172461eaf7435e333b6140d"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"c98118ee-211e-4aea-b827-9cc566dd36eb","tenant":"library","service":"storage","at":"2026-12-23T18:45:31.260Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"07a1def72955408197713c9aa2a3129d"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/preferences.ttl","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"4d988e9a-b57b-4573-8227-527af8ea13b6","tenant":"library","service":"storage","at":"2026-12-23T18:45:31.273Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"3610f5b80e974969b9a233ad61da7a13"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/privateTypeIndex.ttl","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (94, 'library', '[{"id":"bb773196-db46-4a61-af02-3361061d3134","tenant":"library","service":"storage","at":"2026-12-23T18:45:31.299Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"28e017e3f530408b9c54a87841e3480e"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (95, 'default', '[{"id":"0e0bc29f-039a-47a9-b0da-539523777fcf","tenant":"default","service":"storage","at":"2026-12-23T18:45:31.667Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"a55634fbc1f34ed69963574ed13e54ba"},"name":"resource-read","object":"https://pods.example/pods/mira/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"92e20d76-ff3a-4de6-a728-39e93f478990","tenant":"default","service":"storage","at":"2026-12-23T18:45:31.692Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"eb0820d02e6542829d3374a9105b847b"},"name":"resource-read","object":"https://pods.example/pods/mira/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (96, 'default', '[{"id":"ec4b9260-925f-418a-b6ed-f55c81a2fed1","tenant":"default","service":"storage","at":"2026-12-23T18:45:31.740Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"7adf80cdb279424a9ff8d7ed13849b41"},"name":"resource-read","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"c78a7387-1739-4a6d-8ed2-5d3e97e4b7cb","tenant":"default","service":"storage","at":"2026-12-23T18:45:31.757Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"48dd01c283444a41b7c617247c762034"},"name":"resource-read","object":"https://pods.example/pods/mira/diary.txt.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (97, 'default', '[{"id":"ee432264-c76c-4a11-a7c5-e24b612fa945","tenant":"default","service":"storage","at":"2026-12-23T18:45:31.849Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"85370e129a994a4dbfc8bc938333c804"},"name":"resource-read","object":"https://pods.example/pods/mira/failed/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"7a0d4028-612c-4585-b90d-abf3d884c462","tenant":"default","service":"storage","at":"2026-12-23T18:45:31.870Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"800ced117b5f4db29acb989e4814f622"},"name":"resource-read","object":"https://pods.example/pods/mira/failed/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (99, 'default', '[{"id":"9210e6dc-7668-4b1f-a7d0-ea65a58a95e3","tenant":"default","service":"storage","at":"2026-12-23T18:45:31.993Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"20c7b03181dc4aca9c0d3629af1dae5f"},"name":"resource-read","object":"https://pods.example/pods/mira/health/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"b798733d-c731-4075-8bc4-ac13ef3c6990","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.022Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"48b921b4451c4363b05c4f6348cb2bb5"},"name":"resource-read","object":"https://pods.example/pods/mira/health/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (100, 'default', '[{"id":"d474ed25-1ec2-4848-b6b0-1bf8b6d18f79","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.179Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"67dd65fc29a04a1d810378d08268625b"},"name":"resource-read","object":"https://pods.example/pods/mira/health/broken.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"d3c34772-9c5f-4275-ae5d-19048adb6850","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.197Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"3ac72565ee794584ba2810d778078ce9"},"name":"resource-read","object":"https://pods.example/pods/mira/health/broken.json.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (109, 'default', '[{"id":"896453ee-87ee-48a4-a2e2-0fbf5541183a","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.958Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"a57ebce5bff9453ca0f5a8e0fa3effc0"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"bf1b1f9c-010f-45a6-8f95-5cf95977267c","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.975Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"8bd34a937d1b404c8906dd35ea39d10c"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (110, 'default', '[{"id":"72be5904-3e0e-4454-be7b-d6dbb004a1df","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.012Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"05fb192a358749008f5e5029f8a8b9c0"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/large.bin","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"4300811b-788c-481d-ab0f-294f8e9c3186","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.042Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"ad934d8cfb884869be34af8fa2338425"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/large.bin.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (113, 'default', '[{"id":"d8e1ff8b-ecc4-440a-9416-d8e705904690","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.201Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"746e14d4eca7469aa52ec236e6064e8c"},"name":"resource-read","object":"https://pods.example/pods/mira/public/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"c4edd88b-d08e-4584-bde0-2a4f0d05a7ac","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.226Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"00c9cacc3d38432cbe2d401403b31281"},"name":"resource-read","object":"https://pods.example/pods/mira/public/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (114, 'default', '[{"id":"c0f007a5-f33f-4ad9-bc78-9e41b062015e","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.281Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"a221309f943941119930ffd29e6b5d69"},"name":"resource-read","object":"https://pods.example/pods/mira/public/hello.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"6a38b596-a2a3-407b-9006-6263b269139f","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.302Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c9936e27acca4d839bbc281af88edb4f"},"name":"resource-read","object":"https://pods.example/pods/mira/public/hello.txt.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (116, 'default', '[{"id":"9808aeca-a79f-4ae7-8348-1c6acf3cc1e2","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.424Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"13c7712d729e462e938efdca3bc8b896"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/preferences.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"8ce31480-efa6-4623-a815-11012bdb196e","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.445Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4827ca706b3e44039c3d05a451957358"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/preferences.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"2897c113-30f8-441c-ad8b-dcff0abc7fc0","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.459Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"5c7e7c4ccaa74b4592e67496f731751a"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/preferences.ttl.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (117, 'default', '[{"id":"997d6065-4994-4b43-90c4-cbef3eb34b42","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.527Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"fce8b95d48414fe8a9075630b18d0572"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/privateTypeIndex.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"acada2cc-d37d-4ad4-a299-0ebe7cd5f182","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.543Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"cb6e6777e69e47e498c175329c8168f5"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/privateTypeIndex.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"7b0b2b4b-4ebd-4ed0-9952-098a0026aac6","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.566Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"90607d5c6b664dd8b51b16051434d335"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/privateTypeIndex.ttl.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (101, 'default', '[{"id":"3f198173-fcb6-4b62-bc2e-61756a2f95c7","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.244Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"871d8bc31d1e40ae90427c841b6a5372"},"name":"resource-read","object":"https://pods.example/pods/mira/health/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"f4ac3519-bccf-4875-babe-8bfe8a5ea953","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.266Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"5eb66b86625b4f1b82292ec81df27760"},"name":"resource-read","object":"https://pods.example/pods/mira/health/record.json.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (102, 'default', '[{"id":"8d6cb1d4-7f7c-4138-988d-8e61fbc9a8cb","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.325Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"2f07a8088e38456dabe4ca662f06e3c3"},"name":"resource-read","object":"https://pods.example/pods/mira/inbox/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"70a8ff66-ca4f-4ca5-b95c-a2c138f16009","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.343Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"8d5337eaf656440b88e8d0f54aca8fc7"},"name":"resource-read","object":"https://pods.example/pods/mira/inbox/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (106, 'default', '[{"id":"7a580fd4-1495-4c81-83a6-678675388c70","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.699Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"7689b09081db44c3a796a006442962de"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/caf%C3%A9%20menu.ttl.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"f7946e87-28c8-41be-bb70-2ce17ac48293","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.730Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"5b4b102d9cd14ec39eab01c8f64a6104"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/empty.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (107, 'default', '[{"id":"383ad4cc-eced-4010-a331-253d78ad7673","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.752Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"e0cf00b088a742179d38b3c93e95721e"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/empty.txt.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"b0bc1891-b3f2-44d6-b859-06431da6e302","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.787Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"d123dd25cd984e4e88c94a57a0ba5dac"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/linked","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (108, 'default', '[{"id":"82237643-a453-478a-8815-b0730096b73d","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.814Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"fce802b07e89461c9b802f31ec338fec"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/linked","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"50ddac10-06f2-4a03-b71b-25f71a6999cc","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.828Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"2b5bcb7cf5a247b5842f073fb60694b6"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/linked.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (124, 'default', '[{"id":"cdb7a426-e002-484b-9b56-91e46abfdf11","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.474Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"4eeba2a6e319451f8dfd1c9dcf2b9c25"},"name":"resource-read","object":"https://pods.example/pods/mira/weight.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"83c5c60b-20b4-47b3-a035-20f672afad2d","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.492Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"0c0ef8fceb204d58ae0d368cb28dd21a"},"name":"resource-read","object":"https://pods.example/pods/mira/weight.json.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (140, 'default', '[{"id":"90823c59-7e5d-4a24-9d90-08c57f2e7074","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.617Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"73daf9e344b44c30a9a29f7afd74c526"},"name":"resource-read","object":"https://pods.example/pods/omar/public/hello.txt.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"a6db8748-f0b8-46f7-8158-a49f8b154af9","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.651Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"66d67dbe17934a79800e868d7e2afb7e"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"4175f692-861a-471a-8db6-d86a22c0a145","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.661Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"ad59aec6acbf477b8f8f4bae51e2f7f0"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (141, 'default', '[{"id":"00c4034f-3303-47db-a24b-ffc2a2da0a38","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.706Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"73527c299dc44af0915f95a9435deac3"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/preferences.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"f28baac5-a3f7-4989-a72a-374377540a56","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.745Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"b0793875176b438585601d4899d0eb83"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/preferences.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (142, 'default', '[{"id":"b0779205-00b4-4ab1-a919-f82365e0e375","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.768Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"8ddfdd0e31314713bf09cd9d9dcf1b53"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/preferences.ttl.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (103, 'default', '[{"id":"e411977a-4aaa-4ed7-95a4-9bbfed22efa8","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.398Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"69952bf2afc04288be93a33146315d5c"},"name":"resource-read","object":"https://pods.example/pods/mira/news/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"c3d917ef-62e1-4387-8f10-34240e32a4e1","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.429Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"a810e9d4a2f2424291b67a0972ef812a"},"name":"resource-read","object":"https://pods.example/pods/mira/news/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (104, 'default', '[{"id":"fc42a9d9-8faf-47c4-92e1-87cc9bb97d26","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.575Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"798b64e063ae4b3bb0673525117f83c3"},"name":"resource-read","object":"https://pods.example/pods/mira/news/last.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"33488b08-0bdb-4ec5-a752-1b6131147f6f","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.589Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"b37f7b29e96245a48089513a4ff7a6f0"},"name":"resource-read","object":"https://pods.example/pods/mira/news/last.txt.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (105, 'default', '[{"id":"72e020ac-5ccd-48f5-a998-9e93c06985f3","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.635Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"909d3c59889a496cbf06cb849e632163"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"98e25e7e-b00f-4ede-aea2-c87bb840bfd5","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.642Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"ac2dd14dd32d4b7cb42a0e4028a59db2"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"1a90b4aa-8c37-49dd-bf46-17a31f2554fe","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.669Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c9bd347c352e437f9067c45f417468cc"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/caf%C3%A9%20menu.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"9add1d27-3567-4c83-a1e7-53cf2f36ff55","tenant":"default","service":"storage","at":"2026-12-23T18:45:32.684Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"548839383b2e49ecb62698707e84163a"},"name":"resource-read","object":"https://pods.example/pods/mira/notes/caf%C3%A9%20menu.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (111, 'default', '[{"id":"fa189833-abec-47cd-926c-a69448ac1a30","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.078Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"7b5a69c43c444a75a31582248bbc2f13"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/small.bin","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"cc24047c-a1ce-4e15-9bac-b8d7955d26d0","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.106Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"fa06242cde8d48a885b9a5a43971fa88"},"name":"resource-read","object":"https://pods.example/pods/mira/photos/small.bin.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (112, 'default', '[{"id":"8deb79c5-ce43-4ba6-9cd9-095bf282fe4f","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.141Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"b2cbce7cb19846c5ba22f0abdf22049c"},"name":"resource-read","object":"https://pods.example/pods/mira/profile","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"21c5caef-85e8-4d3b-b0b6-c93a5ed33b86","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.173Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"499afbcc87b54e13b290d92fa7f94c6e"},"name":"resource-read","object":"https://pods.example/pods/mira/profile","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"35793789-5033-4dcf-8333-ead7a0c6f889","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.180Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"bf2d1ea895914feba4aa223e494aabb7"},"name":"resource-read","object":"https://pods.example/pods/mira/profile.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (115, 'default', '[{"id":"8647dfbe-7b05-4dc4-a171-c0c8145b2650","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.350Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"8311dbe9ef7849c0aae1e8dddbf42c0e"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"a54f4169-c376-4c91-924e-017a9c768bec","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.374Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"6d468984c0304dfbaca9c26022437bd6"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (120, 'default', '[{"id":"cead8861-8939-47c1-b7bf-77be62fb9af8","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.923Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"d6c992b0ab474f7c942866927f10c43d"},"name":"resource-read","object":"https://pods.example/pods/mira/shared/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (121, 'default', '[{"id":"81cd490d-2a7b-48db-bd55-33c0995e467a","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.109Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"3e0b1b6db8f24a3da33f5acaa7392070"},"name":"resource-read","object":"https://pods.example/pods/mira/shared/plan.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"233d48a4-1569-4a1a-a353-13fc0bba7ce4","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.135Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"419145c1354344fd8bbecfad30d87c5d"},"name":"resource-read","object":"https://pods.example/pods/mira/shared/plan.txt.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (118, 'default', '[{"id":"0f3503b7-0b60-4ea4-a66e-479aed9e055b","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.794Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"65e723958b064311b7e4eccef01e3d2f"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/publicTypeIndex.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"f5079deb-1a39-4d18-88a7-875a3b1d6fc1","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.825Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"5424670ced15444388b292cc02b35c03"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/publicTypeIndex.ttl","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (119, 'default', '[{"id":"ded07aa8-f9b4-4df9-8616-6af1d4f69712","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.859Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c86b79e4e1d042b08cd2d1bfa2c6cfb4"},"name":"resource-read","object":"https://pods.example/pods/mira/settings/publicTypeIndex.ttl.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"2310e0c9-b5fa-4ac9-a22d-040760f8fd0f","tenant":"default","service":"storage","at":"2026-12-23T18:45:33.902Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c3bf275a409141c5ba33f536f35ca121"},"name":"resource-read","object":"https://pods.example/pods/mira/shared/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (129, 'default', '[{"id":"e8c5d19f-9f94-4cc4-913d-99993481e283","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.832Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"d4d2b7d8593b4dd3a25d3377115da454"},"name":"resource-read","object":"https://pods.example/pods/omar/health/.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"54896378-0b5a-426d-a6ce-550a70d8eada","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.874Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"6df83b454db44a8aaa47a64c1f0dfe5d"},"name":"resource-read","object":"https://pods.example/pods/omar/health/record.json","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (130, 'default', '[{"id":"3c572ccf-4d9a-42d2-866e-ee31a7a951c9","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.886Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"418562fc1bd94333b15304754e98bbca"},"name":"resource-read","object":"https://pods.example/pods/omar/health/record.json.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"3263e82b-a53f-4ae7-baba-6bea73232cd7","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.924Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"d9c9c652a67640aa99b0e3254e099e93"},"name":"resource-read","object":"https://pods.example/pods/omar/inbox/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (131, 'default', '[{"id":"2af339ea-daca-4f9f-b01a-ba4f0bd94ef8","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.999Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"123d8da5fc054d1993698322b9f3f10b"},"name":"resource-read","object":"https://pods.example/pods/omar/inbox/.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"6607dd96-485a-4584-b095-741455e331de","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.034Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"5333a42547e84e9fba50053666da7328"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"86e33ca1-eb0f-41ac-9bd7-4ab8426f7499","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.046Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"af26d11f40274427aec2bf2a2486ce0c"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"ab302c2d-0e7b-4433-b222-1c9db5936de0","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.081Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"6dd1b9a119b244509316a275982c297b"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/caf%C3%A9%20menu.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (133, 'default', '[{"id":"50a8243d-4604-48f9-8499-565adf79c236","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.188Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"21417a1039a0459f8f27bf2944befff8"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/empty.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"05ff1ac0-81a4-4b8b-9c8c-568a29108a64","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.207Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"00179aa1ffef4f5090f47ed0fa9fd290"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/empty.txt.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (135, 'default', '[{"id":"c839244c-4878-4b49-bd82-321937492ba2","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.334Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"37eaf5848b334efeba96c137369de934"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"f3efa794-435e-4bfd-95e7-407a63f3c06b","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.347Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"cf7b84ba8f7b4bb0b004ddfc55d35f9e"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (137, 'default', '[{"id":"571895af-4cc2-42c3-bd52-7ab88799abde","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.448Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"6cb3b2644333478bb13ef02990a3363e"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/small.bin.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"6d162c85-897e-40b5-a88b-277dea32d630","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.487Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"88f743d2c4c143779b4db009ce52f69a"},"name":"resource-read","object":"https://pods.example/pods/omar/profile","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (122, 'default', '[{"id":"17f7f5ec-b832-4410-9896-aa4078c5bd44","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.178Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"bce6a3b77db74270a80f8d852c162e9c"},"name":"resource-read","object":"https://pods.example/pods/mira/waiting/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"b8d6d743-16a0-4071-ac64-467543873013","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.196Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"0412a10405784110be235234f51621b3"},"name":"resource-read","object":"https://pods.example/pods/mira/waiting/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (123, 'default', '[{"id":"ebe2bcaa-fafa-450e-85fd-2c948f3269ef","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.250Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"764ee9c5445041dbb57ed15eb68961b0"},"name":"resource-read","object":"https://pods.example/pods/mira/waiting/a.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"99ab8b38-fe91-4a73-99fe-4abdf0950bb7","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.298Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"96e0cdb1cc7342ff8b1dbe27c28faa4a"},"name":"resource-read","object":"https://pods.example/pods/mira/waiting/a.txt.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (125, 'default', '[{"id":"5b944dce-fbeb-4ed1-bd5a-31edb723599e","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.535Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"cc2d2889b735492e8ea85e70012a9154"},"name":"resource-read","object":"https://pods.example/pods/mira/weights/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"4bf5c50b-c14f-4d04-a369-8ba8381d4c65","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.549Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"9e0203d781554e16b93f3b47210f1970"},"name":"resource-read","object":"https://pods.example/pods/mira/weights/.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (126, 'default', '[{"id":"5aeb85a5-4ae6-43c5-afb9-c8838ec7fd14","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.626Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"e8a3da1296d74935b742e35e9ba376b8"},"name":"resource-read","object":"https://pods.example/pods/mira/weights/record.json","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"7b34e971-d0cb-4b06-9fbc-faef8d10bc05","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.653Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"e0e882e5f1334695bdac1f5736537d59"},"name":"resource-read","object":"https://pods.example/pods/mira/weights/record.json.meta","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (127, 'default', '[{"id":"fa4ab17e-e4eb-45fa-9c53-a84d968826ff","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.705Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"e8be607e666b4f60b82a79761d6b45d3"},"name":"resource-read","object":"https://pods.example/pods/omar/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"d60bd9b9-bdef-4e74-a194-a9df1939e95f","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.718Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"848cd8beebbb4d76887e0830d116f0aa"},"name":"resource-read","object":"https://pods.example/pods/omar/.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (128, 'default', '[{"id":"0c91d947-7261-4118-a38e-0679962efa49","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.767Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"7977e9f66ec54dd89c5218b88248654f"},"name":"resource-read","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"9b6ac3c2-49f3-4385-b8ae-6654e8f72562","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.776Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"4b5b68792cda4ba6b2285582cee0d04a"},"name":"resource-read","object":"https://pods.example/pods/omar/diary.txt.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"bb598c8f-6214-4b73-a3ff-9303b2440ace","tenant":"default","service":"storage","at":"2026-12-23T18:45:34.815Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"e4e701f6da214e7da280b6615e82f11f"},"name":"resource-read","object":"https://pods.example/pods/omar/health/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (132, 'default', '[{"id":"cb2d8819-3beb-4b29-9431-db8db355b54a","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.104Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"0fb88bee6907405397736f5704b1f880"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/caf%C3%A9%20menu.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"cd092ab7-884c-43c8-b26e-40b4b22bb9a3","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.135Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"cf53e3e0cfee4f49b9136f16ba1e80d5"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/caf%C3%A9%20menu.ttl.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (134, 'default', '[{"id":"a8b4b91d-7d46-4108-ac78-8cce356dc6b8","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.257Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"20340852e31b484ba4d11332fc7d7e48"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/linked","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"25932277-4fd0-4ef7-a86f-7ee15e0dab16","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.276Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"e89e0756329e4455b9ea21c140a80c6c"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/linked","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"744a4e4c-bdf1-49d5-820c-c487095a6218","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.303Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"dbee6c6fd3414581b001effb204bcd12"},"name":"resource-read","object":"https://pods.example/pods/omar/notes/linked.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (136, 'default', '[{"id":"09ef098d-2d42-4e4e-a15a-5fafd4fb9c23","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.386Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"fecabc214f0c4e679280e5d095979894"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/large.bin","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"4ee5f640-8e2c-4548-ae94-5daf9306f283","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.402Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"e73b2701793741f484d1d42c60d7364b"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/large.bin.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"c0b15d82-a22e-49a2-b0f5-47c7e4494ff5","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.433Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"b2bb57b7350244d7b3b53f8884e8562d"},"name":"resource-read","object":"https://pods.example/pods/omar/photos/small.bin","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (150, 'default', '[{"id":"d0606722-603e-4946-988e-6a0ca66b93f2","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.314Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"795d1f6a69ce47b88daaa4209c8b9567"},"name":"access-refused","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"modes":["read"]}},{"id":"06bc01ec-4078-4800-905b-8f376bcf6971","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.336Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"8c979e3726b848d29ab322a93ce4fece"},"name":"resource-read","object":"https://pods.example/pods/mira/public/hello.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"c756960d-960d-4227-94f0-d4348300a45e","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.354Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"19cf6c2ef3b04cdd863bfd4c2154f391"},"name":"resource-read","object":"https://pods.example/pods/mira/shared/plan.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (151, 'default', '[{"id":"9afb27b3-d2c1-4f36-93c1-dce8172ac72f","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.369Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"0a2aea971c5d4e8685d757d79a66a0fb"},"name":"access-refused","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"modes":["read"]}},{"id":"3acd1905-6dd4-4d41-b232-4f89fac932ac","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.378Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"9728f429cc6a471595f05b47ed4d7222"},"name":"resource-read","object":"https://pods.example/pods/omar/public/hello.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"52c1761e-03a7-4dbf-8a90-f209e5c5c8ac","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.388Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"7fa5e42437c04ef287c63b503cdd3047"},"name":"resource-read","object":"https://pods.example/pods/omar/shared/plan.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"d9bb0431-ca25-4806-86f6-4e5aefaef126","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.393Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"71f0cbf0a4e846788355180b0847cdec"},"name":"resource-read","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"155b1113-7238-48dd-a27d-0a186a04e7a7","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.406Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"44969ce495de4817adfbc2afe32fda34"},"name":"resource-read","object":"https://pods.example/pods/mira/public/hello.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"a7eae784-536c-4c98-b494-a94a5861363b","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.415Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"6b6482169637402282b49b8938c14fd1"},"name":"access-refused","object":"https://pods.example/pods/mira/shared/plan.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"modes":["read"]}}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (154, 'default', '[{"id":"02c750f7-afe3-4bea-a558-d2bc29361544","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.550Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c9e5f76d1f2d400faf164d4805bbcc1c"},"name":"resource-read","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"version":"1767f70155d4467f97e7870c27f58865"}}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (155, 'default', '[{"id":"cfe5329a-9e06-4a8b-aeed-f882d5c37877","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.615Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"965e264e53a54e7cb65f795fcfdc9fb1"},"name":"resource-read","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"version":"3c2b4df12e314f36b01be1278fff66d0"}},{"id":"1c85f8db-9ecf-44bc-b40f-eef92017e094","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.636Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"1992007ffa594eb4a04b4ee9f9667a04"},"name":"resource-read","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"version":"3cfa28ca74654239a20b4eeea72f22a3"}},{"id":"b9e24734-d15f-4d54-9c74-6bcef1dda830","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.656Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"7a25af7c75d34cc3beda8ce7483295a1"},"name":"resource-read","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"version":"ec9d093c876945c3a45fb44c0e0163d5"}}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (159, 'library', '[{"id":"7fb8b5f5-0040-4cc1-940e-b032ff3d233a","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.741Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"7bf046205deb46988f14f92ad76f3145"},"name":"resource-read","object":"https://storage.library.example/pods/mira/inbox/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"4c358f00-6cd7-4e3f-b027-f981ba0afb60","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.751Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"429bb9f255944a1dadc192d37041a994"},"name":"resource-read","object":"https://storage.library.example/pods/mira/inbox/.meta","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"d3f7dfbd-f8b6-4755-8e6b-2d8f988fb4c2","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.770Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"e90aef3a8c214853a98f392828f8a46e"},"name":"resource-read","object":"https://storage.library.example/pods/mira/profile","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"4fa3b792-7676-4735-991c-ade55169aaf3","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.778Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"ac953460332b4ec7b4c2da4076100629"},"name":"resource-read","object":"https://storage.library.example/pods/mira/profile","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"09dc3e78-6347-4d84-9fed-9e851dfb5f42","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.785Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"8496ee946c554a23a8e653f8e40b06d1"},"name":"resource-read","object":"https://storage.library.example/pods/mira/profile.meta","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (161, 'library', '[{"id":"67bbdf22-1235-454f-a1f7-7d7314e38fe2","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.913Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"d7e02dacc3544c75a12547f19616d6da"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/privateTypeIndex.ttl","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"e19f7cfe-6208-47e6-81d4-a15ee524dc44","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.919Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"966e6d66cbf94c299f43b9d5669b9149"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/privateTypeIndex.ttl","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"5508bf06-6d7b-43ad-8e41-21464e1e6e43","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.934Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"f00fd7d5dd4743c780286b4aec92d4dc"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/privateTypeIndex.ttl.meta","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (163, 'default', '[{"id":"cef590c2-1e0b-40b3-9f22-499ef254aaaf","tenant":"default","service":"storage","at":"2026-12-23T18:45:39.103Z","trace":{"requestId":"aba8cfb7aee64cf1b9701d48362c60fc"},"name":"pod-exported","object":"https://pods.example/pods/mira/","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (164, 'default', '[{"id":"8606199a-c875-4f72-8cc5-9590f42bec77","tenant":"default","service":"storage","at":"2026-12-23T18:45:40.103Z","trace":{"requestId":"8b343b7a55234eb78bfafd6c2d474785"},"name":"pod-exported","object":"https://pods.example/pods/omar/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (138, 'default', '[{"id":"7de781f0-09e7-4e1c-8b31-d4d73f337e4e","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.506Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"9376f022cede49a9956163c8b550a207"},"name":"resource-read","object":"https://pods.example/pods/omar/profile","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"306910f4-e508-4151-9ff5-70a5f3b327ce","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.522Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"fa2c57a50e564387a1b7a07e448f4707"},"name":"resource-read","object":"https://pods.example/pods/omar/profile.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (139, 'default', '[{"id":"f3c242b4-95b8-44b8-a482-614985b515ab","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.560Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"fcf12c51e31b43e39fe80a9c69db5337"},"name":"resource-read","object":"https://pods.example/pods/omar/public/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"43c6c42c-da7d-46e4-973b-2341872ca1a7","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.582Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"09603981548c47b2a4f0262d1a77c4a6"},"name":"resource-read","object":"https://pods.example/pods/omar/public/.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"6c166b2c-2be5-4fff-8aa0-b54d87f651c2","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.607Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"af9f470047b5412d99ed988ca53bafb6"},"name":"resource-read","object":"https://pods.example/pods/omar/public/hello.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (148, 'default', '[{"id":"3bbf7a4f-fa67-404b-9986-57d2a69e37c4","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.175Z","trace":{"requestId":"227152f54d8b4a9c8aa959c3a4cf784e"},"name":"access-refused","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"modes":["read"]}},{"id":"c8c6fe4e-2004-438a-a565-b12f61935854","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.194Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"c30b773b43b74ce1aac43fbe7465f039"},"name":"resource-read","object":"https://pods.example/pods/mira/public/hello.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (149, 'default', '[{"id":"dbfd3b83-e905-438e-8adc-3a465ec4ede9","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.254Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"a60b5eb93d6145638d7cc3a8a8dee7e2"},"name":"resource-read","object":"https://pods.example/pods/mira/shared/plan.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"d1f15db4-fb8a-4d56-b7c0-b8599fa8e822","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.269Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"84c82f79c364496b97cae307b651fe94"},"name":"resource-read","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"98ddef75-2d06-4e06-95e7-f77148bc211e","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.280Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"e6618203590b4b3f84af53bdea66dd32"},"name":"resource-read","object":"https://pods.example/pods/omar/public/hello.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"d7a3f607-764b-4fd2-b706-deb9513e8730","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.299Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"a47ef8e5456840cfba0fa5025b20c7ba"},"name":"resource-read","object":"https://pods.example/pods/omar/shared/plan.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (152, 'default', '[{"id":"b4ffe093-9ae7-45ab-b3d6-142336c2ba82","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.426Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"da749eb5dfdb486a91954882edeaadbb"},"name":"access-refused","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"modes":["read"]}},{"id":"b99739ab-03a9-4f07-948d-0787d446c371","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.435Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"44d3fe6e8bc74e68ab00992976e3df0c"},"name":"resource-read","object":"https://pods.example/pods/omar/public/hello.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"661130fa-8615-46d3-a495-dcb2fbe487d1","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.443Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"0fce3a755c0b4027bb1791e0e291e0a8"},"name":"access-refused","object":"https://pods.example/pods/omar/shared/plan.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"modes":["read"]}},{"id":"6e79c9c2-91a7-4b87-9cc2-e985b472ff7f","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.449Z","actor":"https://pods.example/id/gym","client":"19d37792-24bc-4edc-8033-ab577b9bf744","trace":{"requestId":"8871680fedae4da5ab1126081b3f3055"},"name":"access-refused","object":"https://pods.example/pods/omar/diary.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"modes":["read"]}}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (153, 'default', '[{"id":"6cca3280-b969-4743-8e4d-778aae661bfa","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.497Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"e95e52438f2e4536bde504e38cb4c467"},"name":"resource-read","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"version":"cb3ca0ed4c0545d99d82457e18ea7421"}},{"id":"7f9b9190-24ee-40e0-8788-426c0a71dffa","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.534Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"ea77b780c4a14350b7016d5b6d8e57ac"},"name":"resource-read","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"version":"7243c6daffb244d59174f47fbdd27da5"}}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (156, 'default', '[{"id":"64993d1e-0395-4c4e-a436-3a1f72f7a405","tenant":"default","service":"storage","at":"2026-12-23T18:45:37.254Z","actor":"https://pods.example/id/clinic","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"5a623e2e6f4145a698b8d307e2eb081d"},"name":"resource-read","object":"https://pods.example/pods/clinic/studies/results.json","pod":"https://pods.example/pods/clinic/","owner":"https://pods.example/id/clinic"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (143, 'default', '[{"id":"672db2a7-1fca-462e-b06c-cecc52337a66","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.837Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"6158897ecdd04ba0aade2b4202223120"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/privateTypeIndex.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"4f801814-5201-4a01-9e9d-2ea69b0cac13","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.860Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"199e0e9190554b8587ddf4a0fc7eb55b"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/privateTypeIndex.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"8b7fa13a-a073-44ca-884c-b095e57df04f","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.869Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"9fab470ed2ad402b855c37a11fabf92c"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/privateTypeIndex.ttl.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (144, 'default', '[{"id":"b46d28ee-c8b5-48fd-9e79-e2e1201903fb","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.897Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"74be5b5bbc1d45ea8a7df4ce5842665b"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/publicTypeIndex.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"2a795767-01e0-427c-a3a6-2a51abe46ae2","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.920Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"638a5950eb9843ed99e887701809ba62"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/publicTypeIndex.ttl","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"0dd3d439-2a53-47e8-8445-b476c1bcd159","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.932Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"a98fe90a95424de29bba7b76fee62d51"},"name":"resource-read","object":"https://pods.example/pods/omar/settings/publicTypeIndex.ttl.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (145, 'default', '[{"id":"47b43f30-bed4-4909-b8a4-dcedde0e303a","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.970Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"72a01c9039ba4b3fb3a77a9492ca1e25"},"name":"resource-read","object":"https://pods.example/pods/omar/shared/","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"a316d6bf-5daa-4149-8a8c-3f3f02486af7","tenant":"default","service":"storage","at":"2026-12-23T18:45:35.986Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"c0af19b02f0b47dbb60c90fcb8ed9807"},"name":"resource-read","object":"https://pods.example/pods/omar/shared/.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (146, 'default', '[{"id":"0869d9cb-27e0-41ed-b36d-eb9e1c558c12","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.023Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"b0b2bb358159488db967f2081167aaf0"},"name":"resource-read","object":"https://pods.example/pods/omar/shared/plan.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"7b5a3617-4a80-4fa7-a03d-1145ca39429e","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.043Z","actor":"https://pods.example/id/omar","client":"54463d0e-7639-4ad9-944f-3563a69e77c3","trace":{"requestId":"efe9b72b1bef4f6f955cc0a3bc8cb5a3"},"name":"resource-read","object":"https://pods.example/pods/omar/shared/plan.txt.meta","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (147, 'default', '[{"id":"ad8e78ca-8ec7-40db-ab47-d99a1c283175","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.103Z","trace":{"requestId":"ca662eddf8ce40f29dc505b5c6b7b5a5"},"name":"resource-read","object":"https://pods.example/pods/mira/public/hello.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira"},{"id":"fac08507-4d27-4de3-ae3c-b2d6ba58c27d","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.121Z","trace":{"requestId":"bbe91765e291425b9761a8c3cce57f89"},"name":"access-refused","object":"https://pods.example/pods/mira/shared/plan.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"modes":["read"]}},{"id":"eca01d4f-6f4f-4238-b718-ddaa9d3e734c","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.134Z","trace":{"requestId":"b8e83fa2bde74bc3ac29fa62f1526390"},"name":"access-refused","object":"https://pods.example/pods/mira/diary.txt","pod":"https://pods.example/pods/mira/","owner":"https://pods.example/id/mira","detail":{"modes":["read"]}},{"id":"08a0851f-f7a2-4dac-b296-5d44881a2218","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.146Z","trace":{"requestId":"24162892f7864f7bb09fdb5292ff8e25"},"name":"resource-read","object":"https://pods.example/pods/omar/public/hello.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar"},{"id":"add11594-20a4-47d7-9432-56eae494c483","tenant":"default","service":"storage","at":"2026-12-23T18:45:36.152Z","trace":{"requestId":"c397a2af90434a649ce34168e22d2853"},"name":"access-refused","object":"https://pods.example/pods/omar/shared/plan.txt","pod":"https://pods.example/pods/omar/","owner":"https://pods.example/id/omar","detail":{"modes":["read"]}}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (157, 'library', '[{"id":"f6efa729-3f69-4f49-a3db-d01c419b33e1","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.527Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"23abb507246545ab9b3e8132bbb39ef5"},"name":"resource-read","object":"https://storage.library.example/pods/mira/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"3941c6e7-37a1-4d65-bfba-980ef9cd1d29","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.540Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"cff3694f57af48a7908aa21c965583a0"},"name":"resource-read","object":"https://storage.library.example/pods/mira/.meta","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"85e107cc-abe3-47d7-b234-9ea5160aa5f8","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.569Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"57a4569dca2241b5851bcbefe4bfba52"},"name":"resource-read","object":"https://storage.library.example/pods/mira/diary.txt","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (158, 'library', '[{"id":"3ffad3c7-32fc-40f9-8e8f-9bc7889cfa21","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.594Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"043661abde5044f799d95b43bc3025cf"},"name":"resource-read","object":"https://storage.library.example/pods/mira/diary.txt.meta","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (160, 'library', '[{"id":"e0e84b17-b73a-456f-a67c-d88cbba1ab69","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.818Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"e992483ae33f4828aec77cbc1f0118c3"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"4967d640-3ad0-42a9-ae24-181f5347fef5","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.825Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"546f11e8a8584ebab486f797c62f3609"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/.meta","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"c070c83f-6c86-4568-a0f8-022713c3b86c","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.842Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"5d997a5840644aedbc5c71d02b12da43"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/preferences.ttl","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"be78dbd1-ee65-4dff-b9fd-43c9a0159b19","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.847Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"48d37ffe4ab443b0b42bb1790160f7f4"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/preferences.ttl","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"8d7307bc-9278-4ae7-8f4c-372be4ef1e05","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.856Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"5b166697dade4dca89805f3dc76b631f"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/preferences.ttl.meta","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');
INSERT INTO podstead_storage.outbox OVERRIDING SYSTEM VALUE VALUES (162, 'library', '[{"id":"93ff78e7-7829-4025-ae62-b6b3eb7bd203","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.970Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"4d0abd0d95da48ca93fc7cdfb7df0a89"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"8857033c-ff98-4b53-90bf-47379dba5356","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.986Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"97f4838d25874b958d1d6210da011738"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"},{"id":"316bac4a-65ed-4cfc-9338-1259ee4df539","tenant":"library","service":"storage","at":"2026-12-23T18:45:37.999Z","actor":"https://library.example/id/mira","client":"21cf9d54-6c73-4605-8283-87c21133ccd2","trace":{"requestId":"d40c30e538704f2c8596710a97e70b2b"},"name":"resource-read","object":"https://storage.library.example/pods/mira/settings/publicTypeIndex.ttl.meta","pod":"https://storage.library.example/pods/mira/","owner":"https://library.example/id/mira"}]');


--
-- Data for Name: pods; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.pods VALUES ('default', 'gym', 'fb48030d-9609-441f-9876-71a35e7abed5', 'https://pods.example/id/gym', 'acp', 1333, 7, 0, NULL, '2026-12-23 18:44:34.164187+00', NULL);
INSERT INTO podstead_storage.pods VALUES ('default', 'shop', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 'https://pods.example/id/shop', 'acp', 1337, 7, 0, NULL, '2026-12-23 18:44:34.848756+00', NULL);
INSERT INTO podstead_storage.pods VALUES ('default', '#ed380416ab43785f507c1622ab1deca4e6d46880b4ea591fcd383a702168d282', 'cb8fcc74-7e4f-46c9-8f4f-2e4877b4c005', NULL, 'acp', 0, 0, 0, NULL, '2026-12-23 18:44:44.954885+00', '2026-12-23 18:44:45.962388+00');
INSERT INTO podstead_storage.pods VALUES ('default', 'mira', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 'https://pods.example/id/mira', 'acp', 68889, 31, 56, '2026-12-23 18:44:37.085+00', '2026-12-23 18:44:32.900054+00', NULL);
INSERT INTO podstead_storage.pods VALUES ('default', 'omar', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 'https://pods.example/id/omar', 'wac', 68867, 21, 56, '2026-12-23 18:44:37.631+00', '2026-12-23 18:44:33.669858+00', NULL);
INSERT INTO podstead_storage.pods VALUES ('library', 'mira', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 'https://library.example/id/mira', 'acp', 1363, 8, 0, NULL, '2026-12-23 18:44:35.358664+00', NULL);
INSERT INTO podstead_storage.pods VALUES ('default', 'imported', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 'https://pods.example/id/imported', 'acp', 1353, 7, 0, NULL, '2026-12-23 18:44:39.765266+00', NULL);
INSERT INTO podstead_storage.pods VALUES ('default', 'clinic', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 'https://pods.example/id/clinic', 'acp', 1356, 9, 0, NULL, '2026-12-23 18:44:43.581556+00', NULL);


--
-- Data for Name: resources; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/settings/', '137bb3a5-d163-4bef-8adb-5d400968574a', 'https://pods.example/id/mira', 'f92c605adab849a197775498b05ed5b0', '2026-12-23 18:44:32.903+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/inbox/', 'b3bf324c-3d3a-4a63-a18c-8b31b177e874', 'https://pods.example/id/mira', '89a99668e48546f0a4b6674c6456986d', '2026-12-23 18:44:32.903+00', NULL, NULL, 0, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/profile', '160af728-9d58-4469-b813-3fed85c44fee', 'https://pods.example/id/mira', '953d474300374980a5dd5e31541baebf', '2026-12-23 18:44:32.903+00', 'text/turtle', 'cb52fa33631c4484b6d4e3eb1c6c58465f99137e852b0b267145a2c7517fd091', 532, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/settings/preferences.ttl', 'fee5bc29-0cb1-4953-b582-eb23b25b1989', 'https://pods.example/id/mira', 'e8e769e2107945c287e2a5a3abc6b698', '2026-12-23 18:44:32.903+00', 'text/turtle', '91c03254822a9e46b16227deefee209c5e92428535eb427775a3282fdabab4a2', 341, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/settings/privateTypeIndex.ttl', 'd6370d65-c04b-44f3-b971-681e24b46026', 'https://pods.example/id/mira', 'b9902855d08948f69339b8c1a89d47b1', '2026-12-23 18:44:32.903+00', 'text/turtle', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', 233, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/settings/publicTypeIndex.ttl', '69fba8b1-4692-41e5-9fbc-52f54c357324', 'https://pods.example/id/mira', '0f1e9909c24347aba6e423e40502daab', '2026-12-23 18:44:32.903+00', 'text/turtle', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', 231, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 1, '/settings/', 'f98f2ee5-c7b3-405f-847f-35892bfb01f9', 'https://pods.example/id/omar', 'b5dc4f71fc5a4074b8b695b507243cd6', '2026-12-23 18:44:33.67+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 1, '/inbox/', '23d9c111-33f2-4aa2-89e5-5a6693de15be', 'https://pods.example/id/omar', '01e677cd5bbc43a8a96cf9a36956f699', '2026-12-23 18:44:33.67+00', NULL, NULL, 0, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 1, '/profile', '40038624-3b6d-4b35-8de3-e3de9b6ad7e8', 'https://pods.example/id/omar', '64197f9ed1b04056aaaa1b30e7c68a3d', '2026-12-23 18:44:33.67+00', 'text/turtle', 'cf93af311c10385cc22237d8b6b2779fbb22e809598541566489635856104ebc', 532, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/settings/preferences.ttl', 'a4269ebe-50c1-4935-8285-8143deb78416', 'https://pods.example/id/omar', 'aef016f743474d8a88aab36edbb27bf3', '2026-12-23 18:44:33.67+00', 'text/turtle', '54ae29cf48fe4220ba9044bda5d4428eb060c6057fb70753db2aa9d19cb50736', 341, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/settings/privateTypeIndex.ttl', '59ca20ae-55e3-433b-b9ab-88260a4d000b', 'https://pods.example/id/omar', 'b9f76b5d94544327839bb45b96fd5e4e', '2026-12-23 18:44:33.67+00', 'text/turtle', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', 233, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/settings/publicTypeIndex.ttl', '8008bf55-9e3a-4139-837f-08f942494283', 'https://pods.example/id/omar', '1c97843d8408468ebd1c1fe08776993a', '2026-12-23 18:44:33.67+00', 'text/turtle', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', 231, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', 0, '/', 'ed2aeaf4-c802-4547-9744-e4339d666326', 'https://pods.example/id/gym', '5030acc359044e28b5a9f7271da8a3f0', '2026-12-23 18:44:34.165+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', 1, '/settings/', 'f138ea33-b16e-47a9-ac14-19a4b68fec9f', 'https://pods.example/id/gym', 'e7650c632dfd45cfbb45f42bd0db2150', '2026-12-23 18:44:34.165+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', 1, '/inbox/', '328398f4-0295-4823-b42a-ff4f19918c06', 'https://pods.example/id/gym', 'd31aadda972c458fb19764468e0364da', '2026-12-23 18:44:34.165+00', NULL, NULL, 0, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', 1, '/profile', 'df44470e-aaff-451c-ba4d-908cc42fbbbd', 'https://pods.example/id/gym', 'bbffbea3f18b4766a7f288304a3285f1', '2026-12-23 18:44:34.165+00', 'text/turtle', '11ee1a680664463712772391fe072693b7f3292cdb889baf3d3647ae971eef79', 529, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', 2, '/settings/preferences.ttl', 'e397c8e1-f38f-4af6-9c09-c5dee4fc4fc0', 'https://pods.example/id/gym', '573c7107d00a4f178d628cb7648b9c51', '2026-12-23 18:44:34.165+00', 'text/turtle', 'e24aafa5eb03a0fdbac7b34dfa10e1705cd510ccef24aed820855a5cc0c0a5df', 340, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', 2, '/settings/privateTypeIndex.ttl', '49fec5d4-aa88-4c70-83e5-3d3b8ad9c481', 'https://pods.example/id/gym', 'b8388b5a23114fbd999aa6f3b02a2a6d', '2026-12-23 18:44:34.165+00', 'text/turtle', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', 233, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'fb48030d-9609-441f-9876-71a35e7abed5', 2, '/settings/publicTypeIndex.ttl', 'd37bad7c-580c-4aec-923a-f5ba5ae9187a', 'https://pods.example/id/gym', '5ea726f3b3914f77bd77e71e3e50c62e', '2026-12-23 18:44:34.165+00', 'text/turtle', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', 231, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 0, '/', 'b984e726-a991-4770-82e2-75b45fa744ba', 'https://pods.example/id/shop', '1349e466c9584af9b0c19b86cb121a72', '2026-12-23 18:44:34.851+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 1, '/settings/', '019ee9f7-f0bf-42bb-b015-9e1af3aeb229', 'https://pods.example/id/shop', '29f50efc17aa4a02be155592fc176cb3', '2026-12-23 18:44:34.851+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 1, '/inbox/', 'f0b14482-9ac0-430d-a6f4-5471c5661528', 'https://pods.example/id/shop', 'c151c63580c44ab8a9136610d5717a29', '2026-12-23 18:44:34.851+00', NULL, NULL, 0, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 1, '/profile', '2a8a6dc4-2921-4340-bdbe-454c39237b38', 'https://pods.example/id/shop', '65c8791d8dcf407ab6c2112719251c4b', '2026-12-23 18:44:34.851+00', 'text/turtle', 'd97e5c0edfdd201c013383a01549507fbcb9778d322fbdf6403fd37662908260', 532, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 2, '/settings/preferences.ttl', '76a2fdeb-03f2-47e2-bb1b-2a525d2a2dd3', 'https://pods.example/id/shop', 'bbaddf87ec9342b0aa4d21e16076ada1', '2026-12-23 18:44:34.851+00', 'text/turtle', '964ca4e151518990e12f12c06d0332f5e20ad898d2d5298f9325de55b3e54553', 341, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 2, '/settings/privateTypeIndex.ttl', '489c855f-ac63-4f9e-ac55-c29294479873', 'https://pods.example/id/shop', '7f45a46e76ee4f9c8f07503c1dae9897', '2026-12-23 18:44:34.851+00', 'text/turtle', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', 233, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 0, '/', 'f06f3e18-49c9-4253-b230-b77bf58b8855', 'https://pods.example/id/mira', 'fc7b9a20be844fc68a151bc2d1d804fa', '2026-12-23 18:45:28.27+00', NULL, NULL, 0, NULL, 0, 14, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 0, '/', 'f0186e7c-8261-45f6-ad4b-0e6cb39c6d58', 'https://pods.example/id/omar', 'ab7e3d3f55a94e1e9a8c000a14792261', '2026-12-23 18:44:37.704+00', NULL, NULL, 0, NULL, 0, 9, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '56111b0f-a88e-49b2-ba47-28d79ef1fc5c', 2, '/settings/publicTypeIndex.ttl', '639a35a2-c315-49e8-bcdd-ea03651b64e2', 'https://pods.example/id/shop', 'a5ca49271f164d28ade2c34d60b89707', '2026-12-23 18:44:34.851+00', 'text/turtle', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', 231, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 1, '/settings/', 'c99bfee3-36bc-405a-b0f1-6a6b911b906f', 'https://library.example/id/mira', '2f9ad0ea34dd4a8686694809d2b79501', '2026-12-23 18:44:35.359+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 1, '/inbox/', '7dea46d0-5c08-4201-ba2f-50393933c45a', 'https://library.example/id/mira', '79368f6226d743b88a58483c4a198b5b', '2026-12-23 18:44:35.359+00', NULL, NULL, 0, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 1, '/profile', '2d679e66-9c0b-481b-a110-e8a6be64e82d', 'https://library.example/id/mira', 'f5fdabeab3344091b014c9715fbbfbf2', '2026-12-23 18:44:35.359+00', 'text/turtle', '2eed6838faaec4face94a69f5a5dff578a75862ba8ee71bf1bbebd832f043254', 541, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 2, '/settings/preferences.ttl', '68f8bfdd-2e20-4979-ac76-662ffdb5cbba', 'https://library.example/id/mira', '2a39683fedbc48f2a260b50a4d9e8c30', '2026-12-23 18:44:35.359+00', 'text/turtle', '5cb4cd79a1244e68ee8d293b756435b815388c89db043a9be848505d86afc1a1', 344, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 2, '/settings/privateTypeIndex.ttl', '2b3327f2-e08a-4e24-85a8-ce47dbc34472', 'https://library.example/id/mira', '79f0a2b343a64a0ca721245284e25212', '2026-12-23 18:44:35.359+00', 'text/turtle', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', 233, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 2, '/settings/publicTypeIndex.ttl', '8c2bd789-aa48-4491-9ab7-aa707ceddadc', 'https://library.example/id/mira', 'ef7ea534f47e45a1b0b513a88dea02fd', '2026-12-23 18:44:35.359+00', 'text/turtle', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', 231, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/notes/caf%C3%A9%20menu.ttl', 'ae62720b-ce3b-4966-90c1-b4835eb40450', 'https://pods.example/id/mira', '4e034f6a2ff443b9a6b94589adfbf6b2', '2026-12-23 18:44:36.317+00', 'text/turtle', '62cb62cc415aae0f6e3df32feef2fb24f58d7fb3e0abdc24a7526691e4d7195a', 103, '0bc336fd8436785fc6d7c24a3b10b50787ae3f7021a1790e3cf8ffa24689b500', 84, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/notes/linked', 'd6df5fab-656d-4981-afe8-bc82cd3a6bac', 'https://pods.example/id/mira', '823bd4ca9e5342ee9d0c79322858f75a', '2026-12-23 18:44:36.833+00', 'application/ld+json', '759472166a616ad90ac4aa916a832900db92400bacd522ea86dd3fa0ab8deaae', 80, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/notes/empty.txt', 'e64f9995-166a-47ab-b15a-0235e4004928', 'https://pods.example/id/mira', '1c5d99ae02fb484c9002037d4b40bf37', '2026-12-23 18:44:36.89+00', 'text/plain', 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', 0, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/notes/', '84027c54-bfae-4747-89e0-2dff5de0b0b9', 'https://pods.example/id/mira', '1dcd45e63fb7426f9ed7dd8148b6ee41', '2026-12-23 18:44:36.89+00', NULL, NULL, 0, 'b6af4bb105843d8554f2b85b27f2abc8771136461178bcdf2aeda6d918160e38', 63, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/photos/small.bin', 'b98a7e6b-b60c-412b-a9c3-dde0de332f5d', 'https://pods.example/id/mira', '5816cae1358e4d2aac86dcd566e53498', '2026-12-23 18:44:36.911+00', 'application/octet-stream', 'fd3d30b6e07679e4bef27bfbbf56419f66c7ecfcb169540aa4ab78f892abc337', 512, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/photos/', '53fb1b53-f74e-461b-9867-afd676347b62', 'https://pods.example/id/mira', '295dd73ba91847cab58a86c4fb10509f', '2026-12-23 18:44:36.971+00', NULL, NULL, 0, NULL, 0, 2, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/photos/large.bin', '9c138a42-70ca-4301-a55d-7aee42838617', 'https://pods.example/id/mira', '4315649f6f5548c092c0a1087f1dc2c7', '2026-12-23 18:44:36.971+00', 'image/png', '1837f5e0c082dcf1a86c6aba760b492721e267eee0c8947ccbeaeacc88ea715a', 66560, 'd8773e55be26ff998b197025ecc03b7a359bba5457ca3cb1392a7aaa879d9516', 73, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/public/', 'ac1f3496-978f-412d-993e-cccff08d17b0', 'https://pods.example/id/mira', '30a9bac0aacf4c68853ca09ab34df6f5', '2026-12-23 18:44:37.025+00', NULL, NULL, 0, NULL, 0, 1, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/public/hello.txt', 'c43d1694-686d-49a8-a0da-eb16c46f9b7d', 'https://pods.example/id/mira', '5d5c9f9f228941c9bb7783219e29ba00', '2026-12-23 18:44:37.025+00', 'text/plain', '93a1b0cebd6f390e340f33804aee0b68989a3ba65ed374a9b09f0c58ab40cd8d', 15, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/shared/', '313748cd-e7b6-417c-a555-64f999be0095', 'https://pods.example/id/mira', '70b4b7d74ba646d8a22b0479f3aa6916', '2026-12-23 18:44:37.041+00', NULL, NULL, 0, NULL, 0, 1, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/shared/plan.txt', 'b4f4048c-bf3c-4c58-8fa2-ed25f46c2124', 'https://pods.example/id/mira', '5f8217dbcb794114933638503e3dfe48', '2026-12-23 18:44:37.041+00', 'text/plain', 'd6a5fe7a20d1c0a353ac767b0cb54be15a3345cc31679252c4956c56ae2a0d34', 8, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 1, '/public/', '90ce5faa-3031-4967-9be0-8b6dbfe1e59d', 'https://pods.example/id/omar', 'c96c9bcd57e94c2a851d6324cfd9b320', '2026-12-23 18:44:37.574+00', NULL, NULL, 0, NULL, 0, 1, NULL);
INSERT INTO podstead_storage.resources VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 0, '/', '2388912f-e507-475f-806e-7e93299a6be2', 'https://library.example/id/mira', '932fded4de5e4dc3b720ae9e3c678817', '2026-12-23 18:44:37.831+00', NULL, NULL, 0, NULL, 0, 4, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 0, '/', '98b55e94-1672-4898-b640-862070ebcf7c', 'https://pods.example/id/imported', 'cb91804f240e4a08bc090473cf13fcf3', '2026-12-23 18:44:39.766+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/diary.txt', 'ea27754e-87af-4616-85df-8e0f991a490d', 'https://pods.example/id/mira', 'cb3ca0ed4c0545d99d82457e18ea7421', '2026-12-23 18:44:37.145+00', 'text/plain', 'b1e99324505bd32da0e1f85dcf5e19a09db0481e8a15f62c41eb320304a8e927', 5, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/health/record.json', 'd68d5df0-798b-451e-adfa-1228a515cb91', 'https://pods.example/id/mira', '6f571309cfdd4a6a938ca8d704ccd4f5', '2026-12-23 18:44:37.266+00', 'application/json', '225de4e58820a91b06d0d7c072b27254283e6acd6368e5a38078c6f888e5c421', 27, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 1, '/settings/', '62a4333c-f904-427f-81c0-b603f52dd155', 'https://pods.example/id/imported', '4f5d9326de7f4935bdeef89588e65895', '2026-12-23 18:44:39.766+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/notes/caf%C3%A9%20menu.ttl', '6f0ff8f4-e39c-464a-a31f-ef30c87a87c5', 'https://pods.example/id/omar', '1d20170734494c3db930832d0009e5fc', '2026-12-23 18:44:37.296+00', 'text/turtle', '62cb62cc415aae0f6e3df32feef2fb24f58d7fb3e0abdc24a7526691e4d7195a', 103, 'd46e81a5d32767eec4ef25c352397200c28e49ed0e553175a4eec8a8f853a493', 84, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 1, '/inbox/', '19d82efa-20e0-4704-ab94-135d8494ba6a', 'https://pods.example/id/imported', 'e8c3d1e50e324b3dba3a454ca94e43ed', '2026-12-23 18:44:39.766+00', NULL, NULL, 0, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/notes/linked', 'aff11fdd-9536-4345-9c22-c1d30f0910d9', 'https://pods.example/id/omar', '8d79f7052e634bd9bd34c53c67470256', '2026-12-23 18:44:37.355+00', 'application/ld+json', '759472166a616ad90ac4aa916a832900db92400bacd522ea86dd3fa0ab8deaae', 80, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 1, '/profile', 'c543f2e9-f53f-4649-aeba-5c80f41f2ca6', 'https://pods.example/id/imported', '91c419cddde24c32ab92aed92e56f7ba', '2026-12-23 18:44:39.766+00', 'text/turtle', '668ccc8d75d4c41ee5b76ef81471a3d1962b01aa756da341d9930da5ca98ef96', 544, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/notes/empty.txt', 'afc9a3b9-2a26-479f-a5ae-f538ab14f3a6', 'https://pods.example/id/omar', '7b33477ab7f444269338a2d3ee7890b0', '2026-12-23 18:44:37.367+00', 'text/plain', 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855', 0, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 1, '/notes/', '523dfbc6-5745-4e84-b5c7-d84d0f33ae26', 'https://pods.example/id/omar', '35feac32ed5847e0acbe71a9027885b7', '2026-12-23 18:44:37.367+00', NULL, NULL, 0, '845679ce9dd1b6a216c6d9e97b7f1b4ce530004e002aede495627e0e378e77be', 63, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/photos/small.bin', 'd979d01b-6d69-4db7-b39d-4d271edfe6eb', 'https://pods.example/id/omar', 'cc8d26554219416cbc01fc833805b360', '2026-12-23 18:44:37.379+00', 'application/octet-stream', '596c6a3fa63fd57ea7abdfb3903af063f1f30546e3d05361d67a13f5a9ba99f0', 512, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 1, '/photos/', '4b95160e-a4ca-410b-ad4d-022070a21a4d', 'https://pods.example/id/omar', '1ebe6316717a4fa68251943f3328e56b', '2026-12-23 18:44:37.421+00', NULL, NULL, 0, NULL, 0, 2, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/photos/large.bin', '1cebdcb7-7820-4db5-a4a0-fb6d9f70e5f5', 'https://pods.example/id/omar', '0b643cb9244b458c809c50b1552dc83a', '2026-12-23 18:44:37.421+00', 'image/png', 'e0679b0dca38c7f9e4bed9b33e6aae69af2d247c81fba98602da643047c838e5', 66560, 'fe3944ee9acb345244b044ea8e6220874b7f8cdc9812b813b69294a84d1a8e9b', 73, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('library', '51c8e719-f49f-44e2-a6f6-360e968eed4a', 1, '/diary.txt', '235d11e4-5a72-4807-bd6c-e91a793f0710', 'https://library.example/id/mira', '5f2bb345b2954e54b2d9e6fce4148ca4', '2026-12-23 18:44:37.831+00', 'text/plain', '57303f7e77564378e0b6f244ac56b8129ec87b5a13c81a53221f25bd9036c1e1', 14, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/health/broken.json', '1bbf2bda-7130-4853-a7b6-921dbe3db038', 'https://pods.example/id/mira', 'c42251268bbc4cc3a129c2b3dff8336f', '2026-12-23 18:44:38.698+00', 'application/json', '5209035eae69aa562548057a0218a9ce21acd559edc5978540ece05e7c388d61', 10, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/health/', 'cefc16b0-fe54-4ab3-b33e-c8515fe70a06', 'https://pods.example/id/mira', '0d9e2d72e4bb4ea7b5e9509d9ff73002', '2026-12-23 18:44:38.698+00', NULL, NULL, 0, NULL, 0, 2, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/weights/', '78afa06a-73df-4259-88a2-f69296d73ac6', 'https://pods.example/id/mira', '483e7129d85a4202b530d602297d2d8a', '2026-12-23 18:44:39.176+00', NULL, NULL, 0, NULL, 0, 1, '04527129-3169-43b2-8a2d-9182b555e454');
INSERT INTO podstead_storage.resources VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 2, '/settings/preferences.ttl', '584b9629-1ef0-4e80-ba35-6e1a7a918733', 'https://pods.example/id/imported', 'f8e1931aec5a42c6a28e9dc816a4932e', '2026-12-23 18:44:39.766+00', 'text/turtle', '108f00b7f9be2d5b5391907019a14ee72b32ee49d45581deab3d1f82467ffb26', 345, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 2, '/settings/privateTypeIndex.ttl', '8441e426-b154-441f-b8c1-28e57bcd2b40', 'https://pods.example/id/imported', '88310ad013824be2a2c1e72dffcf6047', '2026-12-23 18:44:39.766+00', 'text/turtle', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', 233, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '107b37d3-f652-4ba9-83ce-664e7d87e8bf', 2, '/settings/publicTypeIndex.ttl', '6839455b-8b0a-4c8b-a223-e859e0a24039', 'https://pods.example/id/imported', '4f18c4e912844f998eff42246b103458', '2026-12-23 18:44:39.766+00', 'text/turtle', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', 231, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 1, '/settings/', 'ec8cf587-4b30-4973-bb38-483472a1d235', 'https://pods.example/id/clinic', '199ca4765f654d8392613a8b2590050b', '2026-12-23 18:44:43.589+00', NULL, NULL, 0, NULL, 0, 3, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 1, '/inbox/', '4a370d01-7512-43e1-9ecf-7c0296e617d7', 'https://pods.example/id/clinic', '25e9c3fa803c4e2483e78536317e67ce', '2026-12-23 18:44:43.589+00', NULL, NULL, 0, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 1, '/profile', '1644d65f-dadf-4dd3-9666-683566b8b7fb', 'https://pods.example/id/clinic', '1bbf02f8d9ff4996815d5527ba2a490c', '2026-12-23 18:44:43.589+00', 'text/turtle', 'd1e693bf6986ed2ab2b4dc28b9011269aaf75f97d80363ebee537f61c8ce8c59', 538, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 2, '/settings/preferences.ttl', '78c6e431-9390-4319-830c-c2e79a962adb', 'https://pods.example/id/clinic', '0ae77c4b36eb46a59a89abc668c95bf5', '2026-12-23 18:44:43.589+00', 'text/turtle', 'a0f9fe1276e3ba74799e0fc6012a21dfaa451455abe8d6a38290982c7d67bdcb', 343, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 0, '/', 'c71a8384-c2e8-4456-8800-4602ffaf749d', 'https://pods.example/id/clinic', '13dff0fbe16e4cb386dc93bb5e3ceef5', '2026-12-23 18:44:43.78+00', NULL, NULL, 0, NULL, 0, 4, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/public/hello.txt', '1008f676-5e45-4f0e-ae9b-056108319891', 'https://pods.example/id/omar', 'fc2991690c184572be24310fe573c6a4', '2026-12-23 18:44:37.574+00', 'text/plain', '06761df41306080f128a42be016450b9c11555ae3a05be2dfd4fde0cc5214442', 15, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 1, '/shared/', '4ae400d1-d13d-4819-91c7-a6b2e2425885', 'https://pods.example/id/omar', 'a603be6029c842949bdd3c979be5a7c1', '2026-12-23 18:44:37.592+00', NULL, NULL, 0, NULL, 0, 1, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/shared/plan.txt', 'f2ba5edb-49f0-418d-920d-0aa051a62097', 'https://pods.example/id/omar', 'c45cdb1e07074460ab242e7949621c64', '2026-12-23 18:44:37.592+00', 'text/plain', 'd6a5fe7a20d1c0a353ac767b0cb54be15a3345cc31679252c4956c56ae2a0d34', 8, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 1, '/diary.txt', 'a552be8e-e91a-4541-9816-982afbda42ad', 'https://pods.example/id/omar', '3c2b4df12e314f36b01be1278fff66d0', '2026-12-23 18:44:37.654+00', 'text/plain', 'b1e99324505bd32da0e1f85dcf5e19a09db0481e8a15f62c41eb320304a8e927', 5, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 2, '/health/record.json', '36596faa-37ad-46fa-be2c-294a1b3b5512', 'https://pods.example/id/omar', 'a6bb0095d3914b2980312f8665df4ac9', '2026-12-23 18:44:37.727+00', 'application/json', 'bdb152072a0e5a52a8c16dd5587b7f607c7d49a4a0794cf3063dc8abaa07f68a', 27, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', 1, '/health/', '0fa43725-094f-47f1-8971-57a1f2cb5242', 'https://pods.example/id/omar', '882813bed77149df80535d21914d3c16', '2026-12-23 18:44:37.704+00', NULL, NULL, 0, NULL, 0, 1, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/weight.json', 'c57d8ab1-fafa-4fe1-a4a5-ab86ec7e2a1b', 'https://pods.example/id/mira', '2e8ef27e19274f202f25a21c1aac8733', '2026-12-23 18:44:38.91+00', 'application/json', NULL, 13, NULL, 0, 0, 'd6f0f422-a775-4460-9deb-f8ce42ddf1cb');
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/weights/record.json', '16ddbeb6-b633-4175-9462-b888f555c90e', NULL, '2e8ef27e19274f202f25a21c1aac8733', '2026-12-23 18:44:39.176+00', 'application/json', NULL, 13, NULL, 0, 0, '04527129-3169-43b2-8a2d-9182b555e454');
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/waiting/', '45dcc4ee-0826-4154-bc9f-7efd07a34925', 'https://pods.example/id/mira', '24e6e31ab20048c28faa36bf11f0d2c4', '2026-12-23 18:45:23.888+00', NULL, NULL, 0, NULL, 0, 1, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/waiting/a.txt', '9f3c6d76-6130-4c71-b253-02aa752c1894', 'https://pods.example/id/mira', 'cf9fe3c26dd54d0bb28e43fc4aa95584', '2026-12-23 18:45:23.888+00', 'text/plain', '982d9e3eb996f559e633f4d194def3761d909f5a3b647d1a851fead67c32c9d1', 4, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 2, '/settings/privateTypeIndex.ttl', 'adbfa4e8-0dde-4d90-9f34-85bbd9070ab6', 'https://pods.example/id/clinic', '81348a6772f14fb8aa6b0c6dee231117', '2026-12-23 18:44:43.589+00', 'text/turtle', '75f160c9c7aba61866c578b50123027c723f7fbf97fd79d39738d94da9c166e2', 233, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 2, '/settings/publicTypeIndex.ttl', 'd6662396-ddb2-40ae-b663-e6ddf329d810', 'https://pods.example/id/clinic', '9686d302bb824139bfb0093380959882', '2026-12-23 18:44:43.589+00', 'text/turtle', 'bad2c9e3fedaa80af9cfe3198daf30275f7a8ebfeaafd673ced3830ccc972a4d', 231, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 1, '/studies/', '7db082fb-bba8-4ab5-987e-007d1be699d2', 'https://pods.example/id/clinic', 'b4b4022ab3914503aba2a4060b5bc1ec', '2026-12-23 18:44:43.78+00', NULL, NULL, 0, NULL, 0, 1, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', 'e388da73-6b66-4428-9080-3c64c32fc8b3', 2, '/studies/results.json', 'f5503d8d-c715-47a6-8e9d-48b30500d240', 'https://pods.example/id/clinic', '114dd3877a474966b78b363665e8c9d7', '2026-12-23 18:44:43.78+00', 'application/json', '04a228312be7ec6e041b8b555328db7d77ceed073dc605b38cd469e913866cd7', 11, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/failed/', 'c754950e-1384-4504-8de6-787fcf5ca1f5', 'https://pods.example/id/mira', '1b60f05564ec449b866082bf27af3b95', '2026-12-23 18:45:22.192+00', NULL, NULL, 0, NULL, 0, 1, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/failed/a.txt', '07fdf771-bd9a-485a-ab18-fa7a2681cc3b', 'https://pods.example/id/mira', '69240b9a11bb42798f4c79315ed44e61', '2026-12-23 18:45:22.192+00', 'text/plain', '982d9e3eb996f559e633f4d194def3761d909f5a3b647d1a851fead67c32c9d1', 4, NULL, 0, 0, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 1, '/news/', '6412222d-6acd-407d-af5c-110998213470', 'https://pods.example/id/mira', '1b726284d893416a8dc2d8c086a3c371', '2026-12-23 18:45:28.27+00', NULL, NULL, 0, NULL, 0, 1, NULL);
INSERT INTO podstead_storage.resources VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', 2, '/news/last.txt', '797e8fb1-ec2e-4112-8eac-7478a0d3eb9a', 'https://pods.example/id/mira', '583181dfc52b401f8277fbb723e95bca', '2026-12-23 18:45:28.27+00', 'text/plain', '982d9e3eb996f559e633f4d194def3761d909f5a3b647d1a851fead67c32c9d1', 4, NULL, 0, 0, NULL);


--
-- Data for Name: seen_proofs; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.seen_proofs VALUES ('1de65f14-1084-8d51-4475-2525462d156c', 'default', 1798051716000);
INSERT INTO podstead_storage.seen_proofs VALUES ('86329a7b-ebe6-c8dd-6bcc-8f88b53a1be4', 'default', 1798051716000);
INSERT INTO podstead_storage.seen_proofs VALUES ('bc094d54-b739-850f-6c46-567dfdf4e611', 'default', 1798051716000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0879de4d-4382-2e9d-1cdf-0203f5ce9750', 'default', 1798051716000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2131b4a7-a4a0-9c39-d0dd-204a90ad70d9', 'default', 1798051716000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5ab2845b-d1a8-cabb-223a-6fc529d3db06', 'default', 1798051716000);
INSERT INTO podstead_storage.seen_proofs VALUES ('fb0ff81b-c4a4-f87c-44cc-65af6980c6e3', 'default', 1798051716000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7120a482-95a6-89e3-b6b0-282cbba23aed', 'default', 1798051716000);
INSERT INTO podstead_storage.seen_proofs VALUES ('8c98d2d3-8aaa-cfe1-c4ea-28cb3828ef65', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('62d6e749-0cbf-884c-d76f-67fd7344cd82', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2986937b-5226-d8da-929d-e5de4b72fffc', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('044ba233-a2a6-9a55-e638-dc2374b08ada', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('8ca06463-711e-abc2-59f7-026d7fbb6824', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7a051d86-4816-1888-49fe-29856ce8c74c', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('4c008512-02e3-59b3-8082-18c9fe032efc', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('bd0dacc0-f1a9-c12b-bc0d-346ef3a2709b', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c2d1bab1-1261-3b04-78af-3ef58fb1110f', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7030ec91-5654-63f6-8765-df3faeefa742', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7dbadebe-3d27-e7e9-7ca3-26b477a7884c', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('611b675c-6916-c8d5-b287-d4e0413cf570', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1179816f-d566-772e-3009-48add57bc3d1', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9e9c51a1-8a47-eb77-dcdb-06481dba40cb', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c911caa3-7875-6152-1ef1-8bb5250e4ba0', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('57d79dc5-801b-8bfd-f4d8-34778f0ec1c4', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('aca3549b-9154-0d94-296f-def423f41770', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1c7f231a-92ab-d604-b2b5-9480630fd1de', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b736ec2d-f4ce-cca7-b78a-1f0a6e4ad962', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('3cd4fafc-bafc-bc94-37c1-1e76a7e3d1bc', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('fe775714-f796-edab-4fcb-d4341cc5a78d', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a0fc7301-8012-b830-e09f-e3543c78d564', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('40e0442f-c1e9-4106-a3b3-14725bae4b71', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('40738953-3f66-c5e0-fa91-999125541e8b', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('10d050ba-e019-af25-5989-14630af7d8d4', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1d003e21-7548-9b69-d220-ad52f5417870', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('67495192-eac1-2047-7596-3bf34240371c', 'library', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('cc7d004e-198e-33b9-58d3-3274afc35300', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e3277908-e7a3-55c1-eb12-eb1cd63fd93c', 'default', 1798051717000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1efa837e-4c4f-bb8c-5b83-6915d5e0ed45', 'default', 1798051718000);
INSERT INTO podstead_storage.seen_proofs VALUES ('543ce670-8da8-e7cd-4e61-16a57ecd19c0', 'default', 1798051718000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5cea0692-a13a-4ad6-114a-572bf83631a5', 'default', 1798051718000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1d9b9d89-6b26-5fcb-c964-6d3d3180c072', 'default', 1798051718000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2411314d-3ff3-f3db-0e6f-d9911d1ecd1d', 'default', 1798051719000);
INSERT INTO podstead_storage.seen_proofs VALUES ('4ea63bea-a165-bd98-135b-b7e9f624044d', 'default', 1798051719000);
INSERT INTO podstead_storage.seen_proofs VALUES ('3125bc7c-980a-ea0f-bbe0-e997b5f7fbf2', 'default', 1798051719000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f40bb3fc-05a6-2775-dd42-ec6cb8167743', 'default', 1798051719000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5e2bc77a-6f7a-fe9a-28ea-ff49c641899b', 'default', 1798051725000);
INSERT INTO podstead_storage.seen_proofs VALUES ('77703d78-e1d4-5bfe-9245-36e531161078', 'default', 1798051725000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b940bbab-9b15-cd1b-5960-96dc41e2054a', 'default', 1798051762000);
INSERT INTO podstead_storage.seen_proofs VALUES ('850d5e08-35f5-fa68-bd69-f517b0547993', 'default', 1798051763000);
INSERT INTO podstead_storage.seen_proofs VALUES ('36aa2682-50dd-8208-8440-f34ffa7415be', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('00889337-6f78-c59f-e770-af245e9984c0', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('142a65c2-ac92-b724-b755-2e2ce0154d34', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('4f3ce573-7a1f-d5cb-3da8-d7a8fdf5dbf6', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('81551f67-3ad8-f843-d03a-ce8d1fae4d5c', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('cea9248e-4492-7721-c2bf-5e100b305760', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('72499066-e315-630f-28c1-4fd192c84f02', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('25bfc62a-1669-6583-051d-ce961c734231', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d4c25d90-3252-eeee-d5f3-daea466e2091', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0499c95b-01c1-180e-f0a3-6ded28746194', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1c11df7a-8fc9-653f-ec48-db6a97174e6a', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('604d567a-44ac-54ec-ddf8-ec72301dc468', 'default', 1798051768000);
INSERT INTO podstead_storage.seen_proofs VALUES ('11869244-04df-260e-c41e-71e00197c2c0', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('eb438fc2-8e4d-3243-e9a6-020e8d07126b', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('cca71625-07f3-efc8-4755-6f460049aea6', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('dac5b612-23f2-65f1-ea9d-3014a225fa00', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0de18097-4a4b-63e4-bac5-f6906e0b1fb6', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f93c9dff-eed1-cbe5-d426-babc87a41a36', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ecccf9c8-3aff-ae90-dbff-0e1897faac20', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9a51b3b0-7af3-d07b-9976-5564313f920a', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a245e84a-ca3e-6a97-6b09-e443f74a4caf', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('8a44fb46-da14-bad8-9b1d-2cf0f5282c54', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ed4059a6-5690-d426-44d7-a5e5d1a43e71', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e3c65cff-d9bf-9ba7-e541-6db714b6c5d2', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('3440a933-d507-129b-0dba-de882b768d82', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('4a5cca90-3bd2-abc8-6afa-64a4262cad08', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c9e85f59-bc84-3949-d052-6cc5de272146', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e511c534-df61-3257-2aa7-256144355fbc', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('78face7c-39f0-e3b3-6a18-629c16a6f6e5', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b596bc83-b3fe-0ae7-9a1a-61871e2ccf47', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f6d0d2c2-7ad9-9993-826d-9d9ed65862db', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5fbd1856-613b-a5e0-19a7-507703651197', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0343a203-80e5-978c-595e-426e9958c229', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('307ef504-4807-d18b-60a2-258d61c32102', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b1ddd953-31fb-06d1-9653-cbf97172a877', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('651a7533-e489-5add-cf22-211b679217ea', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('dfcb1201-15f1-37b1-493a-c186f7fe940f', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ab041668-e191-7cf8-4dd0-02c5d1c10d32', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e49f8e12-250e-a088-39ae-7dadbcce087b', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('778ee330-e3d3-776d-167d-15d5810dd80a', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ad707793-bb98-c81c-f912-ce03aa96ea5d', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b04928b5-1558-83db-33ab-7b78ed91b53f', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('be012b96-9f6e-c298-d6e6-4a8bbf51a60b', 'default', 1798051769000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7f2c4ce9-299e-3911-53ef-e031586e1ce8', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d9360e65-53cd-a4c9-8612-c10ecef33a54', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5f9e12cb-12f4-c09f-0ab8-fdda5fc2b2a4', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d131da14-9313-7557-f4aa-cb6c28581dd6', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ddd39845-9f9a-c52f-c9a7-b8cbb1872f3b', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c35f46c2-76d2-dbad-f017-8e7cb95c6125', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7810cb54-2924-cbd2-5c09-1e4bd16e1472', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('6e9d0f3b-7f53-c4b0-084f-63f5f1dad8f0', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('68f596ea-76f7-ffa7-9c14-ec96a50fe291', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('3e64c93b-42c6-b502-7803-a385a9fd9fb0', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d563feb2-32ed-381c-ece4-baa9747bd419', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e91c0cc0-fcc2-2cb3-07cf-97e2aaa4586b', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('afef0238-d5af-0ceb-e252-7a24bf637fc6', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9e5f97f7-ab3c-9af0-e707-f8e30c078155', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('902b9d3b-ae95-3f08-986c-cca0c1662a77', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d4c7dc8b-6cfe-6228-153b-7387372163c9', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('6df7a049-590f-5679-19a5-0cff4066e7b9', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('4843497e-2a9d-57ec-8c37-d24ac3b09319', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c38dc25f-f1d3-34c5-dca3-b1d49f366066', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9e0ceac7-ac7d-ae47-f41b-1e91a41d920b', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c49a843d-6250-ebb6-ca22-76ba1839209e', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c280ba04-c758-1958-56b2-5b13940c9509', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0360d2fa-e617-9c79-f030-fc4b87efd2ff', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('33a86677-d7ca-7ac1-6630-755f3a8a62ec', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('556e6181-5fa7-99b0-8f2a-321d046b048b', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('41d699cb-c8b8-ec55-0bb6-e29fb6bbc9e4', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('541f6f27-d66b-dd43-de3b-d2d5ca1e0f34', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('cbb2bda7-babb-04d6-aa3c-04dd91afaf63', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a3e90ec0-e32f-f022-e61a-cf883682fc6d', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c0515d17-dd46-100d-ee90-9e22a1592a3b', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ae825b6a-c150-4c30-1b5d-729eba2190d6', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('27fd3a55-d7e4-d1dd-66e7-0488ca6c1021', 'default', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('55e8a219-7669-519a-e337-f467cd884776', 'library', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7b3c96d6-4136-165d-3ea1-0bfea165e315', 'library', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('63465abb-c9fe-b0ee-4dfe-35d8ad1946b6', 'library', 1798051770000);
INSERT INTO podstead_storage.seen_proofs VALUES ('48b3a590-3fce-7d29-d10c-9c522d30c0e0', 'library', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('afe6e104-a6ed-fb5a-cab7-4509f6661f48', 'library', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ca3b6661-1613-f576-8f58-3d5911052d1c', 'library', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('246dfd7a-e15b-eadc-9827-debd39437fe6', 'library', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1a4b6ad9-b2fc-70f2-cc30-4c3aae9299cf', 'library', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('445d1a7b-55aa-846f-1f1b-837fadfb163f', 'library', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1a172372-6074-8031-e9da-e5b6781f0764', 'library', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('bf86404e-dad4-5aa2-ec2a-c0437425bc33', 'library', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ae938874-84c9-a64e-57ce-e5abe2131930', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5a986019-bd13-bf50-9c03-0236a8ad2be3', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b3e87c77-6113-4cfe-c43f-7173a2b1b850', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('19eceeb0-2aac-181c-b03b-168a4248eae4', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1801ca22-1778-9410-4dba-c8d2fa57af71', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f042b648-46bc-ad3f-5372-737c2827ddb3', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('933e5986-0158-4912-26ab-cf9d556e3877', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7a87b45b-994c-6a4b-1a92-b202324820ec', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9fe18941-2555-396e-9399-db5fee2478c6', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('8c28a3fa-1de6-b9d0-582f-93ff845d0a9d', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('61eb800e-1595-8b29-6f3e-12aee3d43bca', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d5de5a7f-e4c7-8009-e563-a6df31f9529b', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5c899512-aeff-9168-9bac-642daa748851', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c8ef2ff6-e51a-55e5-d878-280af27c740e', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a044b05c-182b-1121-a4c2-e6283bdb6e2e', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('31533993-9b0c-551a-3155-a3752f0b140f', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('80a61b5a-7a59-8921-0489-1d02f41dd3a2', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('822341c6-e645-9597-d877-6e0b0665e081', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ff36464d-858b-954f-20b5-b89e145f3e9c', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2498ba03-6ba3-0468-e5cd-dc560c3f6f0b', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('bdc0ddb3-852e-79b9-5cc9-0c658625d8ee', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b349df04-8411-29d8-e2f0-57f3dc3c5e38', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d599bea5-6a9f-d2a1-01e4-455e60c6dbc2', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d4f61d20-70a7-ce8e-03fd-23cd31757d73', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ab5a5e0d-75b9-0611-8082-7cab5c86db89', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('97cb3ada-e8d2-f550-4fe6-0cacc56162e7', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('685a2986-69c3-52b1-0c60-d575cd5d9005', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d9e0b868-28f5-9693-16e5-08c29bee2da2', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e7042f16-02ef-68b9-91c5-b7f08eebf6e1', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5b025ef4-7bde-53e2-e191-11aa8849f4a7', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('319ac624-6a33-75bd-9344-a71897ce44ee', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5dfc04e7-0de5-683b-2256-b4cd7f52c931', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a042c361-602f-f884-3ce4-3314456481f2', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e189cc2d-e1cf-ee2e-0044-b0daf6258629', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('df05379e-58f2-23dc-4e61-167b9554dc5e', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e4f00b6a-6d7f-97fb-5446-a4be3a43d660', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b250c624-d261-df86-b896-817c127bf78a', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('538da4c4-f6f6-3b8f-fa1a-c164657c2b41', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0bad0f49-1f91-0feb-f8a2-6815aac02c79', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('34b7e3ee-e5b7-1bb5-65f7-5e1663c3e189', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('95da9de1-27f9-b13f-e2a1-965a2164c6ea', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('97b67fb4-7f46-831d-5f32-87b309fa5489', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a9709ad9-5cf3-4518-8709-2aa0b8393521', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f485c830-dea4-ccb7-f114-86168d06fff4', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f37cee53-7b2e-8665-de7d-cdea642b6d39', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('6fd4266e-5ee8-0e5c-1e55-f0b557ea530a', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ff870bc9-d272-7ee3-f058-b971b2ecc214', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('78bf6da9-805f-fec7-494c-79e37d8adf97', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7659675f-eee9-6851-8609-7ee4a3c8351a', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('83fb4ea0-f20a-cec1-4f61-040e037ce5b7', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b4fbe377-39fe-a311-b91c-6fba09f91a3f', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('492e014f-5f16-06b2-0cd4-23571b01c525', 'default', 1798051771000);
INSERT INTO podstead_storage.seen_proofs VALUES ('014fded8-e913-63a8-4958-d95f1bb5c2d7', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('aa1aa8c9-33a2-c19e-f964-5e5aa6e8101b', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('3316188a-a9a5-376b-dc68-c3dc9e2204a1', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c96ad3ef-6c49-b496-648e-0e4f26d13416', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('928ff5a0-6c3d-27bf-f354-85a4b38d421d', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c156e929-92fc-d92a-86dd-f1a1d247bdbe', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2dbf52b2-c034-4e4c-ed4b-27e0261e10d5', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('294c84de-0c45-9c2a-df1f-4f042450c094', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d4497b08-64bd-1661-26a2-c0eff693afac', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('96ec5bf7-0fdb-b354-e74c-8ea7c7a21c5a', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c293d0bd-08f5-9be4-ca38-eb11d7c5aac2', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c6d92b96-a2fc-8d7a-e1df-f20a1cde7480', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9d354585-be5a-7500-d548-c7124cb36506', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('6d538eab-5dcd-c03d-7f79-681099630b79', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('cf227b02-9dd7-49c3-417b-bf2f48214011', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('46261f17-c034-8d13-ae41-c8aa45443e6d', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('89103efc-1187-63ab-4c39-f4687e75ca51', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('53e1577f-90fc-b22b-26fd-53a834a76477', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0fa746f6-a07b-f3a7-08ba-ba81e4b75c27', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5ab45e0a-9070-2915-9f00-e43594ae5ae2', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5d9ed25e-d075-5b9b-1f64-c32c5d78ad13', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('fdb00748-1d09-7ab2-c244-1770d648eb94', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9c16c775-e1ca-1b31-5b89-a3e2143c621b', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a9241f19-0750-a9ed-3faa-79c9ca90b365', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('6935c766-cb74-184b-269e-99bd9b3b4169', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b81c2f4a-9ba4-89dd-0bef-291176d99f25', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('87f143fa-2af7-2215-938a-b280303ffbe5', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e4b62bc8-2780-0e7c-060a-3710c8a923cb', 'default', 1798051772000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a91091da-3a0b-af2c-52cb-02317bb4af26', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('efdb5ef6-712a-57b6-138e-5069efc0c58f', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('4e458d80-03dc-2d76-7bb0-df4bee9bb28d', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1f2a63a7-ba7c-74ad-b5ae-2efdef4f97ca', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('81e57325-7a2d-d6ec-d8b7-a42e60b03900', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1d7de2ee-443f-382a-6cf9-e2e60e4f8343', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f4eeb631-b439-8760-4e93-c2d78931c6ed', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e70db59e-4122-dbd3-a3ec-9d0f1da7e37c', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('dc8cd17f-5f5e-fcea-7a7d-92a1a77631f7', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('6dc41e6d-a781-556d-15e0-dcb789dc877e', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a969fd6a-2151-9d6c-25bc-cd3e0153d813', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e0b6fc7f-79b9-2915-8c34-b68a34db0b20', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('473bace8-ebb9-8961-7e86-42ad1824824c', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('3b662d36-acd2-dd87-71dc-d64548c0cb7a', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('320e8dae-1d34-35c4-8803-b235f6f5c85a', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2c9888cd-f2f0-721e-820c-ce9ac9fda976', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('af932ca4-7aa3-c201-cc10-eba847aebd9a', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e11ae0fb-e9bf-9dac-a951-e2fb90d6f438', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a52ad842-7842-cdac-66ee-d1a7b5053141', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a1cd58bb-898f-e102-b948-7e4ab800090b', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c1b57d0c-8631-3aec-09fe-d5a78b890312', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('57d82903-2728-9e43-7bdf-01ae7a6779e7', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9dbec91e-690a-2ffa-1fa2-6a41c9991d77', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('02770947-01fb-a92b-7473-45ab3923db2c', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('36b0365b-e75b-8956-678c-55484ca49ed5', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a8c0c239-06d5-e29a-f7ef-84d65d36ad08', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('66317a28-2300-5e95-eb3a-4cc4eef65d35', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9b137187-16e3-e8e2-b62b-57a83e0253d4', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7600d8d0-4d30-90a0-e9d5-914ca7369084', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9fcd9cab-2a73-bb44-064e-73c0d168e346', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5ea3ac05-e619-4625-be48-cd772a92b26c', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('18a290de-435b-9368-ec8a-bcbd94deded7', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('624fc60f-42ed-9013-8102-8926377ff144', 'default', 1798051773000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1b084d48-6e39-de22-6cde-a64bbfd2a4e3', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0ab6eb6d-bf8d-6490-9567-57c91561ed2f', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('53c27d85-a696-d148-2bb0-96d5c2054f30', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1882912b-1670-955f-c1c3-422af454a09e', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('8b288be5-4631-0483-41a0-3aae0887503e', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7e7a1a75-c96f-4fef-ea34-624c7539ede3', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('fbb31e42-1765-9be7-f72a-7a1a82ffb40b', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('8bb9828f-93c8-41e6-5e94-0f71f1bf53f5', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f951fa7a-d5f8-82a5-21b1-baf0c5febedd', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c69a3420-f92c-3afc-e5db-204b6fc66fa5', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('78c5fbc5-23fd-6289-56a7-1b6d087ac6b2', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('6623238f-a661-c6f7-7cd3-7b8e553d8a74', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ab0beb53-1419-c790-ef49-3b171ec38c34', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9db9162d-6c9c-c370-764d-0f0f644af9d4', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c4073664-47e2-9c77-1210-a808c9daa60d', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2b626b26-a61f-de22-b676-0917f4cb2eb0', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('8bf18e64-aa53-ce08-0c77-73c4266c7fa5', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ad3a265e-2c35-6035-0457-f5dbc27f5683', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f650261a-3b29-9458-97cb-180ee0f5a908', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7a4fdeb8-6dd9-6e3a-77a5-6898f4e592ac', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('dded0150-9324-d227-ad18-74c5e4f33ac5', 'default', 1798051774000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5dc9fc30-bad6-0e82-8d9b-54b40977d9fd', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1d1441e1-89bf-cf62-06eb-0e920eea0bfa', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('01447ed9-26fb-21d2-be2a-f1da2aa655e1', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('cc9df1d8-3567-2fba-4f90-d63d355b9bf9', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b06bed59-9c79-866a-4ff6-36d70859b896', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5bb1d6a0-037f-cc19-9071-85e6fd976c3d', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('28837a0d-1be3-7eb4-5dcc-4609c78f3323', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('6a89bd0b-1242-1a54-96b3-b1156304200b', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b338e48d-1afb-5d4f-3abe-ce0649d7eaf9', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a2df555d-f2d9-0f14-ca7b-787ea1674877', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('18e69084-0b3a-902f-529c-509b4ad6076b', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d12cd646-be5e-0a1c-705c-a341d2dd6a63', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f12cad83-cd76-3ae3-3b98-c5cec76fb44f', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('75503b8b-b1cc-cc33-94ad-ba3ce19341e7', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d72dd941-ae1e-f4d2-0216-3ed2a6634f55', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('89aaa3dd-6723-e22a-6b71-fe3f36c13c93', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1d3e3af3-2d79-ba9b-9468-46111d40d29f', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('3561c1a8-52de-78e3-4548-edb6145b5be0', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7fcf2276-7f1a-02f7-4194-ddba8e39c293', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('fb7c2107-e0c3-a749-7ca9-62abbc0fa08c', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1509372e-0661-fa58-9a2a-311c5bc0ff79', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('42752eed-37ca-98b8-10a8-d1a3e3cf74d0', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('f56fa659-16ad-e2c8-3643-902d43da711d', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e127be61-8a5c-1d32-db7f-ac0abcb3e270', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('8d0447ef-14a2-6271-7285-7ad980fada9a', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a192e955-61e0-ea50-1745-41f7012f9a42', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('69631fd3-80e3-0cbc-a675-9e875e0ed776', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1facdae3-bd1e-475c-7dd7-23b9f2a42bf1', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('cc092b77-0480-2b63-f3ac-ec070351e412', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9d53f044-ef1a-4273-7412-f1a483c4f0dc', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e56c9157-b823-0582-42d6-bcb9e4be7bda', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('95707ae8-8564-a4e5-f9b7-96c4eca8f876', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e3b24d44-60ae-ad83-f90b-03ffee00108c', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('371cb94a-c1f8-e652-fa93-b451daa7b9d9', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('383aa706-4077-e81a-bb3a-c733e07ac5ce', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b81f50b6-a2c0-b944-04ad-5047664fb442', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0db0b972-8db0-741e-69bb-de0648b11772', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('daafb03f-f092-7199-cb65-ad456248a3c4', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1449e668-8367-6f87-1c43-cd24eeaa81f3', 'default', 1798051775000);
INSERT INTO podstead_storage.seen_proofs VALUES ('1b1ddd54-2275-28d3-0dc5-07376de8f059', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('75a4e01f-e14d-ced1-5ea1-be581f898fa6', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d8e8102d-cb7b-5d0f-ea99-b835cd6f2400', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('65d7f370-78e6-82f4-38f1-5cdfbc623fd7', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('24494ae3-c5af-f6e4-33a2-79bb236e0dde', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('5b8ba418-b090-d95e-9e97-2c73c639bb55', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('60898261-8d65-4ed9-f255-ca1a473f18f9', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('add97dc1-1fa2-3c60-7cd3-8730fb77891c', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c87ef67b-e193-6944-c86d-e1a124e3e87b', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0cba1711-bba9-457c-b0d6-89a555ed5f56', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('6451e946-f8d1-1e43-07c7-1b36b6a9885c', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('eebf477c-1493-64a7-a0a9-7797b66e9897', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c0084971-60ac-877d-6c85-56f1a5d64e5d', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ae209eb8-8bb8-e7ee-9f68-6a11035152ea', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('669b2b58-5579-9b63-e0c2-791f03a96f58', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('4d349096-41e1-2030-895f-b0b8bfe159b3', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('3187ae76-b78e-ff12-1282-f0596705ebe9', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('95a92256-b3b2-009e-2fea-ec85ae968a56', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0304d6ae-8cdf-9888-da41-59af0148e90b', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('58ee8211-68ab-7a4a-136c-2b1cf194453f', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('10586c84-88da-3691-8f39-444b567f17e1', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('77773fb7-b1f1-eb10-9d2d-b7e2e766c414', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2ff1e2e3-4aad-c35b-f4aa-183d1adde9fc', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('ebc88f9b-0e37-cd46-7bb5-b2d16bc0a05a', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('fdbe6862-ced7-1e1a-3e6c-d1c39bcab271', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('fe088527-d4ac-aad6-a09f-73a3e0bf0528', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('69db3e56-f75d-2448-29c1-ddcaf6e557de', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('74b5f936-3fa3-f492-372f-deef0c07a1ef', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('19dea3d8-9298-fe7e-6402-222efff0062d', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('375c6c93-f02f-7a97-66cc-8adbc74687d8', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('414938c9-c09f-4d71-73b8-6f8128d5ba1c', 'library', 1798051778000);
INSERT INTO podstead_storage.seen_proofs VALUES ('8ba37deb-01a7-56c6-301a-7b73bab819eb', 'library', 1798051778000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2ee1b41e-71d0-e27e-5811-bae5f12c3b94', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('568c44c3-e5d4-1810-9c06-fe3f8d55a967', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('03247c8c-42c7-d220-e526-0c6669d1e237', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7f8a0bcb-f103-8bf0-2110-fe51a80fe5ee', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c1b77711-1da9-ffe8-fbdf-3eb44065a498', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('b54e49aa-cc51-9f78-5e2c-2a8fc58ac4ed', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e71af385-13f3-7eb0-3874-90a4e9d7e58a', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('4727221f-e7ff-d51c-922c-4746ae71d0ab', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('d4f948e4-dda9-c62f-8697-521f3a4f868d', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('0af6e29b-9536-34a1-a7c1-251a65b1efc2', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('3f5ce891-a836-d045-1173-c168e5f8e348', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('c70443f9-433a-5ee2-6a84-7e543fe2a2b1', 'default', 1798051776000);
INSERT INTO podstead_storage.seen_proofs VALUES ('059ce8df-055d-acbe-769a-3ae2ce78e21d', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a7672a4a-fd4d-364c-9572-50aad8145893', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7adcd0fa-7b4b-f154-9122-2b8a35f123c6', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('561f0d6a-40dc-c8ab-9331-c678e8ff7298', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('4e47e01c-b4a4-8dfc-1168-7dc656bb054a', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('e122411a-2528-d9c1-da5b-c11470f6589b', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('9f33319f-bf7a-905f-83a2-24aa6e205ebf', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('2404c7e2-39ea-b307-05c0-4f65853683f0', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('a4ab7c6c-e003-c860-9c36-1d561ffdeb45', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('53b41835-457d-1992-50cf-cc25183362e4', 'library', 1798051777000);
INSERT INTO podstead_storage.seen_proofs VALUES ('7e156ff1-1209-cf01-5ac6-e8a614734ee7', 'library', 1798051777000);


--
-- Data for Name: versions; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.versions VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '/diary.txt', '1767f70155d4467f97e7870c27f58865', 'ea27754e-87af-4616-85df-8e0f991a490d', 'text/plain', 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 5, '2026-12-23 18:44:37.062+00', '2026-12-23 18:44:37.085+00', false);
INSERT INTO podstead_storage.versions VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '/diary.txt', '7243c6daffb244d59174f47fbdd27da5', 'ea27754e-87af-4616-85df-8e0f991a490d', 'text/plain', '16367aacb67a4a017c8da8ab95682ccb390863780f7114dda0a0e0c55644c7c4', 6, '2026-12-23 18:44:37.085+00', '2026-12-23 18:44:37.145+00', false);
INSERT INTO podstead_storage.versions VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '/deleted.txt', '19fc1f23ee3f4b32b56fc08ebb4863fa', 'e58db7ed-b038-45da-a93f-a9ae70d71a71', 'text/plain', 'dea3fc48e0040e9018c22ab1f8937124bd0188135ed28a3795ad5122f7877cf9', 18, '2026-12-23 18:44:37.195+00', '2026-12-23 18:44:37.229+00', true);
INSERT INTO podstead_storage.versions VALUES ('default', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '/health/record.json', '70a9cea050ca4f548aa1d9e9c74fd8f9', 'd68d5df0-798b-451e-adfa-1228a515cb91', 'application/json', '212779987f74bdb19df8a8aa92a8616a99947899d0d7dafb1337e06498b95088', 27, '2026-12-23 18:44:37.25+00', '2026-12-23 18:44:37.266+00', false);
INSERT INTO podstead_storage.versions VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '/diary.txt', 'ec9d093c876945c3a45fb44c0e0163d5', 'a552be8e-e91a-4541-9816-982afbda42ad', 'text/plain', 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 5, '2026-12-23 18:44:37.612+00', '2026-12-23 18:44:37.631+00', false);
INSERT INTO podstead_storage.versions VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '/diary.txt', '3cfa28ca74654239a20b4eeea72f22a3', 'a552be8e-e91a-4541-9816-982afbda42ad', 'text/plain', '16367aacb67a4a017c8da8ab95682ccb390863780f7114dda0a0e0c55644c7c4', 6, '2026-12-23 18:44:37.631+00', '2026-12-23 18:44:37.654+00', false);
INSERT INTO podstead_storage.versions VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '/deleted.txt', '5561d9c541ec4ae9aae48dfc0096f58d', '7b9207ce-0cfd-4292-a0b3-9d738679784a', 'text/plain', 'dea3fc48e0040e9018c22ab1f8937124bd0188135ed28a3795ad5122f7877cf9', 18, '2026-12-23 18:44:37.672+00', '2026-12-23 18:44:37.692+00', true);
INSERT INTO podstead_storage.versions VALUES ('default', 'f8b5dbe2-c419-4f0a-9854-3b85900b6ec0', '/health/record.json', 'f0f97ba19c7e4b71b3f7a6d235d6f905', '36596faa-37ad-46fa-be2c-294a1b3b5512', 'application/json', '6e0237dbfc19c0f21fe12196241fb80e3a80e6dc478421e141bc28164b684f13', 27, '2026-12-23 18:44:37.704+00', '2026-12-23 18:44:37.727+00', false);


--
-- Data for Name: view_bindings; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.view_bindings VALUES ('default', 'd6f0f422-a775-4460-9deb-f8ce42ddf1cb', '{"name": "Weight only", "query": "{ weight }", "schema": "type Query { name: String, weight: Int }", "purpose": "Coaching"}', 'https://pods.example/id/mira', 'https://pods.example', '4c3843da-4ade-4162-ae36-4728fa37c4cd', 'https://pods.example/id/mira', 'mira', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '/health/record.json', 'd68d5df0-798b-451e-adfa-1228a515cb91', 'https://pods.example/id/mira', 'mira', '/weight.json', 'active', '-infinity', '2026-12-23 18:44:38.884456+00');
INSERT INTO podstead_storage.view_bindings VALUES ('default', '04527129-3169-43b2-8a2d-9182b555e454', '{"name": "Weight only", "query": "{ weight }", "schema": "type Query { name: String, weight: Int }", "purpose": "Coaching"}', 'https://pods.example/id/mira', 'https://pods.example', '4c3843da-4ade-4162-ae36-4728fa37c4cd', 'https://pods.example/id/mira', 'mira', '238e0a06-3cd2-4251-9a8e-34b2d475be4b', '/health/', 'cefc16b0-fe54-4ab3-b33e-c8515fe70a06', 'https://pods.example/id/mira', 'mira', '/weights/', 'active', '-infinity', '2026-12-23 18:44:38.984498+00');


--
-- Data for Name: view_definitions; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.view_definitions VALUES ('default', 'cae84960-a1b4-43e7-aed8-98f41f30db12', 'Weight only', '{"name": "Weight only", "query": "{ weight }", "schema": "type Query { name: String, weight: Int }", "purpose": "Coaching"}', 'https://pods.example/id/mira', '2026-12-23 18:44:38.669512+00');


--
-- Data for Name: view_faults; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--

INSERT INTO podstead_storage.view_faults VALUES ('default', '04527129-3169-43b2-8a2d-9182b555e454', '/health/broken.json', 'not-json', 'The source is not valid JSON in UTF-8.');


--
-- Data for Name: view_refreshes; Type: TABLE DATA; Schema: podstead_storage; Owner: -
--



--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--



--
-- Data for Name: discarded_requests; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.discarded_requests VALUES ('default', 'https://pods.example/id/mira', 'd6536e5f-5227-4834-81a2-efd6274775af', '2027-01-22 18:44:43.214+00');


--
-- Data for Name: members; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.members VALUES ('default', 'clinic', 'https://pods.example/id/mira', '{administrator,approver}');
INSERT INTO podstead_wallet.members VALUES ('default', 'clinic', 'https://pods.example/id/omar', '{approver}');


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.migrations VALUES ('events-001-outbox', '2026-12-23 18:44:25.220345+00');
INSERT INTO podstead_wallet.migrations VALUES ('authentication-001-seen-proofs', '2026-12-23 18:44:25.220345+00');
INSERT INTO podstead_wallet.migrations VALUES ('sessions', '2026-12-23 18:44:25.220345+00');
INSERT INTO podstead_wallet.migrations VALUES ('discarded-requests', '2026-12-23 18:44:25.220345+00');
INSERT INTO podstead_wallet.migrations VALUES ('organizations', '2026-12-23 18:44:25.220345+00');


--
-- Data for Name: organizations; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.organizations VALUES ('default', 'clinic', 'https://pods.example/id/clinic', 'https://pods.example/pods/clinic/', 'The clinic', 'https://pods.example/id/mira');


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.outbox OVERRIDING SYSTEM VALUE VALUES (7, 'default', '[{"id":"c8283722-5e44-474e-8ecf-989765feace3","tenant":"default","service":"wallet","at":"2026-12-23T18:45:37.255Z","actor":"https://pods.example/id/mira","client":"4c3843da-4ade-4162-ae36-4728fa37c4cd","trace":{"requestId":"5a623e2e6f4145a698b8d307e2eb081d"},"object":"https://pods.example/pods/clinic/studies/results.json","owner":"https://pods.example/id/clinic","pod":"https://pods.example/pods/clinic/","name":"organization-file-read"}]');


--
-- Data for Name: policies; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.policies VALUES ('default', 'clinic', 'https://pods.example/pods/clinic/studies/', '{"purposes": ["https://w3id.org/dpv#ServiceProvision"], "approvals": 2, "autoRefuse": [{"requesters": ["https://pods.example/id/shop"]}], "lapseAfter": "P14D", "autoApprove": [], "maxDuration": "P20D"}');


--
-- Data for Name: reviews; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.reviews VALUES ('default', 'clinic', 'aaeba661-5d79-4d5d-a030-6c311ec128f6', 'https://pods.example/id/gym', '2026-12-23 18:44:44.045+00', NULL, NULL, NULL, '2027-01-02 18:44:43.978+00');
INSERT INTO podstead_wallet.reviews VALUES ('default', 'clinic', '544e696b-420f-447e-8d6c-9660b54e2ff9', 'https://pods.example/id/shop', '2026-12-23 18:44:43.886+00', '{"state": "denied", "reason": "refused-by-rule", "clientId": "https://pods.example/app/id", "answerUuid": "5571451f-e169-4a54-9f73-1a6a2b891e43"}', '2026-12-23 18:44:43.996+00', 'https://pods.example/vc/5571451f-e169-4a54-9f73-1a6a2b891e43', NULL);


--
-- Data for Name: seen_proofs; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.seen_proofs VALUES ('e036b498-61e2-3904-3946-546430026db2', 'default', 1798051717000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('893ade8d-3e42-956f-8b45-de8fd5ca962d', 'default', 1798051717000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('3b3a7ab8-1d8d-b78e-06f5-4eab281c0124', 'default', 1798051721000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('73fd1fe3-1e29-7360-af0d-d124eeab9279', 'default', 1798051721000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('ad565c45-18f8-1c32-f641-f17f90e0d6b4', 'default', 1798051723000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('a7d6615a-e50c-08ca-e6da-c05aa08c9367', 'default', 1798051723000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('4ce646e8-5992-85a6-5aa5-da358f1aebc1', 'default', 1798051723000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('5c1f3c51-6b18-4d1f-6aeb-0c23d82796c8', 'default', 1798051723000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('00045292-fcf0-94ef-37d0-454ccd6dadc8', 'default', 1798051723000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('593383bc-4ce6-a2cb-3389-10edb3524c3a', 'default', 1798051723000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('6db049a8-340c-8fcc-700a-77e5deaae2a8', 'default', 1798051724000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('8519eeb3-f1f0-ca13-5432-57ca2173963b', 'default', 1798051771000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('ee86f59b-dc95-229e-1b8a-3876b35bc29a', 'default', 1798051771000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('1b723754-baaf-813c-5a81-a05e42f6bfa2', 'default', 1798051776000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('e65f9d99-a0d8-9532-06c1-4fae8517b59c', 'default', 1798051776000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('852b46bf-dcde-cb6c-e76c-6b6b0f9b63ef', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('7dbcd011-6f15-82f6-835a-88d4d0f0bd3d', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('0b36c2ce-fa02-167d-e62b-81fa3787e605', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('2a171258-fd59-c5c3-4fe6-9afe22e1e425', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('2c5a0175-4932-0e9b-7ed2-06033e7b595b', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('dc049d1b-ba32-fb13-2289-8ebc6969fdec', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('a9bad916-74f8-8db8-ee8b-0382e8e3feae', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('2ffbe279-2b23-ef8d-f519-80746d552f49', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('dab84f31-b75d-c535-9652-582cd5d73c7a', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('c23341b2-c447-ced0-7118-78e8c8415fbf', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('3413518a-561d-47c6-9719-bcee3ac1fcf9', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('508f7a02-5235-0ce9-b06c-667415689498', 'default', 1798051777000);
INSERT INTO podstead_wallet.seen_proofs VALUES ('72227b77-2137-4ca6-3f97-b972f5434094', 'library', 1798051778000);


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.sessions VALUES ('default', '8f7d06547640a3e440402f43f2097e79631cd605c0f1d0f5cdc03bc0d3857dea', 'https://pods.example/id/mira', 'hoy54a4qSi0aERDMVcJOqw', '2026-12-30 18:45:24.501+00');


--
-- Data for Name: votes; Type: TABLE DATA; Schema: podstead_wallet; Owner: -
--

INSERT INTO podstead_wallet.votes VALUES ('default', 'clinic', 'aaeba661-5d79-4d5d-a030-6c311ec128f6', 'https://pods.example/id/mira', 'approve', '{"modes": ["read"], "expiresAt": "2027-01-02T18:44:43.978Z"}', 'Reading is enough.', '2026-12-23 18:44:44.045+00', true);


--
-- Name: outbox_position_seq; Type: SEQUENCE SET; Schema: podstead_access_grant; Owner: -
--

SELECT pg_catalog.setval('podstead_access_grant.outbox_position_seq', 35, true);


--
-- Name: outbox_position_seq; Type: SEQUENCE SET; Schema: podstead_audit; Owner: -
--

SELECT pg_catalog.setval('podstead_audit.outbox_position_seq', 1, false);


--
-- Name: outbox_position_seq; Type: SEQUENCE SET; Schema: podstead_authorization; Owner: -
--

SELECT pg_catalog.setval('podstead_authorization.outbox_position_seq', 23, true);


--
-- Name: outbox_position_seq; Type: SEQUENCE SET; Schema: podstead_identity; Owner: -
--

SELECT pg_catalog.setval('podstead_identity.outbox_position_seq', 33, true);


--
-- Name: deliveries_position_seq; Type: SEQUENCE SET; Schema: podstead_notification; Owner: -
--

SELECT pg_catalog.setval('podstead_notification.deliveries_position_seq', 2, true);


--
-- Name: outbox_position_seq; Type: SEQUENCE SET; Schema: podstead_notification; Owner: -
--

SELECT pg_catalog.setval('podstead_notification.outbox_position_seq', 6, true);


--
-- Name: replica_mail_position_seq; Type: SEQUENCE SET; Schema: podstead_notification; Owner: -
--

SELECT pg_catalog.setval('podstead_notification.replica_mail_position_seq', 1, false);


--
-- Name: outbox_position_seq; Type: SEQUENCE SET; Schema: podstead_storage; Owner: -
--

SELECT pg_catalog.setval('podstead_storage.outbox_position_seq', 164, true);


--
-- Name: view_refreshes_position_seq; Type: SEQUENCE SET; Schema: podstead_storage; Owner: -
--

SELECT pg_catalog.setval('podstead_storage.view_refreshes_position_seq', 4, true);


--
-- Name: outbox_position_seq; Type: SEQUENCE SET; Schema: podstead_wallet; Owner: -
--

SELECT pg_catalog.setval('podstead_wallet.outbox_position_seq', 7, true);


--
-- Name: credential_keys credential_keys_pkey; Type: CONSTRAINT; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE ONLY podstead_access_grant.credential_keys
    ADD CONSTRAINT credential_keys_pkey PRIMARY KEY (tenant, key, "position") INCLUDE (uuid);


--
-- Name: credentials credentials_pkey; Type: CONSTRAINT; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE ONLY podstead_access_grant.credentials
    ADD CONSTRAINT credentials_pkey PRIMARY KEY (tenant, uuid);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE ONLY podstead_access_grant.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (tenant, topic, event_id);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE ONLY podstead_access_grant.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE ONLY podstead_access_grant.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");


--
-- Name: revocations revocations_pkey; Type: CONSTRAINT; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE ONLY podstead_access_grant.revocations
    ADD CONSTRAINT revocations_pkey PRIMARY KEY (tenant, uuid);


--
-- Name: seen_proofs seen_proofs_pkey; Type: CONSTRAINT; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE ONLY podstead_access_grant.seen_proofs
    ADD CONSTRAINT seen_proofs_pkey PRIMARY KEY (digest, tenant);


--
-- Name: signing_keys signing_keys_pkey; Type: CONSTRAINT; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE ONLY podstead_access_grant.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (tenant, generation);


--
-- Name: status_lists status_lists_pkey; Type: CONSTRAINT; Schema: podstead_access_grant; Owner: -
--

ALTER TABLE ONLY podstead_access_grant.status_lists
    ADD CONSTRAINT status_lists_pkey PRIMARY KEY (tenant, name);


--
-- Name: chains chains_pkey; Type: CONSTRAINT; Schema: podstead_audit; Owner: -
--

ALTER TABLE ONLY podstead_audit.chains
    ADD CONSTRAINT chains_pkey PRIMARY KEY (tenant);


--
-- Name: checkpoints checkpoints_pkey; Type: CONSTRAINT; Schema: podstead_audit; Owner: -
--

ALTER TABLE ONLY podstead_audit.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (tenant, number);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: podstead_audit; Owner: -
--

ALTER TABLE ONLY podstead_audit.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (tenant, topic, event_id);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: podstead_audit; Owner: -
--

ALTER TABLE ONLY podstead_audit.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: podstead_audit; Owner: -
--

ALTER TABLE ONLY podstead_audit.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");


--
-- Name: records records_pkey; Type: CONSTRAINT; Schema: podstead_audit; Owner: -
--

ALTER TABLE ONLY podstead_audit.records
    ADD CONSTRAINT records_pkey PRIMARY KEY (tenant, "position");


--
-- Name: seen_proofs seen_proofs_pkey; Type: CONSTRAINT; Schema: podstead_audit; Owner: -
--

ALTER TABLE ONLY podstead_audit.seen_proofs
    ADD CONSTRAINT seen_proofs_pkey PRIMARY KEY (digest, tenant);


--
-- Name: tallies tallies_pkey; Type: CONSTRAINT; Schema: podstead_audit; Owner: -
--

ALTER TABLE ONLY podstead_audit.tallies
    ADD CONSTRAINT tallies_pkey PRIMARY KEY (tenant, feed, day, kind);


--
-- Name: tombstones tombstones_pkey; Type: CONSTRAINT; Schema: podstead_audit; Owner: -
--

ALTER TABLE ONLY podstead_audit.tombstones
    ADD CONSTRAINT tombstones_pkey PRIMARY KEY (tenant, subject);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: podstead_authorization; Owner: -
--

ALTER TABLE ONLY podstead_authorization.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (tenant, topic, event_id);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: podstead_authorization; Owner: -
--

ALTER TABLE ONLY podstead_authorization.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: podstead_authorization; Owner: -
--

ALTER TABLE ONLY podstead_authorization.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");


--
-- Name: rules rules_pkey; Type: CONSTRAINT; Schema: podstead_authorization; Owner: -
--

ALTER TABLE ONLY podstead_authorization.rules
    ADD CONSTRAINT rules_pkey PRIMARY KEY (tenant, resource_id);


--
-- Name: seen_proofs seen_proofs_pkey; Type: CONSTRAINT; Schema: podstead_authorization; Owner: -
--

ALTER TABLE ONLY podstead_authorization.seen_proofs
    ADD CONSTRAINT seen_proofs_pkey PRIMARY KEY (digest, tenant);


--
-- Name: uma_keys uma_keys_pkey; Type: CONSTRAINT; Schema: podstead_authorization; Owner: -
--

ALTER TABLE ONLY podstead_authorization.uma_keys
    ADD CONSTRAINT uma_keys_pkey PRIMARY KEY (tenant);


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (tenant, name);


--
-- Name: accounts accounts_tenant_upstream_subject_key; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.accounts
    ADD CONSTRAINT accounts_tenant_upstream_subject_key UNIQUE (tenant, upstream_subject);


--
-- Name: client_credentials client_credentials_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.client_credentials
    ADD CONSTRAINT client_credentials_pkey PRIMARY KEY (tenant, client_id);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (tenant, topic, event_id);


--
-- Name: invitations invitations_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (tenant, id);


--
-- Name: invitations invitations_tenant_code_hash_key; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.invitations
    ADD CONSTRAINT invitations_tenant_code_hash_key UNIQUE (tenant, code_hash);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");


--
-- Name: provider_records provider_records_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.provider_records
    ADD CONSTRAINT provider_records_pkey PRIMARY KEY (tenant, model, id);


--
-- Name: purges purges_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.purges
    ADD CONSTRAINT purges_pkey PRIMARY KEY (tenant, id);


--
-- Name: purges purges_tenant_account_key; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.purges
    ADD CONSTRAINT purges_tenant_account_key UNIQUE (tenant, account);


--
-- Name: seen_proofs seen_proofs_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.seen_proofs
    ADD CONSTRAINT seen_proofs_pkey PRIMARY KEY (digest, tenant);


--
-- Name: signing_keys signing_keys_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (tenant, kid);


--
-- Name: tenant_hosts tenant_hosts_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.tenant_hosts
    ADD CONSTRAINT tenant_hosts_pkey PRIMARY KEY (host);


--
-- Name: tenants tenants_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (tenant);


--
-- Name: throttles throttles_pkey; Type: CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.throttles
    ADD CONSTRAINT throttles_pkey PRIMARY KEY (tenant, key);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (tenant, topic, event_id);


--
-- Name: deliveries deliveries_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (subscription, id);


--
-- Name: listeners listeners_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.listeners
    ADD CONSTRAINT listeners_pkey PRIMARY KEY (id);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");


--
-- Name: replays replays_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.replays
    ADD CONSTRAINT replays_pkey PRIMARY KEY (id);


--
-- Name: replica_mail replica_mail_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.replica_mail
    ADD CONSTRAINT replica_mail_pkey PRIMARY KEY (replica, "position");


--
-- Name: seen_proofs seen_proofs_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.seen_proofs
    ADD CONSTRAINT seen_proofs_pkey PRIMARY KEY (digest, tenant);


--
-- Name: signing_keys signing_keys_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (tenant, generation);


--
-- Name: subscriptions subscriptions_pkey; Type: CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (id);


--
-- Name: contents contents_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.contents
    ADD CONSTRAINT contents_pkey PRIMARY KEY (tenant, pod_id, hash);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (tenant, topic, event_id);


--
-- Name: import_entries import_entries_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.import_entries
    ADD CONSTRAINT import_entries_pkey PRIMARY KEY (import_id, depth, path);


--
-- Name: json_ld_contexts json_ld_contexts_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.json_ld_contexts
    ADD CONSTRAINT json_ld_contexts_pkey PRIMARY KEY (tenant, pod_id, url);


--
-- Name: loose_blobs loose_blobs_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.loose_blobs
    ADD CONSTRAINT loose_blobs_pkey PRIMARY KEY (blob);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");


--
-- Name: pods pods_id_key; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.pods
    ADD CONSTRAINT pods_id_key UNIQUE (id);


--
-- Name: pods pods_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.pods
    ADD CONSTRAINT pods_pkey PRIMARY KEY (tenant, name);


--
-- Name: resources resources_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.resources
    ADD CONSTRAINT resources_pkey PRIMARY KEY (tenant, pod_id, depth, path);


--
-- Name: seen_proofs seen_proofs_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.seen_proofs
    ADD CONSTRAINT seen_proofs_pkey PRIMARY KEY (digest, tenant);


--
-- Name: versions versions_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.versions
    ADD CONSTRAINT versions_pkey PRIMARY KEY (tenant, pod_id, path, modified_at, revision);


--
-- Name: view_bindings view_bindings_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.view_bindings
    ADD CONSTRAINT view_bindings_pkey PRIMARY KEY (id);


--
-- Name: view_definitions view_definitions_id_key; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.view_definitions
    ADD CONSTRAINT view_definitions_id_key UNIQUE (id);


--
-- Name: view_definitions view_definitions_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.view_definitions
    ADD CONSTRAINT view_definitions_pkey PRIMARY KEY (tenant, name);


--
-- Name: view_faults view_faults_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.view_faults
    ADD CONSTRAINT view_faults_pkey PRIMARY KEY (binding_id, path);


--
-- Name: view_refreshes view_refreshes_pkey; Type: CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.view_refreshes
    ADD CONSTRAINT view_refreshes_pkey PRIMARY KEY ("position");


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (tenant, topic, event_id);


--
-- Name: discarded_requests discarded_requests_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.discarded_requests
    ADD CONSTRAINT discarded_requests_pkey PRIMARY KEY (tenant, owner, request);


--
-- Name: members members_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (tenant, organization, web_id);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);


--
-- Name: organizations organizations_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.organizations
    ADD CONSTRAINT organizations_pkey PRIMARY KEY (tenant, name);


--
-- Name: organizations organizations_tenant_web_id_key; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.organizations
    ADD CONSTRAINT organizations_tenant_web_id_key UNIQUE (tenant, web_id);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");


--
-- Name: policies policies_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.policies
    ADD CONSTRAINT policies_pkey PRIMARY KEY (tenant, organization, container);


--
-- Name: reviews reviews_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.reviews
    ADD CONSTRAINT reviews_pkey PRIMARY KEY (tenant, organization, request);


--
-- Name: seen_proofs seen_proofs_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.seen_proofs
    ADD CONSTRAINT seen_proofs_pkey PRIMARY KEY (digest, tenant);


--
-- Name: sessions sessions_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (tenant, secret_hash);


--
-- Name: votes votes_pkey; Type: CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.votes
    ADD CONSTRAINT votes_pkey PRIMARY KEY (tenant, organization, request, member);


--
-- Name: credentials_by_position; Type: INDEX; Schema: podstead_access_grant; Owner: -
--

CREATE INDEX credentials_by_position ON podstead_access_grant.credentials USING btree ("position");


--
-- Name: credentials_to_expire; Type: INDEX; Schema: podstead_access_grant; Owner: -
--

CREATE INDEX credentials_to_expire ON podstead_access_grant.credentials USING btree (expires_at) WHERE (state = ANY (ARRAY['Pending'::text, 'Active'::text]));


--
-- Name: revocations_by_list; Type: INDEX; Schema: podstead_access_grant; Owner: -
--

CREATE INDEX revocations_by_list ON podstead_access_grant.revocations USING btree (tenant, status_list, status_index);


--
-- Name: records_by_feed; Type: INDEX; Schema: podstead_audit; Owner: -
--

CREATE INDEX records_by_feed ON podstead_audit.records USING btree (tenant, feed, last_at, "position");


--
-- Name: records_by_mention; Type: INDEX; Schema: podstead_audit; Owner: -
--

CREATE INDEX records_by_mention ON podstead_audit.records USING gin (mentions);


--
-- Name: tallies_by_grant; Type: INDEX; Schema: podstead_audit; Owner: -
--

CREATE INDEX tallies_by_grant ON podstead_audit.tallies USING btree (tenant, feed, grant_url) WHERE (grant_url IS NOT NULL);


--
-- Name: rules_ended; Type: INDEX; Schema: podstead_authorization; Owner: -
--

CREATE INDEX rules_ended ON podstead_authorization.rules USING btree (ended_at) WHERE (ended_at IS NOT NULL);


--
-- Name: rules_of_pod; Type: INDEX; Schema: podstead_authorization; Owner: -
--

CREATE INDEX rules_of_pod ON podstead_authorization.rules USING btree (pod_id);


--
-- Name: client_credentials_tenant_account_idx; Type: INDEX; Schema: podstead_identity; Owner: -
--

CREATE INDEX client_credentials_tenant_account_idx ON podstead_identity.client_credentials USING btree (tenant, account);


--
-- Name: provider_records_expires_at_idx; Type: INDEX; Schema: podstead_identity; Owner: -
--

CREATE INDEX provider_records_expires_at_idx ON podstead_identity.provider_records USING btree (expires_at);


--
-- Name: provider_records_tenant_grant_id_idx; Type: INDEX; Schema: podstead_identity; Owner: -
--

CREATE INDEX provider_records_tenant_grant_id_idx ON podstead_identity.provider_records USING btree (tenant, grant_id) WHERE (grant_id IS NOT NULL);


--
-- Name: provider_records_tenant_login_idx; Type: INDEX; Schema: podstead_identity; Owner: -
--

CREATE INDEX provider_records_tenant_login_idx ON podstead_identity.provider_records USING btree (tenant, login) WHERE (login IS NOT NULL);


--
-- Name: provider_records_tenant_web_id_idx; Type: INDEX; Schema: podstead_identity; Owner: -
--

CREATE INDEX provider_records_tenant_web_id_idx ON podstead_identity.provider_records USING btree (tenant, web_id) WHERE (web_id IS NOT NULL);


--
-- Name: signing_keys_tenant_algorithm_idx; Type: INDEX; Schema: podstead_identity; Owner: -
--

CREATE UNIQUE INDEX signing_keys_tenant_algorithm_idx ON podstead_identity.signing_keys USING btree (tenant, algorithm) WHERE (retired_at IS NULL);


--
-- Name: deliveries_subscription_position_idx; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX deliveries_subscription_position_idx ON podstead_notification.deliveries USING btree (subscription, "position") WHERE (failed_at IS NULL);


--
-- Name: deliveries_subscription_position_idx1; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX deliveries_subscription_position_idx1 ON podstead_notification.deliveries USING btree (subscription, "position") WHERE (failed_at IS NOT NULL);


--
-- Name: listeners_subscription_idx; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX listeners_subscription_idx ON podstead_notification.listeners USING btree (subscription);


--
-- Name: listeners_topic_idx; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX listeners_topic_idx ON podstead_notification.listeners USING hash (topic);


--
-- Name: replays_subscription_idx; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX replays_subscription_idx ON podstead_notification.replays USING btree (subscription);


--
-- Name: subscriptions_due_at_idx; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX subscriptions_due_at_idx ON podstead_notification.subscriptions USING btree (due_at) WHERE (due_at IS NOT NULL);


--
-- Name: subscriptions_ends_at_idx; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX subscriptions_ends_at_idx ON podstead_notification.subscriptions USING btree (ends_at);


--
-- Name: subscriptions_holder_idx; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX subscriptions_holder_idx ON podstead_notification.subscriptions USING hash (holder);


--
-- Name: subscriptions_tenant_idx; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX subscriptions_tenant_idx ON podstead_notification.subscriptions USING btree (tenant) WHERE (kind = 'system-webhook'::text);


--
-- Name: subscriptions_topic_idx; Type: INDEX; Schema: podstead_notification; Owner: -
--

CREATE INDEX subscriptions_topic_idx ON podstead_notification.subscriptions USING hash (topic) WHERE (send_to IS NOT NULL);


--
-- Name: loose_blobs_by_due_date; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX loose_blobs_by_due_date ON podstead_storage.loose_blobs USING btree (due_at);


--
-- Name: pods_by_owner; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX pods_by_owner ON podstead_storage.pods USING btree (tenant, owner) WHERE (owner IS NOT NULL);


--
-- Name: pods_with_history; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX pods_with_history ON podstead_storage.pods USING btree (tenant, history_since) WHERE (history_since IS NOT NULL);


--
-- Name: resources_by_creator; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX resources_by_creator ON podstead_storage.resources USING btree (tenant, creator) WHERE (creator IS NOT NULL);


--
-- Name: resources_of_views; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX resources_of_views ON podstead_storage.resources USING btree (tenant, view_id, depth) WHERE (view_id IS NOT NULL);


--
-- Name: versions_by_age; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX versions_by_age ON podstead_storage.versions USING btree (tenant, pod_id, retired_at);


--
-- Name: versions_deleted; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX versions_deleted ON podstead_storage.versions USING btree (tenant, pod_id, retired_at) WHERE deleted;


--
-- Name: view_bindings_by_creator; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX view_bindings_by_creator ON podstead_storage.view_bindings USING btree (tenant, creator);


--
-- Name: view_bindings_by_destination_owner; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX view_bindings_by_destination_owner ON podstead_storage.view_bindings USING btree (tenant, destination_owner);


--
-- Name: view_bindings_by_source; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX view_bindings_by_source ON podstead_storage.view_bindings USING btree (tenant, source_pod_id);


--
-- Name: view_bindings_by_source_owner; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX view_bindings_by_source_owner ON podstead_storage.view_bindings USING btree (tenant, source_owner);


--
-- Name: view_bindings_to_review; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX view_bindings_to_review ON podstead_storage.view_bindings USING btree (tenant, id) WHERE ((state = 'ending'::text) OR ((state = 'active'::text) AND (creator <> source_owner)));


--
-- Name: view_definitions_by_creator; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX view_definitions_by_creator ON podstead_storage.view_definitions USING btree (tenant, creator);


--
-- Name: view_refreshes_by_binding; Type: INDEX; Schema: podstead_storage; Owner: -
--

CREATE INDEX view_refreshes_by_binding ON podstead_storage.view_refreshes USING btree (tenant, binding_id, "position");


--
-- Name: discarded_requests_expires_at_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX discarded_requests_expires_at_idx ON podstead_wallet.discarded_requests USING btree (expires_at);


--
-- Name: members_tenant_web_id_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX members_tenant_web_id_idx ON podstead_wallet.members USING btree (tenant, web_id);


--
-- Name: organizations_tenant_created_by_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX organizations_tenant_created_by_idx ON podstead_wallet.organizations USING btree (tenant, created_by);


--
-- Name: reviews_due_at_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX reviews_due_at_idx ON podstead_wallet.reviews USING btree (due_at) WHERE (due_at IS NOT NULL);


--
-- Name: reviews_tenant_organization_decided_at_request_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX reviews_tenant_organization_decided_at_request_idx ON podstead_wallet.reviews USING btree (tenant, organization, decided_at, request) WHERE (decision IS NOT NULL);


--
-- Name: reviews_tenant_organization_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX reviews_tenant_organization_idx ON podstead_wallet.reviews USING btree (tenant, organization) WHERE (decision IS NULL);


--
-- Name: reviews_tenant_requester_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX reviews_tenant_requester_idx ON podstead_wallet.reviews USING btree (tenant, requester);


--
-- Name: sessions_expires_at_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX sessions_expires_at_idx ON podstead_wallet.sessions USING btree (expires_at);


--
-- Name: sessions_tenant_web_id_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX sessions_tenant_web_id_idx ON podstead_wallet.sessions USING btree (tenant, web_id);


--
-- Name: votes_tenant_member_idx; Type: INDEX; Schema: podstead_wallet; Owner: -
--

CREATE INDEX votes_tenant_member_idx ON podstead_wallet.votes USING btree (tenant, member);


--
-- Name: accounts accounts_tenant_fkey; Type: FK CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.accounts
    ADD CONSTRAINT accounts_tenant_fkey FOREIGN KEY (tenant) REFERENCES podstead_identity.tenants(tenant);


--
-- Name: client_credentials client_credentials_tenant_account_fkey; Type: FK CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.client_credentials
    ADD CONSTRAINT client_credentials_tenant_account_fkey FOREIGN KEY (tenant, account) REFERENCES podstead_identity.accounts(tenant, name);


--
-- Name: invitations invitations_tenant_fkey; Type: FK CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.invitations
    ADD CONSTRAINT invitations_tenant_fkey FOREIGN KEY (tenant) REFERENCES podstead_identity.tenants(tenant);


--
-- Name: purges purges_tenant_account_fkey; Type: FK CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.purges
    ADD CONSTRAINT purges_tenant_account_fkey FOREIGN KEY (tenant, account) REFERENCES podstead_identity.accounts(tenant, name);


--
-- Name: signing_keys signing_keys_tenant_fkey; Type: FK CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.signing_keys
    ADD CONSTRAINT signing_keys_tenant_fkey FOREIGN KEY (tenant) REFERENCES podstead_identity.tenants(tenant);


--
-- Name: tenant_hosts tenant_hosts_tenant_fkey; Type: FK CONSTRAINT; Schema: podstead_identity; Owner: -
--

ALTER TABLE ONLY podstead_identity.tenant_hosts
    ADD CONSTRAINT tenant_hosts_tenant_fkey FOREIGN KEY (tenant) REFERENCES podstead_identity.tenants(tenant);


--
-- Name: deliveries deliveries_subscription_fkey; Type: FK CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.deliveries
    ADD CONSTRAINT deliveries_subscription_fkey FOREIGN KEY (subscription) REFERENCES podstead_notification.subscriptions(id) ON DELETE CASCADE;


--
-- Name: listeners listeners_subscription_fkey; Type: FK CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.listeners
    ADD CONSTRAINT listeners_subscription_fkey FOREIGN KEY (subscription) REFERENCES podstead_notification.subscriptions(id) ON DELETE CASCADE;


--
-- Name: replays replays_subscription_fkey; Type: FK CONSTRAINT; Schema: podstead_notification; Owner: -
--

ALTER TABLE ONLY podstead_notification.replays
    ADD CONSTRAINT replays_subscription_fkey FOREIGN KEY (subscription) REFERENCES podstead_notification.subscriptions(id) ON DELETE CASCADE;


--
-- Name: view_faults view_faults_binding_id_fkey; Type: FK CONSTRAINT; Schema: podstead_storage; Owner: -
--

ALTER TABLE ONLY podstead_storage.view_faults
    ADD CONSTRAINT view_faults_binding_id_fkey FOREIGN KEY (binding_id) REFERENCES podstead_storage.view_bindings(id) ON DELETE CASCADE;


--
-- Name: members members_tenant_organization_fkey; Type: FK CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.members
    ADD CONSTRAINT members_tenant_organization_fkey FOREIGN KEY (tenant, organization) REFERENCES podstead_wallet.organizations(tenant, name) ON DELETE CASCADE;


--
-- Name: policies policies_tenant_organization_fkey; Type: FK CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.policies
    ADD CONSTRAINT policies_tenant_organization_fkey FOREIGN KEY (tenant, organization) REFERENCES podstead_wallet.organizations(tenant, name) ON DELETE CASCADE;


--
-- Name: reviews reviews_tenant_organization_fkey; Type: FK CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.reviews
    ADD CONSTRAINT reviews_tenant_organization_fkey FOREIGN KEY (tenant, organization) REFERENCES podstead_wallet.organizations(tenant, name) ON DELETE CASCADE;


--
-- Name: votes votes_tenant_organization_request_fkey; Type: FK CONSTRAINT; Schema: podstead_wallet; Owner: -
--

ALTER TABLE ONLY podstead_wallet.votes
    ADD CONSTRAINT votes_tenant_organization_request_fkey FOREIGN KEY (tenant, organization, request) REFERENCES podstead_wallet.reviews(tenant, organization, request) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


