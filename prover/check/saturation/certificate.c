/* Reads the saturated set with its selection, and puts the parts of the check in their order. */
#include "check/saturation/saturation.h"

/* The clause's variables get the numbers `first`, `first` + 2, and so on. */
static Expressions adopt_clause(SaturatedSet *set, const Expression *clause, uint32_t first) {
  Checker *checker = set->checker;
  Numbers names = {0};
  Map images = {0};
  variables_with_their_sorts(checker, clause, &names);
  for (uint32_t i = 0; i < names.count; i++) {
    const Expression *sort = variable_sort(checker, names.items[i]);
    check_require(checker, !sort || (sort->is_ground && sort != checker->types),
                  "a clause of the saturated set has a type variable");
    const Expression *variable = sorted_variable(set, first + 2 * i, sort);
    *map_at(set->context, &images, names.items[i]) = variable->id;
  }
  Expressions literals = {0};
  append_literals(checker, clause, &literals);
  vec_each (const Expression *, literal, &literals) {
    check_require(checker, !is_truth_value(atom_of(*literal)),
                  "a clause of the saturated set has the literal %s",
                  check_quote(checker, *literal));
    *literal = adopt_term(set, *literal, &images);
  }
  vec_free(set->context, &names);
  map_free(set->context, &images);
  return literals;
}

static void read_member(SaturatedSet *set, const cJSON *json) {
  Checker *checker = set->checker;
  bool is_typed = checker->problem->is_typed;
  const char *text = is_typed ? field_string(checker, json, "formula") : cJSON_GetStringValue(json);
  check_require(checker, text, "`saturation` has an entry that is not a string");
  TraceStep clause = {.json = json, .is_clause = true};
  clause.formula = expression_parse(checker, TPTP_A_CLAUSE, text);
  if (is_typed)
    check_step_sorts(checker, &clause);
  Member member = {.id = set->members.count + 1};
  member.literals = adopt_clause(set, clause.formula, 0);
  member.renamed = adopt_clause(set, clause.formula, 1);
  member.is_eligible = memory_new(set->context, bool, member.literals.count);
  vec_push(set->context, &set->members, member);
}

/* The calculus knows no link between p as an atom and p as a term of the sort $o. */
static void note_symbols(SaturatedSet *set, const Expression *term, bool is_atom) {
  tick(set->context, 1);
  context_check_stack(set->context);
  if (is_variable(term))
    return;
  if (!is_equation(term)) {
    OrderedSymbol *symbol = &set->symbols[head_of(term)];
    symbol->sample = term;
    symbol->is_atom |= is_atom;
    symbol->is_term |= !is_atom;
    check_require(set->checker, !symbol->is_atom || !symbol->is_term,
                  "the saturated set has %s both as an atom and as a term",
                  set->checker->problem->symbols[term->value].name);
  }
  for (uint32_t i = 0; i < term->count; i++)
    note_symbols(set, term->children[i], false);
}

static void read_members(SaturatedSet *set, const cJSON *clauses) {
  for (const cJSON *json = clauses->child; json; json = json->next)
    read_member(set, json);
  set->symbol_count = TRUTH_VALUES + set->checker->problem->symbol_count;
  set->symbols = memory_new(set->context, OrderedSymbol, set->symbol_count);
  vec_each (Member, member, &set->members)
    vec_each (const Expression *, literal, &member->literals)
      note_symbols(set, atom_of(*literal), true);
}

static void read_selected(SaturatedSet *set, const cJSON *pair) {
  Checker *checker = set->checker;
  check_require(checker, cJSON_IsArray(pair) && cJSON_GetArraySize(pair) == 2,
                "an entry of `selection` is not a clause and a literal");
  uint32_t id = field_number(checker, pair->child, set->members.count + 1, "a selecting clause");
  check_require(checker, id, "`selection` has the clause 0, but clauses count from 1");
  Member *member = &set->members.items[id - 1];
  uint32_t literal =
      field_number(checker, pair->child->next, member->literals.count, "a selected literal");
  check_require(checker, is_negative(member->literals.items[literal]),
                "clause %u selects a positive literal", id);
  member->has_selection = true;
  member->is_eligible[literal] = true;
}

static void read_selection(SaturatedSet *set, const cJSON *selection) {
  for (const cJSON *pair = selection->child; pair; pair = pair->next)
    read_selected(set, pair);
  vec_each (Member, member, &set->members)
    for (uint32_t i = 0; !member->has_selection && i < member->literals.count; i++)
      member->is_eligible[i] =
          !some_literal_exceeds(set, &member->literals, member->literals.items[i]);
}

/* If such a set is saturated, its rules terminate and all their critical pairs join. */
static void require_rewrite_system(SaturatedSet *set) {
  vec_each (Member, member, &set->members) {
    const Expression *literal = member->literals.items[0], *atom = atom_of(literal);
    check_require(
        set->checker,
        member->literals.count == 1 && is_equation(atom) &&
            (is_negative(literal) || term_exceeds(set, atom->children[0], atom->children[1])),
        "`rewrite_system` is stated, but clause %u is no disequation or decreasing rule",
        member->id);
  }
}

uint64_t check_saturation(Checker *checker, const cJSON *clauses, const cJSON *certificate) {
  check_require(checker, !checker->problem->has_arithmetic,
                "a saturation shows nothing about numbers");
  SaturatedSet set = {checker, .context = checker->context};
  check_steps(checker, field_array(checker, certificate, "steps"));
  checker->current = NULL;
  read_members(&set, clauses);
  read_ordering(&set, field_optional(certificate, "ordering"));
  read_selection(&set, field_array(checker, certificate, "selection"));
  const cJSON *is_system = field_optional(certificate, "rewrite_system");
  check_require(checker, !is_system || cJSON_IsBool(is_system),
                "`rewrite_system` is neither true nor false");
  if (cJSON_IsTrue(is_system))
    require_rewrite_system(&set);
  index_witnesses(&set, field_array(checker, certificate, "witnesses"));
  require_problem_follows(&set, certificate);
  require_saturated(&set);
  return set.inferences;
}
