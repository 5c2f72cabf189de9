%------------------------------------------------------------------------------
% File     : append.p
% Domain   : Horn programs
% Problem  : Splitting a list
% English  : Prolog's append, run backwards.
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
cnf(append_nil, axiom, append(nil,L,L)).
cnf(append_cons, axiom, append(cons(H,T),L,cons(H,R)) | ~append(T,L,R)).
cnf(goal, negated_conjecture,
    ~append(Front,cons(c,cons(d,nil)),cons(a,cons(b,cons(c,cons(d,nil)))))).
