#!/usr/bin/env python3
"""Starts `qalyx serve` on loopback, submits many runs from many clients, and checks that none is lost.

Needs Python 3, and the JDK's jcmd to read the heap. Prints one line a round; exits with 1 if any run is lost or wrong.
"""
import argparse
import json
import re
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
EXAMPLE = "migraine"


def call(address, body=None):
    data = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(address, data, {"Content-Type": "application/json"})
    with DIRECT.open(request, timeout=300) as response:
        return json.load(response)


def address_of(server, output):
    deadline = time.monotonic() + 120
    while server.poll() is None and time.monotonic() < deadline:
        found = re.search(r"http://127\.0\.0\.1:\d+(?=\D)", output.read_text())
        if found:
            return found[0] + "/api"
        time.sleep(0.2)
    sys.exit("The service did not start:\n" + output.read_text())


def live_megabytes(server):
    """A class histogram collects garbage first, and its last line totals what is left."""
    histogram = subprocess.check_output(["jcmd", str(server.pid), "GC.class_histogram"], text=True)
    return int(histogram.split()[-1]) / 1e6


def submit(api, submission, seed):
    """Returns the run's id, and the seconds that the accepted request took."""
    while True:
        start = time.monotonic()
        try:
            return call(api + "/runs", {**submission, "seed": seed})["id"], time.monotonic() - start
        except urllib.error.HTTPError as refusal:
            if refusal.code != 429:
                raise
            time.sleep(int(refusal.headers["Retry-After"]))


def drain(api):
    """Waits for every run to end, and returns the longest queue seen."""
    longest = 0
    while True:
        health = call(api + "/health")
        longest = max(longest, health["queued"])
        if health["queued"] + health["running"] == 0:
            return longest
        time.sleep(0.5)


def is_right(api, run, seed, totals):
    if call(f"{api}/runs/{run}")["status"] != "done":
        return False
    results = call(f"{api}/runs/{run}/files/results.json")
    return results["provenance"]["seed"] == seed and results["base_case"]["totals"] == totals


def listed(api):
    ids = []
    while page := call(api + "/runs?limit=500&before=" + (ids[-1] if ids else ""))["runs"]:
        ids += [run["id"] for run in page]
    return ids


def measure(server, api, options):
    submission = call(f"{api}/examples/{EXAMPLE}")
    accepted = [submit(api, submission, 0)[0]]
    drain(api)
    totals = call(f"{api}/runs/{accepted[0]}/files/results.json")["base_case"]["totals"]
    print(f"After one run: heap {live_megabytes(server):.1f} MB", flush=True)
    wrong = 0
    for _ in range(options.rounds):
        seeds = range(len(accepted), len(accepted) + options.runs)
        start = time.monotonic()
        with ThreadPoolExecutor(options.clients) as clients:
            ids, waits = zip(*clients.map(lambda seed: submit(api, submission, seed), seeds))
            submitted = time.monotonic() - start
            longest = drain(api)
            ended = time.monotonic() - start
            wrong += sum(not right for right in clients.map(lambda run, seed: is_right(api, run, seed, totals), ids, seeds))
        accepted += ids
        waits = sorted(waits)
        print(f"{len(accepted)} stored: accepted in {submitted:.1f} s (median {1000 * waits[len(waits) // 2]:.0f} ms,"
              f" 99th centile {1000 * waits[len(waits) * 99 // 100]:.0f} ms), {longest} then queued,"
              f" done in {ended:.1f} s, {wrong} lost or wrong, heap {live_megabytes(server):.1f} MB", flush=True)
    complete = listed(api) == sorted(accepted, reverse=True)
    print("The list holds every accepted run once." if complete else "The list differs from the accepted runs.")
    return complete and wrong == 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("qalyx", help="the start script, such as distribution/target/qalyx/bin/qalyx")
    parser.add_argument("--runs", type=int, default=1000, help="runs in each round")
    parser.add_argument("--clients", type=int, default=20)
    parser.add_argument("--rounds", type=int, default=2)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "output.txt")
        with output.open("w") as sink:
            server = subprocess.Popen([options.qalyx, "serve", "--port", "0", "--data", Path(folder, "data")],
                                      stdout=sink, stderr=sink)
        try:
            return 0 if measure(server, address_of(server, output), options) else 1
        finally:
            server.terminate()
            server.wait()


if __name__ == "__main__":
    sys.exit(main())
