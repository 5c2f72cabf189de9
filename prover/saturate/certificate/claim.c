#include "saturate/certificate/claim.h"

#include "logic/clause/conclude.h"
#include "logic/clause/properties.h"
#include "logic/term/walk.h"

/* The main premise of a resolution has the negative literal, and a factor keeps the earlier one. */
static Inference in_checker_order(const ClauseStore *store, Inference inference) {
  const Clause *main = clause_by_id(store, inference.main);
  Inference turned = inference;
  turned.literal = inference.partner_literal;
  turned.partner_literal = inference.literal;
  if (inference.rule == RULE_FACTORING && inference.partner_literal < inference.literal)
    return turned;
  if (inference.rule != RULE_RESOLUTION || literal_is_negative(main->literals[inference.literal]))
    return inference;
  turned.main = inference.partner;
  turned.partner = inference.main;
  return turned;
}

static void add_instances(WitnessFinder *finder, Literals *to, const Clause *clause, uint32_t bank,
                          uint32_t left_out) {
  for (uint32_t i = 0; i < clause->length; i++) {
    if (i == left_out)
      continue;
    Literal instance = literal_apply(&finder->store->substitution, clause->literals[i], bank);
    vec_push(finder->store->context, to, instance);
  }
}

static void add_superposed(WitnessFinder *finder, const Clause *main, Term overlap, Term to) {
  vec_reserve(finder->store->context, &finder->clause, main->length);
  for (uint32_t i = 0; i < main->length; i++) {
    Term atom = substitution_apply_replacing(&finder->store->substitution,
                                             literal_atom(main->literals[i]), overlap, to);
    finder->clause.items[finder->clause.count++] =
        literal_make(atom, literal_is_negative(main->literals[i]));
  }
}

/* One witness serves each eligible literal that has the overlap, so it can rely on none of several.
 */
static uint32_t lowered_literal(TermBank *terms, const Clause *main, Inference inference) {
  for (uint32_t i = 0; i < main->length; i++)
    if (i != inference.literal && literal_is_eligible(main, i) &&
        term_contains(terms, literal_atom(main->literals[i]), inference.at))
      return NO_LITERAL;
  return inference.literal;
}

static void factor_equations(WitnessFinder *finder, Inference inference) {
  TermBank *terms = finder->store->terms;
  Literal *first = &finder->clause.items[inference.literal];
  Term other =
      literal_side(terms, finder->clause.items[inference.partner_literal], !inference.partner_side);
  *first = literal_make(
      equation_with_sides(terms, *first, literal_side(terms, *first, !inference.side), other),
      true);
}

void claim_inference(WitnessFinder *finder, Inference inference) {
  ClauseStore *store = finder->store;
  inference = in_checker_order(store, inference);
  const Clause *main = clause_by_id(store, inference.main);
  const Clause *partner = clause_by_id(store, inference.partner);
  finder->is_conclusion = true;
  finder->clause.count = finder->premise.count = 0;
  finder->lowered = inference.rule == RULE_SUPERPOSITION
                        ? lowered_literal(store->terms, main, inference)
                        : NO_LITERAL;
  if (!inference_bind(store, &inference, clause_span(main)))
    context_fail(store->context, HALT_FAULT, "an inference cannot be made again");
  substitution_begin_renaming(&store->substitution);
  add_instances(finder, &finder->premise, main, 0, NO_LITERAL);
  if (inference.rule == RULE_SUPERPOSITION)
    add_superposed(finder, main, inference.at,
                   literal_side(store->terms, partner->literals[inference.partner_literal],
                                !inference.partner_side));
  else
    add_instances(finder, &finder->clause, main, 0,
                  inference.rule == RULE_FACTORING            ? inference.partner_literal
                  : inference.rule == RULE_EQUALITY_FACTORING ? NO_LITERAL
                                                              : inference.literal);
  if (inference.rule == RULE_EQUALITY_FACTORING)
    factor_equations(finder, inference);
  if (partner)
    add_instances(finder, &finder->clause, partner, 1, inference.partner_literal);
  uint32_t variables = store->substitution.fresh;
  substitution_undo(&store->substitution, 0);
  substitution_reserve(&store->substitution, variables);
}

static void append_path(TermBank *terms, Term term, Term part, Numbers *path) {
  while (term != part) {
    const TermCell *cell = term_cell(terms, term);
    uint32_t i = 0;
    while (!term_contains(terms, cell->arguments[i], part))
      i++;
    vec_push(terms->context, path, i);
    term = cell->arguments[i];
  }
}

void claim_name(WitnessFinder *finder, Inference inference, RedundancyWitness *witness) {
  static const char *const NAMES[] = {[RULE_RESOLUTION] = "resolution",
                                      [RULE_FACTORING] = "factoring",
                                      [RULE_EQUALITY_RESOLUTION] = "equality_resolution",
                                      [RULE_EQUALITY_FACTORING] = "equality_factoring",
                                      [RULE_SUPERPOSITION] = "superposition"};
  ClauseStore *store = finder->store;
  inference = in_checker_order(store, inference);
  witness->rule = NAMES[inference.rule];
  Numbers *main = &finder->place;
  main->count = 0;
  vec_push(store->context, main, member_number(finder, inference.main));
  vec_push(store->context, main, inference.literal);
  if (inference.rule == RULE_EQUALITY_FACTORING)
    vec_push(store->context, main, inference.side);
  if (inference.rule == RULE_SUPERPOSITION)
    append_path(store->terms,
                literal_atom(clause_by_id(store, inference.main)->literals[inference.literal]),
                inference.at, main);
  number_lists_add(store->context, &witness->premises, main->items, main->count);
  if (inference.rule == RULE_EQUALITY_RESOLUTION)
    return;
  uint32_t second[] = {
      member_number(finder, inference.partner ? inference.partner : inference.main),
      inference.partner_literal, inference.partner_side};
  bool has_side = inference.rule == RULE_SUPERPOSITION || inference.rule == RULE_EQUALITY_FACTORING;
  number_lists_add(store->context, &witness->premises, second, 2 + has_side);
}

bool claim_mirror(const ClauseStore *store, Inference inference, Inference *mirror) {
  if (inference.rule != RULE_SUPERPOSITION || inference.main >= inference.partner)
    return false;
  const Clause *main = clause_by_id(store, inference.main);
  const Clause *partner = clause_by_id(store, inference.partner);
  if (main->length > 1 || partner->length > 1 ||
      !literal_is_positive_equation(store->terms, main->literals[0]))
    return false;
  uint32_t side = literal_side(store->terms, main->literals[0], 0) != inference.at;
  *mirror = (Inference){partner->id, main->id,
                        literal_side(store->terms, partner->literals[0], inference.partner_side),
                        .rule = RULE_SUPERPOSITION, .partner_side = side};
  return literal_side(store->terms, main->literals[0], side) == inference.at &&
         !term_is_variable(mirror->at);
}
