-- Runs unchanged on SQLite and PostgreSQL. Columns named *_at hold epoch milliseconds.

-- A row to update when a rule spans several rows, so that such transactions take turns.
create table app_lock (
    name  varchar(40) primary key,
    taken bigint      not null
);
insert into app_lock (name, taken) values ('accounts', 0);

create table account (
    id            uuid         primary key,
    username      varchar(64)  not null,
    username_key  varchar(255) not null unique,
    -- Null until the user has followed their link and chosen a password.
    password_hash varchar(255),
    role          varchar(20)  not null,
    disabled      boolean      not null,
    scheme        varchar(20)  not null,
    -- For these two, null follows the browser.
    language      varchar(20),
    time_zone     varchar(64),
    created_at    bigint       not null
);

create table account_link (
    token_hash varchar(64) primary key,
    -- Null for the link that creates the first admin.
    account_id uuid        references account (id) on delete cascade,
    expires_at bigint      not null
);

create table task_list (
    id            uuid         primary key,
    -- Null for an Inbox, whose name comes from the reader's language.
    name          varchar(100),
    inbox_of      uuid         unique references account (id) on delete cascade,
    -- Kept in step by every write, so that opening a list never counts its tasks.
    open_count    integer      not null,
    done_count    integer      not null,
    revision      bigint       not null,
    last_position bigint       not null,
    created_at    bigint       not null
);

create table list_member (
    list_id    uuid        not null references task_list (id) on delete cascade,
    account_id uuid        not null references account (id) on delete cascade,
    role       varchar(20) not null,
    primary key (list_id, account_id)
);
create index list_member_by_account on list_member (account_id);

create table task (
    id          uuid         primary key,
    list_id     uuid         not null references task_list (id) on delete cascade,
    title       varchar(500) not null,
    done        boolean      not null,
    position    bigint       not null,
    created_at  bigint       not null,
    deleted_at  bigint,
    -- Shared by the tasks that one action deleted, which Undo restores together.
    deletion_id uuid
);
create index task_in_order on task (list_id, position) where deleted_at is null;
create index task_in_order_by_done on task (list_id, done, position) where deleted_at is null;
create index task_by_deletion on task (deletion_id) where deletion_id is not null;
