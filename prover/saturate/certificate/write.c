/* The members as steps, and the ordering and selection under which they are saturated. */
#include <stdlib.h>

#include "logic/clause/steps.h"
#include "logic/term/walk.h"
#include "saturate/certificate/state.h"

/* A typed equation's sort is not written, so a symbol that occurs only there does not count. */
static void mark_symbols(TermBank *terms, const Clause *member, bool *occurs) {
  Terms roots = {0}, subterms = {0};
  for (uint32_t i = 0; i < member->length; i++) {
    Literal literal = member->literals[i];
    bool is_equation = literal_is_equation(terms, literal);
    vec_push(terms->context, &roots,
             is_equation ? literal_side(terms, literal, 0) : literal_atom(literal));
    if (is_equation)
      vec_push(terms->context, &roots, literal_side(terms, literal, 1));
  }
  term_collect(terms, roots.items, roots.count, &subterms);
  vec_each (Term, term, &subterms)
    if (!term_is_variable(*term))
      occurs[term_cell(terms, *term)->symbol] = true;
  vec_free(terms->context, &roots);
  vec_free(terms->context, &subterms);
}

static int ascending(const void *left, const void *right) {
  uint64_t a = *(const uint64_t *)left, b = *(const uint64_t *)right;
  return (a > b) - (a < b);
}

static PrecedenceEntry precedence_entry(const Ordering *ordering, Symbol symbol) {
  const SymbolInfo *info = symbol_info(ordering->terms, symbol);
  const uint32_t *levels = ordering->levels.items;
  return (PrecedenceEntry){.name = info->name,
                           .kind = info->is_sort        ? "sort"
                                   : info->is_predicate ? "predicate"
                                                        : "function",
                           .arity = info->arity,
                           .weight = info->weight,
                           .level = info->is_predicate ? levels[symbol] - levels[EQUALITY] : 0};
}

static void write_ordering(Certifier *certifier) {
  Context *context = certifier->context;
  const Ordering *ordering = certifier->ordering;
  uint32_t count = ordering->terms->signature.symbols.count;
  bool *occurs = memory_new(context, bool, count);
  vec_each (Clause *, member, &certifier->members)
    mark_symbols(ordering->terms, *member, occurs);
  VEC(uint64_t) ranked = {0};
  vec_reserve(context, &ranked, (size_t)count + 1);
  for (Symbol symbol = 0; symbol < count; symbol++)
    if (occurs[symbol])
      vec_push(context, &ranked, key_pair(ordering->ranks.items[symbol], symbol));
  qsort(ranked.items, ranked.count, sizeof *ranked.items, ascending);
  vec_each (uint64_t, key, &ranked)
    vec_push(context, &certifier->certificate.precedence, precedence_entry(ordering, (Symbol)*key));
  certifier->certificate.is_lpo = ordering->is_lpo;
}

static bool is_rewrite_system(const Certifier *certifier) {
  const TermBank *terms = certifier->store->terms;
  bool has_rule = false;
  vec_each (Clause *, member, &certifier->members) {
    Literal literal = (*member)->literals[0];
    if ((*member)->length > 1 || !literal_is_equation(terms, literal))
      return false;
    if (!literal_is_negative(literal) && literal_leading_sides(*member, 0) != 1)
      return false;
    has_rule |= !literal_is_negative(literal);
  }
  return has_rule;
}

Proof certifier_proof(Certifier *certifier) {
  assert(certifier->state == CERTIFIER_DONE);
  Certificate *certificate = &certifier->certificate;
  Proof proof = {certifier->context, certificate->derivation.syntax, .certificate = certificate};
  vec_each (Clause *, member, &certifier->members) {
    Step step = clause_step(&proof, "saturation", certifier->store, *member);
    uint32_t selected[] = {proof_add(&proof, &step), member_selection(*member)};
    if (selected[1] != NO_LITERAL)
      number_lists_add(certifier->context, &certificate->selection, selected, 2);
  }
  write_ordering(certifier);
  certificate->is_rewrite_system = is_rewrite_system(certifier);
  return proof;
}
