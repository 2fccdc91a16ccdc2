# The river of the tutorial. Everything here is made up, the inflows too.
version: 1
name: Two lakes
reservoirs:
  - id: high
    name: High Lake # also the header of its column in flows.csv
    downstream: low
    storage: { min: 150, max: 1400 }
    curve: high-lake.csv
    evaporation: 60 # mm a month
    release: { min: 15 m3/s, max: 130 m3/s }
    plant: { tailwater: 690 }
    penalties: { deficit: 2 } # GWh for each hm³ short of the minimum release
  - id: low
    name: Low Lake
    storage: { min: 50, max: 500 }
    curve: [{ storage: 0, elevation: 655 }, { storage: 500, elevation: 686 }]
    release: { min: 35 m3/s, max: 170 m3/s }
    plant: { tailwater: 620 }
    penalties: { deficit: 2 }
inflows: { file: flows.csv, unit: m3/s }
optimization:
  grid: { step: 25 }
  inflowModel: { kind: markov } # plan by how wet last month was
