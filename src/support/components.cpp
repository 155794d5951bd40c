#include "support/components.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace starframe {

std::vector<std::size_t> strongComponents(std::size_t vertices, const Arcs& arcs) {
  const boost::compressed_sparse_row_graph<> graph(boost::edges_are_unsorted_multi_pass, arcs.begin(),
                                                   arcs.end(), vertices);
  std::vector<std::size_t> component(vertices);
  boost::strong_components(
      graph, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, graph)));
  return component;
}

}  // namespace starframe
