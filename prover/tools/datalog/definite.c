#include "tools/datalog/definite.h"

#include <ctype.h>
#include <stdio.h>

#include "tools/datalog/goal_sorts.h"

/* The quantifiers around a subformula, innermost first. */
typedef struct Scope {
  const struct Scope *outer;
  uint32_t name, variable;
} Scope;

/* The subformulas that are still to join the clause being built. Branches share their tails. */
typedef struct Disjunct {
  const struct Disjunct *next;
  const TptpNode *node;
  const Scope *scope;
  bool negated;
} Disjunct;

typedef struct {
  Program *program;
  Workspace *workspace;
  const TptpFormula *formula;
  VariableNames names;
  Terms heads, body;
} Builder;

static TptpMessage about(const Builder *builder, TptpStatus status, const char *cause) {
  const TptpFormula *formula = builder->formula;
  TptpMessage message = {.status = status, .line = formula->line, .column = formula->column};
  snprintf(message.file, sizeof message.file, "%s",
           builder->workspace->problem->files[formula->file]);
  snprintf(message.cause, sizeof message.cause, "`%.200s` %s", formula->name, cause);
  return message;
}

static _Noreturn void refuse(const Builder *builder, const char *fault) {
  TptpMessage error = about(
      builder, TPTP_INPUT_ERROR,
      string_format(builder->workspace->context,
                    "is not a definite clause, as it %s; use `resolvent prove` with a question "
                    "instead, such as fof(q, question, ?[X]: p(X))",
                    fault));
  workspace_refuse(builder->workspace, &error);
}

static const Disjunct *join(Builder *builder, const Disjunct *next, const TptpNode *node,
                            const Scope *scope, bool negated) {
  return memory_copy(builder->workspace->context, &(Disjunct){next, node, scope, negated},
                     sizeof(Disjunct));
}

static void add_literal(Builder *builder, const Disjunct *literal) {
  Context *context = builder->workspace->context;
  const TptpNode *atom = literal->node;
  if (atom->value == TPTP_EQUALITY && !literal->negated)
    refuse(builder, "concludes an equality");
  for (const TptpNode *node = atom; literal->scope && node < atom + atom->size; node++) {
    if (node->kind != TPTP_VARIABLE)
      continue;
    const Scope *scope = literal->scope;
    for (; scope->outer && scope->name != node->value; scope = scope->outer)
      tick(context, 1);
    *map_at(context, &builder->names.index_of_name, node->value) = scope->variable + 1;
  }
  Term term = term_from_syntax(builder->workspace->terms, atom, &builder->names);
  Terms *side = literal->negated ? &builder->body : &builder->heads;
  if (literal->negated || !side->count || vec_last(side) != term)
    vec_push(context, side, term);
}

static void finish_clause(Builder *builder) {
  if (builder->heads.count != 1)
    refuse(builder,
           builder->heads.count ? "has several positive literals" : "has no positive literal");
  program_add(builder->program, (DefiniteClause){builder->heads.items[0], builder->body.items,
                                                 builder->body.count, builder->names.names.count,
                                                 builder->formula->name, builder->formula->line});
}

static const Disjunct *open_quantifier(Builder *builder, const Disjunct *first) {
  Context *context = builder->workspace->context;
  if ((first->node->kind == TPTP_EXISTS) != first->negated)
    refuse(builder, "claims that something exists");
  Scope scope = {first->scope, first->node->value, builder->names.names.count};
  vec_push(context, &builder->names.names, NULL);
  return join(builder, first->next, first->node + 1, memory_copy(context, &scope, sizeof scope),
              first->negated);
}

/* Whether the connective, as written, is a disjunction of its operands with their signs. */
static bool is_disjunction(TptpKind kind) {
  return kind != TPTP_AND && kind != TPTP_NOR;
}

static bool negates_operand(const TptpNode *node, const TptpNode *operand) {
  return node->kind == TPTP_NOT || node->kind == TPTP_NOR || node->kind == TPTP_NAND ||
         node->kind == (operand == node + 1 ? TPTP_IMPLIES : TPTP_IMPLIED);
}

static const Disjunct *open_disjunction(Builder *builder, const Disjunct *first) {
  const Disjunct *list = NULL, **end = &list;
  tptp_each_child (child, first->node) {
    *end = join(builder, first->next, child, first->scope,
                first->negated != negates_operand(first->node, child));
    end = &((Disjunct *)*end)->next;
  }
  return list;
}

static void build(Builder *builder, const Disjunct *list);

/* A conjunction gives clauses for each of its parts. */
static void branch(Builder *builder, const Disjunct *first) {
  const TptpNode *node = first->node, *left = node + 1;
  if (node->kind != TPTP_IFF && node->kind != TPTP_XOR) {
    tptp_each_child (child, node)
      build(builder, join(builder, first->next, child, first->scope,
                          first->negated != negates_operand(node, child)));
    return;
  }
  bool agree = (node->kind == TPTP_IFF) != first->negated;
  for (unsigned negated = 0; negated < 2; negated++)
    build(builder,
          join(builder,
               join(builder, first->next, left + left->size, first->scope, negated != agree), left,
               first->scope, negated));
}

