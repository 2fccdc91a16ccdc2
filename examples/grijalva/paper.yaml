# The coarse set-up of Mendoza-Ramírez et al. (2022): six stages, and 22 × 16 states.
# The inflows are synthetic, and the heads and penalties are assumed: see ../README.md.
version: 1
name: Grijalva cascade (synthetic inflows)
reservoirs:
  - id: angostura
    name: La Angostura
    downstream: chicoasen
    storage: { min: 0, max: 13169, initial: 10000 }
    curve:
      - { storage: 0, elevation: 500 }
      - { storage: 2285, elevation: 509 }
      - { storage: 5152, elevation: 517 }
      - { storage: 8759, elevation: 525 }
      - { storage: 13169, elevation: 533 }
    release: { min: 200 m3/s, max: 2825 hm3/month }
    plant: { tailwater: 421, efficiency: 0.9 }
    penalties: { spill: 10, deficit: 10 }
  - id: malpaso
    name: Malpaso
    downstream: penitas
    storage: { min: 0, max: 9600, initial: 7500 }
    curve:
      - { storage: 0, elevation: 145 }
      - { storage: 2622, elevation: 157 }
      - { storage: 5023, elevation: 167 }
      - { storage: 7718, elevation: 177 }
      - { storage: 9600, elevation: 183.4 }
    release: { min: 300 m3/s, max: 3732 hm3/month }
    plant: { tailwater: 87.4, efficiency: 0.9 }
    penalties: { spill: 10, deficit: 10 }
runOfRiver:
  - { id: chicoasen, name: Chicoasén, downstream: malpaso, head: 187.5, efficiency: 0.9 }
  - { id: penitas, name: Peñitas, head: 34.4, efficiency: 0.9 }
inflows: { file: inflows-synthetic.csv, unit: hm3 }
optimization:
  stages: [jan-may, jun-jul, aug, sep, oct, nov-dec]
  grid: { step: 600, scheme: classes }
  inflowModel: { kind: histogram }
  stop: { criterion: squared, tolerance: 0.001, beta: 0.5, maxIterations: 100 }
simulation: { step: fortnight }
