# A made-up power cable of a floating wind turbine. docs/curved-risers.md explains it.
format: 1
name: lazy-wave-cable
description: A made-up lazy-wave cable in 120 m, in a tide at 30° to its plane. Its stress factors and S-N curve are made up too.
water: {surface: 120}
riser:
  sections:
    - &cable
      name: Cable
      length: 95
      diameter: 0.18
      mass: 58
      submerged_weight: 313
      bending_stiffness: 14 kN*m2
      axial_stiffness: 600 MN
      stress_per_curvature: 420 MPa*m       # in the part that tires first, as the cable's maker gives them
      stress_per_tension: 0.19 MPa/kN
    - {<<: *cable, name: Buoyant, length: 60, diameter: 0.4, mass: 98, submerged_weight: -302}
    - {<<: *cable, length: 115}
  bottom: pinned
  top: pinned
  top_position: {x: 185, height: 108}
  seabed: {stiffness: 50 kN/m/m, friction: 0.7}
  damping_ratio: 0.02
current:
  offset: {x: 4, y: 2}
  profile:
    - {depth: 0, speed: 0.25, direction: 30}
    - {depth: 90, speed: 0.2, direction: 30}
    - {depth: 120, speed: 0.1, direction: 30}
fatigue:
  curve: {name: Conductor, m: 4, log_a: 12}
  design_factor: 10
analysis:
  type: frequency-domain
  jump_check: false
