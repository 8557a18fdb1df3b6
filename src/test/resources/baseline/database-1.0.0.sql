-- Written by StoredDataTest. These secrets open nothing but this sample.
-- schema: 5
-- access: canopy_at_LSwgbsdw05kOWm5ljpaFR0jEkZ6J4Fk9QKGXtF0N0Ak
-- invitation: tw3eBI9rUbOfSluX5kEf-HkXQYTq9K-VrYKl9pJh36M
-- password: mossy kettle drums softly
-- reader: canopy_pat_A4Xlyow-qEUZ7EGX5MXgEh4b8JxnLRPePS2fvVa1UDU
-- refresh: canopy_rt_ihlywJSU7UsVw3paHUDdzfLlLzhHFHSmlxsEAdmbA5Y
-- remembered: d47c9325-c40a-4e25-bda5-9235682c33f3.-nFkDBKcDrpmrlRhRB8Q6tll-Y7rctIojc1XykOxh4U
-- replaced: canopy_rt_7Hz9EuTloS0RBNChxD9uQjcT58OrX1UjROt-LeBPrYs
-- reset: a95VrAAMzuXHObIZEQV3TuMglrYkbIqD2x58ZZ34EKo
-- writer: canopy_pat_RBgvzUG5HKARtuQByddk_BDjQSkAqPsnRAr-6NGdUEk

insert into app_lock (name, taken) values
('accounts', 40),
('drawers', 16),
('attempts', 8),
('announcements', 1),
('chores', 0),
('tokens', 2)
on conflict (name) do update set taken = excluded.taken;

