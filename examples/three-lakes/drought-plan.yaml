# A made-up drought plan, which goes by the storage of the three lakes together.
version: 1
groups:
  - name: All three lakes
    of: [moor, forest, valley]
    zones:
      - { name: normal, above: [45%, 52%, 60%, 65%, 65%, 60%, 52%, 44%, 38%, 35%, 36%, 40%] }
      - { name: warning, above: [20%, 26%, 33%, 38%, 38%, 34%, 28%, 22%, 17%, 14%, 14%, 16%], allow: { city: 0.9 } }
      - { name: drought, allow: { city: 0.75 } }
