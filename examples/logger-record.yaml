# Six loggers on the Helland-Hansen riser of Kaasen et al. (2000). The record is SYNTHETIC: a second-mode lock-in under
# a drifting vessel, written by org.vivkit.examples.Kaasen2000. The buoyant joints' mass, the bare gap at mid-depth
# and the loggers' positions are assumed.
format: 1
name: logger-record
water: {surface: 670.46}
riser:
  sections:
    - {length: 34, diameter: 0.5334, mass: 720.53, submerged_weight: 4820,
       bending_stiffness: 1.82e+8, youngs_modulus: 210 GPa}
    - {length: 251.5, diameter: 1.1303, stress_diameter: 0.5334, mass: 1100, submerged_weight: 701,
       bending_stiffness: 1.82e+8, youngs_modulus: 210 GPa}
    - {length: 45.75, diameter: 0.5334, mass: 720.53, submerged_weight: 4820,
       bending_stiffness: 1.82e+8, youngs_modulus: 210 GPa}
    - {length: 251.5, diameter: 1.1303, stress_diameter: 0.5334, mass: 1100, submerged_weight: 701,
       bending_stiffness: 1.82e+8, youngs_modulus: 210 GPa}
    - {length: 100, diameter: 0.5334, mass: 720.53, submerged_weight: 4820,
       bending_stiffness: 1.82e+8, youngs_modulus: 210 GPa}
  bottom: pinned
  top: pinned
  top_tension: 3000 kN
current:
  profile:
    - {z: 0, speed: 0.15}
    - {z: 670.46, speed: 0.23}
fatigue:
  curve: F2
analysis:
  type: reconstruct
  record: logger-record.csv
  stations: [34, 200, 480]
  channels:
    - {column: ax1, z: 60, kind: acceleration, axis: x}
    - {column: ay1, z: 60, kind: acceleration, axis: y}
    - {column: ax2, z: 150, kind: acceleration, axis: x}
    - {column: ay2, z: 150, kind: acceleration, axis: y}
    - {column: ax3, z: 270, kind: acceleration, axis: x}
    - {column: ay3, z: 270, kind: acceleration, axis: y}
    - {column: rx3, z: 270, kind: rotation-rate, axis: x}
    - {column: ry3, z: 270, kind: rotation-rate, axis: y}
    - {column: ax4, z: 400, kind: acceleration, axis: x}
    - {column: ay4, z: 400, kind: acceleration, axis: y}
    - {column: rx4, z: 400, kind: rotation-rate, axis: x}
    - {column: ry4, z: 400, kind: rotation-rate, axis: y}
    - {column: ax5, z: 520, kind: acceleration, axis: x}
    - {column: ay5, z: 520, kind: acceleration, axis: y}
    - {column: ax6, z: 620, kind: acceleration, axis: x}
    - {column: ay6, z: 620, kind: acceleration, axis: y}
    - {column: rx6, z: 620, kind: rotation-rate, axis: x}
    - {column: ry6, z: 620, kind: rotation-rate, axis: y}