insert into account (id, username, username_key, password_hash, role, disabled, scheme, language, time_zone, created_at, display_name, display_name_key, accent, text_size, high_contrast, reduced_motion, first_day) values
('4ad135f6-268a-4b8d-847a-71d8b75c6d96', 'ada', 'ada', '$argon2id$v=19$m=19456,t=2,p=1$W5NDP5FsdSkbPrgfBNOhSw$QAiyoJSJ8/HHyKxvWhhmcFjTmGj9IJkdOElsyktt2pw', 'ADMIN', false, 'SYSTEM', NULL, NULL, 1941962400000, NULL, NULL, 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL),
('012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'bob', 'bob', '$argon2id$v=19$m=19456,t=2,p=1$f1XUIWoWNFc3+8U8GuMgnQ$PzgVNZtAnSh3t7Aw7RG+Flsow3Zl6gMoTuPE61Ir3uE', 'USER', false, 'SYSTEM', NULL, NULL, 1941962400000, NULL, NULL, 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL),
('cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'Cléo', 'cléo', '$argon2id$v=19$m=19456,t=2,p=1$e4Wb+t98oPdsAT6+bkKc9Q$UHHz1p2pkxmBXF1+0cOltmk8xpyhqtpXR3YY9bzIX9w', 'MODERATOR', false, 'SYSTEM', NULL, NULL, 1941962400000, 'Cléo Ü.', 'cléo ü.', 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL),
('ff504840-61c0-4f6d-8016-83503c620557', 'user0', 'user0', '$argon2id$v=19$m=19456,t=2,p=1$vc+NkgnbBDnvE2HvG5UBzw$qzD/vJhZtdRpZkkUoGYqRtTStZf/CHs3cs7puffcpWw', 'USER', false, 'SYSTEM', 'en', 'Europe/Paris', 1941962400000, NULL, NULL, 'GREEN', 'SMALL', 'SYSTEM', 'ON', 'MONDAY'),
('a06a55f6-f44f-49b0-83a0-61779e21ab16', 'user1', 'user1', '$argon2id$v=19$m=19456,t=2,p=1$gQZ+kjmkJ0QseYDg5+wX1Q$/6apD9q0VpE0A2ytHniWSn0NtvYibAH7XteHPyKH1PU', 'USER', false, 'LIGHT', 'fr', 'Europe/Paris', 1941962400000, NULL, NULL, 'TEAL', 'NORMAL', 'ON', 'OFF', 'TUESDAY'),
('4c67c7ec-1cbd-47dc-8e25-63508c47a1f8', 'user2', 'user2', '$argon2id$v=19$m=19456,t=2,p=1$3NhqS9Q0UDEy6Prk/BQi2A$EGocZOX2trp5FHQzsSkJz8Z8r/u/87V41leO2VerUUM', 'USER', false, 'DARK', 'es', 'Europe/Paris', 1941962400000, NULL, NULL, 'BLUE', 'LARGE', 'OFF', 'SYSTEM', 'WEDNESDAY'),
('8dfb642a-45f1-40a7-b348-5267369318cd', 'user3', 'user3', '$argon2id$v=19$m=19456,t=2,p=1$FsvmJmZ7VgrEKyHXAvSK6w$KBy4+bQ7/ckWi2VdQWeM9uQBGCeGNBzo8g0H/KEM9ec', 'USER', false, 'SYSTEM', 'en', 'Europe/Paris', 1941962400000, NULL, NULL, 'PURPLE', 'LARGEST', 'SYSTEM', 'ON', 'THURSDAY'),
('6460df3f-9519-4041-a5e3-b8e420b73d11', 'user4', 'user4', '$argon2id$v=19$m=19456,t=2,p=1$ajTm+yFOXFghsxTtPx77jg$21xd0T8sS2D/CottkTNQY1EPzZyWzpMd8ofvjGBIvmc', 'USER', false, 'LIGHT', 'fr', 'Europe/Paris', 1941962400000, NULL, NULL, 'PINK', 'SMALL', 'ON', 'OFF', 'FRIDAY'),
('2cceaee4-19e4-44a4-a853-50529801aa31', 'user5', 'user5', '$argon2id$v=19$m=19456,t=2,p=1$QMwPUKh+FHuoTgKg8vv36g$RPf6TOtmi8N0EOkTECnCQmJaqGCJJ/x5OiPhuEbS3mI', 'USER', false, 'DARK', 'es', 'Europe/Paris', 1941962400000, NULL, NULL, 'ORANGE', 'NORMAL', 'OFF', 'SYSTEM', 'SATURDAY'),
('cec81272-c98e-4422-a5d5-84cb0fd44270', 'user6', 'user6', '$argon2id$v=19$m=19456,t=2,p=1$FU92eLZxE4Q77X3BFpAx8w$8QZySPDDymdJBsuNLM/sCYLzucswWeH9m9Asjk3ZlAg', 'USER', false, 'SYSTEM', 'en', 'Europe/Paris', 1941962400000, NULL, NULL, 'GREEN', 'LARGE', 'SYSTEM', 'ON', 'SUNDAY'),
('b7cb1299-8bc2-4c2f-ad2f-a4f64f0d8036', 'disabled', 'disabled', '$argon2id$v=19$m=19456,t=2,p=1$J9PEx8nMsHHD7+2XScatEg$myKRmxiB8vl/fPNlBYAs+pLlXVou9LpZDOkeCtvJeao', 'USER', true, 'SYSTEM', NULL, NULL, 1941962400000, NULL, NULL, 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL),
('311c73b8-8ba0-4c92-a0f9-785cf32c8288', 'invited', 'invited', NULL, 'USER', false, 'SYSTEM', NULL, NULL, 1941962400000, NULL, NULL, 'GREEN', 'NORMAL', 'SYSTEM', 'SYSTEM', NULL);

insert into account_link (token_hash, account_id, expires_at, issued_by) values
('34286fe06ca6b972c89591dbd4db1faa33a2403a4cfffa26cf8d9c0c6d04a74d', '311c73b8-8ba0-4c92-a0f9-785cf32c8288', 1942567200000, '4ad135f6-268a-4b8d-847a-71d8b75c6d96'),
('ec21f5fbee5bc108927ad59be74d6d14b09e12676fac941ca0368375b1b5c5e5', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 1942048800000, '4ad135f6-268a-4b8d-847a-71d8b75c6d96');

insert into task_list (id, name, inbox_of, colour, currency, archived, task_count, open_count, done_count, open_quantity, open_cost, done_cost, revision, last_position, sharing_revision, created_at, deleted_at, import_id) values
('ee819c54-d533-4323-810d-d835a38a2469', NULL, '4ad135f6-268a-4b8d-847a-71d8b75c6d96', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('ce134ec3-e354-4aec-a194-159fb7b23d00', NULL, '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'GREEN', NULL, false, 1, 1, 0, 1, 0, 0, 1, 4294967296, 0, 1941962400000, NULL, NULL),
('a745efd5-e2db-4195-b5a8-08f6c5c05676', NULL, 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('a5554e8c-3381-45eb-bc12-00fb17f9813a', NULL, 'ff504840-61c0-4f6d-8016-83503c620557', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('a0d0d1f0-08fb-4b77-82d5-a45bb169dbe2', NULL, 'a06a55f6-f44f-49b0-83a0-61779e21ab16', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('64ec6f50-424b-4320-ac9e-3538afa21a05', NULL, '4c67c7ec-1cbd-47dc-8e25-63508c47a1f8', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('edc5d6ba-43d1-4baa-9d6a-5ed240c4f9d0', NULL, '8dfb642a-45f1-40a7-b348-5267369318cd', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('093df554-739e-4536-8351-3b6e3262d32e', NULL, '6460df3f-9519-4041-a5e3-b8e420b73d11', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('9c5c8767-0daf-48f6-8859-72cdc60f1ee2', NULL, '2cceaee4-19e4-44a4-a853-50529801aa31', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('eed31f9a-a82a-4551-8aee-d1aec9e642be', NULL, 'cec81272-c98e-4422-a5d5-84cb0fd44270', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('ad2dc9e6-153c-4ecc-9607-f12e84fd231c', NULL, 'b7cb1299-8bc2-4c2f-ad2f-a4f64f0d8036', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('de08a98e-cb54-4429-a47b-0a9b8a3fa31b', NULL, '311c73b8-8ba0-4c92-a0f9-785cf32c8288', 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('602d34df-0463-41b9-8e25-66b2e7f8d634', 'Home', NULL, 'BLUE', NULL, false, 5, 3, 0, 3, 0, 0, 8, 25769803776, 2, 1941962400000, NULL, NULL),
('1f2fc0c6-ddd6-47f4-b309-101d02bec717', 'Groceries', NULL, 'RED', 'EUR', false, 1, 1, 0, 3, 387, 0, 3, 4294967296, 0, 1941962400000, NULL, NULL),
('88f3300b-fa6b-4201-9983-fe92b113e886', 'Archived', NULL, 'BLUE', NULL, true, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1941962400000, NULL, NULL),
('a8d77990-1376-429d-89d8-e4deb9fc4cab', 'Deleted', NULL, 'BLUE', NULL, false, 1, 1, 0, 1, 0, 0, 2, 4294967296, 0, 1941962400000, 1941962400000, NULL),
('4e6c9dc8-f2b6-448d-ba4b-2bcac3182272', 'GREEN', NULL, 'GREEN', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('a7123467-17dd-49d2-9992-534852a9591f', 'TEAL', NULL, 'TEAL', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('f6f9121f-3c94-4b45-9510-58a49f8ac097', 'BLUE', NULL, 'BLUE', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('ebe5b48e-9d80-43f2-be6e-654e8ace3aa6', 'PURPLE', NULL, 'PURPLE', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('116265aa-9fc6-4c33-af29-5452bb0fef51', 'PINK', NULL, 'PINK', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('ae4847cb-a6ba-472b-8a5d-54cda5fb94fb', 'RED', NULL, 'RED', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('d8d260e8-59e6-4c19-abbd-47469ba32ea6', 'ORANGE', NULL, 'ORANGE', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('e2b96914-3175-4676-93a4-93267833af7a', 'GREY', NULL, 'GREY', NULL, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1941962400000, NULL, NULL),
('f942ba46-8e57-4114-8868-7cf2c9040ba1', 'Trip', NULL, 'GREEN', NULL, false, 2, 1, 1, 1, 0, 0, 0, 8589934592, 0, 1941962400000, NULL, '369a2175-2833-4040-92ac-238d8545a1fb');

insert into list_member (list_id, account_id, role, position) values
('ee819c54-d533-4323-810d-d835a38a2469', '4ad135f6-268a-4b8d-847a-71d8b75c6d96', 'OWNER', 1),
('ce134ec3-e354-4aec-a194-159fb7b23d00', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'OWNER', 1),
('a745efd5-e2db-4195-b5a8-08f6c5c05676', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'OWNER', 1),
('a5554e8c-3381-45eb-bc12-00fb17f9813a', 'ff504840-61c0-4f6d-8016-83503c620557', 'OWNER', 1),
('a0d0d1f0-08fb-4b77-82d5-a45bb169dbe2', 'a06a55f6-f44f-49b0-83a0-61779e21ab16', 'OWNER', 1),
('64ec6f50-424b-4320-ac9e-3538afa21a05', '4c67c7ec-1cbd-47dc-8e25-63508c47a1f8', 'OWNER', 1),
('edc5d6ba-43d1-4baa-9d6a-5ed240c4f9d0', '8dfb642a-45f1-40a7-b348-5267369318cd', 'OWNER', 1),
('093df554-739e-4536-8351-3b6e3262d32e', '6460df3f-9519-4041-a5e3-b8e420b73d11', 'OWNER', 1),
('9c5c8767-0daf-48f6-8859-72cdc60f1ee2', '2cceaee4-19e4-44a4-a853-50529801aa31', 'OWNER', 1),
('eed31f9a-a82a-4551-8aee-d1aec9e642be', 'cec81272-c98e-4422-a5d5-84cb0fd44270', 'OWNER', 1),
('ad2dc9e6-153c-4ecc-9607-f12e84fd231c', 'b7cb1299-8bc2-4c2f-ad2f-a4f64f0d8036', 'OWNER', 1),
('de08a98e-cb54-4429-a47b-0a9b8a3fa31b', '311c73b8-8ba0-4c92-a0f9-785cf32c8288', 'OWNER', 1),
('602d34df-0463-41b9-8e25-66b2e7f8d634', '4ad135f6-268a-4b8d-847a-71d8b75c6d96', 'OWNER', 2),
('602d34df-0463-41b9-8e25-66b2e7f8d634', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'EDITOR', 2),
('602d34df-0463-41b9-8e25-66b2e7f8d634', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'VIEWER', 2),
('1f2fc0c6-ddd6-47f4-b309-101d02bec717', '4ad135f6-268a-4b8d-847a-71d8b75c6d96', 'OWNER', 3),
('88f3300b-fa6b-4201-9983-fe92b113e886', '4ad135f6-268a-4b8d-847a-71d8b75c6d96', 'OWNER', 4),
('a8d77990-1376-429d-89d8-e4deb9fc4cab', '4ad135f6-268a-4b8d-847a-71d8b75c6d96', 'OWNER', 5),
('4e6c9dc8-f2b6-448d-ba4b-2bcac3182272', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'OWNER', 3),
('a7123467-17dd-49d2-9992-534852a9591f', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'OWNER', 4),
('f6f9121f-3c94-4b45-9510-58a49f8ac097', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'OWNER', 5),
('ebe5b48e-9d80-43f2-be6e-654e8ace3aa6', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'OWNER', 6),
('116265aa-9fc6-4c33-af29-5452bb0fef51', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'OWNER', 7),
('ae4847cb-a6ba-472b-8a5d-54cda5fb94fb', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'OWNER', 8),
('d8d260e8-59e6-4c19-abbd-47469ba32ea6', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'OWNER', 9),
('e2b96914-3175-4676-93a4-93267833af7a', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 'OWNER', 10),
('f942ba46-8e57-4114-8868-7cf2c9040ba1', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'OWNER', 3);

insert into task (id, list_id, parent_id, title, title_hash, notes, search_text, done, tick_id, position, priority, due_date, due_time, due_zone, due_day, due_at, repeat_rule, repeat_on_done, repeat_anchor, assignee_id, assigned_at, quantity, unit_price, price_currency, created_at, deleted_at, deletion_id, import_id, search_bits_1, search_bits_2) values
('fdea9557-db44-495f-a582-5b8760ae1992', '602d34df-0463-41b9-8e25-66b2e7f8d634', NULL, 'Pay rent', 1311949745, 'It''s **late**; see -- the

- contract 📄', 'pay rent
it''s **late**; see -- the

- contract 📄', false, NULL, 4294967296, 'HIGH', '2031-07-31', '09:00', 'Europe/Paris', 22491, 1943247600000, 'FREQ=MONTHLY', false, '2031-07-31', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 1941962400000, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL, 1152923291472887808, -4611681070607159230),
('a59cb6f7-9218-44c9-a98f-5e32c4771a6f', '602d34df-0463-41b9-8e25-66b2e7f8d634', NULL, 'Water the fern', 664181363, '', 'water the fern
', false, NULL, 8589934592, 'MEDIUM', '2031-07-16', NULL, NULL, 22476, NULL, 'FREQ=WEEKLY', true, '2031-07-16', NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL, 4503599661973504, 4611686568183201856),
('4f277476-ffd8-48d6-8cff-d90d207ff6f2', '602d34df-0463-41b9-8e25-66b2e7f8d634', NULL, 'Book the café', 2047887390, '', 'book the cafe
', false, NULL, 12884901888, 'LOW', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL, 562949953957888, 64),
('97273b41-0faf-479d-b275-96e20274b897', '602d34df-0463-41b9-8e25-66b2e7f8d634', NULL, 'Thrown away', 457066950, '', 'thrown away
', false, NULL, 17179869184, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, 1941962400000, '72c8a7d1-4eb8-46cd-81cb-cc9fdf430531', NULL, 514, 8589935620),
('651e29f1-5cc9-41c6-9b12-39c6dadb9821', '602d34df-0463-41b9-8e25-66b2e7f8d634', 'fdea9557-db44-495f-a582-5b8760ae1992', 'Find the IBAN', 1567772636, '', 'find the iban
', true, 'cb3d270f-106a-4d39-98cd-3f235203d514', 21474836480, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL, 1099511627776, 4402341544000),
('8825d1de-ddd1-4961-836f-74f276189dfb', '602d34df-0463-41b9-8e25-66b2e7f8d634', 'fdea9557-db44-495f-a582-5b8760ae1992', 'Send', 3526536, '', 'send
', false, NULL, 25769803776, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL, 2199040032768, 0),
('38e6c634-e652-45ce-8638-222bc99fa8b1', 'ce134ec3-e354-4aec-a194-159fb7b23d00', NULL, 'Private', -314497661, '', 'private
', false, NULL, 4294967296, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL, 4611686035607257088, 618475290640),
('0117af8f-f977-473e-b86c-b40485faa5ab', '1f2fc0c6-ddd6-47f4-b309-101d02bec717', NULL, 'Milk', 3351579, '', 'milk
', false, NULL, 4294967296, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 3, 129, 'EUR', 1941962400000, NULL, NULL, NULL, 0, 140737505132544),
('d5ef9e08-7cfc-4acc-ae73-6261968abe29', 'a8d77990-1376-429d-89d8-e4deb9fc4cab', NULL, 'Deleted with its list', 531080041, '', 'deleted with its list
', false, NULL, 4294967296, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, NULL, -9142307243562106880, -9223371693223574527),
('915d42e4-b21c-4bbd-a1e1-708d3914ea3e', 'f942ba46-8e57-4114-8868-7cf2c9040ba1', NULL, 'Pack', 3432985, '', 'pack
', false, NULL, 4294967296, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, '369a2175-2833-4040-92ac-238d8545a1fb', 36028797018963968, -9223372036854775808),
('515f4553-6ac2-4570-a3f3-c3c1e8be03a9', 'f942ba46-8e57-4114-8868-7cf2c9040ba1', NULL, 'Book', 3029737, '', 'book
', true, NULL, 8589934592, 'NONE', NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, 1, NULL, NULL, 1941962400000, NULL, NULL, '369a2175-2833-4040-92ac-238d8545a1fb', 12288, 0);

insert into task_tag (task_id, tag) values
('fdea9557-db44-495f-a582-5b8760ae1992', 'bills'),
('fdea9557-db44-495f-a582-5b8760ae1992', 'flat');

insert into sign_in (id, account_id, kind, address, device, created_at, active_at, token_hash, previous_token_hash, rotated_at) values
('7137a6b6-78a7-41c9-9de5-f54b9e6deb9d', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'BROWSER', '192.0.2.1', 'Firefox, Linux', 1941962400000, 1941962400000, NULL, NULL, NULL),
('d47c9325-c40a-4e25-bda5-9235682c33f3', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'REMEMBERED', '192.0.2.1', 'Firefox, Linux', 1941962400000, 1941962400000, '1fb28787570ce664e085d64dab07a49b8fa6f6e76660fcaef7a5c0dbee043f6a', 'd44b9dde5e4c2126a60d2ee4a7b56cb46e932f479c39f435d9ea56bf7158a787', 1941962400000),
('12068062-65fc-4501-9fc0-c40fd439b8e6', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'API', '192.0.2.1', 'Firefox, Linux', 1941962400000, 1941962400000, NULL, NULL, NULL);

insert into attempt (id, name_hash, network, made_at) values
('967cc0cc-3730-4652-b783-47a676279381', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000),
('9384c34c-3f46-4b30-8ec8-591fc4ed7573', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000),
('e999be2e-d9e2-42de-9183-b98fc8d90228', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000),
('be2edc07-776a-4337-b859-73cd28eadd81', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000),
('f673cd3d-427e-456c-8554-cbe6d14e46b4', 'fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029', '198.51.100.7', 1941962400000);

insert into known_address (account_id, network, used_at) values
('012ea36b-6d8f-425f-beac-c1b9fb1009d4', '192.0.2.1', 1941962400000),
('cc0ac2a4-0037-463a-b8ba-a07c01021dd5', '192.0.2.1', 1941962400000),
('ff504840-61c0-4f6d-8016-83503c620557', '192.0.2.1', 1941962400000),
('a06a55f6-f44f-49b0-83a0-61779e21ab16', '192.0.2.1', 1941962400000),
('4c67c7ec-1cbd-47dc-8e25-63508c47a1f8', '192.0.2.1', 1941962400000),
('8dfb642a-45f1-40a7-b348-5267369318cd', '192.0.2.1', 1941962400000),
('6460df3f-9519-4041-a5e3-b8e420b73d11', '192.0.2.1', 1941962400000),
('2cceaee4-19e4-44a4-a853-50529801aa31', '192.0.2.1', 1941962400000),
('cec81272-c98e-4422-a5d5-84cb0fd44270', '192.0.2.1', 1941962400000),
('b7cb1299-8bc2-4c2f-ad2f-a4f64f0d8036', '192.0.2.1', 1941962400000);

insert into audit_event (id, made_at, kind, actor, subject, address, words) values
('af326935-0be8-454f-a1b8-c6801b3d8f73', 1941962400000, 'ADMIN_CREATED', '', 'ada', '', '
ada
'),
('3767fc3c-9a9f-4fb5-ac6f-0de5fb153476', 1941962400000, 'USER_INVITED', 'ada', 'bob (USER)', '', 'ada
bob (user)
'),
('9c90f680-e0f4-4310-a5c4-96e5d22be7ec', 1941962400000, 'PASSWORD_CHOSEN', 'bob', '', '192.0.2.1', 'bob

192.0.2.1'),
('232e6864-8ded-4131-aa70-52f677058e69', 1941962400000, 'USER_INVITED', 'ada', 'Cléo (MODERATOR)', '', 'ada
cléo (moderator)
'),
('ccbe5b39-701c-4d36-b4f0-a90eeb7254a9', 1941962400000, 'PASSWORD_CHOSEN', 'Cléo', '', '192.0.2.1', 'cléo

192.0.2.1'),
('a58d8e8f-623c-4f81-85f2-1b53ae83e5dc', 1941962400000, 'USER_INVITED', 'ada', 'user0 (USER)', '', 'ada
user0 (user)
'),
('7bc5f049-c82a-4c99-901e-765874a2913c', 1941962400000, 'PASSWORD_CHOSEN', 'user0', '', '192.0.2.1', 'user0

192.0.2.1'),
('dd491f99-96d3-4495-bdd0-411216e5c63a', 1941962400000, 'USER_INVITED', 'ada', 'user1 (USER)', '', 'ada
user1 (user)
'),
('a849b155-dfe5-49c7-b756-9813e88e36cf', 1941962400000, 'PASSWORD_CHOSEN', 'user1', '', '192.0.2.1', 'user1

192.0.2.1'),
('70aa8658-80c4-41ec-966a-c3b667192d40', 1941962400000, 'USER_INVITED', 'ada', 'user2 (USER)', '', 'ada
user2 (user)
'),
('82c7ee7e-b7ed-4735-a2e8-4996624a4410', 1941962400000, 'PASSWORD_CHOSEN', 'user2', '', '192.0.2.1', 'user2

192.0.2.1'),
('c4a60934-7be8-42e7-973f-2d430848551a', 1941962400000, 'USER_INVITED', 'ada', 'user3 (USER)', '', 'ada
user3 (user)
'),
('757e83be-3c70-4d5a-a7f7-90ba516dc1f4', 1941962400000, 'PASSWORD_CHOSEN', 'user3', '', '192.0.2.1', 'user3

192.0.2.1'),
('f8014c52-e5c4-4633-a48d-3021f564d8b9', 1941962400000, 'USER_INVITED', 'ada', 'user4 (USER)', '', 'ada
user4 (user)
'),
('e10e6b64-31ef-4f38-8d7b-f1465691910e', 1941962400000, 'PASSWORD_CHOSEN', 'user4', '', '192.0.2.1', 'user4

192.0.2.1'),
('883ac519-3d66-4b86-a9ef-92d9fdee5e72', 1941962400000, 'USER_INVITED', 'ada', 'user5 (USER)', '', 'ada
user5 (user)
'),
('23af5d0e-019a-40c1-b102-e73901c8c0bd', 1941962400000, 'PASSWORD_CHOSEN', 'user5', '', '192.0.2.1', 'user5

192.0.2.1'),
('4bee2964-06eb-4d91-9584-f7d843e8eb2a', 1941962400000, 'USER_INVITED', 'ada', 'user6 (USER)', '', 'ada
user6 (user)
'),
('2e55dfd3-f949-40a0-b688-19175ed8dc1f', 1941962400000, 'PASSWORD_CHOSEN', 'user6', '', '192.0.2.1', 'user6

192.0.2.1'),
('05499b62-0958-4eae-8314-0152ddc814d3', 1941962400000, 'USER_INVITED', 'ada', 'disabled (USER)', '', 'ada
disabled (user)
'),
('1521b4a5-8a10-47e5-b674-68de44468603', 1941962400000, 'PASSWORD_CHOSEN', 'disabled', '', '192.0.2.1', 'disabled

192.0.2.1'),
('6a5619fc-9c4a-4e20-86a4-d7b3de11e5ca', 1941962400000, 'USER_DISABLED', 'ada', 'disabled', '', 'ada
disabled
'),
('49edb1a1-5f83-4a87-b023-e717f783935b', 1941962400000, 'USER_INVITED', 'ada', 'invited (USER)', '', 'ada
invited (user)
'),
('6f0bdf27-f5bc-4c44-b8b2-690e4966ee8f', 1941962400000, 'LINK_ISSUED', 'ada', 'Cléo', '', 'ada
cléo
'),
('65b717fa-8115-446a-87f4-0471a9f35ead', 1941962400000, 'SIGNED_IN', 'bob', 'Firefox, Linux', '192.0.2.1', 'bob
firefox, linux
192.0.2.1'),
('a7b803ae-6240-4405-a4f8-297fb5ff5293', 1941962400000, 'SIGNED_IN', 'bob', 'Firefox, Linux', '192.0.2.1', 'bob
firefox, linux
192.0.2.1'),
('5f0e701c-31b2-4802-8754-b9f674968629', 1941962400000, 'SIGNED_IN', 'bob', 'Firefox, Linux', '192.0.2.1', 'bob
firefox, linux
192.0.2.1'),
('dbc4633e-d551-4447-886d-d334cda0e274', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('19aff998-bd87-4a5a-8189-2c2d4f3d0a18', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('0d4ef3fd-59f4-49ff-8280-6b051b899ba6', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('076852ff-95ae-495f-af4d-aef9a1dfd1b6', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('165243d6-9476-40ef-82ec-be017ce8536a', 1941962400000, 'SIGN_IN_FAILED', '', 'ada', '198.51.100.7', '
ada
198.51.100.7'),
('ce18c89b-29ec-432d-ba0a-c425c3248127', 1941962400000, 'SIGN_UP_OPENED', 'ada', '', '', 'ada

'),
('098a273c-1360-4215-af7d-0eecfd4b8945', 1941962400000, 'ANNOUNCEMENT_POSTED', 'Cléo', 'Moving day', '', 'cléo
moving day
'),
('f6bc4ae9-6ce0-4a4c-9fc2-2340287bac2f', 1941962400000, 'FLAG_CHANGED', 'ada', 'SHOPPING_LISTS: 100%', '', 'ada
shopping_lists: 100%
'),
('2cb41371-322f-4e2d-944b-910d9c9826aa', 1941962400000, 'FLAG_CHANGED', 'ada', 'EXAMPLES: [USER, MODERATOR, ADMIN]', '', 'ada
examples: [user, moderator, admin]
'),
('6973aed9-8907-4c14-9138-73f10b490c3a', 1941962400000, 'FLAG_CHANGED', 'ada', 'ROW_STYLE=roomy: [bob]', '', 'ada
row_style=roomy: [bob]
'),
('636e073e-5a06-418b-b747-17bf963e64e3', 1941962400000, 'SIGNED_IN', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('c2e033ac-4a1b-450f-a3bb-f14493958f8a', 1941962400000, 'SIGN_IN_FAILED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('d0c203e1-790e-4e4e-97ff-8b79c9254466', 1941962400000, 'SIGNED_OUT', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('21c9995a-1534-4813-98cd-c788dd9deefa', 1941962400000, 'TOKEN_REUSED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('e28ac47c-97b8-4481-b8e9-bee973e39652', 1941962400000, 'PASSWORD_CHANGED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('a65ece98-9cf7-41b6-82fa-18035eb1ece3', 1941962400000, 'PASSWORD_CHOSEN', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('20b501b5-3e4d-403b-aeb6-9ef6b72bbc3d', 1941962400000, 'SIGNED_UP', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('2272f6b1-27f0-44cf-b1f4-7fbe46a89851', 1941962400000, 'ADMIN_CREATED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('f79e6ac2-1542-484c-9fd5-3ffccf9c26ec', 1941962400000, 'ADMIN_RECOVERED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('2e60099a-f4fe-4377-8f38-bfa3aa5f2ccc', 1941962400000, 'USER_INVITED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('7e3667c4-0d6b-4fe6-a1ea-2d2c2e60fcc9', 1941962400000, 'LINK_ISSUED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('816c19d8-ec19-40e2-8784-bdcab69f9aa9', 1941962400000, 'ROLE_CHANGED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('3383c128-604f-42d0-9893-10b064208593', 1941962400000, 'USER_DISABLED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('08620ec4-5240-4ba4-84ea-0adb2c7df029', 1941962400000, 'USER_ENABLED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('d274b963-2118-43fd-9c85-b5622a198250', 1941962400000, 'USER_DELETED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('1a76c812-d334-4b1d-aa3f-8b8247868731', 1941962400000, 'SIGNED_OUT_EVERYWHERE', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('569b2e16-cca8-4f9a-ae00-de9fc95b0193', 1941962400000, 'SIGN_UP_OPENED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('a23a81f4-779e-443b-b2f4-4a6966ed6191', 1941962400000, 'SIGN_UP_CLOSED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('3680f25e-dcad-4ecb-a4df-7c7084387eba', 1941962400000, 'FLAG_CHANGED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('839e697f-ea32-4b6f-adb1-b14987d85752', 1941962400000, 'ANNOUNCEMENT_POSTED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('1fac53a0-4386-443a-b4fc-c1bc55519329', 1941962400000, 'ANNOUNCEMENT_DELETED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1'),
('c955a044-8072-4e96-974d-ff52ebcad91c', 1941962400000, 'BACKUP_DOWNLOADED', 'ada', 'Sample', '192.0.2.1', 'ada
sample
192.0.2.1');

insert into app_setting (name, setting) values
('sign-up', 'open');

insert into feature_flag (name, audience, roles, percentage, variant) values
('SHOPPING_LISTS', 'PERCENTAGE', '', 100, 'on'),
('EXAMPLES', 'ROLES', 'ADMIN MODERATOR USER', 0, 'on'),
('ROW_STYLE', 'USERS', '', 0, 'roomy');

insert into feature_flag_user (flag, account_id) values
('ROW_STYLE', '012ea36b-6d8f-425f-beac-c1b9fb1009d4');

insert into announcement (id, title, body, author_id, posted_at) values
('ff902cb7-a944-49b0-9e7e-dd634059cce9', 'Moving day', 'The server moves on Friday.', 'cc0ac2a4-0037-463a-b8ba-a07c01021dd5', 1941962400000);

insert into task_import (id, account_id, file_name, fingerprint, task_count, imported_at) values
('369a2175-2833-4040-92ac-238d8545a1fb', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'Trip.md', '59dffa71a66692cace1adf936f00e522b69ae874e0d60122a0c28be9c5c0f9a5', 2, 1941962400000);

insert into api_token (token_hash, sign_in_id, expires_at, replaced_at) values
('2f830517bee669d9f4e2666910e6a3acb7f4be6ed66d784293d21277b6ca9dff', '12068062-65fc-4501-9fc0-c40fd439b8e6', 1941963300000, NULL),
('aa9c499f132d83ad92642f48aff6f8b87706945a4a1451c98e16ada3837925f0', '12068062-65fc-4501-9fc0-c40fd439b8e6', NULL, 1941962400000),
('2e04e66f6a7e276019a46d870f74dca8b6a56cc01154614e8815f61ddb9799ec', '12068062-65fc-4501-9fc0-c40fd439b8e6', 1941963300000, NULL),
('e8f05e66b216c9228999e71cac365f536ba8a2949f2f35547ac3c0fda28bd7e3', '12068062-65fc-4501-9fc0-c40fd439b8e6', NULL, NULL);

insert into personal_token (id, account_id, name, token_hash, access, created_at, expires_at, used_at) values
('0387305d-8c02-4d71-a531-965ffc993c24', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'Dashboard', 'ddd4fdef3f963a0d5a791d22ab17885a61996ef51e755445bfb2d92b3094f5f6', 'READ_ONLY', 1941962400000, 1944554400000, 1941962400000),
('5c7fca5f-1c3f-4abc-8c2b-ff0a95505695', '012ea36b-6d8f-425f-beac-c1b9fb1009d4', 'Script', '3c53d8ba12a45bf0eac95bc846c665009f9874107ff45fb6c149444323dff013', 'READ_WRITE', 1941962400000, 1973498400000, NULL);
