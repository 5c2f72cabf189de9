%------------------------------------------------------------------------------
% File     : pelletier_54.p
% Domain   : Logic
% Problem  : Montague's paradox of grounded classes
% Refs     : Pelletier (1986), problem 54
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![Y]: ?[Z]: ![X]: (f(X,Z) <=> X = Y)).
fof(goal, conjecture,
    ~?[W]: ![X]: (f(X,W) <=> ![U]: (f(X,U) => ?[Y]: (f(Y,U) & ~?[Z]: (f(Z,U) & f(Z,Y)))))).
