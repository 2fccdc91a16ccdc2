# A lake that must keep room for winter floods, above a town. Everything here is made up, the inflows too.
#
#   tailrace run system.yaml --out results
#   tailrace run system.yaml --set simulation.step=month   # what months would hide
version: 1
name: Gorge Lake and its town (made up)

reservoirs:
  - id: gorge
    name: Gorge Lake
    downstream: town
    storage: { min: 30, max: 420, initial: 50% }
    curve: [{ storage: 0, elevation: 300 }, { storage: 120, elevation: 335 }, { storage: 420, elevation: 360 }]
    release: { min: 3 m3/s, max: 600 m3/s }
    plant: { tailwater: 290, maxFlow: 60 m3/s }
    penalties: { deficit: 5 }

runOfRiver:
  - id: town
    name: The town
    head: 0 # a plain gauge, with the streams that join below the lake
    flood: { above: 220 m3/s, penalty: 20 }

demands:
  - id: farms
    name: The farms
    at: town
    target: { m3/s: [2, 2, 5, 15, 30, 42, 46, 40, 25, 8, 2, 2] }
    penalty: 3
    exponent: 2
    firstPenalty: 0.3

inflows: { file: inflows-synthetic.csv, unit: m3/s } # a row for each day
optimization:
  inflowModel: { kind: autoregressive }
simulation: { step: day }
