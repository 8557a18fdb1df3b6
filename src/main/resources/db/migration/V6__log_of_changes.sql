-- One row for each list that an action changed. A list's rows run without a gap up to its revision.
create table list_action (
    list_id   uuid        not null references task_list (id) on delete cascade,
    revision  bigint      not null,
    action_id uuid        not null,
    kind      varchar(20) not null,
    direction varchar(10) not null,
    -- Null for what the server does itself, and once the account is deleted.
    actor_id  uuid        references account (id) on delete set null,
    -- Orders one user's actions, which the clocks of several servers cannot.
    turn      bigint      not null,
    made_at   bigint      not null,
    -- For an Undo or a Redo, when the user first made the action.
    first_at  bigint      not null,
    -- Whether Undo or Redo has dealt with the action, and how.
    state     varchar(20) not null,
    primary key (list_id, revision)
);
create index list_action_by_actor on list_action (actor_id, turn) where actor_id is not null;

-- One row for each field that an action changed. Null is "none", or a value that has been erased.
create table change_entry (
    list_id   uuid        not null references task_list (id) on delete cascade,
    revision  bigint      not null,
    entity_id uuid        not null,
    field     varchar(20) not null,
    entity    varchar(10) not null,
    old_value text,
    new_value text,
    primary key (list_id, revision, entity_id, field)
);
create index change_entry_by_entity on change_entry (entity_id);

-- The log of a list that exists starts at its present revision.
insert into list_action (list_id, revision, action_id, kind, direction, turn, made_at, first_at, state)
select id, revision, id, 'START', 'DO', 0, created_at, created_at, 'STANDING' from task_list;

-- Null where the time is not known.
alter table task add column updated_at bigint;
alter table task add column completed_at bigint;

-- Both served only an Undo on offer in an open tab, which reads the log instead.
drop index task_by_tick;
alter table task drop column tick_id;
alter table task_list drop column sharing_revision;
