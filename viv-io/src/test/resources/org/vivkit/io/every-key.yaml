format: 1
name: every-key
description: A made-up riser that uses every kind of key.
water: {density: 1.02 t/m3, viscosity: 1.2 cSt, surface: 600}
riser:
  sections:
    - {name: LMRP, length: 5, diameter: 2, mass: 9 t/m, submerged_weight: 70 kN/m, bending_stiffness: 5e9, fatigue: not-assessed}
    - &slick
      name: slick
      length: 95
      pipe: &pipe {outer_diameter: 21 in, wall_thickness: 30 mm, material: steel, contents_density: 1200}
      fatigue: {scf: 1.5, curve: F2}
    - name: buoyant
      length: 400
      pipe: {<<: *pipe, buoyancy: {diameter: 1.1, density: 450}}
      hydrodynamics:
        added_mass: 0.9
        drag: 1.1
        strouhal: [{reynolds: 1e4, strouhal: 0.19}, {reynolds: 1e6, strouhal: 0.24}]
        excitation: {parabola: {at_rest: 0.3, peak: 0.6, amplitude_at_peak: 0.3, amplitude_at_zero: 0.8}}
    - {<<: *slick, name: straked, length: 120, mass: 650, hydrodynamics: {strake_suppression: 80 %}}
  bottom: {rotational_stiffness: 90 kN·m/deg}
  top: pinned
  top_tension: 900 kip
  damping_ratio: 0.3 %
  flex_joints: [{z: 5, rotational_stiffness: 1e7}]
  point_masses: [{z: 300, mass: 2 t, submerged_weight: 15 kN}]
current:
  profile:
    - {depth: 0, speed: 1.2 kn, direction: 30}
    - {depth: 600, speed: 20 cm/s, direction: 0.1 rad}
fatigue:
  curve: {standard: dnv-rp-c203-2014, class: F1, environment: seawater-cp}
  scf: 1.2
  design_factor: 10
  cycles: harmonic
analysis:
  type: frequency-domain
  method: zones
  elements: 200
  strouhal: 0.21
  excitation: bare-cylinder
  damping: {slow_current: 0.15}
  drag_amplification: sarpkaya
  excitation_band: [0.13, 0.28]
  sharing: time
  added_mass: [{frequency: 0.1, factor: 1.2}, {frequency: 0.3, factor: 1}]
  max_iterations: 500
  stations: [50, 250]
