%------------------------------------------------------------------------------
% File     : quantifier_swap.p
% Domain   : Satisfiable theories
% Problem  : Everybody may love somebody while nobody is loved by all
% Status   : CounterSatisfiable
%------------------------------------------------------------------------------
fof(each_loves, axiom, ![X]: ?[Y]: loves(X,Y)).
fof(one_is_loved, conjecture, ?[Y]: ![X]: loves(X,Y)).
