#include "logic/clause/conclude.h"

#include "logic/clause/trivial.h"
#include "logic/term/sort.h"
#include "logic/term/unify.h"
#include "logic/term/walk.h"

/* Unifies a side of one equation, in bank 0, with a side of another. A variable does not show its
 * sort, so the equations' sorts are unified too. On failure the substitution is empty. */
static inline bool unify_sides(Substitution *substitution, Literal first, uint32_t side,
                               Literal second, uint32_t second_side, uint32_t second_bank) {
  const TermBank *terms = substitution->terms;
  if ((!terms->is_typed || unify(substitution, equation_sort(terms, first), 0,
                                 equation_sort(terms, second), second_bank)) &&
      unify(substitution, literal_side(terms, first, side), 0,
            literal_side(terms, second, second_side), second_bank))
    return true;
  substitution_undo(substitution, 0);
  return false;
}

bool unify_overlap(Substitution *substitution, Term overlap, Literal equation, uint32_t side) {
  TermBank *terms = substitution->terms;
  Term from = literal_side(terms, equation, side);
  if ((!terms->is_typed || !term_is_variable(from) ||
       unify(substitution, term_sort(terms, overlap), 0, equation_sort(terms, equation), 1)) &&
      unify(substitution, overlap, 0, from, 1))
    return true;
  substitution_undo(substitution, 0);
  return false;
}

static bool unify_atoms(ClauseStore *store, Literal first, Literal second, uint32_t second_bank,
                        bool crosswise) {
  Substitution *substitution = &store->substitution;
  const TermBank *terms = store->terms;
  if (!crosswise)
    return unify(substitution, literal_atom(first), 0, literal_atom(second), second_bank);
  if (!literal_is_equation(terms, first) || !literal_is_equation(terms, second))
    return false;
  return unify_sides(substitution, first, 0, second, 1, second_bank) &&
         unify_sides(substitution, first, 1, second, 0, second_bank);
}

/* The second literal of the inference: the partner's, or another of the main premise. */
static Literal second_literal(const ClauseStore *store, const Inference *inference,
                              LiteralSpan main) {
  const Clause *partner = clause_by_id(store, inference->partner);
  return (partner ? partner->literals : main.items)[inference->partner_literal];
}

bool inference_bind(ClauseStore *store, const Inference *inference, LiteralSpan main) {
  assert(!store->substitution.trail.count);
  if (inference->rule == RULE_COPY || inference->rule == RULE_SIMPLIFICATION)
    return true;
  Substitution *substitution = &store->substitution;
  TermBank *terms = store->terms;
  Literal first = main.items[inference->literal], second = second_literal(store, inference, main);
  uint32_t side = inference->partner_side;
  switch ((Rule)inference->rule) {
  case RULE_RESOLUTION:
    return literal_is_negative(first ^ second) && unify_atoms(store, first, second, 1, side);
  case RULE_FACTORING:
    return !literal_is_negative(first ^ second) && unify_atoms(store, first, second, 0, side);
  case RULE_EQUALITY_RESOLUTION:
    return unify(substitution, literal_side(terms, first, 0), 0, literal_side(terms, first, 1), 0);
  case RULE_EQUALITY_FACTORING:
    return unify_sides(substitution, first, inference->side, second, side, 0);
  case RULE_SUPERPOSITION:
    return unify_overlap(substitution, inference->at, second, side);
  case RULE_REWRITING:
    assert(!terms->is_typed || !term_is_variable(literal_side(terms, second, side)));
    return match(substitution, literal_side(terms, second, side),
                 term_at(terms, literal_atom(first), inference->at, NULL));
  case RULE_SUBSUMPTION_RESOLUTION:
    return subsumption_resolves(store->subsumer,
                                clause_span(clause_by_id(store, inference->partner)), main,
                                inference->literal);
  default:
    return subsumes_own_part(store->subsumer, main, inference->literal);
  }
}

/* The conclusion has room. */
static inline void add(ClauseStore *store, Literal literal) {
  store->conclusion.items[store->conclusion.count++] = literal;
}

static inline void add_instances(ClauseStore *store, LiteralSpan clause, uint32_t bank,
                                 uint32_t left_out) {
  for (uint32_t i = 0; i < clause.count; i++)
    if (i != left_out)
      add(store, literal_apply(&store->substitution, clause.items[i], bank));
}

