%------------------------------------------------------------------------------
% File     : pelletier_40.p
% Domain   : Logic
% Problem  : If the self-members form a set, some set has no complement
% Refs     : Pelletier (1986), problem 40
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (?[Y]: ![X]: (f(X,Y) <=> f(X,X))) => ~![X]: ?[Y]: ![Z]: (f(Z,Y) <=> ~f(Z,X))).
