/* The private part of a problem: its memory, and the table that maps names to symbols.
 * Functions that allocate return NULL, false or TPTP_NONE when memory is refused. */
#ifndef TPTP_STORAGE_H
#define TPTP_STORAGE_H

#include "tptp/build.h"
#include "tptp/typed/space.h"

typedef struct {
  const char *text;
  uint32_t length, hash;
  uint32_t symbol;   /* the latest symbol of this name, or TPTP_NONE */
  uint32_t variable; /* or TPTP_NONE */
  uint32_t binders;  /* quantifiers over this variable that are open now */
  uint32_t tree;     /* the last tree in which this variable occurred */
} TptpName;

/* Where a symbol was declared or else first used, and the earlier symbol of the same name. */
typedef struct {
  uint32_t name, namesake;
  uint32_t file, line, column;
  uint32_t signature; /* of a declared symbol: see typed/typed.h */
} TptpOrigin;

/* A symbol that was declared after its first use, and its origin until then. */
typedef struct {
  uint32_t symbol;
  TptpOrigin origin;
} TptpLate;

typedef struct {
  TptpNode node;
  TptpPlace place;
} TptpStashed;

/* A construct that the parser has opened and not yet closed. */
typedef struct {
  uint32_t kind; /* see parser.h */
  uint32_t first_node;
  uint32_t operands; /* finished so far */
  uint32_t name;     /* of an application's symbol or a quantifier's variable */
  TptpPlace place;
} TptpFrame;

typedef struct {
  TptpFormula formula;
  uint32_t place; /* among all formulas */
} TptpAside;

typedef struct {
  uint32_t cursor, passed;     /* so many goals come before this formula */
  TPTP_ARRAY(TptpAside) aside; /* all goals, while one is singled out */
  TPTP_ARRAY(uint32_t) uses;   /* by distinct object, meanwhile: in the formulas that are left */
} TptpGoals;

typedef struct TptpStorage {
  TptpHooks hooks;
  bool is_strict, allows_types, allows_arithmetic;
  uint32_t plain_numeral;  /* the first symbol that is a numeral without a sort, or 0 */
  struct TptpChunk *chunk; /* the newest block of the arena that holds nodes and names */
  size_t chunk_count, chunk_used;
  uint32_t formula_capacity, symbol_capacity, variable_capacity, file_capacity;
  TPTP_ARRAY(TptpOrigin) origins; /* one for each symbol */
  TPTP_ARRAY(TptpLate) late;
  TPTP_ARRAY(TptpName) names;
  uint32_t *slots; /* hash table of indexes into `names`, with linear probing */
  uint32_t slot_count;
  TptpGoals goals;

  /* The parser's work space, kept between calls so that short texts are cheap. */
  TptpBuilder builder;
  TPTP_ARRAY(TptpFrame) frames;
  TPTP_ARRAY(TptpStashed) stash;
  TptpTyping typing;
  TPTP_ARRAY(char) scratch;
  uint32_t tree; /* counts the trees begun */
} TptpStorage;

/* Memory that lives as long as the problem, or until a roll-back. */
void *tptp_keep(TptpStorage *storage, size_t size);
const char *tptp_keep_text(TptpStorage *storage, const char *text, size_t length);

/* The index in `names` of this text, which is added if new. */
uint32_t tptp_intern(TptpStorage *storage, const char *text, size_t length);

/* The variable of the name with this index, which is added if new. */
uint32_t tptp_variable_of_name(TptpProblem *problem, uint32_t name);

static inline uint32_t tptp_find_symbol(const TptpProblem *problem, uint32_t name, uint32_t arity,
                                        TptpSymbolKind kind) {
  uint32_t index = problem->storage->names.items[name].symbol;
  while (index != TPTP_NONE &&
         (problem->symbols[index].arity != arity || problem->symbols[index].kind != kind))
    index = problem->storage->origins.items[index].namesake;
  return index;
}

/* Adds a symbol under the name `origin.name`, and returns its index. */
uint32_t tptp_add_symbol(TptpProblem *problem, TptpSymbol symbol, TptpOrigin origin);

/* The formulas from `first` on have gone or moved. */
void tptp_note_change(TptpProblem *problem, uint32_t first);
void tptp_release_goals(TptpStorage *storage);

/* Gives back the work space that an unusually large formula has needed. */
void tptp_trim(TptpStorage *storage);

#endif
