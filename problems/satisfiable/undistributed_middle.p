%------------------------------------------------------------------------------
% File     : undistributed_middle.p
% Domain   : Satisfiable theories
% Problem  : The fallacy of the undistributed middle
% Status   : CounterSatisfiable
%------------------------------------------------------------------------------
fof(cats, axiom, ![X]: (cat(X) => mortal(X))).
fof(socrates, axiom, mortal(socrates)).
fof(fallacy, conjecture, cat(socrates)).
