// Two native baselines on the files that road_updates.py writes; the source is vertex 1.
//   boost   Boost Graph's Dijkstra from scratch on its compressed sparse row graph
//   repair  textbook subtree repair (after Ramalingam and Reps) with a binary heap
// Prints "name value" lines: times in microseconds, and after each file the number of reached
// vertices and the sum of their distances, as Boost computes them.
// The repair runs once, as the caller alternates it with the library and keeps the best of each.
// run.sh builds and runs this.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <numeric>
#include <queue>

using Distance = long long;
constexpr Distance Unreached = 1LL << 61;
constexpr int BoostRuns = 5;

struct Arc { int other; Distance weight; };
struct Update { int source, target; Distance weight; };  // weight Unreached removes the arc
using Adjacency = std::vector<std::vector<Arc>>;

static double now() {
    return std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

static Arc* find(std::vector<Arc>& arcs, int other) {
    for (Arc& arc : arcs)
        if (arc.other == other) return &arc;
    return nullptr;
}

static void put(std::vector<Arc>& arcs, int other, Distance weight) {
    Arc* arc = find(arcs, other);
    if (!arc && weight != Unreached) arcs.push_back({other, weight});
    else if (arc && weight != Unreached) arc->weight = weight;
    else if (arc) { *arc = arcs.back(); arcs.pop_back(); }
}

struct Repair {
    Adjacency out, in;
    std::vector<Distance> distance;
    std::vector<int> parent, subtree;
    using Entry = std::pair<Distance, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;

    Repair(Adjacency forward, Adjacency backward)
        : out(std::move(forward)), in(std::move(backward)), distance(out.size(), Unreached), parent(out.size(), -1) {
        offer(0, -1, 0);
        settle();
    }

    void offer(int vertex, int from, Distance candidate) {
        if (candidate >= distance[vertex]) return;
        distance[vertex] = candidate;
        parent[vertex] = from;
        queue.push({candidate, vertex});
    }

    void settle() {
        while (!queue.empty()) {
            auto [key, vertex] = queue.top();
            queue.pop();
            if (key != distance[vertex]) continue;
            for (const Arc& arc : out[vertex]) offer(arc.other, vertex, key + arc.weight);
        }
    }

    void detach(int root) {
        subtree.assign(1, root);
        for (size_t i = 0; i < subtree.size(); i++)
            for (const Arc& arc : out[subtree[i]])
                if (parent[arc.other] == subtree[i]) subtree.push_back(arc.other);
        for (int vertex : subtree) { distance[vertex] = Unreached; parent[vertex] = -1; }
        for (int vertex : subtree) {
            Distance best = Unreached;
            int from = -1;
            for (const Arc& arc : in[vertex])
                if (distance[arc.other] + arc.weight < best) { best = distance[arc.other] + arc.weight; from = arc.other; }
            offer(vertex, from, best);
        }
    }

    void apply(const Update& update) {
        put(out[update.source], update.target, update.weight);
        put(in[update.target], update.source, update.weight);
        Distance through = distance[update.source] + update.weight;
        if (parent[update.target] == update.source && through > distance[update.target]) detach(update.target);
        else offer(update.target, update.source, through);
        settle();
    }
};

static std::vector<Distance> boostDistances(const Adjacency& out, double& bestTime) {
    std::vector<std::pair<int, int>> ends;
    std::vector<Distance> weights, distance(out.size());
    std::vector<int> parent(out.size());
    for (size_t vertex = 0; vertex < out.size(); vertex++)
        for (const Arc& arc : out[vertex]) { ends.push_back({vertex, arc.other}); weights.push_back(arc.weight); }
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Distance, boost::no_property, int, int>
        graph(boost::edges_are_sorted, ends.begin(), ends.end(), weights.begin(), out.size());
    auto index = get(boost::vertex_index, graph);
    bestTime = 1e18;
    for (int run = 0; run < BoostRuns; run++) {
        double start = now();
        boost::dijkstra_shortest_paths(graph, 0, boost::weight_map(get(boost::edge_bundle, graph))
            .distance_map(boost::make_iterator_property_map(distance.begin(), index))
            .predecessor_map(boost::make_iterator_property_map(parent.begin(), index))
            .distance_inf(Unreached));
        bestTime = std::min(bestTime, now() - start);
    }
    return distance;
}

static Repair readGraph(const std::string& path) {
    std::ifstream file(path);
    Adjacency out, in;
    for (std::string line; std::getline(file, line);) {
        int u, v;
        Distance weight;
        if (sscanf(line.c_str(), "p sp %d", &u) == 1) { out.resize(u); in.resize(u); }
        if (sscanf(line.c_str(), "a %d %d %lld", &u, &v, &weight) != 3) continue;
        if (Arc* known = find(out[u - 1], v - 1)) weight = std::min(weight, known->weight);
        put(out[u - 1], v - 1, weight);
        put(in[v - 1], u - 1, weight);
    }
    if (out.empty()) throw std::runtime_error("no DIMACS graph in " + path);
    return Repair(std::move(out), std::move(in));
}

static std::vector<Update> readUpdates(const std::string& path) {
    std::ifstream file(path);
    std::vector<Update> updates;
    for (std::string verb; file >> verb;) {
        Update update{0, 0, Unreached};
        file >> update.source >> update.target;
        if (verb != "remove") file >> update.weight;
        updates.push_back({update.source - 1, update.target - 1, update.weight});
    }
    if (updates.empty()) throw std::runtime_error("no updates in " + path);
    return updates;
}

int main(int argc, char** argv) {
    if (argc != 2) { std::cerr << "usage: native_peers DIR\n"; return 2; }
    std::string folder = argv[1];
    Repair state = readGraph(folder + "/graph.gr");
    double time;
    boostDistances(state.out, time);
    std::cout << "boost.dijkstra " << time << "\n";

    for (std::string phase : {"closures", "openings", "traffic"}) {
        std::vector<Update> updates = readUpdates(folder + "/" + phase + ".txt");
        state = Repair(state);  // a fresh copy lays the lists out in vertex order, which is their best case
        std::vector<double> times;
        for (const Update& update : updates) {
            double start = now();
            state.apply(update);
            times.push_back(now() - start);
        }
        std::sort(times.begin(), times.end());
        if (boostDistances(state.out, time) != state.distance) { std::cerr << "repair differs from Boost\n"; return 1; }
        Distance sum = 0, reached = 0;
        for (Distance d : state.distance)
            if (d != Unreached) { sum += d; reached++; }
        std::cout << phase << ".repair.mean " << std::accumulate(times.begin(), times.end(), 0.0) / times.size() << "\n"
                  << phase << ".repair.median " << times[times.size() / 2] << "\n"
                  << phase << ".repair.p99 " << times[times.size() * 99 / 100] << "\n"
                  << phase << ".reached " << reached << "\n"
                  << phase << ".sum " << sum << "\n";
    }
}
