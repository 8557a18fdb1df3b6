create table task_import (
    id          uuid         primary key,
    account_id  uuid         not null references account (id) on delete cascade,
    file_name   varchar(255) not null,
    -- SHA-256 of the file's text, to recognise it when it comes again.
    fingerprint varchar(64)  not null,
    task_count  integer      not null,
    imported_at bigint       not null
);
create index task_import_by_account on task_import (account_id, imported_at);

-- What Undo removes. Not indexed: Undo is rare and looks only in one user's lists, while an index would slow every import.
alter table task add column import_id uuid;
alter table task_list add column import_id uuid;
