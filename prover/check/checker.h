/* What the checker's files share: plain expressions, the steps of a trace, and the rules.
 *
 * A rule's function returns if its step is right and calls check_reject otherwise. All memory
 * belongs to the checker's context. Symbols and variables are indexes into the problem's tables.
 */
#ifndef PROVER_CHECK_CHECKER_H
#define PROVER_CHECK_CHECKER_H

#include "base/map.h"
#include "base/number/number.h"
#include "base/vec.h"
#include "check/check.h"

/* A term, a formula, a sort or a type, with the children of tptp.h. Each is made once, so equal
 * expressions are equal pointers. An expression that was parsed is no larger than its text; one
 * that was substituted into may be, when written out. */
typedef struct Expression {
  TptpKind kind;
  uint32_t value; /* a variable, also a quantifier's; a let-bound name; a symbol; otherwise 0 */
  uint32_t id;    /* from 1, for use in a Map; expression_by_id leads back */
  uint32_t count : 31;
  uint32_t is_ground : 1; /* no variable, let-bound name or quantifier occurs in it */
  const struct Expression *children[];
} Expression;

typedef VEC(const Expression *) Expressions;

typedef struct TraceStep {
  uint32_t id;
  const cJSON *json;
  const char *rule;
  const Expression *formula; /* a clause is a literal or one OR over literals; a FOF is closed */
  bool is_clause;

  /* In a typed problem. */
  const Expression *closure; /* a clause under a FORALL for each variable, type variables first */
  Map type_variables;        /* the names that the closure binds as such */
  bool has_boolean_terms;    /* it is not first-order */

  VEC(const struct TraceStep *) parents; /* all checked already */

  /* Set for an input: the formula of the problem, and its index there. Inputs of one name, role
   * and formula stand for each other, and get the first such index. */
  const TptpFormula *input;
  uint32_t input_index;
  bool is_goal;    /* an input conjecture or question, which is not an assumption */
  bool needs_goal; /* it is a goal, or descends from one */
} TraceStep;

typedef struct {
  Context *context;
  TptpProblem *problem;
  CheckResult *result;
  bool rejected;
  uint32_t problem_symbols; /* the symbols below this index are the input's */
  uint32_t goal_count;      /* conjectures and questions in the problem */

  TraceStep *steps; /* in the order of the trace; the first `step_count` are checked */
  uint32_t step_count;
  const TraceStep *current; /* the step that a rejection names, or NULL */
  uint32_t earlier_symbols; /* the symbols below this index occur before the current step */
  bool symbol_is_fresh;     /* none of those has the name in the current step's `symbol` */

  Expressions expressions, stack; /* expression.c: all by id, and operands under construction */
  Numbers first_parents, first_leaves; /* ids, by the newest child and by the name */
  Map by_hash;
  Map literal_set; /* clause.c */
  Map by_shape;    /* inputs.c */
  uint32_t *next_of_shape;
  Map step_by_id;               /* steps.c */
  Map introduced;               /* from a new symbol to the place of its step, from 1 */
  Map conjuncts, last_conjunct; /* formula/parts.c */

  /* In a typed problem, and otherwise NULL or empty (types/). */
  const Expression *individuals, *booleans, *types; /* $i, $o and $tType */
  Map scope;         /* from a variable of the current step to the id of its sort */
  bool infers_sorts; /* a variable that is not in the scope takes the sort of its place */
  Map symbol_types, declared;

  /* arithmetic/ */
  VEC(Number) numerals;
  Map numeral_places; /* from a symbol to its value there, from 1 */
  Expressions axioms; /* those parsed so far */
} Checker;

