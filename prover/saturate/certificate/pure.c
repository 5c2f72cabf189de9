#include "logic/clause/introduce.h"
#include "prepare/preprocess/pool.h"
#include "saturate/certificate/certifier.h"

static Clause *unit_for(ClauseStore *store, Symbol predicate, bool negative) {
  uint32_t arity = symbol_info(store->terms, predicate)->arity;
  substitution_reserve(&store->substitution, arity);
  for (uint32_t i = 0; i < arity; i++)
    term_push(store->terms, term_variable(i));
  Literal literal = literal_make(term_make_pushed(store->terms, predicate, arity), negative);
  /* A refutation cannot use it, since no other clause has the predicate. */
  return introduce_consequence(store, &literal, 1, (Reason){.rule = "pure"});
}

void assert_pure_predicates(ClauseSet *set) {
  ClausePool pool;
  Clauses units = {0};
  pool_open(&pool, set);
  while (pool.touched.count) {
    Symbol predicate = vec_pop(&pool.touched);
    bool negative = pool_count(&pool, predicate, true);
    if (negative == (pool_count(&pool, predicate, false) > 0) ||
        !pool_is_free_predicate(&pool, predicate) ||
        symbol_info(pool.terms, predicate)->type_arguments)
      continue;
    Numbers slots = pool_list(&pool, predicate, negative);
    vec_each (uint32_t, slot, &slots)
      pool_remove(&pool, *slot);
    Clause *unit = unit_for(set->store, predicate, negative);
    vec_push(pool.context, &units, unit);
  }
  pool_close(&pool);
  vec_each (Clause *, unit, &units)
    vec_push(set->store->context, &set->clauses, *unit);
  vec_free(set->store->context, &units);
}
