# Three reservoirs that supply one city by tunnels. Everything here is made up, the inflows too.
#
#   tailrace simulate system.yaml --rules drought-plan.yaml --out plan
#   tailrace yield system.yaml --demand city
#   tailrace rules system.yaml --out curves
version: 1
name: Three lakes and a city (made up)

reservoirs:
  - { id: moor, name: Moor Lake, storage: { min: 0, max: 30 }, release: { max: 10 hm3/month } } # small, and quick to refill
  - { id: forest, name: Forest Lake, storage: { min: 0, max: 60 }, release: { max: 10 hm3/month } }
  - { id: valley, name: Valley Lake, storage: { min: 0, max: 110 }, release: { max: 10 hm3/month } } # large, and slow

runOfRiver:
  - { id: works, name: The treatment works, head: 0 } # where the tunnels meet

canals:
  - { id: moor-tunnel, from: moor, to: works, maxFlow: 14 hm3/month }
  - { id: forest-tunnel, from: forest, to: works, maxFlow: 14 hm3/month }
  - { id: valley-tunnel, from: valley, to: works, maxFlow: 14 hm3/month }

demands:
  - { id: stream, name: The valley stream, at: valley, takes: below, returned: 1, target: 1 hm3/month, penalty: 100 }
  - { id: city, name: The city, at: works, target: 20 hm3/month, penalty: 10, exponent: 2 }

inflows: { file: inflows-synthetic.csv, unit: hm3 }
