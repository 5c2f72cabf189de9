/* Problems that the tests of the library share. */
#ifndef TESTS_LIBRARY_PROBLEMS_H
#define TESTS_LIBRARY_PROBLEMS_H

#define GREEKS                                                                                     \
  "fof(men_die, axiom, ![X]: (man(X) => mortal(X)))."                                              \
  "fof(socrates, axiom, man(socrates))."                                                           \
  "fof(zeus, axiom, ~mortal(zeus))."

#define GROUP                                                                                      \
  "cnf(identity, axiom, times(e,X) = X)."                                                          \
  "cnf(inverse, axiom, times(inverse(X),X) = e)."                                                  \
  "cnf(associative, axiom, times(times(X,Y),Z) = times(X,times(Y,Z)))."

/* Robbins algebras are Boolean. It has no counter-model, and its proof takes days to find. */
#define ENDLESS                                                                                    \
  "cnf(commutative, axiom, or(X,Y) = or(Y,X))."                                                    \
  "cnf(associative, axiom, or(or(X,Y),Z) = or(X,or(Y,Z)))."                                        \
  "cnf(robbins, axiom, not(or(not(or(X,Y)),not(or(X,not(Y))))) = X)."                              \
  "cnf(huntington, negated_conjecture, or(not(or(a,not(b))),not(or(not(a),not(b)))) != b)."

/* It saturates at once, and has only infinite models. */
#define NUMBERS                                                                                    \
  "cnf(zero, axiom, s(X) != zero)."                                                                \
  "cnf(injective, axiom, predecessor(s(X)) = X)."

#endif
