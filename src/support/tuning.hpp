// The tuning constants, each with its reason, by the file that uses it.
//
// They trade time against memory, or set where starframe gives up with `unknown`, a refusal or a shorter
// message. No verdict rests on one.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>

namespace starframe::tuning {

// support/deep_stack
namespace deep_stack {
// Ending a thread makes the allocator walk its heap, which can take longer than a question. So it waits this
// long for another job.
inline constexpr std::chrono::milliseconds kLinger{200};
// Too short for a person to notice after Ctrl-C, and long enough to cost nothing.
inline constexpr std::chrono::milliseconds kTickInterval{20};
}  // namespace deep_stack

// support/linear_system
namespace linear_system {
// A lattice test takes about as long as so many branches.
inline constexpr std::size_t kEffortOfLattice = 16;
}  // namespace linear_system

// support/race
namespace race {
// About a time slice of the scheduler, and long against the cost of waking a thread.
inline constexpr std::chrono::milliseconds kTurn{4};
// How many times as long a steady racer keeps the others waiting. It covers a busy machine and large labels,
// and still bounds the loss where a racer is wrong about itself.
inline constexpr double kPatience = 50;
// A swelling racer runs in one of so many turns. It seldom wins, and would take gigabytes.
inline constexpr std::uint64_t kTurnsOfSwelling = 16;
}  // namespace race

// support/simplex
namespace simplex {
// Pivots for each row before Bland's rule takes over. Runs that end at all take one or two.
inline constexpr std::size_t kFreePivots = 20;
}  // namespace simplex

// support/stopwatch
namespace stopwatch {
// Enough for the usual spread between like tests, and for a busy machine on tiny ones.
inline constexpr double kLeast = 1;
inline constexpr double kFactor = 4;
}  // namespace stopwatch

// syntax/concepts
namespace concepts {
// Flattening without a bound would take quadratic space on a deep nest.
inline constexpr std::size_t kFlattenUpTo = 64;
}  // namespace concepts

// syntax/normalise
namespace normalise {
// The engines do better on this many roles in pairs than with further roles above them.
inline constexpr std::size_t kMostInPairs = 32;
}  // namespace normalise

// syntax/role_unions
namespace role_unions {
// Each combination is an inclusion of its own.
inline constexpr std::size_t kMaxCombinations = 1'000'000;
}  // namespace role_unions

// syntax/violation
namespace violation {
// A refusal fits one screen.
inline constexpr std::size_t kMostRefusalLines = 20;
}  // namespace violation

// datatypes/allocation
namespace allocation {
// Blocks are counted at least this far, so that variants have room to differ and partitions are reused.
inline constexpr unsigned long kAmpleValues = 1UL << 20;
// A model with more values on one element would take gigabytes.
inline constexpr unsigned long kMostListedValues = 20'000'000;
// Bounds the memory of the cache; an ontology seldom combines its ranges in as many ways.
inline constexpr std::size_t kMostPartitionsKept = 1000;
}  // namespace allocation

// datatypes/data_solver
namespace data_solver {
// Bounds the memory of the cache; few runs meet as many groups.
inline constexpr std::size_t kMostOutcomesKept = 100'000;
}  // namespace data_solver

// datatypes/partition
namespace partition {
// Each unknown set doubles the number of cells, and ontologies have one or two on a property.
inline constexpr std::size_t kMostUnknownSets = 10;
}  // namespace partition

// datatypes/swrl/arithmetic
namespace datatypes_arithmetic {
// A power with more bits takes seconds to write out.
inline constexpr std::size_t kMostPowerBits = 10'000'000;
}  // namespace datatypes_arithmetic

// datatypes/word_classes
namespace word_classes {
// A product of patterns with more states, or more counts of words, takes too much memory.
inline constexpr std::size_t kMostWordStates = 100'000;
inline constexpr std::size_t kMostWordCounts = 10'000'000;
inline constexpr unsigned long kLongestWord = 100'000'000;
}  // namespace word_classes

// io/bytes
namespace bytes {
// Large enough to hide the cost of a call, and small enough to check the budget often.
inline constexpr std::size_t kChunkBytes = std::size_t{1} << 18;
}  // namespace bytes

// io/document
namespace document {
// Names are printed by trying each prefix in turn.
inline constexpr std::size_t kMostPrefixesKept = 1000;
}  // namespace document

// io/evidence
namespace evidence {
// As many names as fit a line or two.
inline constexpr std::size_t kMostNamed = 8;
}  // namespace evidence

// io/functional/functional_reader
namespace functional_reader {
// Room for the axioms is reserved as if each were this short.
inline constexpr std::size_t kShortAxiomBytes = 40;
}  // namespace functional_reader

// io/import_finder
namespace import_finder {
// A larger file is read whole only if its name or its head fits the import.
inline constexpr std::uintmax_t kLargestProbedBytes = std::uintmax_t{32} << 20;
}  // namespace import_finder

// io/loader
namespace loader {
// Tools write an ontology's IRI near the top, after the prefixes.
inline constexpr std::size_t kHeadBytes = std::size_t{1} << 15;
}  // namespace loader

// io/markup
namespace markup {
// Deeper indentation helps no reader, and would make the text quadratic in the nesting.
inline constexpr std::size_t kDeepestIndentation = 24;
}  // namespace markup

// io/names
namespace names {
// A longer list of near matches hides the message above it.
inline constexpr std::size_t kListedMatches = 8;
}  // namespace names

// io/rdf/graph
namespace graph {
// Room for the triples is reserved as if each were this short.
inline constexpr std::size_t kShortTripleBytes = 40;
}  // namespace graph

// io/suspects
namespace suspects {
// A few examples show the kind of mistake; more would bury other warnings.
inline constexpr std::size_t kMostSuspectsShown = 10;
}  // namespace suspects

// model/evaluator
namespace evaluator {
// With fewer neighbours than this, a shallow restriction takes less time to evaluate than to look up.
inline constexpr std::size_t kFewNeighbours = 8;
// For a class with this share of the elements, a bit for each takes less room than the list does.
inline constexpr std::size_t kDenseShare = 32;
}  // namespace evaluator

// model/union_links
namespace union_links {
// A link may be needed for each pair of them.
inline constexpr std::size_t kMaxCopies = 2000;
}  // namespace union_links

// clauses/encoder_axioms
namespace encoder_axioms {
// Up to here the pairs are no more clauses than the bits, and they propagate better.
inline constexpr std::size_t kPairwiseUpTo = 12;
}  // namespace encoder_axioms

// clauses/sat_solver
namespace sat_solver {
// Conflicts in the shortest run, as in MiniSat.
inline constexpr std::uint64_t kRestartUnit = 100;
// Conflicts by activity for each one by following the clauses, which only easy calls gain from.
inline constexpr std::uint64_t kActivityShare = 8;
// Decision levels that are cheap to take again.
inline constexpr int kShortJump = 64;
// Learned clauses that are kept, and how many more after each reduction; near Glucose's figures.
inline constexpr int kFirstLearnts = 4000;
inline constexpr int kMoreLearnts = 300;
// New facts that pay for a sweep over the clauses, at least and by the number of clauses.
inline constexpr int kFactsBeforeSweep = 64;
inline constexpr int kClausesPerFact = 16;
// Lemmas up to this length prune enough to be watched for good, and so many longer ones cost little.
inline constexpr std::size_t kShortLemma = 12;
inline constexpr std::size_t kLongLemmasForGood = 1000;
// Further lemmas that are watched at a time.
inline constexpr std::size_t kLemmasOnTrial = 256;
}  // namespace sat_solver

// startypes/enumerate/closure_set
namespace closure_set {
// The depth to which the listing of labels recurses.
inline constexpr std::size_t kMostUndecided = 10'000;
// Each core label is held against each label and role set, so more of them would never be done.
inline constexpr std::size_t kMostLabels = std::size_t{1} << 22;
inline constexpr std::size_t kMostEdgeLabels = std::size_t{1} << 16;
}  // namespace closure_set

// startypes/enumerate/elimination
namespace elimination {
// A bit for each core and ray, twice over, then takes 512 MB.
inline constexpr double kMostCoresAndRays = 2e9;
}  // namespace elimination

// startypes/enumerate/enumerate
namespace enumerate {
// Core labels for a thread in one batch. A count is small, and a list of rays is not.
inline constexpr std::size_t kCountedAtOnce = 256;
inline constexpr std::size_t kListedAtOnce = 2;
}  // namespace enumerate

// startypes/enumerate/minimal
namespace minimal {
// Each place has a copy of the closure, and above this many copies of a concept the formula takes gigabytes.
inline constexpr double kMostPlacedConcepts = 3e6;
}  // namespace minimal

// startypes/enumerate/ray_classes
namespace ray_classes {
// The depth to which a listing recurses.
inline constexpr std::size_t kMostListedRays = 2000;
}  // namespace ray_classes

// cycles/witness_search
namespace witness_search {
// Each one slows every call of the solver.
inline constexpr std::size_t kGuardsAssumed = 256;
// Solver calls; most searches end within the first turn.
inline constexpr std::uint64_t kTurn = 400;
}  // namespace witness_search

// frame/census/census
namespace census {
// The equations grow with the square of this, and beyond it a round takes seconds.
inline constexpr std::size_t kMostCells = 400;
// Branches for one solution. A finer partition helps more than more branches, until there is none.
inline constexpr std::size_t kBranches = 24;
inline constexpr std::size_t kLastBranches = 5000;
// A question to the forests takes about as long as so many variables of the equations.
inline constexpr std::uint64_t kWorkOfQuestion = 4;
}  // namespace census

// frame/census/census_method
namespace census_method {
// Each individual has a variable for each cell. The others are elements like any.
inline constexpr std::size_t kMostResidents = 1000;
// The number of censuses doubles with each widening, and each holds a theory of its own.
inline constexpr std::size_t kMostWidenings = 5;
// The nth census joins in after n³ times this work, which is about a millisecond.
inline constexpr std::uint64_t kWorkBetweenStarts = 100;
// So many pairs of phase and nominal may have an atom against witness loops.
inline constexpr std::size_t kMostLoopMarks = 2000;
// The search for finite models gets one part in so many, since the segment search has a lane of its own.
inline constexpr std::uint64_t kModelSearchLag = 3;
// The work of following a sketch, for each pair of its elements.
inline constexpr std::uint64_t kWorkOfPair = 10;
}  // namespace census_method

// frame/census/equations
namespace equations {
// How far from the individuals an excerpt meets all demands. Each layer has a variable for each cell.
inline constexpr std::size_t kLayers = 4;
}  // namespace equations

// frame/forest/core_grounding
namespace core_grounding {
// About as many clauses can be looked at in the time that it takes to instantiate one.
inline constexpr std::size_t kCrowd = 64;
}  // namespace core_grounding

// frame/forest/core_growth
namespace core_growth {
// A limit above this gets no names. The choices among them would swamp the core, and the census and the
// segment search count without names.
inline constexpr std::size_t kMostNamesForLimit = 256;
}  // namespace core_growth

// frame/forest/core_solver
namespace core_solver {
// Atoms in most labels, so that reading one allocates once.
inline constexpr std::size_t kTypicalLabel = 12;
// Equalities that one exceeded limit may bring in at a time, which saves rounds at bounded memory.
inline constexpr std::uint64_t kSurplusAtOnce = 100'000;
}  // namespace core_solver

// frame/forest/nominal_loops
namespace nominal_loops {
// Up to so many pairs of phase and nominal are all marked at the first loop, which saves forests.
inline constexpr std::size_t kMarksAtOnce = 256;
}  // namespace nominal_loops

// frame/forest/tile_index
namespace tile_index {
// Older tiles seldom fit, and trying all would be quadratic.
inline constexpr std::size_t kTilesTried = 256;
}  // namespace tile_index

// frame/forest/workers
namespace workers {
// Most inputs take so little work that starting threads and their solvers would cost more than it saves.
inline constexpr std::chrono::milliseconds kTimeBeforeWorkers{2};
}  // namespace workers

// frame/segments/segment_formula
namespace segment_formula {
// Sharing costs a quadratic formula, and large ABoxes seldom need it.
inline constexpr std::size_t kShared = 16;
}  // namespace segment_formula

// frame/segments/segment_search
namespace segment_search {
// Literals of the formula, roughly. Beyond this it takes more memory than the chance is worth.
inline constexpr std::size_t kLargestFormula = 6'000'000;
// No shape of this size has a formula that fits.
inline constexpr std::size_t kLargestSize = 1000;
// Exact sizes that are tried before any is tried again.
inline constexpr std::size_t kExactSizesAtFirst = 40;
// Conflicts that take about as long as writing a small formula.
inline constexpr std::uint64_t kFirstEffort = 2000;
// Most exact sizes have no model and no short refutation, and the right one is often found at once.
inline constexpr std::uint64_t kFirstEffortOfExactSize = 400;
// Conflicts that take about as long as holding one solution against the lemmas.
inline constexpr std::uint64_t kEffortOfRound = 4;
}  // namespace segment_search

// tableau/absorption
namespace absorption {
// A longer chain of lazy definitions is cut by a primitive name, which bounds recursion through it.
inline constexpr std::uint32_t kMaxUnfolding = 10'000;
// Beyond this many disjoint classes, codes take fewer rules than pairs do.
inline constexpr std::size_t kMaxPairwise = 32;
}  // namespace absorption

// tableau/arithmetic
namespace tableau_arithmetic {
// Below this bound, merging is quicker.
inline constexpr std::uint64_t kLeastBound = 3;
// Each set of restrictions may be a variable.
inline constexpr std::size_t kMaxRestrictions = 12;
}  // namespace tableau_arithmetic

// tableau/blocking
namespace blocking {
// Later candidates seldom block where these do not.
inline constexpr int kLargerTried = 4;
inline constexpr int kAlikeTried = 8;
}  // namespace blocking

// tableau/branching
namespace branching {
// The clashes after which a search counts as hard.
inline constexpr std::uint64_t kPatience = 16;
}  // namespace branching

// tableau/counting
namespace counting {
// Fewer are read faster than they are looked up.
inline constexpr std::size_t kManyArcs = 64;
}  // namespace counting

// tableau/label
namespace label {
// Room for the label of a leaf.
inline constexpr std::uint32_t kInitialSlots = 16;
}  // namespace label

// tableau/label_cache
namespace label_cache {
// Each use of an entry compares the labels of all its anchors.
inline constexpr std::size_t kMaxAnchors = 16;
// Each new node tries all that are filed under its label.
inline constexpr std::size_t kMaxPerHash = 8;
// The labels then take some 64 MB.
inline constexpr std::size_t kMaxConcepts = 16'000'000;
}  // namespace label_cache

// tableau/lemmas
namespace lemmas {
// More lemmas at first slow down propagation by more than they prune.
inline constexpr std::size_t kFirstCapacity = 4000;
}  // namespace lemmas

// tableau/propagation
namespace propagation {
// A search in a sorted list costs about as much as this many look-ups in a label.
inline constexpr std::size_t kSearchCost = 8;
}  // namespace propagation

// tableau/prover
namespace prover {
// Real ontologies stay below these, and hard ones pass them within a few head starts.
inline constexpr std::uint64_t kBackjumps = 100;
inline constexpr std::uint64_t kIndividualsForABackjump = 8;
inline constexpr std::uint64_t kNodesForAPart = 16;
// Some 60 MB, and more for each part than the forest of any real ontology has.
inline constexpr std::size_t kFacts = 1'000'000;
inline constexpr std::size_t kFactsForAPart = 1000;
// Clashes before the first restart; most tests of real ontologies have fewer.
inline constexpr std::uint64_t kFirstPatience = 100;
// How many times over a run has opened the levels that a restart gives up.
inline constexpr std::uint64_t kWorkForALevel = 4;
}  // namespace prover

// tableau/rules
namespace tableau_rules {
// The matrix of subroles then takes 8 MB.
inline constexpr std::size_t kMaxMatrixRoles = 8192;
// A guess need not read all of a long junction.
inline constexpr std::size_t kSample = 8;
}  // namespace tableau_rules

// tableau/session
namespace session {
// A round that settles fewer names costs more than a test for each.
inline constexpr std::size_t kFew = 8;
// Without refuted wishes, a round takes about as many steps as all that went before it.
inline constexpr std::uint64_t kPatience = 8;
// Enough to expand an individual and a dozen neighbours.
inline constexpr std::uint64_t kStepsNearby = 64;
}  // namespace session

// tableau/witnesses
namespace witnesses {
// Enough for the existentials that one class inherits.
inline constexpr std::size_t kNewChildrenSearched = 32;
// Fewer marks are compared faster than they are sorted.
inline constexpr std::size_t kFew = 8;
}  // namespace witnesses

// rules/broken_instances
namespace broken_instances {
// How far built-ins may recurse beyond a model. Its case may soon be refuted, so that is not far.
inline constexpr std::size_t kRecursionAhead = 256;
}  // namespace broken_instances

// rules/grounding
namespace grounding {
// Recursion through built-ins may never end. After this much of it, and as much again for each axiom, the
// facts so far are tried for a contradiction.
inline constexpr std::size_t kFirstRecursion = 1'000;
// And after this much, about a second's work, the answer is unknown.
inline constexpr std::size_t kMostRecursion = 500'000;
inline constexpr std::size_t kRecursionForAnAxiom = 10;
// The same for recursion that starts from a case, where each round costs a model.
inline constexpr std::size_t kMostRecursiveRounds = 16;
}  // namespace grounding

// rules/instance_writer
namespace instance_writer {
// With a property for each link of an individual, a disjunct reaches its target alone. But the engines'
// tables grow with the number of properties.
inline constexpr std::size_t kLinkProperties = 32;
}  // namespace instance_writer

// solve/addition
namespace addition {
// A larger group has so many pairs that it is better compiled with the knowledge base.
inline constexpr std::size_t kLargestGroup = 16;
}  // namespace addition

// solve/decide
namespace decide {
// The engine that suits the input settles most of it within this time. After that the other joins in.
inline constexpr double kHeadStart = 0.02;
// About what the slower of the engines takes to read an axiom.
inline constexpr double kHeadStartForAnAxiom = 1e-5;
// Below this many axioms, the frame engine is as quick as the tableau on an easy ontology.
inline constexpr std::size_t kSmallOntology = 200;
// The frame engine's share of the time, where each tableau has one.
inline constexpr unsigned kFrameShare = 16;
}  // namespace decide

// solve/frame_engine
namespace frame_engine {
// Seconds in which nearly all small input has a forest, or a short refutation.
inline constexpr double kForestsAlone = 0.03;
// Seconds more for each axiom, since reading many is no sign of a hard problem.
inline constexpr double kForestsAlonePerAxiom = 2e-5;
// Seconds alone for a trace, so that small input gets the same one however busy the machine is.
inline constexpr double kTracedAlone = 2;
// The forests' time, as a multiple of that of a method which helps them on few inputs.
inline constexpr unsigned kForestShare = 4;
// Shares where the segment search has one. The growing core decides most input, but within moments; nearly
// all that takes longer is decided by the census.
inline constexpr unsigned kGrowthShare = 2;
inline constexpr unsigned kCensusShare = 2;
}  // namespace frame_engine

// solve/prepared
namespace prepared {
// Each test reads all pending assertions again, so from this share of the ontology on, they are normalised
// with it.
inline constexpr std::size_t kPendingShare = 64;
}  // namespace prepared

// solve/prober
namespace prober {
// The first is enough for a path to avoid what its first few elements are, as in "an ancestor, and no
// grandparent", and the second for the generations of a family tree. Each step multiplies the choices.
inline constexpr unsigned kFewSteps = 4;
inline constexpr unsigned kManySteps = 12;
// Far more than a test takes on a bound that suits the tableau, with its compilation.
inline constexpr double kLeastSeconds = 1;
inline constexpr double kSecondsForAnAxiom = 0.02;
}  // namespace prober

// solve/strengthen
namespace strengthen {
// Bounds the recursion through definitions.
inline constexpr unsigned kDeepest = 100;
}  // namespace strengthen

// saturate/guesses
namespace guesses {
// A long union is not tried to its end.
inline constexpr std::size_t kEnoughTried = 8;
}  // namespace guesses

// questions/classify/horn_bounds
namespace horn_bounds {
// Each round of guesses but the first saturates all over again, which is worth it only if it may spare the
// tableau this many tests.
inline constexpr std::size_t kFewTests = 16;
// One round to learn from, two that give different models, and one for what is left.
inline constexpr std::size_t kRounds = 4;
}  // namespace horn_bounds

// saturate/inspection
namespace inspection {
// The search is quadratic, and so many successors seldom have room in an at-most restriction.
inline constexpr std::size_t kMostCompared = 256;
}  // namespace inspection

// questions/classify/outline
namespace outline {
// The outline takes a second normalisation, which costs about as much as this many superclasses for each
// class.
inline constexpr std::size_t kAffordableDepth = 200;
}  // namespace outline

// saturate/saturator
namespace saturator {
// There may be exponentially many contexts, and the tableau copes better with such input. The Cell Ontology
// needs 25 for each class.
inline constexpr std::size_t kContextsForASubject = 64;
inline constexpr std::size_t kContextsForAnyInput = 4096;
// A binary search costs about as much as this many look-ups.
inline constexpr std::size_t kSearchCost = 16;
}  // namespace saturator

// questions/classify/survey
namespace survey {
// Each thread builds a forest of its own, which fewer tests do not pay for.
inline constexpr std::size_t kTasksForAThread = 4;
}  // namespace survey

// questions/query/facts
namespace facts {
// A test of one fact needs no model and reuses the tableau, so it costs a fraction of a group's.
inline constexpr std::size_t kFewFacts = 8;
}  // namespace facts

// questions/query/property_order
namespace property_order {
// Each pair is an axiom of the test, and beyond this many, compiling them costs more than the module.
inline constexpr std::size_t kMostPairs = 10'000;
}  // namespace property_order

// questions/query/small_models
namespace small_models {
// Nobody reads a model with more individuals or invented elements, and the search grows steeply with both.
inline constexpr std::size_t kMostIndividuals = 50;
inline constexpr std::size_t kMostInvented = 12;
}  // namespace small_models

// explain/forbidden_loop
namespace forbidden_loop {
// The few axioms of a justification take milliseconds, and the loop only adds to its explanation.
inline constexpr double kSecondsForLoop = 2;
}  // namespace forbidden_loop

// explain/justify
namespace justify {
// Most justifications lie among the first few axioms of the module, where a test is cheap.
inline constexpr std::size_t kNearest = 16;
}  // namespace justify

// explain/loops
namespace loops {
// The tableau needs far less for the assertions of any real ontology that it can decide at all.
inline constexpr double kSecondsForCertainPart = 30;
}  // namespace loops

// explain/model_text
namespace model_text {
// What fits on a screen.
inline constexpr std::size_t kMostElementsDescribed = 30;
inline constexpr std::size_t kMostEdgesDescribed = 12;
}  // namespace model_text

// explain/time_share
namespace time_share {
// Most readings of real ontologies need less than the first slice, and with this growth the abandoned
// attempts of a task cost a third of its last slice.
inline constexpr double kFirstSlice = 0.5;
inline constexpr double kSliceGrowth = 4;
// An attempt that is not this much longer than the last would most likely end in the same way.
inline constexpr double kWorthRetrying = 1.5;
// The part of the time that is kept for a task to unwind, and for the result to be written.
inline constexpr double kReservedPart = 0.08;
}  // namespace time_share

// api/typed_input
namespace typed_input {
// More warnings of one kind would hide the others.
inline constexpr std::size_t kMostWarnings = 10;
}  // namespace typed_input

}  // namespace starframe::tuning