static void add_superposed(ClauseStore *store, const Inference *inference, LiteralSpan main) {
  Term to =
      literal_side(store->terms, second_literal(store, inference, main), !inference->partner_side);
  for (uint32_t i = 0; i < main.count; i++) {
    Term atom = substitution_apply_replacing(&store->substitution, literal_atom(main.items[i]),
                                             inference->at, to);
    add(store, literal_make(atom, literal_is_negative(main.items[i])));
  }
}

static void add_equality_factor(ClauseStore *store, const Inference *inference, LiteralSpan main) {
  TermBank *terms = store->terms;
  Term first = literal_side(terms, main.items[inference->literal], !inference->side);
  Term second =
      literal_side(terms, main.items[inference->partner_literal], !inference->partner_side);
  Literal condition =
      literal_make(equation_with_sides(terms, main.items[inference->literal], first, second), true);
  for (uint32_t i = 0; i < main.count; i++)
    add(store, literal_apply(&store->substitution,
                             i == inference->literal ? condition : main.items[i], 0));
}

static Literal rewritten(ClauseStore *store, const Inference *inference, LiteralSpan main) {
  Term side =
      literal_side(store->terms, second_literal(store, inference, main), !inference->partner_side);
  Literal old = main.items[inference->literal];
  Term atom = term_replace_at(store->terms, literal_atom(old), inference->at,
                              substitution_apply_match(&store->substitution, side));
  return literal_make(atom, literal_is_negative(old));
}

static void add_conditions(ClauseStore *store, const Inference *inference) {
  const Clause *rule = clause_by_id(store, inference->partner);
  for (uint32_t i = 0; i < rule->length; i++)
    if (i != inference->partner_literal)
      add(store, literal_make(substitution_apply_match(&store->substitution,
                                                       literal_atom(rule->literals[i])),
                              literal_is_negative(rule->literals[i])));
}

/* The rules that leave the main premise's variables as they are. */
static void conclude_simplified(ClauseStore *store, const Inference *inference, LiteralSpan main) {
  Rule rule = inference->rule;
  for (uint32_t i = 0; i < main.count; i++) {
    if (rule == RULE_REWRITING && i == inference->literal)
      add(store, rewritten(store, inference, main));
    else if (rule == RULE_CONDENSATION
                 ? store->subsumer->used.items[i]
                 : rule != RULE_SUBSUMPTION_RESOLUTION || i != inference->literal)
      add(store, main.items[i]);
  }
  if (rule == RULE_REWRITING)
    add_conditions(store, inference);
  if (rule == RULE_SIMPLIFICATION)
    store->conclusion.count = literals_drop_trivial(store, store->conclusion.items, main.count);
}

void inference_conclude(ClauseStore *store, const Inference *inference, LiteralSpan main) {
  const Clause *partner = clause_by_id(store, inference->partner);
  store->conclusion.count = 0;
  vec_reserve(store->context, &store->conclusion, main.count + (partner ? partner->length : 0));
  tick(store->context, 2 + main.count);
  if (!rule_generates(inference->rule)) {
    conclude_simplified(store, inference, main);
    return;
  }
  substitution_begin_renaming(&store->substitution);
  if (inference->rule == RULE_SUPERPOSITION)
    add_superposed(store, inference, main);
  else if (inference->rule == RULE_EQUALITY_FACTORING)
    add_equality_factor(store, inference, main);
  else
    add_instances(store, main, 0,
                  inference->rule == RULE_FACTORING ? inference->partner_literal
                                                    : inference->literal);
  if (partner)
    add_instances(store, clause_span(partner), 1, inference->partner_literal);
  substitution_reserve(&store->substitution, store->substitution.fresh);
}

Clause *inference_derive(ClauseStore *store, Inference inference) {
  LiteralSpan main = clause_span(clause_by_id(store, inference.main));
  if (!inference_bind(store, &inference, main))
    return NULL;
  inference_conclude(store, &inference, main);
  substitution_undo(&store->substitution, 0);
  Literals *conclusion = &store->conclusion;
  uint32_t length = literals_drop_trivial(store, conclusion->items, conclusion->count);
  Inference chain[] = {inference, {.rule = RULE_SIMPLIFICATION}};
  return clause_new_derived(store, conclusion->items, length, chain,
                            1 + (length < conclusion->count));
}
