# The Grijalva cascade in Mexico: La Angostura → Chicoasén → Malpaso → Peñitas.
# The inflows are synthetic, and the heads and penalties are assumed. It is an example, not operating advice.
#
#   tailrace check system.yaml
#   tailrace run system.yaml --out results
version: 1
name: Grijalva cascade (synthetic inflows)

# The units of plain numbers and of curve files. Also: m3, acre-ft, kaf; ft; ha, acre; in.
units: { volume: hm3, length: m, area: km2, depth: mm }

reservoirs:
  - id: angostura
    name: La Angostura
    downstream: chicoasen # gets all that this dam releases or spills
    storage: { min: 0, max: 13169, initial: 10000 }
    # The lake's level against its storage. It may be a file instead: curve: angostura.csv
    curve:
      - { storage: 0, elevation: 500 }
      - { storage: 2285, elevation: 509 }
      - { storage: 5152, elevation: 517 }
      - { storage: 8759, elevation: 525 }
      - { storage: 13169, elevation: 533 }
    # evaporation: 120 # depth a month, one value or twelve; the curve then needs an area at each point
    release: { min: 200 m3/s, max: 2825 hm3/month } # always with a unit; also cfs and acre-ft/month
    plant: { tailwater: 421, efficiency: 0.9 } # the head is the lake's level less the tailwater
    # guide: { upper: 12000, lower: 2000 } # storages to stay between, with penalties aboveGuide and belowGuide
    penalties: { spill: 10, deficit: 10 } # GWh that each hm³ is taken to cost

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

# Plants with a fixed head and no storage to speak of.
runOfRiver:
  - { id: chicoasen, name: Chicoasén, downstream: malpaso, head: 187.5, efficiency: 0.9 }
  - { id: penitas, name: Peñitas, head: 34.4, efficiency: 0.9 }

# Each dam's own inflow, by month or by day, in a column headed by its id or name. CSV, text and xlsx all work.
# The unit is m3/s or cfs for mean flows, and hm3, m3, acre-ft or kaf for volumes.
inflows: { file: inflows-synthetic.csv, unit: hm3 }

optimization:
  grid: { step: 200 } # a smaller step is more exact and slower; leave it out to have one chosen
  inflowModel: { kind: markov, classes: 3 } # plan by how wet last month was; also historic, histogram, forecast

simulation: { step: fortnight } # or month
