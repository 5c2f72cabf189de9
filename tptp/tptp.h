/* Reads and prints the CNF, FOF, TCF and TFF languages of TPTP. Knows nothing of the prover.
 *
 * A TptpProblem owns everything reachable from it. Nodes and names never move, so pointers to them
 * hold until the problem is freed or rolled back; the four tables may move while reading.
 * A problem that nobody is reading into may be shared between threads.
 */
#ifndef TPTP_TPTP_H
#define TPTP_TPTP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "tptp/arithmetic.h"

enum {
  TPTP_MAX_DEPTH = 150000,          /* of a formula and the terms in it, together */
  TPTP_MAX_FRAGMENT_DEPTH = 350000, /* for tptp_parse: such a formula, around a derived term */
  TPTP_MAX_EXPANSION = 20000000,    /* nodes that `$distinct` is expanded to, in one read */
  TPTP_MAX_ARITY = 1000000,
  TPTP_MAX_LITERALS = 1000000,  /* of a clause */
  TPTP_MAX_VARIABLES = 1000000, /* different ones in a clause or formula */
  TPTP_MAX_WORD = 10000000,     /* bytes of a name or numeral */
  TPTP_MAX_NUMBER_BITS = 16384, /* of a typed numeral, above and below the line, as written */
  TPTP_MAX_INCLUDE_DEPTH = 200,
  TPTP_MAX_INCLUDES = 50000,   /* followed in one read */
  TPTP_MAX_INPUT = 2000000000, /* bytes of text in one read, includes too, after unpacking */
  TPTP_MAX_WARNINGS = 100,     /* in one read; then one more says that the rest are left out */
  TPTP_EQUALITY = 0,           /* the symbol `=`, which every problem has */
};

typedef enum {
  TPTP_FUNCTION,
  TPTP_PREDICATE,
  TPTP_OBJECT,  /* a "distinct object" */
  TPTP_NUMERAL, /* numerals of one sort and value are one symbol, named by its first spelling */
  TPTP_SORT,    /* `$i`, `$o`, `$tType`, a declared sort, or a type constructor */
} TptpSymbolKind;

typedef enum {
  TPTP_VARIABLE, /* value: index into `variables` */
  TPTP_APPLY,    /* a term or an atom; value: index into `symbols`. `a != b` is NOT over `=` */
  TPTP_TRUE,
  TPTP_FALSE,
  TPTP_NOT,
  TPTP_AND, /* AND and OR have two children or more; value: how many */
  TPTP_OR,
  TPTP_IMPLIES, /* => */
  TPTP_IMPLIED, /* <= */
  TPTP_IFF,     /* <=> */
  TPTP_XOR,     /* <~> */
  TPTP_NOR,     /* ~| */
  TPTP_NAND,    /* ~& */
  TPTP_FORALL,  /* a quantifier binds one variable; value: index into `variables` */
  TPTP_EXISTS,
  /* In typed problems only. */
  TPTP_ARROW,   /* the sorts of the arguments, if any, then that of the result */
  TPTP_ITE,     /* condition, then, else */
  TPTP_LET,     /* simultaneous BINDINGs, then the body; value: how many bindings */
  TPTP_BINDING, /* an ARROW, a LOCAL over the different variables that it binds, the definition */
  TPTP_LOCAL,   /* a let-bound name with its arguments; value: index into `variables` */
} TptpKind;

static inline bool tptp_is_quantifier(TptpKind kind) {
  return kind == TPTP_FORALL || kind == TPTP_EXISTS;
}

/* A syntax tree is an array in preorder: the first child follows its parent. */
typedef struct {
  uint32_t kind : 5;
  uint32_t value : 27;
  uint32_t size; /* nodes in this subtree, itself included */
} TptpNode;

/* NOLINTBEGIN(bugprone-macro-parentheses): `child` is a declarator */
#define tptp_each_child(child, node)                                                               \
  for (const TptpNode *child = (node) + 1; child < (node) + (node)->size; child += child->size)
/* NOLINTEND(bugprone-macro-parentheses) */

/* A quantifier's first child is its body. The second is its variable's sort, a tree of APPLY and
 * VARIABLE nodes. For `$i` there is none, and this gives NULL. */
