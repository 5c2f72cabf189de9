%------------------------------------------------------------------------------
% File     : subgroup_test.p
% Domain   : Group theory
% Problem  : The one-step subgroup test
% English  : A non-empty subset that is closed under division is a subgroup.
% Status   : Theorem
%------------------------------------------------------------------------------
include('group.ax').
fof(not_empty, hypothesis, ?[X]: in_h(X)).
fof(quotients, hypothesis, ![X,Y]: ((in_h(X) & in_h(Y)) => in_h(times(X,inverse(Y))))).
fof(subgroup, conjecture,
    in_h(one) & (![X]: (in_h(X) => in_h(inverse(X))))
    & ![X,Y]: ((in_h(X) & in_h(Y)) => in_h(times(X,Y)))).
