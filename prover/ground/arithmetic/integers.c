/* Integers, by branching: if a sum t of them has the value 2.5, the search decides t <= 2, whose
 * negation is rounded to t >= 3. Branching on one unknown need not end when it has no bounds, so t
 * comes from lattice.c. Where the constraints are too many for that, t is by turns an unknown x,
 * and x - k1*y1 - ... for the row x = a1*y1 + ..., with each k the integer nearest to a. Gomory's
 * cut for that row follows from this split. Bounds are rounded as they are read.
 *
 * A bounded sum may still have billions of values to step through, so now and then the unknown
 * itself is split even so. */
#include "ground/arithmetic/state.h"

enum { PLAIN_PERIOD = 16, LONGEST_SPLIT = 16, LARGEST_COEFFICIENT = 1 << 20 };

static bool is_fractional(const Solver *solver, Unknown unknown) {
  const Meaning *meaning = &solver->meanings.items[unknown];
  return meaning->monomial && meaning->is_integer &&
         !number_is_integer(unknown_value(solver, unknown));
}

bool integers_are_whole(const Solver *solver) {
  tick(solver->context, solver->meanings.count / 2);
  for (Unknown unknown = 0; unknown < solver->meanings.count; unknown++)
    if (is_fractional(solver, unknown))
      return false;
  return true;
}

/* By a hash of the number of branches: the same in every run, yet none is put off for ever. */
static Unknown choose_fractional(const Solver *solver) {
  Numbers candidates = {0};
  for (Unknown unknown = 0; unknown < solver->meanings.count; unknown++)
    if (is_fractional(solver, unknown))
      vec_push(solver->context, &candidates, unknown);
  assert(candidates.items);
  Unknown chosen = candidates.items[hash_mix(1, solver->branches) % candidates.count];
  vec_free(solver->context, &candidates);
  return chosen;
}

static Number nearest_integer(Context *context, Number number) {
  return number_floor(context, number_add(context, number, (Number){{1}, 2}));
}

/* The unknown, less whole multiples of the integers in its row. */
static Entries row_split(Solver *solver, Unknown basic) {
  Context *context = solver->context;
  Entries sum = {0};
  vec_push(context, &sum, (Entry){basic, number_of(1)});
  vec_each (const Entry, entry, &unknown_state(&solver->simplex, basic)->row)
    if (solver->meanings.items[entry->unknown].is_integer &&
        number_is_integer(unknown_value(solver, entry->unknown)) &&
        !simplex_is_fixed(&solver->simplex, entry->unknown))
      vec_push(context, &sum,
               (Entry){entry->unknown,
                       number_negate(context, nearest_integer(context, entry->coefficient))});
  return sum;
}

static bool is_modest(Context *context, const Polynomial *sum) {
  vec_each (const Summand, summand, &sum->summands)
    if (number_compare(number_absolute(context, summand->coefficient),
                       number_of(LARGEST_COEFFICIENT)) > 0)
      return false;
  return sum->summands.count <= LONGEST_SPLIT;
}

static bool branch(Solver *solver, const Entries *entries, bool at_any_size) {
  Context *context = solver->context;
  TptpDomain domain = TPTP_INT;
  vec_each (const Entry, entry, entries)
    if (solver->meanings.items[entry->unknown].domain > domain)
      domain = solver->meanings.items[entry->unknown].domain;
  Polynomial sum = polynomial_zero(domain);
  Number value = number_of(0);
  vec_each (const Entry, entry, entries) {
    Polynomial part = unknown_polynomial(solver, entry->unknown, domain);
    polynomial_add(context, &sum, entry->coefficient, &part);
    polynomial_free(context, &part);
    value = number_add(
        context, value,
        number_multiply(context, entry->coefficient, unknown_value(solver, entry->unknown)));
  }
  bool branches = at_any_size || is_modest(context, &sum);
  if (branches) {
    Term atom =
        term_operate(solver->bank, TPTP_LESSEQ, domain, polynomial_to_term(solver->bank, &sum),
                     term_numeral(solver->bank, domain, number_floor(context, value)));
    solver->branch =
        core_intern(solver->core, literal_make(atom, number_sign(value) < 0)); /* towards 0 */
  }
  polynomial_free(context, &sum);
  return branches;
}

void integers_branch(Solver *solver) {
  Unknown unknown = choose_fractional(solver);
  bool is_plain = solver->branches % PLAIN_PERIOD == PLAIN_PERIOD - 2;
  Entries sum = is_plain ? (Entries){0} : lattice_split(solver, unknown);
  bool by_lattice = sum.count > 0;
  if (solver->branches++ % 2 && !by_lattice)
    sum = row_split(solver, unknown);
  if (!sum.count || !branch(solver, &sum, by_lattice))
    branch(solver, &(Entries){&(Entry){unknown, number_of(1)}, 1, 1}, true);
  vec_free(solver->context, &sum);
}
