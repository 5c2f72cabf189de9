/* A refutation is a list of steps, each of which follows by its rule from earlier ones, and the
 * last of which is $false. A goal is listed as an input but is not assumed: it may only be negated.
 */
#include <assert.h>
#include <string.h>

#include "check/checker.h"

typedef struct {
  const char *name;
  RuleParents parents;
  unsigned fields;
  void (*check)(Checker *checker, TraceStep *step);
} CheckedRule;

static const CheckedRule rules[] = {
#define RULE(name, parents, fields) {#name, parents, fields, rule_##name},
#define ALIAS(name, rule)
#include "check/rules.def"
#undef RULE
#undef ALIAS
};

static const struct {
  const char *name, *rule;
} aliases[] = {
#define RULE(name, parents, fields)
#define ALIAS(name, rule) {#name, #rule},
#include "check/rules.def"
};

static const CheckedRule *find_rule(Checker *checker, const char *name) {
  for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++)
    if (!strcmp(aliases[i].name, name))
      name = aliases[i].rule;
  for (size_t i = 0; i < sizeof rules / sizeof *rules; i++)
    if (!strcmp(rules[i].name, name))
      return &rules[i];
  check_reject(checker, "the rule is unknown");
}

void require_parents(Checker *checker, const TraceStep *step, uint32_t count) {
  check_require(checker, step->parents.count == count, "the rule takes %u parent%s, not %u", count,
                count == 1 ? "" : "s", step->parents.count);
}

void require_fresh_name(Checker *checker, const char *name) {
  check_require(checker, checker->symbol_is_fresh,
                "%s is not new: it is in the problem or an earlier step", name);
}

void require_new_symbol(Checker *checker, const Expression *application) {
  const char *name = field_string(checker, checker->current->json, "symbol");
  require_fresh_name(checker, name);
  const TptpSymbol *symbol =
      application->kind == TPTP_APPLY ? &checker->problem->symbols[application->value] : NULL;
  check_require(
      checker,
      symbol && application->value >= checker->earlier_symbols && !strcmp(symbol->name, name),
      "%s does not begin with the new symbol %s", check_quote(checker, application), name);
  check_require(checker,
                symbol->kind != TPTP_OBJECT && symbol->kind != TPTP_NUMERAL && *name != '$',
                "%s has a meaning already, so it cannot be a new symbol", name);
  *map_at(checker->context, &checker->introduced, application->value) = checker->step_count + 1;
}

const cJSON *first_substitution(const TraceStep *step) {
  const cJSON *substitutions = field_optional(step->json, "substitutions");
  return substitutions ? substitutions->child : NULL;
}

void read_substitution(Checker *checker, const TraceStep *parent, const cJSON *substitution,
                       Map *bindings) {
  const cJSON *binding = NULL;
  cJSON_ArrayForEach(binding, substitution) {
    const Expression *variable = expression_parse(checker, TPTP_A_TERM, binding->string);
    check_require(checker, variable->kind == TPTP_VARIABLE && !map_get(bindings, variable->value),
                  "a substitution binds %s, which is no variable or is bound twice",
                  binding->string);
    check_require(checker, cJSON_IsString(binding), "the term for %s is not a string",
                  binding->string);
    TptpFragment fragment =
        map_get(&parent->type_variables, variable->value) ? TPTP_A_SORT : TPTP_A_TERM;
    const Expression *term = expression_parse(checker, fragment, binding->valuestring);
    check_require(checker, term != checker->booleans && term != checker->types,
                  "%s is neither a term nor a type argument", binding->valuestring);
    *map_at(checker->context, bindings, variable->value) = term->id;
  }
}

void instance_literals(Checker *checker, const TraceStep *parent, const cJSON *substitution,
                       Expressions *literals) {
  uint32_t first = literals->count;
  append_literals(checker, parent->formula, literals);
  Map bindings = {0};
  read_substitution(checker, parent, substitution, &bindings);
  require_instance_sorts(checker, parent->closure, parent->formula, &bindings);
  for (uint32_t i = first; i < literals->count && bindings.count; i++)
    literals->items[i] = expression_substitute(checker, literals->items[i], &bindings);
  map_free(checker->context, &bindings);
}

static void read_parents(Checker *checker, TraceStep *step, RuleParents kind) {
  const cJSON *parents = field_array(checker, step->json, "parents"), *item = NULL;
  cJSON_ArrayForEach(item, parents) {
    uint32_t id = field_number(checker, item, UINT32_MAX, "a parent");
    uint32_t place = map_get(&checker->step_by_id, id);
    check_require(checker, place, "the parent %u is not an earlier step", id);
    const TraceStep *parent = &checker->steps[place - 1];
    check_require(checker, parent->is_goal == (kind == FROM_GOALS),
                  parent->is_goal ? "the parent %u is a conjecture, which may only be negated"
                                  : "the parent %u is not a conjecture of the problem",
                  id);
    check_require(checker, parent->is_clause || kind != FROM_CLAUSES,
                  "the parent %u is not a clause", id);
    vec_push(checker->context, &step->parents, parent);
    step->needs_goal |= parent->needs_goal;
  }
  tick(checker->context, step->parents.count);
  if (kind == FROM_GOALS)
    require_all_goals(checker, step);
}

static void require_substitutions_fit(Checker *checker, const TraceStep *step) {
  if (!field_optional(step->json, "substitutions"))
    return;
  const cJSON *substitutions = field_array(checker, step->json, "substitutions"), *item = NULL;
  cJSON_ArrayForEach(item, substitutions)
      check_require(checker, cJSON_IsObject(item), "a substitution is not an object");
  uint32_t count = (uint32_t)cJSON_GetArraySize(substitutions);
  check_require(checker, count == step->parents.count, "there are %u substitutions for %u parents",
                count, step->parents.count);
}

