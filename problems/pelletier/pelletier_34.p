%------------------------------------------------------------------------------
% File     : pelletier_34.p
% Domain   : Logic
% Problem  : Andrews's challenge
% Refs     : Pelletier (1986), problem 34
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture,
    ((?[X]: ![Y]: (p(X) <=> p(Y))) <=> ((?[X]: q(X)) <=> ![Y]: q(Y)))
    <=> ((?[X]: ![Y]: (q(X) <=> q(Y))) <=> ((?[X]: p(X)) <=> ![Y]: p(Y)))).
