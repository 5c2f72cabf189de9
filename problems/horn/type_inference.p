%------------------------------------------------------------------------------
% File     : type_inference.p
% Domain   : Horn programs
% Problem  : The combinator S K K has the type a -> a
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
cnf(k, axiom, has_type(k,arrow(A,arrow(B,A)))).
cnf(s, axiom, has_type(s,arrow(arrow(A,arrow(B,C)),arrow(arrow(A,B),arrow(A,C))))).
cnf(application, axiom, has_type(apply(F,X),B) | ~has_type(F,arrow(A,B)) | ~has_type(X,A)).
cnf(goal, negated_conjecture, ~has_type(apply(apply(s,k),k),arrow(a,a))).
