-- Written by StoredDataTest. These secrets open nothing but this sample.
-- schema: 4
-- access: canopy_at_qbiBk9ZoFFCkc6O2ymw8-5VZ2Aa4grO1oBOwd2UQGmE
-- invitation: 7l8Vc0ocurrlGZBDwnudOAjM7LpLPshxaIEHm30M7jc
-- password: mossy kettle drums softly
-- reader: canopy_pat_7_E5EI9OX8wrkZXW0mXdxgsqqy2a-uRDbK-X0hSiIo4
-- refresh: canopy_rt_HaTr4WEbT8l7dKwWOUNZZcn0TPIaKoNaJfuHbBa8uB0
-- remembered: 36283ee4-1fd0-4121-9522-840982cf9d15.ASguWf4uFMkv-pB3akazI-Lhb58znRn9F8dqGjVQ_eA
-- replaced: canopy_rt_cSL12pyvN7gb3_jHZ8QYCK491J0e-oDQv3IByHQ_-SM
-- reset: jEwTzJQgTXuoD7GKpLfXujmaR4tSZU_NbFCzUch0-FQ
-- writer: canopy_pat_9zi6vc66TKpCkkBUX7108wJCNpZSeVuHR5jHwgHNvTQ

insert into app_lock (name, taken) values
('accounts', 40),
('drawers', 16),
('attempts', 8),
('announcements', 1),
('chores', 0),
('tokens', 2)
on conflict (name) do update set taken = excluded.taken;

