/* The kinds of random problem. */
#ifndef TESTS_FUZZ_FAMILY_H
#define TESTS_FUZZ_FAMILY_H

#include <stdbool.h>

#include "base/random.h"

typedef enum { LOGIC_UNTYPED, LOGIC_TYPED, LOGIC_ARITHMETIC, LOGIC_COUNT } Logic;

/* Each number is a chance, in percent. */
typedef struct {
  const char *name;
  unsigned equations;   /* that an atom is an equation */
  unsigned variables;   /* that a leaf is a variable */
  unsigned nesting;     /* that a term is no leaf */
  unsigned units;       /* that a clause has one literal */
  unsigned apart;       /* that a literal has variables of its own */
  unsigned objects;     /* that a constant is a distinct object */
  unsigned laws;        /* that an axiom is a well-known law, such as associativity */
  unsigned definitions; /* that an axiom has the form of a definition */
  unsigned conditions;  /* that an axiom is an equation with a condition, and a use of it */
  unsigned formulas;    /* that an axiom is no clause */
  unsigned trivia;      /* that a literal is a truth constant, t=t or t!=t */
  unsigned goals;       /* that there are several goals, of any kind */

  unsigned booleans;     /* that a sort is $o */
  unsigned conditionals; /* that a term or an atom is an $ite */
  unsigned lets;         /* likewise, a $let */
  unsigned polymorphism; /* that a symbol or a formula has type variables */

  unsigned numbers;   /* that a sort is $int, $rat or $real */
  unsigned numerals;  /* that a constant of such a sort is a numeral */
  unsigned huge;      /* that a numeral is near or beyond the end of a machine word */
  unsigned operators; /* that a compound term of such a sort is interpreted */
  unsigned rounding;  /* that an operator is none of a ring's */
  unsigned nonlinear; /* that a factor or a divisor may be any term */

  bool is_horn, asks;
  bool is_wide;     /* the goal is a wide clause, and units nearly or wholly refute it */
  bool has_ballast; /* one axiom fills the passive set, so that conclusions are deferred */
  bool is_decided;  /* its problems are ground and linear, and must get a verdict */

  const char *options; /* that half of its strategies get; or NULL */
} Family;

typedef struct {
  const char *name;
  const Family *rows;
  unsigned count;
} Families;

const Families *families_of(Logic logic);

static inline bool chance(Random *random, unsigned percent) {
  return random_below(random, 100) < percent;
}

#endif
