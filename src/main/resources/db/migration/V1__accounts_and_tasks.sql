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
    colour        varchar(20)  not null,
    -- Set for a shopping list, and only then.
    currency      varchar(3),
    archived      boolean      not null,
    -- Kept in step by every write, so that opening a list never counts its tasks.
    task_count    integer      not null,
    open_count    integer      not null,
    done_count    integer      not null,
    open_quantity bigint       not null,
    open_cost     bigint       not null,
    done_cost     bigint       not null,
    revision      bigint       not null,
    last_position bigint       not null,
    -- Rises when an owner changes the members, after which nobody can take back their leaving.
    sharing_revision bigint    not null default 0,
    created_at    bigint       not null,
    deleted_at    bigint
);

create table list_member (
    list_id    uuid        not null references task_list (id) on delete cascade,
    account_id uuid        not null references account (id) on delete cascade,
    role       varchar(20) not null,
    -- Each member orders their own drawer.
    position   integer     not null,
    primary key (list_id, account_id)
);
create index list_member_by_account on list_member (account_id);
insert into app_lock (name, taken) values ('drawers', 0);

create table task (
    id             uuid         primary key,
    list_id        uuid         not null references task_list (id) on delete cascade,
    parent_id      uuid         references task (id) on delete cascade,
    title          varchar(500) not null,
    -- The same for titles that differ only in case, to find an item that is on a shopping list already.
    title_hash     integer      not null,
    notes          text         not null,
    -- Title and notes without case or accents, which SQLite cannot fold itself.
    search_text    text         not null,
    done           boolean      not null,
    -- Shared by the tasks that one action ticked or unticked, which Undo turns back together.
    tick_id        uuid,
    position       bigint       not null,
    priority       varchar(10)  not null,
    -- An ISO local date, with perhaps a local time and its zone; due_day (days since 1970) and due_at are for sorting.
    due_date       varchar(10),
    due_time       varchar(5),
    due_zone       varchar(64),
    due_day        bigint,
    due_at         bigint,
    repeat_rule    varchar(255),
    repeat_on_done boolean      not null,
    repeat_anchor  varchar(10),
    assignee_id    uuid         references account (id) on delete set null,
    -- Null when people assign themselves, who need no telling.
    assigned_at    bigint,
    quantity       integer      not null,
    -- In minor units. A price counts only in a list of its currency.
    unit_price     bigint,
    price_currency varchar(3),
    created_at     bigint       not null,
    deleted_at     bigint,
    -- Shared by the tasks that one action deleted, which Undo restores together.
    deletion_id    uuid
);
create index task_by_position on task (list_id, position);
create index task_in_order on task (list_id, position) where deleted_at is null and parent_id is null;
create index task_in_order_by_done on task (list_id, done, position) where deleted_at is null and parent_id is null;
create index task_by_parent on task (parent_id, position) where parent_id is not null;
create index task_in_search_order on task (list_id, done, position, id) where deleted_at is null;
create index task_by_title on task (list_id, title_hash, position);
create index task_by_due_day on task (list_id, done, due_day, position, id)
    where deleted_at is null and due_at is null and due_day is not null;
create index task_by_due_time on task (list_id, done, due_at, position, id)
    where deleted_at is null and due_at is not null;
create index task_by_assignee on task (assignee_id, assigned_at) where assignee_id is not null;
create index task_by_tick on task (tick_id) where tick_id is not null;
create index task_by_deletion on task (deletion_id) where deletion_id is not null;
create index task_in_trash on task (deleted_at) where deleted_at is not null;

create table task_tag (
    task_id uuid        not null references task (id) on delete cascade,
    tag     varchar(50) not null,
    primary key (task_id, tag)
);
create index task_tag_by_tag on task_tag (tag);
