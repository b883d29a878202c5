# A made-up steel catenary riser at a made-up site. docs/curved-risers.md explains it.
format: 1
name: catenary-riser
description: A made-up 10 inch steel catenary riser in 800 m, in four made-up currents with their vessel offsets.
water: {surface: 800}
riser:
  sections:
    - name: Line pipe
      length: 1350
      pipe: {outer_diameter: 10.75 in, wall_thickness: 0.8 in, material: steel, contents_density: 820}
  bottom: pinned
  top: {rotational_stiffness: 12 kN*m/deg}    # a flex joint, at rest at the hang-off angle
  hang_off: {angle: 14 deg, height: 785}      # the vessel lies along x from the lower end
  seabed: {stiffness: 150 kN/m/m, friction: 0.9}
  damping_ratio: 0.003
current:
  profiles:
    - name: Everyday
      probability: 70 %
      profile: [{depth: 0, speed: 0.15}, {depth: 800, speed: 0.05}]
    - name: Far
      probability: 15 %
      offset: {x: 12}
      profile: [{depth: 0, speed: 0.35}, {depth: 250, speed: 0.18}, {depth: 800, speed: 0.08}]
    - name: Near
      probability: 10 %
      offset: {x: -12}
      profile:
        - {depth: 0, speed: 0.35, direction: 180}
        - {depth: 250, speed: 0.18, direction: 180}
        - {depth: 800, speed: 0.08, direction: 180}
    - name: Cross
      probability: 5 %
      offset: {y: 10}
      profile: [{depth: 0, speed: 0.12, direction: 90}, {depth: 800, speed: 0.06, direction: 90}]
fatigue:
  curve: {standard: dnv-rp-c203-2014, class: E, environment: seawater-cp}
  scf: 1.2
  design_factor: 10
analysis:
  type: frequency-domain
  jump_check: false
