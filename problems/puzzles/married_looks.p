%------------------------------------------------------------------------------
% File     : married_looks.p
% Domain   : Puzzles
% Problem  : A married person looks at an unmarried one
% English  : Nobody says whether Anne is married, so the answer is a
%            disjunction: Jack and Anne, or Anne and George.
% Status   : Theorem
%------------------------------------------------------------------------------
fof(jack_anne, axiom, looks_at(jack,anne)).
fof(anne_george, axiom, looks_at(anne,george)).
fof(jack, axiom, married(jack)).
fof(george, axiom, ~married(george)).
fof(who, question, ?[X,Y]: (looks_at(X,Y) & married(X) & ~married(Y))).
