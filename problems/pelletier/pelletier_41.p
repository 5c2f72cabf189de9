%------------------------------------------------------------------------------
% File     : pelletier_41.p
% Domain   : Logic
% Problem  : With separation there is no universal set
% Refs     : Pelletier (1986), problem 41
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![Z]: ?[Y]: ![X]: (f(X,Y) <=> (f(X,Z) & ~f(X,X)))).
fof(goal, conjecture, ~?[Z]: ![X]: f(X,Z)).
