# A made-up power cable under a floating wind turbine in a swell. docs/heave-and-waves.md explains it.
format: 1
name: cable-in-waves
description: A made-up lazy-wave cable in 90 m, under a floater that heaves and pitches in a regular wave. Its RAOs, stress factors and S-N curve are made up too.
water: {surface: 90}
riser:
  sections:
    - &cable
      name: Cable
      length: 75
      diameter: 0.18
      mass: 58
      submerged_weight: 313
      bending_stiffness: 14 kN*m2
      axial_stiffness: 600 MN
      stress_per_curvature: 420 MPa*m
      stress_per_tension: 0.19 MPa/kN
    - {<<: *cable, name: Buoyant, length: 45, diameter: 0.4, mass: 98, submerged_weight: -302}
    - {<<: *cable, length: 85}
  bottom: pinned
  top: pinned
  top_position: {x: 145, height: 78}
  seabed: {stiffness: 50 kN/m/m, friction: 0.7, damping: 0.1}
  damping_ratio: 0.02
waves: {height: 5, period: 11, direction: 20}
top_motion:
  rao:
    hang_off: {forward: -25, port: 0, up: -12}
    table:
      - {period: 6, surge: 0.1, surge_lag: 130, heave: 0.05, heave_lag: 80, pitch: 0.15 deg/m, pitch_lag: -60}
      - {period: 11, surge: 0.55, surge_lag: 95, heave: 0.45, heave_lag: 15, pitch: 0.4 deg/m, pitch_lag: -85}
      - {period: 16, surge: 0.85, surge_lag: 90, heave: 0.9, heave_lag: 5, pitch: 0.25 deg/m, pitch_lag: -90}
fatigue:
  curve: {name: Conductor, m: 4, log_a: 13.6}
  design_factor: 10
  event_duration: 12 h
analysis:
  type: time-domain
  method: drag          # the waves and the motion alone; leave it out to add the VIV
  stations: [100]
