%------------------------------------------------------------------------------
% File     : multiplication.p
% Domain   : Horn programs
% Problem  : Two times three is six
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
cnf(plus_zero, axiom, plus(zero,Y,Y)).
cnf(plus_successor, axiom, plus(s(X),Y,s(Z)) | ~plus(X,Y,Z)).
cnf(times_zero, axiom, times(zero,Y,zero)).
cnf(times_successor, axiom, times(s(X),Y,Z) | ~times(X,Y,P) | ~plus(Y,P,Z)).
cnf(goal, negated_conjecture, ~times(s(s(zero)),s(s(s(zero))),s(s(s(s(s(s(zero)))))))).
