-- Null shows the username.
alter table account add column display_name varchar(100);
alter table account add column display_name_key text;
alter table account add column accent varchar(20) not null default 'GREEN';
alter table account add column text_size varchar(20) not null default 'NORMAL';
alter table account add column high_contrast varchar(20) not null default 'SYSTEM';
alter table account add column reduced_motion varchar(20) not null default 'SYSTEM';
-- Null follows the browser's region.
alter table account add column first_day varchar(20);

-- A link lasts only as long as the admin who made it stays one.
alter table account_link add column issued_by uuid references account (id) on delete cascade;

-- For 'chores', taken is the last hour in which a server ran them.
insert into app_lock (name, taken) values ('attempts', 0), ('announcements', 0), ('chores', 0);

create table sign_in (
    id                  uuid         primary key,
    account_id          uuid         not null references account (id) on delete cascade,
    kind                varchar(20)  not null,
    address             varchar(64)  not null,
    device              varchar(100) not null,
    created_at          bigint       not null,
    active_at           bigint       not null,
    -- For "Keep me signed in": the token, and the one that it replaced at rotated_at.
    token_hash          varchar(64),
    previous_token_hash varchar(64),
    rotated_at          bigint
);
create index sign_in_by_account on sign_in (account_id);

-- A password check that failed, or is still under way.
create table attempt (
    id        uuid        primary key,
    -- Hashed, since people type passwords into the name box.
    name_hash varchar(64) not null,
    network   varchar(64) not null,
    made_at   bigint      not null
);
create index attempt_by_name on attempt (name_hash, made_at);
create index attempt_by_network on attempt (network, made_at);

-- Where an account has signed in from. Strangers elsewhere cannot lock it out there.
create table known_address (
    account_id uuid        not null references account (id) on delete cascade,
    network    varchar(64) not null,
    used_at    bigint      not null,
    primary key (account_id, network)
);

-- Holds names, not ids, so that it outlives the accounts.
create table audit_event (
    id      uuid         primary key,
    made_at bigint       not null,
    kind    varchar(40)  not null,
    actor   varchar(64)  not null,
    subject varchar(255) not null,
    address varchar(64)  not null,
    -- Actor, subject and address in lower case, which SQLite cannot make itself.
    words   text         not null
);
create index audit_event_by_time on audit_event (made_at);

create table app_setting (
    name    varchar(40)  primary key,
    setting varchar(255) not null
);

-- A flag with no row has its default.
create table feature_flag (
    name       varchar(40)  primary key,
    audience   varchar(20)  not null,
    roles      varchar(100) not null,
    percentage integer      not null,
    variant    varchar(40)  not null
);

create table feature_flag_user (
    flag       varchar(40) not null references feature_flag (name) on delete cascade,
    account_id uuid        not null references account (id) on delete cascade,
    primary key (flag, account_id)
);

create table announcement (
    id        uuid          primary key,
    title     varchar(100)  not null,
    body      varchar(1000) not null,
    author_id uuid          references account (id) on delete set null,
    posted_at bigint        not null
);
