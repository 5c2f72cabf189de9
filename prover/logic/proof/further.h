/* What is known of a refutation beyond its steps: whether its question has more answers, and which
 * of its formulas matter. docs/answers.md says what each ending shows. */
#ifndef PROVER_LOGIC_PROOF_FURTHER_H
#define PROVER_LOGIC_PROOF_FURTHER_H

#include "logic/proof/proof.h"

/* How a search after the verdict ended. */
typedef enum {
  ENDING_NONE,          /* there was no such search */
  ENDING_COMPLETE,      /* there is no other answer, or no smaller conflict */
  ENDING_MORE,          /* enough answers were given, and another is known */
  ENDING_ENOUGH,        /* enough answers were given */
  ENDING_NO_QUESTION,   /* there is nothing to answer */
  ENDING_CONTRADICTION, /* the formulas that were searched have no model */
  ENDING_MODEL,         /* they have one, which was found */
  ENDING_SATURATION,    /* they have one, since a complete search ran dry */
  ENDING_TIME,          /* from here on, nothing was shown */
  ENDING_TICKS,
  ENDING_MEMORY,
  ENDING_SIZE,
  ENDING_INTERRUPT,
  ENDING_GAVE_UP,
  ENDING_COUNT,
} Ending;

static inline bool ending_is_satisfiable(Ending ending) {
  return ending == ENDING_MODEL || ending == ENDING_SATURATION;
}

static inline Ending ending_of_halt(Halt halt) {
  static const Ending endings[HALT_FAULT + 1] = {[HALT_TIME] = ENDING_TIME,
                                                 [HALT_TICKS] = ENDING_TICKS,
                                                 [HALT_MEMORY] = ENDING_MEMORY,
                                                 [HALT_LIMIT] = ENDING_SIZE,
                                                 [HALT_INTERRUPT] = ENDING_INTERRUPT};
  return endings[halt] ? endings[halt] : ENDING_GAVE_UP;
}

/* A formula that is left after minimizing, and how the search without it ended. */
typedef struct {
  const char *name;
  Ending ending;
} Need;

typedef struct {
  uint32_t before; /* how many formulas the first proof used; 0 if nothing was minimized */
  VEC(Need) needs;
  Ending smaller; /* of the search for a smaller conflict; none if the proof uses a goal */
} Minimality;

typedef struct {
  bool ignores_goal; /* a Theorem whose proof does without the conjecture */
  Ending answers;
  Minimality minimality;
} Further;

static inline uint32_t proof_answer_count(const Proof *proof) {
  return proof && proof->answer.count ? 1 + proof->further_answers.count : 0;
}

static inline const Answer *proof_answer(const Proof *proof, uint32_t index) {
  return index ? &proof->further_answers.items[index - 1] : &proof->answer;
}

#endif
