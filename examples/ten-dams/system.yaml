# A basin of ten dams, with farms, a city, an environmental flow and firm power. Everything here is made up.
#
#   Glacier → Larch ─┐
#   Granite → Gorge ─┴→ Meeting → Longwater → Narrows → Plain
#   Heron → Otter ───────────────↗
#
#   tailrace run system.yaml --out results
#   tailrace outlook system.yaml --policy results/policy.json --month apr --state state.csv --out outlook
version: 1
name: Ten dams (made up)

reservoirs:
  - id: glacier
    name: Glacier
    downstream: larch
    storage: { min: 60, max: 620, initial: 396 }
    curve:
      - { storage: 60, elevation: 1480 }
      - { storage: 284, elevation: 1518 }
      - { storage: 620, elevation: 1550 }
    release: { min: 2 m3/s, max: 150 m3/s }
    plant: { tailwater: 1250, maxFlow: 48 m3/s, capacity: 115 MW }
    penalties: { deficit: 3 }
  - id: larch
    name: Larch
    downstream: meeting
    storage: { min: 20, max: 140, initial: 92 }
    curve:
      - { storage: 20, elevation: 1090 }
      - { storage: 68, elevation: 1104 }
      - { storage: 140, elevation: 1115 }
    release: { max: 200 m3/s }
    plant: { tailwater: 980, maxFlow: 70 m3/s, capacity: 80 MW }
  - id: granite
    name: Granite
    downstream: gorge
    storage: { min: 80, max: 760, initial: 488 }
    curve:
      - { storage: 80, elevation: 1200 }
      - { storage: 352, elevation: 1234 }
      - { storage: 760, elevation: 1262 }
    release: { min: 3 m3/s, max: 180 m3/s }
    plant: { tailwater: 1080, maxFlow: 60 m3/s, capacity: 90 MW }
    penalties: { deficit: 3 }
  - id: heron
    name: Heron
    downstream: otter
    storage: { min: 30, max: 330, initial: 210 }
    curve:
      - { storage: 30, elevation: 820 }
      - { storage: 150, elevation: 838 }
      - { storage: 330, elevation: 852 }
    release: { max: 120 m3/s }
    plant: { tailwater: 760, maxFlow: 40 m3/s, capacity: 30 MW }
  - id: otter # for supply only, so it has no plant and needs no curve
    name: Otter
    downstream: longwater
    storage: { min: 10, max: 150, initial: 100 }
    release: { max: 150 m3/s }
  - id: longwater
    name: Longwater
    downstream: narrows
    storage: { min: 400, max: 2400, initial: 1600 }
    curve:
      - { storage: 400, elevation: 610, area: 38 }
      - { storage: 1200, elevation: 629, area: 75 }
      - { storage: 2400, elevation: 645, area: 110 }
    release: { min: 20 m3/s, max: 700 m3/s }
    plant:
      tailwater:
        [{ flow: 0 m3/s, elevation: 540 }, { flow: 200 m3/s, elevation: 542 }, { flow: 700 m3/s, elevation: 545 }]
      maxFlow: 220 m3/s
      capacity: 185 MW
    evaporation: [20, 30, 55, 85, 120, 150, 175, 155, 105, 60, 30, 20]
    guide: { upper: [2400, 2400, 2100, 1900, 2100, 2400, 2400, 2400, 2400, 2400, 2400, 2400] } # room for the spring flood
    penalties: { deficit: 3, aboveGuide: 0.05 }

runOfRiver:
  - { id: gorge, name: Gorge, downstream: meeting, head: 85, maxFlow: 55 m3/s }
  - { id: meeting, name: Meeting, downstream: longwater, head: 0 } # a plain junction
  - { id: narrows, name: Narrows, downstream: plain, head: 28, capacity: 45 MW }
  - { id: plain, name: Plain, head: 9, maxFlow: 150 m3/s }

demands:
  - { id: city, name: The city, at: otter, target: 9 m3/s, penalty: 12, exponent: 2, returned: 0.6 }
  - id: farms
    name: Valley farms
    at: narrows
    takes: below
    target: [0, 0, 20 m3/s, 60 m3/s, 110 m3/s, 150 m3/s, 170 m3/s, 150 m3/s, 80 m3/s, 20 m3/s, 0, 0]
    penalty: 2
    exponent: 2 # rationing early costs less than running dry
    returned: 0.2
  - { id: estuary, name: The estuary, at: plain, takes: below, target: 35 m3/s, penalty: 4, returned: 1 } # an environmental flow

firmPower: { target: 220 MW, penalty: 4 }
price: [1.3, 1.25, 1.05, 0.9, 0.75, 0.75, 0.9, 0.95, 0.95, 1, 1.1, 1.25]
inflows: { file: inflows-synthetic.csv, unit: m3/s }
optimization:
  inflowModel: { kind: autoregressive }