static inline const TptpNode *tptp_quantifier_sort(const TptpNode *quantifier) {
  uint32_t offset = 1 + quantifier[1].size;
  return offset < quantifier->size ? quantifier + offset : NULL;
}

/* A symbol is its name, arity and kind. The name is ready to print: quoted only where needed. */
typedef struct {
  const char *name;
  uint32_t arity;      /* type parameters count too: they are the leading arguments */
  TptpSymbolKind kind; /* whatever has the result `$o` is a predicate, wherever it stands */
  /* As declared: a FORALL over `$tType` for each type parameter, around one ARROW. NULL for the
   * built-in sorts, and for the default: `$i` throughout, but for a predicate's result. */
  const TptpNode *type;
  /* An operator is one symbol for all domains, and has no `type`. A typed numeral has its sort. */
  TptpOperation operation;
  bool is_left_out; /* a distinct object of formulas that are left out, and of no other */
} TptpSymbol;

/* What a role means for proving. Every role that is not listed is an axiom. */
typedef enum {
  TPTP_AXIOM,
  TPTP_HYPOTHESIS,
  TPTP_CONJECTURE,
  TPTP_NEGATED_CONJECTURE,
  TPTP_QUESTION,
} TptpRole;

/* Whether a formula of this role is to be proved, and not assumed. */
static inline bool tptp_is_goal(TptpRole role) {
  return role == TPTP_CONJECTURE || role == TPTP_QUESTION;
}

typedef struct {
  const char *name;      /* ready to print; names need not be unique */
  const char *role_name; /* as written, without a -suffix */
  const TptpNode *root;  /* a clause is a literal, or one OR over literals; a FOF is closed */
  uint32_t file;         /* index into `files` */
  uint32_t line, column;
  TptpRole role;
  bool is_clause;         /* in cnf only: a tcf formula is closed, like any other */
  bool has_boolean_terms; /* a formula as a term, a variable of sort `$o`, `$ite` or `$let` */
} TptpFormula;

typedef struct {
  TptpFormula *formulas;
  TptpSymbol *symbols;
  const char **variables; /* names; one name has one index throughout the problem */
  const char **files;     /* paths as opened */
  uint32_t formula_count, symbol_count, variable_count, file_count;
  struct TptpStorage *storage; /* private */
  /* Only a problem with a tff or tcf statement has the symbols `$i`, `$o` and `$tType`. */
  bool is_typed;
  uint32_t individuals, booleans, types;
  /* Only a typed problem that mentions a number sort, a numeral or an operator has these sorts. */
  bool has_arithmetic;
  uint32_t numbers[TPTP_DOMAIN_COUNT];
  uint32_t single_goal; /* the number of the goal that is singled out, or 0 */
  /* For one who keeps tables by formula, and may raise it: none before this has gone or moved. */
  uint32_t unchanged;
} TptpProblem;

typedef enum {
  TPTP_OK,
  TPTP_WARNING,
  TPTP_SYNTAX_ERROR,
  TPTP_INPUT_ERROR,
  TPTP_INAPPROPRIATE,
  TPTP_NO_MEMORY,
  TPTP_STOPPED, /* by the `stop` hook */
  TPTP_TYPE_ERROR,
} TptpStatus;

/* Self-contained, so that it outlives the problem. Line 0 means that there is no place. */
typedef struct {
  TptpStatus status;
  uint32_t line, column; /* from 1; a column counts characters */
  char file[1024];
  char cause[1024];
  char excerpt[256]; /* the source line, or the part of it around the column; valid UTF-8 */
  uint32_t caret;    /* characters of the excerpt that come before the caret */
} TptpMessage;

/* Any hook may be NULL. */
typedef struct {
  void *user;
  bool (*charge)(void *user, ptrdiff_t bytes); /* before allocating, after freeing; false refuses */
  bool (*stop)(void *user);                    /* asked often, also while waiting for a pipe */
  void (*warn)(void *user, const TptpMessage *warning);
} TptpHooks;

/* Where includes are looked for, after the including file's folder. Either may be NULL. */
typedef struct {
  const char *include_dir;
  const char *tptp_root; /* the caller passes $TPTP */
} TptpSearchPath;

/* NULL when out of memory. The hooks are copied. */
TptpProblem *tptp_new(const TptpHooks *hooks);
void tptp_free(TptpProblem *problem);

