-- A key outlives its reply, so that a request is not carried out again because what it made has been erased.
create table idempotency_key (
    id          uuid         primary key,
    account_id  uuid         not null references account (id) on delete cascade,
    sent_key    varchar(255) not null,
    -- SHA-256 of the request's method, address and body.
    fingerprint varchar(64)  not null,
    part_count  integer      not null,
    used_at     bigint       not null
);
create unique index idempotency_key_by_account on idempotency_key (account_id, sent_key);
create index idempotency_key_by_age on idempotency_key (used_at);

-- A reply is kept as one row for each task or list that it tells of, and each row is erased with that task or list.
create table reply_part (
    key_id   uuid    not null references idempotency_key (id) on delete cascade,
    position integer not null,
    list_id  uuid    not null references task_list (id) on delete cascade,
    task_id  uuid    references task (id) on delete cascade,
    content  text    not null,
    primary key (key_id, position)
);
create index reply_part_by_list on reply_part (list_id);
create index reply_part_by_task on reply_part (task_id);
