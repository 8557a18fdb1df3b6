create table account (
    username      varchar(64)  primary key,
    password_hash varchar(255) not null,
    clicks        bigint       not null
);
