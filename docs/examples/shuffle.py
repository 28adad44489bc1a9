"""A solver for Knapview: fills the knapsack in a hundred random orders.

    knap solve FILE --solver external --set 'command=python3 shuffle.py'
"""
import json
import random
import sys
import time
from decimal import Decimal

path, seed, seconds = sys.argv[1], int(sys.argv[2]), float(sys.argv[3])
deadline = time.monotonic() + (seconds or float("inf"))
random.seed(seed)
with open(path, encoding="utf-8") as file:
    instance = json.load(file, parse_float=Decimal)
n = instance["number_of_nodes"]
profits = instance.get("profits", [1] * n)
prerequisites = [set() for _ in range(n)]
for u, v in instance["edges"]:
    prerequisites[v].add(u)

best = 0
print([])
for _ in range(100):
    chosen, room = set(), instance["capacity"]
    for v in 3 * random.sample(range(n), n):
        left = [limit - weight for limit, weight in zip(room, instance["weights"][v])]
        if v not in chosen and prerequisites[v] <= chosen and min(left, default=0) >= 0:
            chosen.add(v)
            room = left
    value = sum(profits[v] for v in chosen)
    if value > best:
        best = value
        print(sorted(chosen), flush=True)
    if time.monotonic() > deadline:
        break
