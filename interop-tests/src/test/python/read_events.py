"""Usage: read_events.py FOLDER CASES. Reads each case's frame with the event types in FOLDER, and prints the results."""

import importlib
import json
import re
import sys
from decimal import Decimal
from pathlib import Path

sys.path.insert(0, sys.argv[1])
for case in json.loads(Path(sys.argv[2]).read_text(encoding="utf-8")):
    events = importlib.import_module(case["market"] + "_events")
    stream = getattr(events, re.sub("(?=[A-Z])", "_", case["channel"]).lower())(*case["values"])
    try:
        result = {"path": stream.path, "event": stream.parse(case["frame"])}
    except ValueError as error:
        result = {"error": str(error)}
    print(json.dumps(result, default=lambda value: f"{value:f}" if isinstance(value, Decimal) else vars(value)))
