/* Gives each symbol a vector by passing messages over the input. A symbol starts from its counts.
 * Then, in each round, the input's terms and clauses are embedded with the symbols' vectors, and
 * each symbol is embedded anew from the terms and clauses in which it occurs. */
#include "logic/term/sort.h"
#include "saturate/heuristics/embedding.h"

enum {
  ROUNDS = 2,
  MOST_INPUT = 1000000, /* symbols and variables; a larger input gets no round */
};

typedef struct {
  VectorList heads;   /* the terms that it is the top of */
  VectorList parents; /* the terms that have one of those as an argument */
  VectorList clauses;
} Neighbours;

typedef struct {
  Embedder *embedder;
  const Clauses *inputs;
  Neighbours *neighbours; /* by symbol */
  Vector *clauses;        /* by input clause */
  VectorList all, goals;  /* of those */
} InputGraph;

static void embed_new_symbol(Embedder *embedder, const SymbolInfo *info, SymbolUse use,
                             uint32_t operands, uint32_t distance, Vector *result) {
  const float features[] = {(float)!info,
                            (float)(info && info->is_predicate),
                            (float)(info == symbol_info(embedder->store->terms, EQUALITY)),
                            (float)(info && info->origin == SYMBOL_SKOLEM),
                            (float)(info && info->origin == SYMBOL_DEFINITION),
                            (float)(info && info->is_distinct),
                            (float)!operands,
                            logarithm(operands),
                            (float)use.in_goal,
                            logarithm(use.count),
                            logarithm(use.literals[0]),
                            logarithm(use.literals[1]),
                            (float)distance};
  layer_apply(embedder->evaluator, LAYER_NEW_SYMBOL, features, NULL, result);
}

static void start_symbols(Embedder *embedder, const SymbolUse *uses) {
  const TermBank *terms = embedder->store->terms;
  embed_new_symbol(embedder, NULL, (SymbolUse){0}, 0, 0, &embedder->variable);
  embed_new_symbol(embedder, &(SymbolInfo){.is_distinct = true}, (SymbolUse){0}, 0, 0,
                   &embedder->numeral);
  for (Symbol symbol = 0; symbol < embedder->symbol_count; symbol++)
    if (uses[symbol].count || symbol == EQUALITY || terms->arithmetic)
      embed_new_symbol(embedder, symbol_info(terms, symbol), uses[symbol],
                       symbol_operands(terms, symbol), symbol_distance(embedder->extractor, symbol),
                       &embedder->symbols[symbol]);
}

static void note_clause(InputGraph *graph, Term term, const Vector *clause) {
  const TermBank *terms = graph->embedder->store->terms;
  if (term_is_variable(term) || term_is_sort(terms, term))
    return;
  const TermCell *cell = term_cell(terms, term);
  VectorList *clauses = &graph->neighbours[cell->symbol].clauses;
  if (!clauses->count || vec_last(clauses) != clause)
    vec_push(terms->context, clauses, clause);
  tick(terms->context, 1);
  for (uint32_t i = 0; i < cell->arity; i++)
    note_clause(graph, cell->arguments[i], clause);
}

static void note_term(InputGraph *graph, Term term, const Vector *vector) {
  const TermBank *terms = graph->embedder->store->terms;
  const TermCell *cell = term_cell(terms, term);
  vec_push(terms->context, &graph->neighbours[cell->symbol].heads, vector);
  for (uint32_t i = 0; i < cell->arity; i++)
    if (!term_is_variable(cell->arguments[i]) && !term_is_sort(terms, cell->arguments[i]))
      vec_push(terms->context,
               &graph->neighbours[term_cell(terms, cell->arguments[i])->symbol].parents, vector);
  tick(terms->context, 1);
}

/* Each round puts its vectors in the same places, so the lists of the first serve all. */
static void list_neighbours(InputGraph *graph) {
  const Embedder *embedder = graph->embedder;
  Context *context = embedder->store->context;
  for (uint32_t i = 0; i < embedder->terms.count; i++)
    note_term(graph, embedder->terms.items[i], embedder->term_vectors.items[i]);
  for (uint32_t i = 0; i < graph->inputs->count; i++) {
    const Clause *clause = graph->inputs->items[i];
    vec_push(context, &graph->all, &graph->clauses[i]);
    if (clause->from_goal)
      vec_push(context, &graph->goals, &graph->clauses[i]);
    for (uint32_t j = 0; j < clause->length && clause->size <= MOST_WALKED; j++)
      note_clause(graph, literal_atom(clause->literals[j]), &graph->clauses[i]);
  }
}