insert into account (id, username, username_key, password_hash, role, disabled, scheme, language, time_zone, created_at, display_name, display_name_key, accent, text_size, high_contrast, reduced_motion, first_day) values
('92e672e4-bf13-4635-8935-4be346a8517e', 'ada', 'ada', '$argon2id$v=19$m=19456,t=2,p=1$5KA/c3WwDjxUqBOUA/8EQA$/2EeZndAhfU9ZUU/nw90gvHCBb3KMA+jnNY1J+ZXHqo', 'ADMIN', false, 'SYSTEM', NULL, NULL, 1941962400000, NULL, NULL, 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL),
('f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'bob', 'bob', '$argon2id$v=19$m=19456,t=2,p=1$260X3/FciEFOgJAeJ+lHMQ$X3c4dXEHc2HPOIsCgycwD+Z44eED6flOZjQqYDp/XbQ', 'USER', false, 'SYSTEM', NULL, NULL, 1941962400000, NULL, NULL, 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL),
('d9a4a611-7d05-46db-9392-00cff7f739ed', 'Cléo', 'cléo', '$argon2id$v=19$m=19456,t=2,p=1$xJudungONsyp5yad5zf0SA$/1SB3q7zEbH4oEeuaf6z5DTqz/f5AvPa1kTxIFgc9yY', 'MODERATOR', false, 'SYSTEM', NULL, NULL, 1941962400000, 'Cléo Ü.', 'cléo ü.', 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL),
('17266103-38ee-44b4-88d0-db82ea746f50', 'user0', 'user0', '$argon2id$v=19$m=19456,t=2,p=1$yio4GjnlgYMmWnjZw5Yl+g$KhZ4qd1MYZ/jy98Z6kjk9HOfuXWaWWZNAsFV6c6hzEc', 'USER', false, 'SYSTEM', 'en', 'Europe/Paris', 1941962400000, NULL, NULL, 'GREEN', 'SMALL', 'SYSTEM', 'ON', 'MONDAY'),
('6022d80c-7f82-42e0-92d3-52887ed28df4', 'user1', 'user1', '$argon2id$v=19$m=19456,t=2,p=1$xYJo/VfCkG7Jtg9oQxr3FQ$fyjY9Ea42n1BykjdqNLOk5RPPLcWBfy8ntFeMrnHwac', 'USER', false, 'LIGHT', 'fr', 'Europe/Paris', 1941962400000, NULL, NULL, 'TEAL', 'NORMAL', 'ON', 'OFF', 'TUESDAY'),
('2a6bdd3b-def7-4b69-be3a-2a895774f379', 'user2', 'user2', '$argon2id$v=19$m=19456,t=2,p=1$m5EFYp6JlL8NbPekuUidKg$mQKsAjIEQZOZRfkBnMUA5CUC3lDlNBZypQw60g/PL9Y', 'USER', false, 'DARK', 'es', 'Europe/Paris', 1941962400000, NULL, NULL, 'BLUE', 'LARGE', 'OFF', 'SYSTEM', 'WEDNESDAY'),
('6391f14b-bce3-4c71-8a00-77af70669440', 'user3', 'user3', '$argon2id$v=19$m=19456,t=2,p=1$3HFofkipvg6+Etx9vIeYIg$JM82eYujlvAVE7gWmF6k4Sm3SMCyYztaWPQPMQEm2Wg', 'USER', false, 'SYSTEM', 'en', 'Europe/Paris', 1941962400000, NULL, NULL, 'PURPLE', 'LARGEST', 'SYSTEM', 'ON', 'THURSDAY'),
('f3df5a0e-a293-4e42-b1cb-fa2864271610', 'user4', 'user4', '$argon2id$v=19$m=19456,t=2,p=1$HZK0CFYMLogRIuvc020Xvw$il7uD6OEai8+ZYV6Lj0zjrHZLZS1H+30QT8i2kDG9h4', 'USER', false, 'LIGHT', 'fr', 'Europe/Paris', 1941962400000, NULL, NULL, 'PINK', 'SMALL', 'ON', 'OFF', 'FRIDAY'),
('8a827e95-41d8-42b4-bb38-6a4cafde6e58', 'user5', 'user5', '$argon2id$v=19$m=19456,t=2,p=1$k7rxU5qGpr/po6NZZl0bfQ$kyVuxI/BDggkXm5hLySxD4LE7GDZcpKyYi5ppRaN1Ok', 'USER', false, 'DARK', 'es', 'Europe/Paris', 1941962400000, NULL, NULL, 'ORANGE', 'NORMAL', 'OFF', 'SYSTEM', 'SATURDAY'),
('634e1c80-5041-480e-92e4-c03581110fcc', 'user6', 'user6', '$argon2id$v=19$m=19456,t=2,p=1$VtPExsnwbTc0e/UOpm8whg$HWq2rkXwWr7+0DSs43VK+rgi8ugqrYAG3pN+aJ87osg', 'USER', false, 'SYSTEM', 'en', 'Europe/Paris', 1941962400000, NULL, NULL, 'GREEN', 'LARGE', 'SYSTEM', 'ON', 'SUNDAY'),
('d60e43ba-be77-4e34-9aa5-36875dafa8f8', 'disabled', 'disabled', '$argon2id$v=19$m=19456,t=2,p=1$GvtUrsxUGTLnDaqrdZzGPQ$wsWtxvPEWvZh8XctSqDo11LQ0pRVuTAoZOIXa/A1enY', 'USER', true, 'SYSTEM', NULL, NULL, 1941962400000, NULL, NULL, 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL),
('121c63cd-e4d7-409c-b51f-54643766ce50', 'invited', 'invited', NULL, 'USER', false, 'SYSTEM', NULL, NULL, 1941962400000, NULL, NULL, 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL);

insert into account_link (token_hash, account_id, expires_at, issued_by) values
('3426b01365db1db9499c15824b9621a3f8ea5539e6bbace155edb649d76ae239', '121c63cd-e4d7-409c-b51f-54643766ce50', 1942567200000, '92e672e4-bf13-4635-8935-4be346a8517e'),
('6475de9a497bd0028efce417458031e8dca8f8c9b642f876bb6edc667379ef38', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 1942048800000, '92e672e4-bf13-4635-8935-4be346a8517e');

insert into task_list (id, name, inbox_of, colour, currency, archived, task_count, open_count, done_count, open_quantity, open_cost, done_cost, revision, last_position, sharing_revision, created_at, deleted_at, import_id) values
('8dc7a784-977a-487a-9841-5df593f77cbd', NULL, '92e672e4-bf13-4635-8935-4be346a8517e', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('60f69440-ae5c-43c0-b460-26bd359cb64c', NULL, 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'GREEN', NULL, false, 1, 1, 0, 1, 0, 0, 1, 4294967296, 0, 1941962400000, NULL, NULL),
('df960010-17e1-4358-a7bb-f045212b6b6a', NULL, 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('898bf588-4079-4df5-be22-896e40b69bb4', NULL, '17266103-38ee-44b4-88d0-db82ea746f50', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('6551bf38-6017-4b1d-a47e-1e7d1a8b4f1f', NULL, '6022d80c-7f82-42e0-92d3-52887ed28df4', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('2251069c-61f4-4085-8331-c9e5302b78ad', NULL, '2a6bdd3b-def7-4b69-be3a-2a895774f379', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('347dd3bc-1762-4cb9-a815-a6ca00239c72', NULL, '6391f14b-bce3-4c71-8a00-77af70669440', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('35100868-f302-4d07-9864-35913323e244', NULL, 'f3df5a0e-a293-4e42-b1cb-fa2864271610', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('1265ee24-f2be-4db3-9370-83eeeb246daa', NULL, '8a827e95-41d8-42b4-bb38-6a4cafde6e58', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('1ac0174f-a9cf-45e4-a953-492b6ffa7363', NULL, '634e1c80-5041-480e-92e4-c03581110fcc', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('cd459a36-89f2-4139-9613-1d88dfeb0cce', NULL, 'd60e43ba-be77-4e34-9aa5-36875dafa8f8', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('60e1cdf5-254f-43b5-bc9c-24c128e75d0f', NULL, '121c63cd-e4d7-409c-b51f-54643766ce50', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('b3b93dcf-d4b0-462e-b563-989b47b6dde6', 'Home', NULL, 'BLUE', NULL, false, 5, 3, 0, 3, 0, 0, 8, 25769803776, 2, 1941962400000, NULL, NULL),
('e339b1dd-c246-448a-98a0-afe57e4f1940', 'Groceries', NULL, 'RED', 'EUR', false, 1, 1, 0, 3, 387, 0, 3, 4294967296, 0, 1941962400000, NULL, NULL),
('73c77d98-38dc-4664-9860-a3444bb48699', 'Archived', NULL, 'BLUE', NULL, true, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1941962400000, NULL, NULL),
('d1c7d707-73e4-4dce-8a61-b98420a0417e', 'Deleted', NULL, 'BLUE', NULL, false, 1, 1, 0, 1, 0, 0, 2, 4294967296, 0, 1941962400000, 1941962400000, NULL),
('6b4f6bc5-32a6-44e6-87ca-0c9b3f3f21f9', 'GREEN', NULL, 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('01157c8d-e71e-49b6-9b98-5d5fa345cb49', 'TEAL', NULL, 'TEAL', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('64da4c0b-324b-46bc-9044-d2faa2a0aa30', 'BLUE', NULL, 'BLUE', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('b441a8d0-8cee-4a1b-85f5-d22d26202c1b', 'PURPLE', NULL, 'PURPLE', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('4b3e5a81-8e52-4bfa-8255-ce582c548bf4', 'PINK', NULL, 'PINK', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('08e0a60e-8fd5-4acb-9fa3-a681325f775d', 'RED', NULL, 'RED', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('861fb679-5b8e-4b97-943c-dfd12ca3fddc', 'ORANGE', NULL, 'ORANGE', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('df67a744-552a-46c6-9140-c0e0cadbc0f7', 'GREY', NULL, 'GREY', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('6b1f58cf-407f-46eb-bee7-796654096ec8', 'Trip', NULL, 'GREEN', NULL, false, 2, 1, 1, 1, 0, 0, 0, 8589934592, 0, 1941962400000, NULL, 'c084639e-7cfb-4bf5-9ac2-76135834d701');

insert into list_member (list_id, account_id, role, position) values
('8dc7a784-977a-487a-9841-5df593f77cbd', '92e672e4-bf13-4635-8935-4be346a8517e', 'OWNER', 1),
('60f69440-ae5c-43c0-b460-26bd359cb64c', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'OWNER', 1),
('df960010-17e1-4358-a7bb-f045212b6b6a', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'OWNER', 1),
('898bf588-4079-4df5-be22-896e40b69bb4', '17266103-38ee-44b4-88d0-db82ea746f50', 'OWNER', 1),
('6551bf38-6017-4b1d-a47e-1e7d1a8b4f1f', '6022d80c-7f82-42e0-92d3-52887ed28df4', 'OWNER', 1),
('2251069c-61f4-4085-8331-c9e5302b78ad', '2a6bdd3b-def7-4b69-be3a-2a895774f379', 'OWNER', 1),
('347dd3bc-1762-4cb9-a815-a6ca00239c72', '6391f14b-bce3-4c71-8a00-77af70669440', 'OWNER', 1),
('35100868-f302-4d07-9864-35913323e244', 'f3df5a0e-a293-4e42-b1cb-fa2864271610', 'OWNER', 1),
('1265ee24-f2be-4db3-9370-83eeeb246daa', '8a827e95-41d8-42b4-bb38-6a4cafde6e58', 'OWNER', 1),
('1ac0174f-a9cf-45e4-a953-492b6ffa7363', '634e1c80-5041-480e-92e4-c03581110fcc', 'OWNER', 1),
('cd459a36-89f2-4139-9613-1d88dfeb0cce', 'd60e43ba-be77-4e34-9aa5-36875dafa8f8', 'OWNER', 1),
('60e1cdf5-254f-43b5-bc9c-24c128e75d0f', '121c63cd-e4d7-409c-b51f-54643766ce50', 'OWNER', 1),
('b3b93dcf-d4b0-462e-b563-989b47b6dde6', '92e672e4-bf13-4635-8935-4be346a8517e', 'OWNER', 2),
('b3b93dcf-d4b0-462e-b563-989b47b6dde6', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'EDITOR', 2),
('b3b93dcf-d4b0-462e-b563-989b47b6dde6', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'VIEWER', 2),
('e339b1dd-c246-448a-98a0-afe57e4f1940', '92e672e4-bf13-4635-8935-4be346a8517e', 'OWNER', 3),
('73c77d98-38dc-4664-9860-a3444bb48699', '92e672e4-bf13-4635-8935-4be346a8517e', 'OWNER', 4),
('d1c7d707-73e4-4dce-8a61-b98420a0417e', '92e672e4-bf13-4635-8935-4be346a8517e', 'OWNER', 5),
('6b4f6bc5-32a6-44e6-87ca-0c9b3f3f21f9', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'OWNER', 3),
('01157c8d-e71e-49b6-9b98-5d5fa345cb49', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'OWNER', 4),
('64da4c0b-324b-46bc-9044-d2faa2a0aa30', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'OWNER', 5),
('b441a8d0-8cee-4a1b-85f5-d22d26202c1b', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'OWNER', 6),
('4b3e5a81-8e52-4bfa-8255-ce582c548bf4', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'OWNER', 7),
('08e0a60e-8fd5-4acb-9fa3-a681325f775d', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'OWNER', 8),
('861fb679-5b8e-4b97-943c-dfd12ca3fddc', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'OWNER', 9),
('df67a744-552a-46c6-9140-c0e0cadbc0f7', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 'OWNER', 10),
('6b1f58cf-407f-46eb-bee7-796654096ec8', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'OWNER', 3);

insert into task (id, list_id, parent_id, title, title_hash, notes, search_text, done, tick_id, position, priority, due_date, due_time, due_zone, due_day, due_at, repeat_rule, repeat_on_done, repeat_anchor, assignee_id, assigned_at, quantity, unit_price, price_currency, created_at, deleted_at, deletion_id, import_id) values
('60cc53d6-5e0a-4e48-9e1d-51a167e2ade7', 'b3b93dcf-d4b0-462e-b563-989b47b6dde6', NULL, 'Pay rent', 1311949745, 'It''s **late**; see -- the

- contract 📄', 'pay rent
it''s **late**; see -- the

- contract 📄', false, NULL, 4294967296, 'HIGH', '2031-07-31', '09:00', 'Europe/Paris', 22491, 1943247600000, 'FREQ=MONTHLY', false, '2031-07-31', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 1941962400000, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL),
('abac01bd-96d0-4c8f-9bca-a567dba83203', 'b3b93dcf-d4b0-462e-b563-989b47b6dde6', NULL, 'Water the fern', 664181363, '', 'water the fern
', false, NULL, 8589934592, 'MEDIUM', '2031-07-16', NULL, NULL, 22476, NULL, 'FREQ=WEEKLY', true, '2031-07-16', NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL),
('48c2b52c-3ed0-4baa-a0d7-39654f22e6af', 'b3b93dcf-d4b0-462e-b563-989b47b6dde6', NULL, 'Book the café', 2047887390, '', 'book the cafe
', false, NULL, 12884901888, 'LOW', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL),
('32213630-81e2-4863-93ed-a04e1526c290', 'b3b93dcf-d4b0-462e-b563-989b47b6dde6', NULL, 'Thrown away', 457066950, '', 'thrown away
', false, NULL, 17179869184, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, 1941962400000, '92d2cb74-c17f-46e0-9262-88ad4c1c762f', NULL),
('bd8e8ea3-185c-4cf5-a2cf-d6b4b3f716aa', 'b3b93dcf-d4b0-462e-b563-989b47b6dde6', '60cc53d6-5e0a-4e48-9e1d-51a167e2ade7', 'Find the IBAN', 1567772636, '', 'find the iban
', true, '8dfc1728-a1d3-4197-8f6a-e4e7dff1aab3', 21474836480, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL),
('801ed124-c69e-4cba-bbee-c37b63befd87', 'b3b93dcf-d4b0-462e-b563-989b47b6dde6', '60cc53d6-5e0a-4e48-9e1d-51a167e2ade7', 'Send', 3526536, '', 'send
', false, NULL, 25769803776, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL),
('83d0e81b-e79c-4462-8901-469d1e6bb12b', '60f69440-ae5c-43c0-b460-26bd359cb64c', NULL, 'Private', -314497661, '', 'private
', false, NULL, 4294967296, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL),
('7806ee50-e8f0-4295-a9fe-4cbfd2374edd', 'e339b1dd-c246-448a-98a0-afe57e4f1940', NULL, 'Milk', 3351579, '', 'milk
', false, NULL, 4294967296, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 3, 129, 'EUR', 1941962400000, NULL, NULL, NULL),
('bfe00006-a1fa-40c7-bb22-55c4b45c99c3', 'd1c7d707-73e4-4dce-8a61-b98420a0417e', NULL, 'Deleted with its list', 531080041, '', 'deleted with its list
', false, NULL, 4294967296, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL),
('d076e7d3-87c2-4e9d-9abc-63625069d9cd', '6b1f58cf-407f-46eb-bee7-796654096ec8', NULL, 'Pack', 3432985, '', 'pack
', false, NULL, 4294967296, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, 'c084639e-7cfb-4bf5-9ac2-76135834d701'),
('4e438927-a562-417a-93eb-8ec7271f0d24', '6b1f58cf-407f-46eb-bee7-796654096ec8', NULL, 'Book', 3029737, '', 'book
', true, NULL, 8589934592, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, 'c084639e-7cfb-4bf5-9ac2-76135834d701');

insert into task_tag (task_id, tag) values
('60cc53d6-5e0a-4e48-9e1d-51a167e2ade7', 'bills'),
('60cc53d6-5e0a-4e48-9e1d-51a167e2ade7', 'flat');

insert into sign_in (id, account_id, kind, address, device, created_at, active_at, token_hash, previous_token_hash, rotated_at) values
('29919fe8-2733-4bdd-a31f-6b08316abcdb', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'BROWSER', '192.0.2.1', 'Firefox, Linux', 1941962400000, 1941962400000, NULL, NULL, NULL),
('36283ee4-1fd0-4121-9522-840982cf9d15', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'REMEMBERED', '192.0.2.1', 'Firefox, Linux', 1941962400000, 1941962400000, 'f3b3bd380a053d793467dd120de4c40986cdbdced945e759f80a33d1983f7261', 'f195e16ad0e7707557275874a20fa6d506f78afe9f65b34a4d5139e5a9ef9fb2', 1941962400000),
('b3a331fe-c552-489b-a992-687801b32e23', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'API', '192.0.2.1', 'Firefox, Linux', 1941962400000, 1941962400000, NULL, NULL, NULL);

insert into attempt (id, name_hash, network, made_at) values
('3ad1b911-fe4c-4815-9122-68910d62baaf', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000),
('e45244ab-0d81-4c0d-ba6c-9ea9c8af2d56', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000),
('0f2c8f13-7dbb-4674-a983-5894ae28d4af', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000),
('e60c5e19-57be-41be-8e95-d8ae11c97c31', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000),
('0127099d-150c-44d7-9abe-d86e8aa8f8ea', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000);

insert into known_address (account_id, network, used_at) values
('f2188887-cc74-4e3a-95f5-22ab7e4c9e94', '192.0.2.1', 1941962400000),
('d9a4a611-7d05-46db-9392-00cff7f739ed', '192.0.2.1', 1941962400000),
('17266103-38ee-44b4-88d0-db82ea746f50', '192.0.2.1', 1941962400000),
('6022d80c-7f82-42e0-92d3-52887ed28df4', '192.0.2.1', 1941962400000),
('2a6bdd3b-def7-4b69-be3a-2a895774f379', '192.0.2.1', 1941962400000),
('6391f14b-bce3-4c71-8a00-77af70669440', '192.0.2.1', 1941962400000),
('f3df5a0e-a293-4e42-b1cb-fa2864271610', '192.0.2.1', 1941962400000),
('8a827e95-41d8-42b4-bb38-6a4cafde6e58', '192.0.2.1', 1941962400000),
('634e1c80-5041-480e-92e4-c03581110fcc', '192.0.2.1', 1941962400000),
('d60e43ba-be77-4e34-9aa5-36875dafa8f8', '192.0.2.1', 1941962400000);

insert into audit_event (id, made_at, kind, actor, subject, address, words) values
('2dfd2fd6-3ed9-49cc-a1c7-74867cddb6e6', 1941962400000, 'ADMIN_CREATED', '', 'ada', '', '
ada
'),
('bfdc9bb2-518a-4352-9992-fb7f68f77612', 1941962400000, 'USER_INVITED', 'ada', 'bob (USER)', '', 'ada
bob (user)
'),
('b319ea4d-d334-4ccd-9b64-12f5c2d7d6ab', 1941962400000, 'PASSWORD_CHOSEN', 'bob', '', '192.0.2.1', 'bob

192.0.2.1'),
('a944c21b-4563-49cb-ab80-5183d831874d', 1941962400000, 'USER_INVITED', 'ada', 'Cléo (MODERATOR)', '', 'ada
cléo (moderator)
'),
('71490df1-5409-4ff7-b4c9-3998ad26c3a3', 1941962400000, 'PASSWORD_CHOSEN', 'Cléo', '', '192.0.2.1', 'cléo

192.0.2.1'),
('d5b1e176-50e5-475a-8315-fbd6959df73b', 1941962400000, 'USER_INVITED', 'ada', 'user0 (USER)', '', 'ada
user0 (user)
'),
('f0ccfc8e-a659-4b5e-8517-e063b96f36e3', 1941962400000, 'PASSWORD_CHOSEN', 'user0', '', '192.0.2.1', 'user0

192.0.2.1'),
('584a88cc-3652-4f83-8eb0-90aa722df80c', 1941962400000, 'USER_INVITED', 'ada', 'user1 (USER)', '', 'ada
user1 (user)
'),
('b88369d6-1380-4d4e-87a9-bd6aeeacbfaf', 1941962400000, 'PASSWORD_CHOSEN', 'user1', '', '192.0.2.1', 'user1

192.0.2.1'),
('ca53c29b-9a7f-4da2-bf6a-cc08703cd8d7', 1941962400000, 'USER_INVITED', 'ada', 'user2 (USER)', '', 'ada
user2 (user)
'),
('6c7c1de2-6b05-4cec-ad8a-6a9cadfc3edf', 1941962400000, 'PASSWORD_CHOSEN', 'user2', '', '192.0.2.1', 'user2

192.0.2.1'),
('ef0c59b4-ffbc-4d16-828d-75d5616cd56b', 1941962400000, 'USER_INVITED', 'ada', 'user3 (USER)', '', 'ada
user3 (user)
'),
('b298c4bd-e023-41db-bf62-6d34a706fe3a', 1941962400000, 'PASSWORD_CHOSEN', 'user3', '', '192.0.2.1', 'user3

192.0.2.1'),
('b833dea1-a93c-423d-a750-98f9e2c9774e', 1941962400000, 'USER_INVITED', 'ada', 'user4 (USER)', '', 'ada
user4 (user)
'),
('f4a5ea77-223d-4450-9794-45178577f32f', 1941962400000, 'PASSWORD_CHOSEN', 'user4', '', '192.0.2.1', 'user4

192.0.2.1'),
('bc4a4f84-d1de-40a5-b561-407ab8e26bd7', 1941962400000, 'USER_INVITED', 'ada', 'user5 (USER)', '', 'ada
user5 (user)
'),
('d6f9fd1e-0c46-4123-a833-a0d64477826a', 1941962400000, 'PASSWORD_CHOSEN', 'user5', '', '192.0.2.1', 'user5

192.0.2.1'),
('f9f8d50a-eb2b-4291-866b-c73dd9e354dc', 1941962400000, 'USER_INVITED', 'ada', 'user6 (USER)', '', 'ada
user6 (user)
'),
('2fc47e26-6a74-48da-aa77-6f4d1b58c77e', 1941962400000, 'PASSWORD_CHOSEN', 'user6', '', '192.0.2.1', 'user6

192.0.2.1'),
('2212e70e-156c-4650-82d1-cc0d1ded9ae5', 1941962400000, 'USER_INVITED', 'ada', 'disabled (USER)', '', 'ada
disabled (user)
'),
('1d1f8b36-e200-44f5-b6f4-521724d02ade', 1941962400000, 'PASSWORD_CHOSEN', 'disabled', '', '192.0.2.1', 'disabled

192.0.2.1'),
('a1fe4b8e-8447-416d-99a0-57dabbd8f1aa', 1941962400000, 'USER_DISABLED', 'ada', 'disabled', '', 'ada
disabled
'),
('d6b4aade-cd9a-4fba-ae1b-6d767b5a0341', 1941962400000, 'USER_INVITED', 'ada', 'invited (USER)', '', 'ada
invited (user)
'),
('2f64c945-01a8-4547-af17-af7f0debbdfa', 1941962400000, 'LINK_ISSUED', 'ada', 'Cléo', '', 'ada
cléo
'),
('ec1bd540-c0d9-4031-b05a-41655ebb5b11', 1941962400000, 'SIGNED_IN', 'bob', 'Firefox, Linux', '192.0.2.1', 'bob
firefox, linux
192.0.2.1'),
('ea8c67a6-dd43-4654-99c4-2c654e0032d2', 1941962400000, 'SIGNED_IN', 'bob', 'Firefox, Linux', '192.0.2.1', 'bob
firefox, linux
192.0.2.1'),
('f2d8f506-be55-49a4-9f19-1489dedb450d', 1941962400000, 'SIGNED_IN', 'bob', 'Firefox, Linux', '192.0.2.1', 'bob
firefox, linux
192.0.2.1'),
('d96188a2-8c15-423d-a277-4c52ff68e665', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('64546a77-a0c1-41da-96d9-85153d2afd2f', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('18ff2dcd-0a8c-4133-a000-1edfa54e5128', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('8df32804-d4ff-4379-b1ca-1c1263be45b7', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('c69d3d94-00bf-4de5-9afb-3b195d5a620a', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('a34bb07c-80ac-4c83-8cbf-15079c2179d4', 1941962400000, 'SIGN_UP_OPENED', 'ada', '', '', 'ada

'),
('4243a985-e69a-492b-88e9-71f91c1f48cc', 1941962400000, 'ANNOUNCEMENT_POSTED', 'Cléo', 'Moving day', '', 'cléo
moving day
'),
('b47c230f-70ab-4503-a9a9-07d68104fa13', 1941962400000, 'FLAG_CHANGED', 'ada', 'SHOPPING_LISTS: 100%', '', 'ada
shopping_lists: 100%
'),
('cbb01b97-6123-402f-8f48-3c2ecbd07974', 1941962400000, 'FLAG_CHANGED', 'ada', 'EXAMPLES: [USER, MODERATOR, ADMIN]', '', 'ada
examples: [user, moderator, admin]
'),
('76c1e06f-a9d6-483b-a187-86e42ef9daf6', 1941962400000, 'FLAG_CHANGED', 'ada', 'ROW_STYLE=roomy: [bob]', '', 'ada
row_style=roomy: [bob]
'),
('605974bc-b09b-4dd3-a8b6-0e26d6544b75', 1941962400000, 'SIGNED_IN', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('bcd9b48f-9f60-44b1-88cd-ab262be52f83', 1941962400000, 'SIGN_IN_FAILED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('63512737-a1b4-42d2-930d-4388458c41ec', 1941962400000, 'SIGNED_OUT', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('a1862e2c-6c22-4056-819f-eaadfc59fa7f', 1941962400000, 'TOKEN_REUSED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('08b1c9cd-ad83-47f2-b3fc-c66ddf798b13', 1941962400000, 'PASSWORD_CHANGED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('9754a4a7-a0d4-4abf-a1e4-1c0820da63d8', 1941962400000, 'PASSWORD_CHOSEN', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('078d9c4b-e14a-4182-8461-b1dcb60f1733', 1941962400000, 'SIGNED_UP', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('db3a7abe-e42c-49fd-82d8-4a1b3de57362', 1941962400000, 'ADMIN_CREATED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('3d8d104b-6b46-4dd6-bfcb-5d08972839a4', 1941962400000, 'ADMIN_RECOVERED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('d212a71e-9eee-46c2-ae41-a117eda97a60', 1941962400000, 'USER_INVITED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('0c22a026-d11a-4092-a8d2-8fdf19e14656', 1941962400000, 'LINK_ISSUED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('6909eec8-7a9b-4ad1-b48b-a2b4a8c23593', 1941962400000, 'ROLE_CHANGED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('2d4cd956-9ef6-4684-9b5b-ade1a8ef36f2', 1941962400000, 'USER_DISABLED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('298755a6-35ab-4dd6-ae87-7c4a05a3d9dd', 1941962400000, 'USER_ENABLED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('5254f796-9306-462a-a618-b352318c8002', 1941962400000, 'USER_DELETED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('2a1d27ce-77bc-4a01-a010-086ce47d5ef1', 1941962400000, 'SIGNED_OUT_EVERYWHERE', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('3944cb55-13c7-4d3f-9113-8759b7f19738', 1941962400000, 'SIGN_UP_OPENED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('b05ba2de-a7f1-4604-8498-042d90721d18', 1941962400000, 'SIGN_UP_CLOSED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('5108b1aa-603d-4744-a924-0631638d38bb', 1941962400000, 'FLAG_CHANGED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('f13b4c45-6b3a-48ea-9807-92726cb2bf72', 1941962400000, 'ANNOUNCEMENT_POSTED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('fbde9e2b-0615-49a8-95ba-9a9cea456259', 1941962400000, 'ANNOUNCEMENT_DELETED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('39203ad1-b280-4745-9775-1d90b97ba25d', 1941962400000, 'BACKUP_DOWNLOADED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1');

insert into app_setting (name, setting) values
('sign-up', 'open');

insert into feature_flag (name, audience, roles, percentage, variant) values
('SHOPPING_LISTS', 'PERCENTAGE', '', 100, 'on'),
('EXAMPLES', 'ROLES', 'ADMIN MODERATOR USER', 0, 'on'),
('ROW_STYLE', 'USERS', '', 0, 'roomy');

insert into feature_flag_user (flag, account_id) values
('ROW_STYLE', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94');

insert into announcement (id, title, body, author_id, posted_at) values
('a6127959-fcd3-4f9b-844f-dcee56ecb377', 'Moving day', 'The server moves on Friday.', 'd9a4a611-7d05-46db-9392-00cff7f739ed', 1941962400000);

insert into task_import (id, account_id, file_name, fingerprint, task_count, imported_at) values
('c084639e-7cfb-4bf5-9ac2-76135834d701', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'Trip.md', '59dffa71a66692cace1adf936f00e522b69ae874e0d60122a0c28be9c5c0f9a5', 2, 1941962400000);

insert into api_token (token_hash, sign_in_id, expires_at, replaced_at) values
('7be4eb36345f3a3fe5e6f4f78ea86aca924ee1069ec9c79491978de28a9cea53', 'b3a331fe-c552-489b-a992-687801b32e23', 1941963300000, NULL),
('873d951e1c8f1ba8e4e5425d684996d53c2c258a84bd97ae37a472e080ec17d7', 'b3a331fe-c552-489b-a992-687801b32e23', NULL, 1941962400000),
('49b0120be57d620aefde0acdbd3424de9b6242d7aa38ea07c72013d356d5291e', 'b3a331fe-c552-489b-a992-687801b32e23', 1941963300000, NULL),
('5c10ffbca2be444037cedbc6056bae519829afe10394449779a28348760ae77d', 'b3a331fe-c552-489b-a992-687801b32e23', NULL, NULL);

insert into personal_token (id, account_id, name, token_hash, access, created_at, expires_at, used_at) values
('c2e62dda-42bd-49fb-83f0-ab3e095a3c23', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'Dashboard', '91f5a7505bac861ba28ca3ba42934d47f9e07180aa7d57c922368a69a0d830b9', 'READ_ONLY', 1941962400000, 1944554400000, 1941962400000),
('bf04e59e-663c-4138-9e93-7d37e541da2e', 'f2188887-cc74-4e3a-95f5-22ab7e4c9e94', 'Script', '548450fdb9c02d66bca5e17a89fd1a351f2a09be8c763eff54f6301240523fa8', 'READ_WRITE', 1941962400000, 1973498400000, NULL);
