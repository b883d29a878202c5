# Each document replaces top-level keys of every-key.yaml. Together they reach every set of keys in the schema.
analysis: {type: modes}
---
riser:
  sections:
    - length: 620
      pipe: {outer_diameter: 0.3, wall_thickness: 0.02, contents_density: 0, material: steel}
      hydrodynamics: {lift_factor: 0.5, bandwidth: 0.5, damping: {still_water: 0.3}, excitation: shear7-3}
  bottom: pinned
  top: pinned
  bottom_tension: 500 kN
  scf_points: [{z: 20, scf: 2}]
fatigue:
  curve: {points: [{stress_range: 10 MPa, cycles: 1e9}, {stress_range: 100 MPa, cycles: 1e6}], cut_off: 1 MPa}
current: {probability: 0.5, profile: [{z: 0, speed: 0.1}, {z: 620, speed: 0.3}]}
analysis: {type: frequency-domain, modes_file: riser.mds, modes_unit: m, power_exponent: 0, zone_limit: 0.5, soft_edges: false}
---
riser:
  sections: [{length: 38, pipe: {outer_diameter: 0.1, wall_thickness: 0.01, contents_density: 0, material: {density: 7850, youngs_modulus: 2e11}}}]
  bottom: free
  top: pinned
  end_mass: {mass: 100, submerged_weight: 900}
fatigue:
  curve: {m: 3, log_a: 12, second_slope: {m: 5, knee_cycles: 1e7}}
water: {density: 1000}
current:
  profile: {file: meter.csv, columns: {speed: speed}, directions: from}
analysis: {type: frequency-domain, added_mass: bare-cylinder, excitation: {points: [{amplitude: 0, coefficient: 0.5}, {amplitude: 1, coefficient: -0.1}]}}
---
riser: {sections: {file: stack.csv, order: top-down}, bottom: pinned, top: pinned, top_tension: 1e6}
fatigue:
  curve: {m: 3, log_a: 12, thickness_correction: {reference: 0.025, exponent: 0.2}}
current: {file: meter.csv, columns: {speed: speed}, directions: from}
analysis: {type: frequency-domain, excitation: {bell: {centre: 0.17, width: 0.2, peak: 0.8, amplitude_at_zero: 0.9}}}
---
fatigue: {curve: F2, circumference: worst-point, service_life: 25 years}
current: {probabilities: normalise, profiles: [{probability: 1, profile: meter.csv}], events: [{name: storm, duration: 3 d, profile: meter.csv}]}
analysis:
  type: frequency-domain
  excitation:
    table:
      - {frequency: 0.12, at_rest: 0.3, peak: 0.6, amplitude_at_peak: 0.3, amplitude_at_zero: 0.8}
      - {frequency: 0.3, at_rest: 0.3, peak: 0.6, amplitude_at_peak: 0.3, amplitude_at_zero: 0.8}
---
current: {history: [{time: 0, profile: meter.csv}]}
analysis: {type: time-domain, method: synchronisation, coefficients: {set: 0.1.0, lift: 1, weak_lift: 0.5, fade: 0.2}}
---
top_motion: {duration: 100, spectrum: [{frequency: 0.1, density: 1}, {frequency: 0.2, density: 1}]}
analysis: {type: vessel-motion, equivalent_current: maximum, time_domain: {method: drag}}
---
analysis:
  type: reconstruct
  method: wwa
  shapes: sine
  modes: [1]
  record: record.csv
  channels: [{column: a, z: 200, kind: strain, axis: x}]
---
analysis:
  type: calibration
  fit: [strouhal, {parameter: lift}]
  events: [{profile: meter.csv, rms: [{z: 200, value: 0.1}], damage_per_year: [{z: 200, value: 0.1}]}]
---
analysis: {type: design, solvers: [zones, {method: synchronisation, cycles: 50}], uncertainty: {strouhal: [0.17, 0.22], lift: 1}}
---
water: {surface: 30}
riser:
  sections: [{length: 60, diameter: 0.1, mass: 20, submerged_weight: 100, bending_stiffness: 1000, axial_stiffness: 1e8}]
  bottom: pinned
  top: pinned
  top_position: {x: 45, height: 30}
  seabed: {stiffness: 1e4, lateral: held}
current: {profile: meter.csv, offset: {x: 1}}
analysis: {type: statics}
---
water: {surface: 30}
riser:
  sections: [{length: 60, diameter: 0.1, mass: 20, submerged_weight: 100, bending_stiffness: 1000, axial_stiffness: 1e8}]
  bottom: pinned
  top: {fixed: true, angle: 20}
  hang_off: {angle: 20, height: 30}
analysis: {type: modes}
---
riser:
  sections: [{length: 600, diameter: 0.3, mass: 200, submerged_weight: 100, bending_stiffness: 1e7, youngs_modulus: 2e11, wall_thickness: 0.02}]
  bottom: pinned
  top: pinned
  top_tension: 1e6
  tensioner: {stiffness: 200 kN/m}
waves: {height: 2, period: 9}
top_motion: {rao: {table: [{period: 9, heave: 1, heave_lag: 20}], hang_off: {forward: 5, port: 0, up: 0}}}
analysis: {type: time-domain, rod: nonlinear}
