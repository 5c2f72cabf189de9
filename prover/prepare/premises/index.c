#include "prepare/premises/index.h"

#include "prepare/clausify/clausifier.h"

typedef struct {
  Context *context;
  PremiseIndex *index;
  const TptpProblem *problem;
} Indexing;

static void add_key(const Indexing *indexing, PremiseKey key) {
  PremiseIndex *index = indexing->index;
  PremiseList *list = &index->lists.items[key];
  uint32_t formula = index->ends.count;
  if (list->latest > premise_index_start(index, formula))
    return;
  vec_push(indexing->context, &index->occurrences, (PremiseOccurrence){key, formula, list->latest});
  list->latest = index->occurrences.count;
  list->count++;
}

static void add_symbol(const Indexing *indexing, uint32_t number, unsigned signs) {
  const TptpSymbol *symbol = &indexing->problem->symbols[number];
  if (number == TPTP_EQUALITY || symbol->kind == TPTP_SORT || symbol->operation > TPTP_NUMBER)
    return;
  if (symbol->kind != TPTP_PREDICATE || signs & POSITIVE)
    add_key(indexing, premise_key(number, false));
  if (symbol->kind == TPTP_PREDICATE && signs & NEGATIVE)
    add_key(indexing, premise_key(number, true));
}

static unsigned signs_of_child(const TptpNode *node, const TptpNode *child, unsigned signs) {
  unsigned flipped = signs == BOTH_POLARITIES ? signs : signs ^ BOTH_POLARITIES;
  bool is_first = child == node + 1;
  switch (node->kind) {
  case TPTP_AND:
  case TPTP_OR:
  case TPTP_FORALL:
  case TPTP_EXISTS:
    return signs;
  case TPTP_NOT:
  case TPTP_NOR:
  case TPTP_NAND:
    return flipped;
  case TPTP_IMPLIES:
    return is_first ? flipped : signs;
  case TPTP_IMPLIED:
    return is_first ? signs : flipped;
  default:
    return BOTH_POLARITIES;
  }
}

static void add_tree(const Indexing *indexing, const TptpNode *node, unsigned signs) {
  tick(indexing->context, 1);
  if (node->kind == TPTP_APPLY)
    add_symbol(indexing, node->value, signs);
  tptp_each_child (child, node)
    add_tree(indexing, child, signs_of_child(node, child, signs));
}

/* Also takes away what an unwound update has left of the next formula. */
static void keep_formulas(PremiseIndex *index, uint32_t count) {
  index->ends.count = count;
  while (index->occurrences.count > premise_index_start(index, count)) {
    PremiseOccurrence last = vec_pop(&index->occurrences);
    index->lists.items[last.key].latest = last.earlier;
    index->lists.items[last.key].count--;
  }
  while (index->goals.count && vec_last(&index->goals) >= count)
    index->goals.count--;
}

void premise_index_update(Context *context, PremiseIndex *index, TptpProblem *problem) {
  keep_formulas(index,
                problem->unchanged < index->ends.count ? problem->unchanged : index->ends.count);
  problem->unchanged = problem->formula_count;
  vec_extend(context, &index->lists, premise_key(problem->symbol_count, false));
  Indexing indexing = {context, index, problem};
  for (uint32_t i = index->ends.count; i < problem->formula_count; i++) {
    const TptpFormula *formula = &problem->formulas[i];
    bool is_negated = tptp_is_goal(formula->role);
    add_tree(&indexing, formula->root, is_negated ? NEGATIVE : POSITIVE);
    if (is_negated || formula->role == TPTP_NEGATED_CONJECTURE)
      vec_push(context, &index->goals, i);
    vec_push(context, &index->ends, index->occurrences.count);
  }
}
