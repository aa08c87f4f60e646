#!/usr/bin/env bash
# Times the library beside Boost, a C++ repair and QuikGraph on a DIMACS road network.
# Needs python3, g++ and Boost Graph (Debian: libboost-graph-dev).
set -euo pipefail
[[ $# -eq 1 ]] || { echo "usage: $0 GRAPH.gr[.gz]" >&2; exit 1; }

here=$(cd "$(dirname "$0")" && pwd)
work=$here/../artifacts/road
python3 "$here/road_updates.py" "$1" "$work"
g++ -std=c++17 -O3 -march=native -DNDEBUG "$here/native_peers.cpp" -o "$work/native_peers"
dotnet run --project "$here/DynamicSssp.Benchmarks" -c Release -- road "$work"
