#!/usr/bin/env bash
# Times the incremental and decremental structures beside the exact engine. Needs python3.
set -euo pipefail
[[ $# -ge 2 ]] || { echo "usage: $0 USA-road-d.NY.gr.gz sx-mathoverflow.txt.gz [PART-OF-A-WORKLOAD-NAME]" >&2; exit 1; }

here=$(cd "$(dirname "$0")" && pwd)
work=$here/../artifacts/road
python3 "$here/road_updates.py" "$1" "$work"
dotnet run --project "$here/DynamicSssp.Benchmarks" -c Release -- structures "$work" "$2" "${3:-}"
