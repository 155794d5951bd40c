#include "cycles/witness_loops.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <unordered_map>

namespace starframe {

std::vector<Clause> clausesAgainstLoops(const std::vector<WitnessEdge>& edges) {
  std::unordered_map<std::size_t, std::size_t> vertices(2 * edges.size());
  const auto vertex = [&](std::size_t name) {
    return vertices.try_emplace(name, vertices.size()).first->second;
  };
  std::vector<std::pair<std::size_t, std::size_t>> ends;
  std::vector<Lit> literals;
  for (const WitnessEdge& edge : edges) {
    ends.emplace_back(vertex(edge.from), vertex(edge.to));
    literals.push_back(edge.lit);
  }
  const boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Lit> graph(
      boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), literals.begin(), vertices.size());
  std::vector<std::size_t> component(vertices.size());
  std::vector<bool> done(boost::strong_components(
      graph, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, graph))));

  // Breadth first from the component's first vertex, until an edge leads back to it.
  std::vector<Clause> clauses;
  std::vector<std::pair<std::size_t, Lit>> cameBy(vertices.size());
  for (std::size_t start = 0; start < vertices.size(); ++start) {
    if (done[component[start]]) continue;
    done[component[start]] = true;
    std::vector<std::size_t> queue{start};
    for (std::size_t next = 0; next < queue.size() && !cameBy[start].second.valid(); ++next) {
      for (const auto edge : boost::make_iterator_range(out_edges(queue[next], graph))) {
        const std::size_t to = target(edge, graph);
        if (component[to] != component[start] || cameBy[to].second.valid()) continue;
        cameBy[to] = {queue[next], graph[edge]};
        queue.push_back(to);
      }
    }
    if (!cameBy[start].second.valid()) continue;
    Clause& clause = clauses.emplace_back();
    for (std::size_t at = start; clause.empty() || at != start; at = cameBy[at].first)
      clause.push_back(~cameBy[at].second);
  }
  return clauses;
}

}  // namespace starframe
