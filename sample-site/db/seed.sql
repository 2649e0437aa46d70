create table tea (
    name text primary key,
    kind text not null,
    grams_left integer not null check (grams_left >= 0)
);

create table pot (
    tea text not null references tea,
    brewed date not null,
    grams integer not null,
    stars integer
);

insert into tea values
    ('Dong Ding', 'oolong', 62),
    ('Keemun', 'black', 140),
    ('Sencha', 'green', 9),
    ('Silver Needle', 'white', 25);

insert into pot values
    ('Sencha', '2026-01-05', 4, 4),
    ('Keemun', '2026-01-06', 3, 3),
    ('Dong Ding', '2026-01-10', 6, 5),
    ('Sencha', '2026-01-12', 4, 5),
    ('Keemun', '2026-01-13', 3, null),
    ('Dong Ding', '2026-01-17', 7, 4);
