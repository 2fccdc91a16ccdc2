# A tunnel from a wet valley to a dry one. Everything here is made up, the inflows too.
#
#   tailrace run system.yaml --out results
#   tailrace yield system.yaml --demand city
#   tailrace rules system.yaml --out rules
version: 1
name: Valley transfer (made up)

reservoirs:
  - id: crag
    name: Crag Lake
    storage: { min: 812 m, max: 860 m } # any storage may be a level
    curve: [{ storage: 0, elevation: 790 }, { storage: 60, elevation: 815 }, { storage: 620, elevation: 862 }]
    release:
      min: 4 m3/s
      max: 70 m3/s
      outlets: [{ elevation: 815, flow: 29 m3/s }, { elevation: 850, flow: 75 m3/s }] # less passes as the lake falls
    plant: { tailwater: 720, firmPower: { target: 8 MW, penalty: 3 } }
    flood: { above: 70 m3/s, penalty: 0.5 }
    penalties: { deficit: 2 }
  - id: meadow
    name: Meadow Lake
    storage: { min: 20, max: 260 }
    release: { max: 0 m3/s }

canals:
  - { id: tunnel, name: The tunnel, from: crag, to: meadow, maxFlow: 9 m3/s, loss: 0.03, head: 25 }

demands:
  - { id: city, name: The city, at: meadow, target: 6 m3/s, penalty: 6, exponent: 2, firstPenalty: 1 }
  - id: farms
    name: The farms
    at: meadow
    target: { m3/s: [0, 0, 1, 4, 9, 13, 15, 13, 7, 2, 0, 0] }
    penalty: 1.2
    exponent: 2
    firstPenalty: 0.3

inflows: { file: inflows-synthetic.csv, unit: m3/s }
optimization:
  inflowModel: { kind: autoregressive }

alternatives: # for `tailrace appraise`. With no currency, a cost is in GWh a year, as the objective is
  - { id: raise, name: Raise Meadow Lake, cost: 0.4, set: { reservoirs.meadow.storage.max: 340 } }
  - { id: widen, name: Widen the tunnel, cost: 1.5, set: { canals.tunnel.maxFlow: 13 m3/s } }
  - { id: line, name: Line the tunnel, capital: 8, life: 40, rate: 0.04, set: { canals.tunnel.loss: 0 } }
