#!/usr/bin/env bash
# Times batches, what-if and snapshots on a large road network, and the failure oracles on a small one. Needs python3.
set -euo pipefail
[[ $# -eq 2 ]] || { echo "usage: $0 USA-road-d.NY.gr.gz rome99.gr" >&2; exit 1; }

here=$(cd "$(dirname "$0")" && pwd)
work=$here/../artifacts/road
python3 "$here/road_updates.py" "$1" "$work"
dotnet run --project "$here/DynamicSssp.Benchmarks" -c Release -- features "$work" "$2"
