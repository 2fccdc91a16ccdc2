# An island whose load is met by two lakes and three thermal plants. Everything here is made up, the inflows too.
#
#   tailrace run system.yaml --out results
#   tailrace risk system.yaml --policy results/policy.json
version: 1
name: Island grid (made up)
currency: EUR # prices and costs are for each MWh, and penalties for each 1,000 m³

reservoirs:
  - id: alpine
    name: Alpine Lake
    downstream: weir
    storage: { min: 0, max: 620, initial: 70% }
    release: { max: 90 m3/s }
    plant: { head: 210, capacity: 130 MW } # a fixed head needs no curve
  - id: forest
    name: Forest Lake
    storage: { min: 0, max: 150, initial: 70% }
    release: { min: 4 m3/s, max: 120 m3/s }
    plant: { specificPower: 0.85, capacity: 60 MW } # MW for each m³/s
    penalties: { deficit: 300 }

runOfRiver:
  - { id: weir, name: The weir, head: 35, capacity: 22 MW }

load:
  target: { MW: [215, 215, 200, 185, 170, 165, 165, 170, 175, 190, 205, 220] }
  penalty: 1500 # for each MWh that nobody makes
  thermal:
    - { id: gas, name: Combined cycle, capacity: 60 MW, cost: 70 }
    - { id: engines, name: Engines, capacity: 35 MW, cost: 130 }
    - { id: diesel, name: Diesel peakers, capacity: 25 MW, cost: 290 }

inflows: { file: inflows-synthetic.csv, unit: m3/s }
optimization:
  inflowModel: { kind: autoregressive }