/* A reader of the trace would show such a field, although the rule has not looked at it. */
static void require_no_other_fields(Checker *checker, const TraceStep *step, unsigned fields) {
  static const struct {
    const char *key;
    StepFields field;
  } keys[] = {{"literals", HAS_LITERALS},   {"sides", HAS_SIDES},
              {"positions", HAS_POSITIONS}, {"source", HAS_SOURCE},
              {"symbol", HAS_SYMBOL},       {"variable", HAS_WITNESS},
              {"term", HAS_WITNESS},        {"coefficients", HAS_COEFFICIENTS}};
  for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
    check_require(checker, fields & keys[i].field || !field_is_stated(step->json, keys[i].key),
                  "the rule has no `%s`", keys[i].key);
  for (const cJSON *map = first_substitution(step); map; map = map->next)
    check_require(checker, fields & HAS_BINDINGS || !map->child, "the rule substitutes nothing");
}

/* In TSTP the role says whether a step is assumed, follows from its parents, or denies them. */
static void require_role(Checker *checker, const TraceStep *step, const CheckedRule *rule) {
  if (step->input || !field_optional(step->json, "role"))
    return;
  const char *role = rule->parents == FROM_GOALS      ? "negated_conjecture"
                     : rule->check == rule_definition ? "definition"
                                                      : "plain";
  check_require(checker, !strcmp(field_string(checker, step->json, "role"), role),
                "the role must be %s", role);
}

static void read_formula(Checker *checker, TraceStep *step) {
  const char *language = field_string(checker, step->json, "language");
  step->is_clause = !strcmp(language, "cnf");
  check_require(checker, step->is_clause || !strcmp(language, "fof"),
                "the language is neither cnf nor fof");
  step->formula = expression_parse(checker, step->is_clause ? TPTP_A_CLAUSE : TPTP_A_FORMULA,
                                   field_string(checker, step->json, "formula"));
  step->closure = step->formula;
  if (step->is_clause)
    return;
  Numbers unbound = {0};
  expression_free_variables(checker, step->formula, &unbound);
  check_require(checker, !unbound.count, "the variable %s is not bound",
                checker->problem->variables[unbound.items[0]]);
}

static void require_first_order(Checker *checker, const TraceStep *step) {
  check_require(checker, !step->has_boolean_terms,
                "the rule is not for Boolean terms, $ite or $let, which step %u has", step->id);
}

/* A rule with substitutions checks the sorts of those itself. */
static void check_types(Checker *checker, TraceStep *step, const CheckedRule *rule) {
  check_step_sorts(checker, step);
  if (rule->parents == FROM_CLAUSES || rule->parents == FROM_FORMULAS) {
    require_first_order(checker, step);
    vec_each (const TraceStep *, parent, &step->parents)
      require_first_order(checker, *parent);
  }
  if (!(rule->fields & HAS_BINDINGS) && rule->check != rule_rectify)
    vec_each (const TraceStep *, parent, &step->parents)
      require_instance_sorts(checker, (*parent)->closure, (*parent)->formula, &(Map){0});
}

static void check_step(Checker *checker, TraceStep *step) {
  checker->current = NULL;
  step->id = field_number(checker, field_optional(step->json, "id"), UINT32_MAX, "a step's id");
  check_require(checker, step->id, "a step has the id 0, but ids count from 1");
  checker->current = step;
  step->rule = field_string(checker, step->json, "rule");
  check_require(checker, !map_get(&checker->step_by_id, step->id), "an earlier step has this id");
  const CheckedRule *rule = find_rule(checker, step->rule);

  /* Asked before any text of this step is parsed, which would bring its symbols in. */
  const char *symbol = cJSON_GetStringValue(field_optional(step->json, "symbol"));
  checker->symbol_is_fresh = symbol && !tptp_has_name(checker->problem, symbol);
  checker->earlier_symbols = checker->problem->symbol_count;

  read_parents(checker, step, rule->parents);
  require_substitutions_fit(checker, step);
  if (checker->problem->is_typed && (symbol || field_optional(step->json, "type")))
    declare_new_symbol(checker, step);
  read_formula(checker, step);
  check_require(checker, step->is_clause || rule->parents != FROM_CLAUSES,
                "the formula must be a clause, in the language cnf");
  if (checker->problem->is_typed)
    check_types(checker, step, rule);
  rule->check(checker, step);
  assert(!checker->stack.count);
  require_no_other_fields(checker, step, rule->fields);
  require_role(checker, step, rule);
}

void check_steps(Checker *checker, const cJSON *steps) {
  checker->steps = memory_new(checker->context, TraceStep, cJSON_GetArraySize(steps) + 1);
  for (const cJSON *json = steps->child; json; json = json->next) {
    TraceStep *step = &checker->steps[checker->step_count];
    step->json = json;
    check_step(checker, step);
    *map_at(checker->context, &checker->step_by_id, step->id) = ++checker->step_count;
  }
}

void check_refutation(Checker *checker, const cJSON *steps) {
  check_require(checker, steps->child, "the refutation has no steps");
  check_steps(checker, steps);
  const TraceStep *last = checker->current;
  check_require(checker, last->formula->kind == TPTP_FALSE, "the last step is not $false");
  check_require(checker, !last->is_goal, "the last step is a conjecture, which is not assumed");
  checker->current = NULL;
}
