# The 8 m free-hanging model riser of Joseph (2017), table 4.3. Assumed: 1.61 kg/m in all, and a buffer of no volume.
format: 1
name: hanging-riser-modes
water: {density: 1000, surface: 6.62}
riser:
  sections:
    - {length: 8, diameter: 29 mm, mass: 1.61, submerged_weight: 9.311, bending_stiffness: 50.8}
  bottom: free
  top: pinned
  end_mass: {mass: 9, submerged_weight: 88.26}
analysis:
  type: modes
  count: 7
