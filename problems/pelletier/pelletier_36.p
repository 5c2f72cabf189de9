%------------------------------------------------------------------------------
% File     : pelletier_36.p
% Domain   : Logic
% Problem  : Two serial relations
% Refs     : Pelletier (1986), problem 36
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X]: ?[Y]: f(X,Y)).
fof(premise_2, axiom, ![X]: ?[Y]: g(X,Y)).
fof(premise_3, axiom, ![X,Y]: ((f(X,Y) | g(X,Y)) => ![Z]: ((f(Y,Z) | g(Y,Z)) => h(X,Z)))).
fof(goal, conjecture, ![X]: ?[Y]: h(X,Y)).