/* Adds the clauses of the disjunction of the literals so far and the list. */
static void build(Builder *builder, const Disjunct *list) {
  Context *context = builder->workspace->context;
  context_check_stack(context);
  uint32_t heads = builder->heads.count, body = builder->body.count;
  while (list) {
    tick(context, 4);
    TptpKind kind = list->node->kind;
    if (kind == TPTP_APPLY) {
      add_literal(builder, list);
      list = list->next;
    } else if (kind == TPTP_TRUE || kind == TPTP_FALSE) {
      if ((kind == TPTP_TRUE) != list->negated)
        break;
      list = list->next;
    } else if (kind == TPTP_FORALL || kind == TPTP_EXISTS) {
      list = open_quantifier(builder, list);
    } else if (kind == TPTP_NOT ||
               (kind != TPTP_IFF && kind != TPTP_XOR && is_disjunction(kind) != list->negated)) {
      list = open_disjunction(builder, list);
    } else {
      branch(builder, list);
      break;
    }
  }
  if (!list)
    finish_clause(builder);
  builder->heads.count = heads;
  builder->body.count = body;
}

void definite_add_axioms(Program *program) {
  Workspace *workspace = program->workspace;
  Builder builder = {.program = program, .workspace = workspace};
  workspace_adopt_symbols(workspace);
  for (uint32_t i = 0; i < workspace->problem->formula_count; i++) {
    builder.formula = &workspace->problem->formulas[i];
    if (builder.formula->role == TPTP_AXIOM || builder.formula->role == TPTP_HYPOTHESIS) {
      if (builder.formula->has_boolean_terms)
        refuse(&builder, "has a formula as a term, `$ite` or `$let`");
      variable_names_clear(&builder.names);
      build(&builder, &(Disjunct){.node = builder.formula->root});
    } else {
      TptpMessage warning =
          about(&builder, TPTP_WARNING, "is a goal, and is left out; `resolvent prove` takes it");
      workspace_warn(workspace, &warning);
    }
  }
}

static bool is_plain_atom(const TptpNode *atom) {
  for (const TptpNode *node = atom + 1; node < atom + atom->size; node++)
    if (node->kind != TPTP_VARIABLE && (node->kind != TPTP_APPLY || node->value == TPTP_EQUALITY))
      return false;
  return atom->kind == TPTP_APPLY;
}

static void add_conjuncts(Workspace *workspace, const InputText *input, const TptpNode *node,
                          Terms *atoms) {
  if (node->kind == TPTP_AND) {
    tptp_each_child (child, node)
      add_conjuncts(workspace, input, child, atoms);
  } else if (is_plain_atom(node)) {
    Term atom = workspace_term(workspace, node);
    vec_push(workspace->context, atoms, atom);
  } else if (node->kind != TPTP_TRUE) {
    input_refuse(workspace, input, input->start,
                 "a goal is a conjunction of atoms and equations; for others, use `resolvent "
                 "prove` with a question");
  }
}

static void declare(Workspace *workspace, const InputText *input, const TptpNode *quantifier,
                    Map *sorts) {
  Term variable = workspace_term(workspace, &(TptpNode){TPTP_VARIABLE, quantifier->value, 1});
  Term sort = goal_declared_sort(workspace, quantifier);
  Term *known = map_at(workspace->context, sorts, variable);
  if (*known && *known != sort)
    input_refuse(workspace, input, input->start, "%.200s is declared with two sorts",
                 workspace_name(workspace, variable));
  *known = sort;
}

Goal definite_read_goal(Workspace *workspace, InputText input) {
  Goal goal = {0};
  while (input.end > input.start && isspace((unsigned char)input.text[input.end - 1]))
    input.end--;
  input.end -= input.end > input.start && input.text[input.end - 1] == '.';
  if (input_skip_blanks(&input, input.start) == input.end)
    input_refuse(workspace, &input, input.end, "expected a goal, such as 'p(X) & q(X)'");
  InputText rest = input;
  Map sorts = {0};
  for (InputText piece; input_split(&rest, ",", &piece);) {
    const TptpNode *node = input_parse(workspace, &piece, TPTP_A_FORMULA);
    for (; node->kind == TPTP_EXISTS; node++)
      if (workspace->problem->is_typed)
        declare(workspace, &piece, node, &sorts);
    add_conjuncts(workspace, &piece, node, &goal.atoms);
  }
  if (workspace->problem->is_typed)
    goal_check_sorts(workspace, &input, &goal.atoms, &sorts);
  for (uint32_t i = 0; i < workspace->names.names.count; i++) {
    bool is_anonymous = notation_is_anonymous(&workspace->notation, term_variable(i));
    vec_push(workspace->context, &goal.names,
             is_anonymous ? NULL : workspace->names.names.items[i]);
  }
  return goal;
}
