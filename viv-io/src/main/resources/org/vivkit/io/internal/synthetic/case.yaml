# SYNTHETIC: a made-up riser, whose events were simulated by vivkit. docs/campaigns.md gives the keys.
format: 1
name: synthetic-campaign
description: >
  A synthetic campaign: 13 loggers on a made-up 700 m drilling riser record for 15 minutes in every two hours.
  The motion is simulated, not measured.
water: {surface: 688}
riser:
  sections:  # from the bottom up
    - name: Lower slick
      length: 60
      pipe: {outer_diameter: 21 in, wall_thickness: 0.625 in, material: steel, contents_density: 1420}
      diameter: 0.7
      mass: 720
      submerged_weight: 4200
    - name: Buoyant
      length: 560
      pipe: {outer_diameter: 21 in, wall_thickness: 0.625 in, material: steel, contents_density: 1420}
      diameter: 1.13
      mass: 1020
      submerged_weight: 700
    - name: Upper slick
      length: 80
      pipe: {outer_diameter: 21 in, wall_thickness: 0.625 in, material: steel, contents_density: 1420}
      diameter: 0.7
      mass: 720
      submerged_weight: 4200
  bottom: pinned
  top: pinned
  top_tension: 3000 kN
  damping_ratio: 0.003
current:
  file: currents.csv
fatigue:
  curve: {standard: dnv-rp-c203-2014, class: F1, environment: seawater-cp}
  scf: 1.3
analysis:
  type: campaign
  synthetic: true
  events: events
  method: gravity-corrected  # the quickest; spectral is closer to the true damage
  band: [0.012, 0.4]
  channels:
    - {column: S01_x, z: 25, kind: acceleration, axis: x}
    - {column: S01_y, z: 25, kind: acceleration, axis: y}
    - {column: S02_x, z: 55, kind: acceleration, axis: x}
    - {column: S02_y, z: 55, kind: acceleration, axis: y}
    - {column: S03_x, z: 95, kind: acceleration, axis: x}
    - {column: S03_y, z: 95, kind: acceleration, axis: y}
    - {column: S04_x, z: 140, kind: acceleration, axis: x}
    - {column: S04_y, z: 140, kind: acceleration, axis: y}
    - {column: S05_x, z: 190, kind: acceleration, axis: x}
    - {column: S05_y, z: 190, kind: acceleration, axis: y}
    - {column: S06_x, z: 245, kind: acceleration, axis: x}
    - {column: S06_y, z: 245, kind: acceleration, axis: y}
    - {column: S07_x, z: 305, kind: acceleration, axis: x}
    - {column: S07_y, z: 305, kind: acceleration, axis: y}
    - {column: S08_x, z: 365, kind: acceleration, axis: x}
    - {column: S08_y, z: 365, kind: acceleration, axis: y}
    - {column: S09_x, z: 425, kind: acceleration, axis: x}
    - {column: S09_y, z: 425, kind: acceleration, axis: y}
    - {column: S10_x, z: 485, kind: acceleration, axis: x}
    - {column: S10_y, z: 485, kind: acceleration, axis: y}
    - {column: S11_x, z: 545, kind: acceleration, axis: x}
    - {column: S11_y, z: 545, kind: acceleration, axis: y}
    - {column: S12_x, z: 605, kind: acceleration, axis: x}
    - {column: S12_y, z: 605, kind: acceleration, axis: y}
    - {column: S13_x, z: 660, kind: acceleration, axis: x}
    - {column: S13_y, z: 660, kind: acceleration, axis: y}
