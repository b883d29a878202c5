# The Gulf of Mexico drilling riser of Joseph (2017), tables B.1 and B.2 (data of BP and 2H Offshore), from the lower
# flex joint up. Each mass and submerged weight is the table's plus the mud in the bore.
format: 1
name: drilling-riser
description: >
  A 1,737 m drilling riser in the Gulf of Mexico (Joseph 2017, appendix B). Assumed, not published: mud of 1,200 kg/m³,
  7,000 kN of tension applied at the top, the upper flex joint at the very top, the damping, the current and the weld detail.
water: {surface: 1713}
riser:
  sections:  # from the bottom up
    - name: Lower flex joint
      length: 2.7
      pipe: {outer_diameter: 1.4732, wall_thickness: 0.49, material: steel, contents_density: 1200}
      diameter: 1.4732
      mass: 2714.5
      submerged_weight: 9477.9
      fatigue: not-assessed
    - name: Slick
      length: 594.5
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 0.8636
      mass: 816.2
      submerged_weight: 5334.1
    - name: Buoyant, 5000 ft
      length: 274.3
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 1.3335
      mass: 1187.3
      submerged_weight: 475.6
    - name: Buoyant, 4000 ft
      length: 228.6
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 1.3081
      mass: 1134.4
      submerged_weight: 598.2
    - name: Buoyant, 3000 ft
      length: 548.6
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 1.2827
      mass: 1091.2
      submerged_weight: 500.9
    - name: 40 ft pup
      length: 12.2
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 0.8636
      mass: 843.9
      submerged_weight: 5570.4
    - name: 20 ft pup
      length: 6.1
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 0.5334
      mass: 970.2
      submerged_weight: 6648.1
    - name: 5 ft pup
      length: 1.5
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 0.5334
      mass: 1620.9
      submerged_weight: 12199.0
    - name: Termination joint
      length: 17.3
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 0.5334
      mass: 965.4
      submerged_weight: 6607.1
    - name: Intermediate flex joint
      length: 2.8
      pipe: {outer_diameter: 1.1938, wall_thickness: 0.35, material: steel, contents_density: 1200}
      diameter: 1.1938
      mass: 2133.8
      submerged_weight: 16573.6
      fatigue: not-assessed
    - name: Outer barrel
      length: 30.4
      pipe: {outer_diameter: 0.6604, wall_thickness: 0.04, material: steel, contents_density: 1200}
      diameter: 0.6604
      mass: 1180.6
      submerged_weight: 7817.8
    - name: Inner barrel
      length: 9.2
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 0.5334
      mass: 1017.4
      submerged_weight: 328.1
    - name: 16.7 ft pup
      length: 5.1
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 0.5334
      mass: 936.2
      submerged_weight: 6358.0
    - name: Diverter
      length: 4.1
      pipe: {outer_diameter: 0.5334, wall_thickness: 0.02, material: steel, contents_density: 1200}
      diameter: 0.5334
      mass: 3344.2
      submerged_weight: 328.1
      fatigue: not-assessed
  bottom: {rotational_stiffness: 105690 N·m/deg}
  flex_joints:
    - {z: 1687.2, rotational_stiffness: 18970 N·m/deg}
  top: {rotational_stiffness: 21680 N·m/deg}
  top_tension: 7000 kN
  damping_ratio: 0.003
current:
  profile:
    - {depth: 0, speed: 0.8}
    - {depth: 100, speed: 0.7}
    - {depth: 400, speed: 0.35}
    - {depth: 800, speed: 0.15}
    - {depth: 1713, speed: 0.1}
analysis:
  type: design
fatigue:
  curve: {standard: dnv-rp-c203-2014, class: F1, environment: seawater-cp}
  scf: 1.3
