#!/usr/bin/env python3
"""A RAN controller in miniature: it runs a slot for each second of a trace, and reports what was delivered."""

import argparse
import csv
import gzip
import http.client
import itertools
import json
import os
import sys
import time
import urllib.error
import urllib.request
from pathlib import Path
from typing import Any, Dict, Iterator, List, Tuple

HERE = Path(__file__).parent
DESTINATIONS = ["d1", "d2", "d3", "d4"]
TIMEOUT_S = 10
PATIENCE_S = 120


class Auctioneer:
    def __init__(self, url: str, token: str) -> None:
        self.api = url.rstrip("/") + "/api/v1"
        self.headers = {"Authorization": f"Bearer {token}"} if token else {}

    def call(self, method: str, path: str, body: str, media_type: str = "application/json") -> Any:
        """Repeats the same request until it is answered. A slot is opened and paid once, however often it is sent."""
        headers = {**self.headers, "Content-Type": media_type}
        request = urllib.request.Request(self.api + path, body.encode(), headers, method=method)
        give_up = time.monotonic() + PATIENCE_S
        while True:
            try:
                with urllib.request.urlopen(request, timeout=TIMEOUT_S) as reply:
                    return json.load(reply)
            except urllib.error.HTTPError as error:
                if error.code not in (429, 502, 503, 504):
                    answer = error.read().decode()
                    if '"slot-settled"' in answer:
                        # After a long outage, the time-out has paid the slot in full. The next slot can still go on.
                        print(f"{path} came too late", file=sys.stderr)
                        return None
                    sys.exit(f"{method} {path} answered {error.code}: {answer}")
                cause, wait = str(error), error.headers.get("Retry-After", "")
            except (OSError, http.client.HTTPException) as error:
                cause, wait = str(error), ""
            if time.monotonic() > give_up:
                sys.exit(f"{method} {path} got no answer in {PATIENCE_S} s: {cause}")
            print(f"Trying again: {cause}", file=sys.stderr)
            time.sleep(int(wait) if wait.isdigit() else 1)


def steps() -> Iterator[Tuple[int, str]]:
    """Each second of the trace as a table of its own. A real controller would gather measurement reports here."""
    with gzip.open(HERE / "trace.csv.gz", "rt") as trace:
        header = next(trace)
        for second, rows in itertools.groupby(trace, lambda row: int(float(row.split(",")[0]))):
            yield second, header + "".join(rows)


def delivery(assignment: Dict[str, Any], free_riders: List[str]) -> Dict[str, Any]:
    """A trace has no traffic, so each relay but a free rider keeps its promise. A real controller would count bytes."""
    delivered = 0 if assignment["relay"] in free_riders else assignment["rateMbps"]
    return {"destination": assignment["destination"], "deliveredMbps": delivered}


def run(service: Auctioneer, cell: str, first_slot: int, free_riders: List[str]) -> None:
    policy = json.loads((HERE / "policy.json").read_text())
    alphas = {row["relay"]: float(row["alpha"]) for row in csv.DictReader((HERE / "bids.csv").read_text().splitlines())}
    service.call("PUT", f"/cells/{cell}", json.dumps({"policy": policy, "settlement": {}}))
    current: Dict[str, str] = {}
    for second, table in steps():
        csi = service.call("POST", f"/snapshots?bs=gnb&destinations={','.join(DESTINATIONS)}", table, "text/csv")["csi"]
        for destination in csi["destinations"]:
            destination["currentRelay"] = current.get(destination["id"])
        bids = [{"relay": relay["id"], "alpha": alphas[relay["id"]]} for relay in csi["relays"]]
        body = json.dumps({"csi": csi, "bids": bids, "close": True})
        slot = f"/cells/{cell}/slots/{first_slot + second}"
        outcome = service.call("PUT", slot, body)["outcome"]
        chosen = {won["destination"]: won["relay"] for won in outcome["assignments"]} if outcome else {}
        for name in DESTINATIONS:
            if chosen.get(name) != current.get(name):
                print(f"{second} s: {name} {current.get(name, 'direct')} -> {chosen.get(name, 'direct')}", flush=True)
        current = chosen

        if chosen:
            report = {"deliveries": [delivery(won, free_riders) for won in outcome["assignments"]]}
            service.call("PUT", f"{slot}/delivery", json.dumps(report))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--url", default="http://localhost:8080", help="the service")
    parser.add_argument("--token", default=os.environ.get("AUCTIONEER_TOKEN", ""), help="or set AUCTIONEER_TOKEN")
    parser.add_argument("--cell", default="walkers", help="the cell to create or update; its payments enter the ledger")
    parser.add_argument("--first-slot", type=int, default=time.time_ns() // 1_000_000, help="default: from the clock")
    parser.add_argument("--free-rider", action="append", default=[], help="a relay that forwards nothing; repeatable")
    options = parser.parse_args()
    if not options.url.lower().startswith(("http://", "https://")):
        parser.error("--url must start with http:// or https://")
    run(Auctioneer(options.url, options.token), options.cell, options.first_slot, options.free_rider)
