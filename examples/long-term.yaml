# A made-up riser at a made-up site, to show a sum over weighted currents. docs/long-term.md explains it.
format: 1
name: long-term
description: A made-up 900 m top-tensioned riser in six made-up currents.
water: {surface: 880}
riser:
  sections:
    - name: Bare
      length: 900
      pipe: {outer_diameter: 13.375 in, wall_thickness: 0.58 in, material: steel, contents_density: 850}
  bottom: pinned
  top: pinned
  top_tension: 400 kip
  damping_ratio: 0.003
current:
  profiles:
    - name: Slack
      probability: 40 %
      profile: [{depth: 0, speed: 0.1}, {depth: 880, speed: 0.03}]
    - name: Everyday
      probability: 45 %
      profile: [{depth: 0, speed: 0.25}, {depth: 250, speed: 0.12}, {depth: 880, speed: 0.05}]
    - name: Windy
      probability: 11 %
      profile: [{depth: 0, speed: 0.5}, {depth: 120, speed: 0.2}, {depth: 880, speed: 0.05}]
    - name: Bottom current
      probability: 3 %
      profile: [{depth: 0, speed: 0.1}, {depth: 500, speed: 0.1}, {depth: 880, speed: 0.35}]
    - name: Eddy
      probability: 0.9 %
      profile: [{depth: 0, speed: 0.8}, {depth: 300, speed: 0.45}, {depth: 880, speed: 0.1}]
    - name: Strong eddy
      probability: 0.1 %
      profile: [{depth: 0, speed: 1.2}, {depth: 300, speed: 0.7}, {depth: 880, speed: 0.15}]
  events:
    - name: 100-year eddy
      duration: 3 d
      profile: [{depth: 0, speed: 1.6}, {depth: 300, speed: 0.9}, {depth: 880, speed: 0.2}]
analysis:
  type: frequency-domain
fatigue:
  curve: {standard: dnv-rp-c203-2014, class: E, environment: seawater-cp}
  scf: 1.2
  service_life: 20 years
