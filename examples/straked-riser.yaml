# A made-up production riser, to show sections from pipe dimensions, units, strakes and the modal method.
format: 1
name: straked-riser
description: A made-up 900 m top-tensioned riser with strakes where the current is strongest.
water: {surface: 880}
riser:
  sections:
    - name: Stress joint
      length: 12
      pipe: {outer_diameter: 15 in, wall_thickness: 1.5 in, material: steel, contents_density: 850}
      fatigue: {curve: {standard: dnv-rp-c203-2014, class: B1, environment: seawater-cp}, scf: 1.1}
    - name: Bare
      length: 588
      pipe: {outer_diameter: 13.375 in, wall_thickness: 0.58 in, material: steel, contents_density: 850}
    - name: Straked
      length: 300
      pipe: {outer_diameter: 13.375 in, wall_thickness: 0.58 in, material: steel, contents_density: 850}
      hydrodynamics: {strake_suppression: 0.9, added_mass: 1.8, drag: 1.5}
  bottom: fixed
  top: pinned
  top_tension: 400 kip
  damping_ratio: 0.003
current:
  profile:
    - {depth: 0, speed: 1.6 kn, direction: 0}
    - {depth: 250, speed: 0.7 kn, direction: 10}
    - {depth: 880, speed: 0.3 kn, direction: 25}
analysis:
  type: frequency-domain
  method: modal
fatigue:
  curve: {standard: dnv-rp-c203-2014, class: E, environment: seawater-cp}
  scf: 1.2
  design_factor: 10