/* A strict problem refuses what is not standard TPTP, where another only warns. */
void tptp_set_strict(TptpProblem *problem, bool strict);

/* Without this, typed statements are TPTP_INAPPROPRIATE. */
void tptp_allow_types(TptpProblem *problem);

/* Without this, so are number sorts, typed numerals and their operators. */
void tptp_allow_arithmetic(TptpProblem *problem);

/* These append to the problem. On failure they fill `error` and leave the problem as it was.
 * The path "-" is standard input; `name` stands for the file in messages. */
bool tptp_read_file(TptpProblem *problem, const char *path, const TptpSearchPath *search,
                    TptpMessage *error);
bool tptp_read_text(TptpProblem *problem, const char *name, const char *text, size_t length,
                    const TptpSearchPath *search, TptpMessage *error);

typedef enum {
  TPTP_A_TERM,
  TPTP_A_CLAUSE,
  TPTP_A_FORMULA, /* free variables are allowed */
  TPTP_A_TYPE,    /* this and the next make the problem typed */
  TPTP_A_SORT,
} TptpFragment;

/* Parses a bare term, clause or formula with the problem's symbols, adding those that are new.
 * Returns NULL on failure. In a typed problem it has the typed grammar and the declared symbols,
 * but its sorts are not checked. There a term may be a sort too, if no function has that name,
 * and numerals are typed, if arithmetic is allowed and the problem has no plain numeral. */
const TptpNode *tptp_parse(TptpProblem *problem, TptpFragment fragment, const char *name,
                           const char *text, size_t length, TptpMessage *error);

/* Appends a bare, closed formula under the name and role of `heading`, without warnings. The name
 * also stands for the file. */
bool tptp_read_formula(TptpProblem *problem, TptpFormula heading, const char *text,
                       TptpMessage *error);

/* Makes the problem typed, if it is not yet. False when out of memory. */
bool tptp_begin_types(TptpProblem *problem);

/* Does what `tff(_, type, name: type).` does, also where types were not allowed. Returns the
 * symbol, or UINT32_MAX on failure. */
uint32_t tptp_declare(TptpProblem *problem, const char *name, const char *type, TptpMessage *error);

/* Whether any symbol, of whatever arity and kind, has this name. */
bool tptp_has_name(const TptpProblem *problem, const char *name);

/* How many letters must change to make the text this word, without regard to case. For a very long
 * text, it is the length. */
unsigned tptp_edit_distance(const char *text, size_t length, const char *word);

/* Rolling back forgets all that was added or declared since the mark, and its memory. */
typedef struct {
  uint32_t formulas, symbols, variables, files;
  size_t chunks, chunk_used, names, late; /* private */
} TptpMark;
TptpMark tptp_mark(const TptpProblem *problem);
void tptp_roll_back(TptpProblem *problem, TptpMark mark);

/* The conjectures and questions are the goals, and count from 1. NULL if there is no such one.
 * Asking for them in order takes one pass over the formulas. Not for several threads at once. */
const TptpFormula *tptp_goal(const TptpProblem *problem, uint32_t number);

/* Makes this goal the last formula, and leaves the other goals out; they keep their numbers. False
 * when out of memory. Restore them before adding a formula or rolling back to an earlier mark. */
bool tptp_single_out(TptpProblem *problem, uint32_t number);
void tptp_restore_goals(TptpProblem *problem);

/* Printing hands pieces of text to a sink, which must return. False when out of memory. */
typedef void (*TptpSink)(void *user, const char *text, size_t length);
bool tptp_print(const TptpProblem *problem, const TptpNode *node, TptpSink sink, void *user);

/* Says, for each node of the tree, at which bytes of its printed text that node lies. */
typedef struct {
  size_t start, end;
} TptpSpan;
bool tptp_locate(const TptpProblem *problem, const TptpNode *node, TptpSpan *spans);

/* How a connective or quantifier is written, such as "<=>". */
const char *tptp_connective(TptpKind kind);

/* Writes `text` as a TPTP word, in single quotes where it needs them or `always` is set. */
void tptp_print_word(const char *text, bool always, TptpSink sink, void *user);
void tptp_print_quoted(const char *text, char quote, TptpSink sink, void *user);

#endif
