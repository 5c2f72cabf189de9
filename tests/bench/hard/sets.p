% Clauses that are not Horn, with equality: the power set of a union need not be the union of the
% power sets.
% Status : Satisfiable
cnf(subset_use, axiom, ~subset(A,B) | ~in(X,A) | in(X,B)).
cnf(subset_witness_in, axiom, subset(A,B) | in(witness(A,B),A)).
cnf(subset_witness_out, axiom, subset(A,B) | ~in(witness(A,B),B)).
cnf(extensionality, axiom, ~subset(A,B) | ~subset(B,A) | A = B).
cnf(union_use, axiom, ~in(X,union(A,B)) | in(X,A) | in(X,B)).
cnf(union_left, axiom, ~in(X,A) | in(X,union(A,B))).
cnf(union_right, axiom, ~in(X,B) | in(X,union(A,B))).
cnf(pair_use, axiom, ~in(X,pair(A,B)) | X = A | X = B).
cnf(pair_left, axiom, in(A,pair(A,B))).
cnf(pair_right, axiom, in(B,pair(A,B))).
cnf(power_use, axiom, ~in(X,power(A)) | subset(X,A)).
cnf(power_make, axiom, ~subset(X,A) | in(X,power(A))).
cnf(distributes, negated_conjecture, power(union(a,b)) != union(power(a),power(b))).
