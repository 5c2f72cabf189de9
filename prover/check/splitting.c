/* Splitting with names. Where sP <=> ![X..]: C,
 *
 *     component:  C | ~sP            split:  C | D
 *                                           --------   C and D share no variable
 *                                            sP | D
 *
 * The split is sound because ![X..,Y..]: (C | D) is then (![X..]: C) | (![Y..]: D).
 */
#include "check/checker.h"

typedef struct {
  const Tree *name, *clause;
  bool is_ground_literal;
} Naming;

/* The parent is closed, so its quantifiers bind all the variables of the clause. */
static Naming read_naming(Checker *checker, const TraceStep *parent) {
  const Tree *formula = parent->formula;
  check_require(checker,
                formula->kind == TPTP_IFF && formula->children[0]->kind == TPTP_APPLY &&
                    !formula->children[0]->count,
                "the parent %u does not define a name", parent->id);
  const Tree *clause = formula->children[1];
  while (clause->kind == TPTP_FORALL)
    clause = clause->children[0];
  return (Naming){formula->children[0], clause, clause->is_ground && tree_is_literal(clause)};
}

static const Tree *complement(Checker *checker, const Tree *literal) {
  return literal->kind == TPTP_NOT ? literal->children[0] : tree_not(checker, literal);
}

void rule_component(Checker *checker, TraceStep *step) {
  require_parents(checker, step, 1);
  Naming naming = read_naming(checker, step->parents.items[0]);
  bool is_converse = false;
  for (uint32_t i = 0; i < step->formula->count && step->formula->kind == TPTP_OR; i++)
    is_converse |= naming.is_ground_literal && step->formula->children[i] == naming.name;
  Trees literals = {0};
  tree_literals(checker, is_converse ? complement(checker, naming.clause) : naming.clause,
                &literals);
  const Tree *name = is_converse ? naming.name : tree_not(checker, naming.name);
  vec_push(checker->context, &literals, name);
  require_literals(checker, step, &literals);
  vec_free(checker->context, &literals);
}

enum { LITERAL_ABSENT, LITERAL_REMAINS, LITERAL_NAMED };

typedef struct {
  Map literals; /* by key, what becomes of a literal of the clause */
  Map taken;    /* the variables of the parts */
  Trees conclusion;
} Split;

static void take_variables(Checker *checker, Split *split, const Tree *part, const Map *renaming) {
  Numbers variables = {0};
  tree_free_variables(checker, part, &variables);
  vec_each (uint32_t, variable, &variables) {
    const Tree *image = tree_substitute(checker, tree_variable(checker, *variable), renaming);
    check_require(checker, image->kind == TPTP_VARIABLE,
                  "%s is renamed to %s, which is no variable",
                  checker->problem->variables[*variable], tree_text(checker, image));
    check_require(checker, !(*map_at(checker->context, &split->taken, image->value))++,
                  "two variables of the parts are renamed to %s", tree_text(checker, image));
  }
  vec_free(checker->context, &variables);
}

static bool take_literal(Checker *checker, Split *split, uint64_t key) {
  if (map_get(&split->literals, key) == LITERAL_ABSENT)
    return false;
  *map_at(checker->context, &split->literals, key) = LITERAL_NAMED;
  return true;
}

static void take_part(Checker *checker, Split *split, Naming naming, const cJSON *substitution) {
  Context *context = checker->context;
  Map renaming = {0};
  read_substitution(checker, substitution, &renaming);
  take_variables(checker, split, naming.clause, &renaming);
  Trees part = {0};
  tree_literals(checker, tree_substitute(checker, naming.clause, &renaming), &part);

  bool has_complement =
      naming.is_ground_literal && take_literal(checker, split, literal_key(naming.clause) ^ 1);
  if (has_complement) {
    const Tree *negated = tree_not(checker, naming.name);
    vec_push(context, &split->conclusion, negated);
  }
  if (!has_complement || map_get(&split->literals, literal_key(naming.clause))) {
    vec_each (const Tree *, literal, &part)
      check_require(checker, take_literal(checker, split, literal_key(*literal)),
                    "the clause lacks %s, which is part of %s", tree_text(checker, *literal),
                    tree_text(checker, naming.name));
    vec_push(context, &split->conclusion, naming.name);
  }
  vec_free(context, &part);
  map_free(context, &renaming);
}

static void keep_remaining(Checker *checker, Split *split, const Tree *literal) {
  Numbers variables = {0};
  tree_free_variables(checker, literal, &variables);
  vec_each (uint32_t, variable, &variables)
    check_require(checker, !map_get(&split->taken, *variable),
                  "%s shares the variable %s with a part", tree_text(checker, literal),
                  checker->problem->variables[*variable]);
  vec_free(checker->context, &variables);
  vec_push(checker->context, &split->conclusion, literal);
}

void rule_split(Checker *checker, TraceStep *step) {
  Context *context = checker->context;
  check_require(checker, step->parents.count > 1 && step->parents.items[0]->is_clause,
                "the rule takes a clause and at least one definition");
  const cJSON *substitution = first_substitution(step);
  Trees clause = {0};
  instance_literals(checker, step->parents.items[0]->formula, substitution, &clause);
  Split split = {0};
  vec_each (const Tree *, literal, &clause)
    *map_at(context, &split.literals, literal_key(*literal)) = LITERAL_REMAINS;
  for (uint32_t i = 1; i < step->parents.count; i++) {
    substitution = substitution ? substitution->next : NULL;
    take_part(checker, &split, read_naming(checker, step->parents.items[i]), substitution);
  }
  vec_each (const Tree *, literal, &clause)
    if (map_get(&split.literals, literal_key(*literal)) == LITERAL_REMAINS)
      keep_remaining(checker, &split, *literal);
  require_literals(checker, step, &split.conclusion);
  vec_free(context, &clause);
  vec_free(context, &split.conclusion);
  map_free(context, &split.literals);
  map_free(context, &split.taken);
}
