% Horn clauses without equality: Lukasiewicz's three axioms do not prove a formula that is false.
% Status : Satisfiable
cnf(detachment, axiom, ~provable(implies(X,Y)) | ~provable(X) | provable(Y)).
cnf(syllogism, axiom, provable(implies(implies(X,Y),implies(implies(Y,Z),implies(X,Z))))).
cnf(clavius, axiom, provable(implies(implies(not(X),X),X))).
cnf(scotus, axiom, provable(implies(X,implies(not(X),Y)))).
cnf(converse, negated_conjecture, ~provable(implies(implies(a,b),implies(b,a)))).