/* Ends the check. The message is put after "step N (rule): ". */
_Noreturn void check_reject(Checker *checker, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#define check_require(checker, condition, ...)                                                     \
  ((condition) ? (void)0 : check_reject(checker, __VA_ARGS__))

/* Sets the result of a check that is not a rejection. */
void check_conclude(Checker *checker, CheckOutcome outcome, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The whole check (verdict.c). It ends in one of those two. */
void check_verdict(Checker *checker, const cJSON *trace);

/* ---- Fields (fields.c). These reject a value of the wrong type. No object has a key twice. */

const cJSON *field_optional(const cJSON *object, const char *key); /* or NULL */
bool field_is_stated(const cJSON *object, const char *key);        /* there, and not [] */
const char *field_string(Checker *checker, const cJSON *object, const char *key);
const cJSON *field_array(Checker *checker, const cJSON *object, const char *key);

/* An integer from 0 up to, and without, `bound`. `what` names it in a rejection. */
uint32_t field_number(Checker *checker, const cJSON *value, uint32_t bound, const char *what);

/* An array of just `count` integers, each below its bound. */
void field_numbers(Checker *checker, const cJSON *object, const char *key, uint32_t count,
                   const uint32_t *bounds, uint32_t *numbers);

void require_unique_keys(Checker *checker, const cJSON *value);

uint64_t hash_string(const char *string);

/* ---- Expressions (expression.c) */

const Expression *expression_make(Checker *checker, TptpKind kind, uint32_t value, uint32_t count,
                                  const Expression *const *children);
const Expression *expression_from_syntax(Checker *checker, const TptpNode *node);

/* Ends the check for a text that the reader refused. */
_Noreturn void reject_unread(Checker *checker, const char *text, const TptpMessage *error);

/* Rejects text that does not parse. A variable is read as a TPTP_A_TERM. */
const Expression *expression_parse(Checker *checker, TptpFragment fragment, const char *text);

static inline const Expression *expression_by_id(const Checker *checker, uint32_t id) {
  return checker->expressions.items[id - 1];
}

static inline const Expression *expression_variable(Checker *checker, uint32_t variable) {
  return expression_make(checker, TPTP_VARIABLE, variable, 0, NULL);
}

static inline const Expression *truth_value(Checker *checker, bool value) {
  return expression_make(checker, value ? TPTP_TRUE : TPTP_FALSE, 0, 0, NULL);
}

static inline const Expression *negation_of(Checker *checker, const Expression *expression) {
  return expression_make(checker, TPTP_NOT, 0, 1, &expression);
}

static inline bool is_quantified(const Expression *expression) {
  return expression->kind == TPTP_FORALL || expression->kind == TPTP_EXISTS;
}

/* NULL in an untyped problem. */
static inline const Expression *quantifier_sort(const Checker *checker,
                                                const Expression *quantified) {
  return quantified->count > 1 ? quantified->children[1] : checker->individuals;
}

static inline const Expression *expression_quantify(Checker *checker, TptpKind kind,
                                                    uint32_t variable, const Expression *sort,
                                                    const Expression *body) {
  return expression_make(checker, kind, variable, sort == checker->individuals ? 1 : 2,
                         (const Expression *[]){body, sort});
}

/* The same quantifier, variable and sort over another body. */
static inline const Expression *with_body(Checker *checker, const Expression *quantified,
                                          const Expression *body) {
  return expression_quantify(checker, quantified->kind, quantified->value,
                             quantifier_sort(checker, quantified), body);
}

static inline const Expression *binding_head(const Expression *binding) {
  return binding->children[1];
}

static inline bool is_equation(const Expression *expression) {
  return expression->kind == TPTP_APPLY && expression->value == TPTP_EQUALITY;
}

static inline bool is_reflexivity(const Expression *expression) {
  return is_equation(expression) && expression->children[0] == expression->children[1];
}

static inline bool is_junction(const Expression *expression) {
  return expression->kind == TPTP_AND || expression->kind == TPTP_OR;
}

static inline bool is_truth_value(const Expression *expression) {
  return expression->kind == TPTP_TRUE || expression->kind == TPTP_FALSE;
}

static inline const Expression *under_universals(const Expression *expression) {
  while (expression->kind == TPTP_FORALL)
    expression = expression->children[0];
  return expression;
}

static inline void push_operand(Checker *checker, const Expression *operand) {
  vec_push(checker->context, &checker->stack, operand);
}

/* Pops the operands that were pushed since the stack had `base`, and makes them the children. */
const Expression *expression_from_stack(Checker *checker, TptpKind kind, uint32_t value,
                                        uint32_t base);

bool expression_has_symbol(Checker *checker, const Expression *expression, uint32_t symbol);

/* Whether the arguments are different variables. */
bool has_variables_as_arguments(Checker *checker, const Expression *application);

/* TPTP text for a message, cut short after some 100 bytes (quote.c). */
const char *check_quote(Checker *checker, const Expression *expression);

/* ---- Bound and free variables (binders.c) */

/* Replaces free variables, all at once. `bindings` maps a variable to the id of a term.
 * Rejects if a quantifier or a $let would capture a variable or let-bound name of a term. */
const Expression *expression_substitute(Checker *checker, const Expression *expression,
                                        const Map *bindings);

/* Appends each free variable once, in the order of first occurrence. Those in the sorts of
 * quantifiers count, and so do let-bound names outside their $let. */
void expression_free_variables(Checker *checker, const Expression *expression, Numbers *variables);

/* Whether they are equal up to the names of bound variables and a renaming of the free ones. */
bool expression_is_variant(Checker *checker, const Expression *left, const Expression *right);

/* ---- Sorts (types/sorts.c), in a typed problem. While a rule runs, the scope has the free
 * variables of its step. A rule that goes under a quantifier may enter that variable too. */

/* Rejects an ill-typed expression. A formula has the sort $o, and a sort the sort $tType. */
const Expression *sort_of(Checker *checker, const Expression *expression);
void require_sort(Checker *checker, const Expression *expression, const Expression *sort);

/* These reject what is not well formed: a variable's sort, and the ARROW of a function. */
void require_sort_of_variable(Checker *checker, const Expression *sort);
void require_arrow(Checker *checker, const Expression *arrow);

/* NULL if it is not in the scope. */
const Expression *variable_sort(const Checker *checker, uint32_t variable);

/* The first returns what the second needs. */
uint32_t scope_enter(Checker *checker, uint32_t variable, const Expression *sort);
void scope_leave(Checker *checker, uint32_t variable, uint32_t outer);

/* As declared, or NULL. */
const Expression *symbol_type(Checker *checker, uint32_t symbol);

/* The sort that is due at an argument, or with `place` past those, that of the result. It checks
 * nothing, and is not for equations. */
const Expression *application_sort(Checker *checker, const Expression *application, uint32_t place);

/* ---- Numbers (arithmetic/operators.c) */

static inline TptpOperation expression_operation(const Checker *checker,
                                                 const Expression *expression) {
  return expression->kind == TPTP_APPLY ? checker->problem->symbols[expression->value].operation
                                        : TPTP_UNINTERPRETED;
}

/* TPTP_DOMAIN_COUNT for a sort that is not one of numbers. */
TptpDomain sort_domain(const Checker *checker, const Expression *sort);

/* sort_of for the application of an operator. `due` is the sort of its place, or NULL. */
const Expression *sort_of_operation(Checker *checker, const Expression *application,
                                    const Expression *due);

/* ---- Declarations and variables (types/declarations.c, types/variables.c) */

/* Comes before all else in a typed problem. `declarations` is an array. */
void check_declarations(Checker *checker, const cJSON *declarations);
void declare_new_symbol(Checker *checker, const TraceStep *step);

/* Begins the step's scope, checks its formula, and fills its typed fields. */
void check_step_sorts(Checker *checker, TraceStep *step);

/* A first-order term has variables, symbols other than equality, $true and $false. A first-order
 * formula has only such terms, and no variable, $ite or $let for an atom. */
bool is_first_order_term(Checker *checker, const Expression *term);
bool is_first_order(Checker *checker, const Expression *formula);

/* Rejects unless each variable of the quantifiers from `quantified` down to `body` becomes a
 * first-order term of its sort. One without a binding stands for itself. Untyped, does nothing. */
void require_instance_sorts(Checker *checker, const Expression *quantified, const Expression *body,
                            const Map *bindings);

/* Fills the empty vector with the free variables and those that their sorts have. Also untyped. */
void variables_with_their_sorts(Checker *checker, const Expression *expression, Numbers *variables);

/* ---- Clauses (clause.c). A literal is an atom, $true or $false, or NOT over one. */

bool is_literal(const Expression *expression);

/* A clause is an OR, or else its only literal. */
static inline uint32_t literal_count(const Expression *clause) {
  return clause->kind == TPTP_OR ? clause->count : 1;
}

static inline const Expression *literal_at(const Expression *clause, uint32_t index) {
  return clause->kind == TPTP_OR ? clause->children[index] : clause;
}

/* Appends the clause's literals. Rejects what is not a literal. */
void append_literals(Checker *checker, const Expression *clause, Expressions *literals);

/* The same for two literals just if they are equal, with s=t the same as t=s. The lowest bit is
 * set for a negative literal, so the complement's key is `key ^ 1`. */
uint64_t literal_key(const Expression *literal);
enum { KEY_FALSE, KEY_TRUE }; /* the keys of $false and $true */

/* Makes `literal_set` the keys of $false and of the literals, and returns it. */
Map *literal_keys(Checker *checker, const Expressions *literals);

bool equates_distinct_objects(const Checker *checker, const Expression *literal);

/* Rejects unless the step is a clause with just these literals, as a set. $false is no literal. */
void require_literals(Checker *checker, const TraceStep *step, const Expressions *literals);

/* ---- Steps (steps.c) */

/* Both check the steps in order, and the second that the last is $false. */
void check_steps(Checker *checker, const cJSON *steps);
void check_refutation(Checker *checker, const cJSON *steps);

/* The first of the step's `substitutions`, which has one for each parent; NULL if it has none. */
const cJSON *first_substitution(const TraceStep *step);

/* Fills `bindings`, which must be empty, for expression_substitute. NULL binds nothing. The caller
 * has to check the sorts. */
void read_substitution(Checker *checker, const TraceStep *parent, const cJSON *substitution,
                       Map *bindings);

/* Appends the literals of a clause after a substitution, which must respect the sorts. */
void instance_literals(Checker *checker, const TraceStep *parent, const cJSON *substitution,
                       Expressions *literals);

/* Rejects unless the step has just that many parents. */
void require_parents(Checker *checker, const TraceStep *step, uint32_t count);

/* Rejects unless the current step's `symbol`, which is `name`, was unknown before the step. */
void require_fresh_name(Checker *checker, const char *name);

/* Rejects unless `application` is headed by the function, predicate or sort that the current step's
 * `symbol` names, and no symbol of that name is in the problem or in an earlier step. */
void require_new_symbol(Checker *checker, const Expression *application);

/* ---- The problem (inputs.c, answers.c, model.c) */

/* Whether the symbol is one of the problem's own distinct objects or numerals. One that only the
 * trace has is an ordinary constant: the problem does not say that the domain has room for it.
 * Typed numerals are all distinct. */
static inline bool symbol_is_distinct(const Checker *checker, uint32_t symbol) {
  if (checker->problem->symbols[symbol].is_left_out)
    return false;
  if (checker->problem->symbols[symbol].operation == TPTP_NUMBER)
    return true;
  TptpSymbolKind kind = checker->problem->symbols[symbol].kind;
  return symbol < checker->problem_symbols && (kind == TPTP_OBJECT || kind == TPTP_NUMERAL);
}

/* The first goal, or the first other formula, whose `input_index` is no key of `taken`; or NULL. */
const TptpFormula *first_missing_input(Checker *checker, const Map *taken, bool of_goals);

void require_all_goals(Checker *checker, const TraceStep *step);

/* Rejects unless `used`, an array, has just the names of the input steps. */
void check_used(Checker *checker, const cJSON *used);

/* These reject unless no input step is a goal, and unless each is among the formulas listed. */
void check_goal_use(Checker *checker, const cJSON *uses_goal);
void check_minimized(Checker *checker, const cJSON *minimized);

/* Rejects unless the steps, all checked already, prove each of `answers`, an array. */
void check_answers(Checker *checker, const cJSON *answers);

/* Gives the model's witnesses, if it has any, to the evaluator. */
struct Evaluator;
void read_witnesses(Checker *checker, const cJSON *model, uint32_t size,
                    struct Evaluator *evaluator);

/* Requires that the choices of a finite model, if it has any, make the conjecture false. A typed
 * model has its `sizes` by the id of a sort, and an untyped one has NULL and its one `size`. */
void check_choices(Checker *checker, const cJSON *model, struct Evaluator *evaluator, uint32_t size,
                   const Map *sizes);

/* Rejects unless the model makes every assumption true, and a goal false if there is any. */
void check_model(Checker *checker, const cJSON *model);

/* Rejects unless the clauses, an array, have a model that is one of the problem too (saturation/).
 * Returns how many inferences there are among them. */
uint64_t check_saturation(Checker *checker, const cJSON *clauses, const cJSON *certificate);

/* ---- Rules. When one is called, the parents are of the kind that its row asks for. */

typedef enum {
  FROM_CLAUSES,      /* the step and its parents are clauses, and no parent is a goal */
  FROM_FORMULAS,     /* they are in either language, and no parent is a goal */
  FROM_ANY_FORMULAS, /* the same, and here and below they need not be first-order */
  FROM_GOALS,        /* the parents are goals, and every goal of the problem is among them */
} RuleParents;

/* What a step may have besides its id, rule, role, formula and parents. */
typedef enum {
  HAS_BINDINGS = 1, /* `substitutions` that are not all empty */
  HAS_LITERALS = 2,
  HAS_SIDES = 4,
  HAS_POSITIONS = 8,
  HAS_SOURCE = 16,
  HAS_SYMBOL = 32,  /* and its `type`, in a typed problem */
  HAS_WITNESS = 64, /* `variable` and `term` */
  HAS_COEFFICIENTS = 128,
} StepFields;

#define RULE(name, parents, fields) void rule_##name(Checker *checker, TraceStep *step);
#define ALIAS(name, rule)
#include "check/rules.def"
#undef RULE
#undef ALIAS

#endif
