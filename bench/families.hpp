// Ontologies of any size, as text. Those without a syntax in their name are in functional syntax.
#pragma once

#include <cstddef>
#include <string>

namespace starframe::bench {

using Family = std::string (*)(std::size_t size);

// A tree of `size` classes, each with a label, a parent and a part-of restriction, laid out as Protégé does.
std::string anatomy(std::size_t size);
std::string anatomyRdfXml(std::size_t size);
std::string anatomyOwlXml(std::size_t size);
std::string anatomyTurtle(std::size_t size);
std::string anatomyManchester(std::size_t size);
std::string anatomyObo(std::size_t size);

// Roles r0 … r(size), each defined by chains on both sides of the one before.
std::string roleTower(std::size_t size);

// Consistent: every model holds a binary tree of this depth.
std::string binaryTree(std::size_t size);
// Consistent: `size` successors of an individual, each with a hard 3-CNF of its own.
std::string hardBranches(std::size_t size);
std::string hardBranchesOver(std::size_t size, std::size_t names);  // with so many names in each 3-CNF
// Inconsistent: size + 1 pigeons in `size` holes, one step from an individual.
std::string pigeonholes(std::size_t size);
// Consistent: `size` individuals in a ring, with a functional role and a disjunction on each.
std::string ring(std::size_t size);
// Consistent: a counter of `size` bits along a functional role must reach its last value.
std::string counter(std::size_t size);
// Consistent: `size` disjoint goals, each to be met again and again along one functional role.
std::string rivalGoals(std::size_t size);

// Few constraints, so that the valid star-types multiply with `size`.
std::string looseRestrictions(std::size_t size);

}  // namespace starframe::bench
