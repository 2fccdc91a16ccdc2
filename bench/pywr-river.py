"""Reservoirs with tunnels to one city, as a Pywr model. It reads the river as JSON, and prints what the city got."""
import json
import sys
import time

import pandas
from pywr.core import Model
from pywr.nodes import Catchment, Link, Output, Storage
from pywr.parameters import ArrayIndexedParameter
from pywr.recorders import TotalFlowNodeRecorder

river = json.load(sys.stdin)
dates = pandas.date_range("1900-01-01", periods=len(river["reservoirs"][0]["inflows"]))
model = Model(start=dates[0], end=dates[-1], timestep=1)
city = Output(model, "city", max_flow=river["target"], cost=-100)
sea = Output(model, "sea")

for one in river["reservoirs"]:
    name = one["id"]
    # A negative cost keeps water in store, where it would otherwise spill.
    storage = Storage(model, name, min_volume=one["min"], max_volume=one["max"], initial_volume=one["initial"], cost=-1)
    Catchment(model, f"{name} inflow", flow=ArrayIndexedParameter(model, one["inflows"])).connect(storage)
    for link, end in [(Link(model, f"{name} tunnel", max_flow=one["tunnel"]), city), (Link(model, f"{name} spill"), sea)]:
        storage.connect(link)
        link.connect(end)

supplied = TotalFlowNodeRecorder(model, city)
began = time.perf_counter()
model.run()
print(json.dumps({"supplied": supplied.aggregated_value(), "seconds": time.perf_counter() - began}))
