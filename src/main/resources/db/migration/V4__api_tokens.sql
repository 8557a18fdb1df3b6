-- The tokens of one sign-in are a family, and end with it.
create table api_token (
    token_hash  varchar(64) primary key,
    sign_in_id  uuid        not null references sign_in (id) on delete cascade,
    -- Null for a refresh token, which lasts as long as its sign-in.
    expires_at  bigint,
    -- A replaced refresh token is kept, so that its reuse is noticed.
    replaced_at bigint
);
create index api_token_by_sign_in on api_token (sign_in_id);

create table personal_token (
    id         uuid         primary key,
    account_id uuid         not null references account (id) on delete cascade,
    name       varchar(100) not null,
    token_hash varchar(64)  not null unique,
    access     varchar(20)  not null,
    created_at bigint       not null,
    expires_at bigint       not null,
    used_at    bigint
);
create index personal_token_by_account on personal_token (account_id);
insert into app_lock (name, taken) values ('tokens', 0);
