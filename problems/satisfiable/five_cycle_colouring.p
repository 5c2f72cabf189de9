%------------------------------------------------------------------------------
% File     : five_cycle_colouring.p
% Domain   : Satisfiable theories
% Problem  : Three colours are enough for a cycle of five
% Status   : Satisfiable
%------------------------------------------------------------------------------
cnf(edge_1, axiom, edge(v1,v2)).
cnf(edge_2, axiom, edge(v2,v3)).
cnf(edge_3, axiom, edge(v3,v4)).
cnf(edge_4, axiom, edge(v4,v5)).
cnf(edge_5, axiom, edge(v5,v1)).
cnf(coloured, axiom, red(X) | green(X) | blue(X)).
cnf(not_both_red, axiom, ~edge(X,Y) | ~red(X) | ~red(Y)).
cnf(not_both_green, axiom, ~edge(X,Y) | ~green(X) | ~green(Y)).
cnf(not_both_blue, axiom, ~edge(X,Y) | ~blue(X) | ~blue(Y)).
