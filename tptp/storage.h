/* The private part of a problem: its memory, and the table that maps names to symbols.
 * Functions that allocate return NULL, false or TPTP_NONE when memory is refused. */
#ifndef TPTP_STORAGE_H
#define TPTP_STORAGE_H

#include "tptp/tptp.h"

#define TPTP_NONE UINT32_MAX

/* The greatest `value` of a node, and so the longest table. */
enum { TPTP_MAX_VALUE = (1 << 28) - 1 };

#define TPTP_ARRAY(Type)                                                                           \
  struct {                                                                                         \
    Type *items;                                                                                   \
    uint32_t count, capacity;                                                                      \
  }

typedef struct {
  const char *text;
  uint32_t length, hash;
  uint32_t symbol;   /* the latest symbol of this name, or TPTP_NONE */
  uint32_t variable; /* or TPTP_NONE */
  uint32_t binders;  /* quantifiers over this variable that are open now */
  uint32_t tree;     /* the last tree in which this variable occurred */
} TptpName;

/* Where a symbol was first used, and the earlier symbol of the same name. */
typedef struct {
  uint32_t name, namesake;
  uint32_t file, line, column;
} TptpOrigin;

typedef struct {
  uint32_t offset; /* in the decoded text */
  uint32_t line, column;
} TptpPlace;

/* A construct that the parser has opened and not yet closed. */
typedef struct {
  TptpKind kind;
  uint32_t first_node;
  uint32_t operands; /* finished so far */
  uint32_t name;     /* of an application's symbol or a quantifier's variable */
  TptpPlace place;
} TptpFrame;

typedef struct TptpStorage {
  TptpHooks hooks;
  struct TptpChunk *chunk; /* the newest block of the arena that holds nodes and names */
  size_t chunk_count, chunk_used;
  uint32_t formula_capacity, symbol_capacity, variable_capacity, file_capacity;
  TPTP_ARRAY(TptpOrigin) origins; /* one for each symbol */
  TPTP_ARRAY(TptpName) names;
  uint32_t *slots; /* hash table of indexes into `names`, with linear probing */
  uint32_t slot_count;

  /* The parser's work space, kept between calls so that short texts are cheap. */
  TPTP_ARRAY(TptpNode) nodes;
  TPTP_ARRAY(TptpFrame) frames;
  TPTP_ARRAY(char) scratch;
  uint32_t tree; /* counts the trees begun */
} TptpStorage;

void *tptp_allocate(const TptpHooks *hooks, size_t size);
void tptp_release(const TptpHooks *hooks, void *memory, size_t size);

/* Makes room for `needed` items in the array whose pointer is at `items_address`. */
bool tptp_grow(const TptpHooks *hooks, void *items_address, uint32_t *capacity, size_t needed,
               size_t item_size);

#define tptp_reserve(hooks, items, capacity, needed)                                               \
  ((needed) <= (capacity) || tptp_grow(hooks, &(items), &(capacity), needed, sizeof *(items)))
#define tptp_array_reserve(hooks, array, needed)                                                   \
  tptp_reserve(hooks, (array).items, (array).capacity, needed)
#define tptp_array_release(hooks, array)                                                           \
  (tptp_release(hooks, (array).items, (array).capacity * sizeof *(array).items),                   \
   (array).items = NULL, (array).count = (array).capacity = 0)

/* Memory that lives as long as the problem, or until a roll-back. */
void *tptp_keep(TptpStorage *storage, size_t size);
const char *tptp_keep_text(TptpStorage *storage, const char *text, size_t length);

/* The index in `names` of this text, which is added if new. */
uint32_t tptp_intern(TptpStorage *storage, const char *text, size_t length);

/* Adds a symbol under the name `origin.name`, and returns its index. */
uint32_t tptp_add_symbol(TptpProblem *problem, TptpSymbol symbol, TptpOrigin origin);

/* Gives back the work space that an unusually large formula has needed. */
void tptp_trim(TptpStorage *storage);

#endif
