# A town's supply reservoir. Everything here is made up, the inflows too.
#
#   tailrace run system.yaml --out results
#   tailrace release results/policy.json --month jul --class 1 --storage mill-lake=4000ML
version: 1
name: Town supply (made up)
units: { volume: ML }

reservoirs:
  - id: mill-lake
    name: Mill Lake
    storage: { min: 800, max: 12000 }
    release: { max: 20 ML/day } # the outlet to the stream; with no plant and no evaporation, no curve is needed

demands:
  - id: town
    name: The town
    at: mill-lake # it takes from the lake
    target: { ML/day: [40, 40, 41, 43, 47, 52, 56, 55, 48, 43, 40, 40] }
    penalty: 10 # with no energy to weigh them against, only the ratios of the penalties matter
    exponent: 2 # two months 10% short cost half of one month 20% short, so it pays to ration early
  - id: stream
    name: The stream
    at: mill-lake
    takes: below
    returned: 1 # an environmental flow: all of it stays in the river
    target: 5 ML/day
    penalty: 3

inflows: { file: inflows-synthetic.csv, unit: ML/day }
optimization:
  inflowModel: { kind: autoregressive } # a dry month tends to follow a dry one
