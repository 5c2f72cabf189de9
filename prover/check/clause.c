/* Clauses as sets of literals, where s=t is the same as t=s. */
#include "check/checker.h"

bool tree_is_literal(const Tree *tree) {
  TptpKind kind = tree->kind == TPTP_NOT ? tree->children[0]->kind : tree->kind;
  return kind == TPTP_APPLY || kind == TPTP_TRUE || kind == TPTP_FALSE;
}

void tree_literals(Checker *checker, const Tree *clause, Trees *literals) {
  uint32_t count = clause->kind == TPTP_OR ? clause->count : 1;
  tick(checker->context, count);
  for (uint32_t i = 0; i < count; i++) {
    const Tree *literal = clause->kind == TPTP_OR ? clause->children[i] : clause;
    check_require(checker, tree_is_literal(literal), "%s is not a literal",
                  tree_text(checker, literal));
    vec_push(checker->context, literals, literal);
  }
}

uint64_t literal_key(const Tree *literal) {
  if (literal->kind == TPTP_NOT)
    return literal_key(literal->children[0]) ^ 1;
  if (literal->kind != TPTP_APPLY)
    return literal->kind == TPTP_TRUE ? KEY_TRUE : KEY_FALSE;
  if (!tree_is_equation(literal))
    return key_pair(0, literal->id << 1);
  uint32_t left = literal->children[0]->id, right = literal->children[1]->id;
  return left < right ? key_pair(left, right << 1) : key_pair(right, left << 1);
}

static void require_subset(Checker *checker, const Trees *part, const Trees *whole,
                           const char *complaint) {
  Map *set = &checker->literal_set;
  map_clear(set);
  *map_at(checker->context, set, KEY_FALSE) = 1;
  vec_each (const Tree *, literal, whole)
    *map_at(checker->context, set, literal_key(*literal)) = 1;
  vec_each (const Tree *, literal, part)
    check_require(checker, map_get(set, literal_key(*literal)), "%s %s", complaint,
                  tree_text(checker, *literal));
}

void require_literals(Checker *checker, const TraceStep *step, const Trees *literals) {
  check_require(checker, step->is_clause, "the formula must be a clause, in the language cnf");
  Trees stated = {0};
  tree_literals(checker, step->formula, &stated);
  require_subset(checker, literals, &stated, "the formula lacks the literal");
  require_subset(checker, &stated, literals, "the rule does not give the literal");
  vec_free(checker->context, &stated);
}
