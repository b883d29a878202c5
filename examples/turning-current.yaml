# A short drilling riser in a current that turns with depth, under a vessel that surges.
format: 1
name: turning-current
riser:
  sections:
    - name: Slick
      length: 900
      pipe: {outer_diameter: 21 in, wall_thickness: 20 mm, material: steel, contents_density: 1200}
  bottom: {rotational_stiffness: 100000 N·m/deg}
  top: pinned
  top_tension: 3500 kN
  damping_ratio: 0.003
current:
  profile:
    - {depth: 0, speed: 0.8, direction: 0}
    - {depth: 300, speed: 0.5, direction: 30}
    - {depth: 900, speed: 0.1, direction: 70}
top_motion: {amplitude: 0.3, period: 14}
analysis:
  type: time-domain
  stations: [20, 700]
fatigue:
  curve: {standard: dnv-rp-c203-2014, class: F1, environment: seawater-cp}
  scf: 1.3
