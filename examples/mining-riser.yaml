# The 5,000 m free-hanging mining riser of Joseph (2017), chapter 6, under 2.5 m of surge.
# Assumed: flooded with sea water, a steel buffer, and 1 % damping.
format: 1
name: mining-riser
riser:
  sections:
    - length: 5000
      diameter: 0.38
      mass: 696.8
      submerged_weight: 5693
      bending_stiffness: 198000 kN*m2
      youngs_modulus: 207 GPa
  bottom: free
  top: pinned
  end_mass: {mass: 203.2 t, submerged_weight: 1732.5 kN}
  damping_ratio: 0.01
top_motion: {amplitude: 2.5, period: 12}
analysis:
  type: vessel-motion
fatigue:
  curve: {standard: dnv-rp-c203-2014, class: B1, environment: free-corrosion}
