/* The goal is the conjunction of the conjectures and questions, a clause among them being closed
 * universally. A question asks for the variables of its leading existential quantifiers. Then
 *
 *     ![X..]: (answer(X..) <=> condition)
 *
 * is defined, where the condition is the goal without those quantifiers. The half from right to
 * left takes the place of the negated goal, and what remains of that is the denial ~answer(X..).
 */
#include "logic/term/sort.h"
#include "logic/term/syntax.h"
#include "prepare/clausify/clausifier.h"

/* Adds the goal, closed if it is a clause, without its first `skipped` quantifiers. */
static void add_goal(Syntax *syntax, const TptpFormula *goal, uint32_t skipped) {
  Context *context = syntax->context;
  const TptpNode *root = goal->root + skipped;
  uint32_t first = syntax_mark(syntax);
  Map seen = {0};
  Numbers free = {0};
  for (const TptpNode *node = root; goal->is_clause && node < root + root->size; node++)
    if (node->kind == TPTP_VARIABLE && !(*map_at(context, &seen, node->value))++)
      vec_push(context, &free, node->value);
  syntax_add_copy(syntax, root);
  while (free.count)
    syntax_add(syntax, TPTP_FORALL, vec_pop(&free), first);
  map_free(context, &seen);
  vec_free(context, &free);
}

/* The length of a question's existential prefix, up to a variable that is repeated. */
static uint32_t count_unknowns(Context *context, const TptpFormula *goal) {
  Map seen = {0};
  uint32_t count = 0;
  while (goal->role == TPTP_QUESTION && goal->root[count].kind == TPTP_EXISTS &&
         !(*map_at(context, &seen, goal->root[count].value))++)
    count++;
  map_free(context, &seen);
  return count;
}

/* Several questions may ask for variables of one name, so X in the second goal becomes X_2.
 * A suffix of 0 renames nothing. */
static uint32_t rename_variable(Syntax *syntax, uint32_t variable, uint32_t suffix) {
  if (!suffix)
    return variable;
  Text name = {.context = syntax->context};
  text_format(&name, "%s_%u", syntax->names->variables[variable], suffix);
  variable = syntax_variable(syntax, text_string(&name))->value;
  text_free(&name);
  return variable;
}

typedef struct {
  uint32_t name;
  SyntaxTree sort; /* NULL for $i */
} Unknown;

typedef VEC(Unknown) Unknowns;

static void list_unknowns(Syntax *syntax, const TptpFormula *input, uint32_t suffix,
                          Unknowns *unknowns) {
  uint32_t count = count_unknowns(syntax->context, input);
  for (SyntaxTree quantifier = input->root; quantifier < input->root + count; quantifier++) {
    Unknown unknown = {rename_variable(syntax, quantifier->value, suffix),
                       tptp_quantifier_sort(quantifier)};
    vec_push(syntax->context, unknowns, unknown);
  }
}

static void add_condition(Syntax *syntax, const TptpFormula *input, uint32_t suffix) {
  uint32_t first = syntax_mark(syntax);
  add_goal(syntax, input, count_unknowns(syntax->context, input));
  for (uint32_t i = first; i < syntax_mark(syntax); i++) {
    TptpNode *node = &syntax->builder.nodes.items[i];
    if (node_has_variable(node))
      node->value = rename_variable(syntax, node->value, suffix);
  }
}

static Symbol introduce_answer(TermBank *bank, const Syntax *syntax, const Unknowns *unknowns) {
  VariableNames names = {.spellings = syntax};
  Terms variables = {0}, sorts = {0};
  for (uint32_t i = 0; bank->is_typed && i < unknowns->count; i++) {
    SyntaxTree sort = unknowns->items[i].sort;
    Term own = sort ? term_from_syntax(bank, sort, &names) : bank->individuals;
    vec_push(bank->context, &sorts, own);
    own = term_from_syntax(bank, &(TptpNode){TPTP_VARIABLE, unknowns->items[i].name, 1}, &names);
    vec_push(bank->context, &variables, own);
  }
  return symbol_introduce(bank, SYMBOL_ANSWER, variables.items, unknowns->count, sorts.items,
                          NO_TERM);
}

static bool quantifies_types(const TptpProblem *problem, SyntaxTree formula) {
  for (const TptpNode *node = formula; problem->is_typed && node < formula + formula->size; node++)
    if (node->kind == TPTP_APPLY && node->value == problem->types)
      return true;
  return false;
}

static void pose_question(Clausifier *clausifier, bool renames) {
  Goal *goal = &clausifier->goal;
  Syntax *syntax = clausifier->syntax;
  const TptpFormula *formulas = clausifier->problem->formulas;
  Unknowns unknowns = {0};
  for (uint32_t i = 0; i < goal->inputs.count; i++)
    list_unknowns(syntax, &formulas[goal->inputs.items[i]], renames ? i + 1 : 0, &unknowns);
  goal->unknowns = unknowns.count;
  goal->answer = introduce_answer(clausifier->store->terms, syntax, &unknowns);
  vec_each (Unknown, unknown, &unknowns)
    syntax_add(syntax, TPTP_VARIABLE, unknown->name, syntax_mark(syntax));
  syntax_add(syntax, TPTP_APPLY, goal->answer, 0);
  uint32_t condition = syntax_mark(syntax);
  for (uint32_t i = 0; i < goal->inputs.count; i++)
    add_condition(syntax, &formulas[goal->inputs.items[i]], renames ? i + 1 : 0);
  syntax_add_junction(syntax, TPTP_AND, goal->inputs.count, condition);
  syntax_add(syntax, TPTP_IFF, 0, 0);
  while (unknowns.count) {
    Unknown unknown = vec_pop(&unknowns);
    if (unknown.sort)
      syntax_add_copy(syntax, unknown.sort);
    syntax_add(syntax, TPTP_FORALL, unknown.name, 0);
  }
  goal->question = syntax_finish(syntax);
  vec_free(syntax->context, &unknowns);
}

SyntaxTree input_premise(const Clausifier *clausifier, uint32_t input) {
  const TptpFormula *formula = &clausifier->problem->formulas[input];
  if (!tptp_is_goal(formula->role))
    return formula->root;
  return clausifier->goal.unknowns ? clausifier->goal.question : clausifier->goal.negation;
}

void goal_gather(Clausifier *clausifier) {
  Context *context = clausifier->context;
  const TptpProblem *problem = clausifier->problem;
  Goal *goal = &clausifier->goal;
  tick(context, problem->formula_count / 4);
  for (uint32_t i = 0; i < problem->formula_count; i++)
    if (tptp_is_goal(problem->formulas[i].role))
      vec_push(context, &goal->inputs, i);
  if (!goal->inputs.count)
    return;
  Syntax *syntax = clausifier->syntax;
  uint32_t questions = 0;
  vec_each (uint32_t, input, &goal->inputs) {
    add_goal(syntax, &problem->formulas[*input], 0);
    goal->has_boolean_terms |= problem->formulas[*input].has_boolean_terms;
    questions += count_unknowns(context, &problem->formulas[*input]) > 0;
  }
  syntax_add_junction(syntax, TPTP_AND, goal->inputs.count, 0);
  syntax_add(syntax, TPTP_NOT, 0, 0);
  goal->negation = syntax_finish(syntax);
  /* The unknowns of one goal would enclose the type quantifiers of another, which TF1 forbids. */
  if (questions && (goal->inputs.count == 1 || !quantifies_types(problem, goal->negation)))
    pose_question(clausifier, questions > 1);
}