static Slot slot_of(const VectorList *list) {
  return (Slot){list->items, list->count};
}

static void embed_problem(InputGraph *graph) {
  Embedder *embedder = graph->embedder;
  layer_apply(embedder->evaluator, LAYER_PROBLEM, problem_features(embedder->extractor),
              (const Slot[]){slot_of(&graph->goals), slot_of(&graph->all)}, &embedder->problem);
}

static void embed_inputs(InputGraph *graph) {
  Embedder *embedder = graph->embedder;
  for (uint32_t i = 0; i < graph->inputs->count; i++) {
    const Clause *clause = graph->inputs->items[i];
    float features[CLAUSE_FEATURES];
    clause_features(embedder->extractor, inference_copy(clause->id), clause_span(clause), features);
    embed_clause(embedder, LAYER_INPUT_CLAUSE, features, clause_span(clause),
                 (const Vector *const[]){&embedder->problem, NULL}, &graph->clauses[i]);
  }
}

static void embed_symbols(InputGraph *graph) {
  Embedder *embedder = graph->embedder;
  for (Symbol symbol = 0; symbol < embedder->symbol_count; symbol++) {
    const Neighbours *near = &graph->neighbours[symbol];
    const Vector *before = &embedder->symbols[symbol];
    const Slot slots[] = {{&before, 1},
                          slot_of(&near->heads),
                          slot_of(&near->parents),
                          slot_of(&near->clauses),
                          slot_of(&near->clauses)};
    if (near->heads.count)
      layer_apply(embedder->evaluator, LAYER_SYMBOL, NULL, slots, &embedder->symbols[symbol]);
  }
}

static void free_graph(InputGraph *graph) {
  Embedder *embedder = graph->embedder;
  Context *context = embedder->store->context;
  for (Symbol symbol = 0; symbol < embedder->symbol_count; symbol++) {
    vec_free(context, &graph->neighbours[symbol].heads);
    vec_free(context, &graph->neighbours[symbol].parents);
    vec_free(context, &graph->neighbours[symbol].clauses);
  }
  memory_free(context, graph->neighbours, embedder->symbol_count * sizeof(Neighbours));
  memory_free(context, graph->clauses, graph->inputs->count * sizeof(Vector));
  vec_free(context, &graph->all);
  vec_free(context, &graph->goals);
  map_free(context, &embedder->term_places);
}

static void pass_messages(InputGraph *graph) {
  Embedder *embedder = graph->embedder;
  graph->neighbours = memory_new(embedder->store->context, Neighbours, embedder->symbol_count);
  graph->clauses = memory_new(embedder->store->context, Vector, graph->inputs->count);
  for (uint32_t round = 0; round < ROUNDS; round++) {
    embed_inputs(graph);
    if (!round)
      list_neighbours(graph);
    embed_symbols(graph);
    embed_problem(graph);
    embedder_forget_terms(embedder);
  }
  free_graph(graph);
}

Embedder *embedder_new(Evaluator *evaluator, ClauseStore *store, const SymbolUse *uses,
                       const Clauses *inputs) {
  uint32_t count = store->terms->signature.symbols.count;
  Embedder *embedder = memory_new(store->context, Embedder, 1);
  *embedder = (Embedder){store, evaluator, feature_extractor_new(store, uses, inputs),
                         memory_new(store->context, Vector, count), .symbol_count = count};
  InputGraph graph = {embedder, .inputs = inputs};
  start_symbols(embedder, uses);
  embed_problem(&graph);
  uint64_t size = 0;
  vec_each (Clause *, clause, inputs)
    size += (*clause)->size <= MOST_WALKED ? (*clause)->size : 1;
  if (size <= MOST_INPUT)
    pass_messages(&graph);
  return embedder;
}
