%------------------------------------------------------------------------------
% File     : reverse.p
% Domain   : Horn programs
% Problem  : Reversing a list
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
cnf(append_nil, axiom, append(nil,L,L)).
cnf(append_cons, axiom, append(cons(H,T),L,cons(H,R)) | ~append(T,L,R)).
cnf(reverse_nil, axiom, reverse(nil,nil)).
cnf(reverse_cons, axiom, reverse(cons(H,T),R) | ~reverse(T,S) | ~append(S,cons(H,nil),R)).
cnf(goal, negated_conjecture, ~reverse(cons(a,cons(b,cons(c,nil))),cons(c,cons(b,cons(a,nil))))).
