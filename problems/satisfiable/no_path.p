%------------------------------------------------------------------------------
% File     : no_path.p
% Domain   : Satisfiable theories
% Problem  : No path leads back
% Status   : Satisfiable
%------------------------------------------------------------------------------
cnf(a_b, axiom, edge(a,b)).
cnf(b_c, axiom, edge(b,c)).
cnf(c_a, axiom, edge(c,a)).
cnf(c_d, axiom, edge(c,d)).
cnf(d_e, axiom, edge(d,e)).
cnf(one_edge, axiom, path(X,Y) | ~edge(X,Y)).
cnf(more_edges, axiom, path(X,Z) | ~path(X,Y) | ~edge(Y,Z)).
cnf(goal, negated_conjecture, ~path(e,a)).
