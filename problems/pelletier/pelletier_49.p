%------------------------------------------------------------------------------
% File     : pelletier_49.p
% Domain   : Logic
% Problem  : A world of two things
% Refs     : Pelletier (1986), problem 49
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ?[X,Y]: ![Z]: (Z = X | Z = Y)).
fof(premise_2, axiom, p(a) & p(b)).
fof(premise_3, axiom, a != b).
fof(goal, conjecture, ![X]: p(X)).
