-- A 128-bit Bloom filter of the three-letter runs in search_text. With every bit set, it rules nothing out.
alter table task add column search_bits_1 bigint not null default -1;
alter table task add column search_bits_2 bigint not null default -1;

-- A search for a rare word then reads this index, and few tasks.
drop index task_in_search_order;
create index task_in_search_order on task (list_id, done, position, id, search_bits_1, search_bits_2)
    where deleted_at is null;
