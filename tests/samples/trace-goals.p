fof(men_die, axiom, ![X]: (man(X) => mortal(X))).
fof(socrates_dies, conjecture, mortal(socrates)).
fof(socrates, axiom, man(socrates)).
fof(zeus_dies, conjecture, mortal(zeus)).
fof(who_dies, question, ?[X]: mortal(X)).
