# Gorge Lake with its spillway, for routing a design flood. Everything here is made up, the flood too.
#
#   tailrace flood spillway.yaml --hydrograph design-flood.csv --rule minimum --scale 1,1.5 --out design
version: 1
name: Gorge Lake in its design flood (made up)

reservoirs:
  - id: gorge
    name: Gorge Lake
    downstream: town
    travel: 4 hours
    storage: { min: 30, max: 420 } # the top of the operating range is the spillway's crest
    curve: # it goes on to the crest of the dam
      - { storage: 0, elevation: 300 }
      - { storage: 120, elevation: 335 }
      - { storage: 420, elevation: 360 }
      - { storage: 520, elevation: 366 }
    release:
      min: 3 m3/s
      max: 600 m3/s
      outlets:
        - { elevation: 305, flow: 0 m3/s }
        - { elevation: 360, flow: 600 m3/s }
        - { elevation: 362, flow: 950 m3/s }
        - { elevation: 366, flow: 2400 m3/s }

runOfRiver:
  - { id: town, name: The town, head: 0, flood: { above: 220 m3/s, penalty: 20 } }
