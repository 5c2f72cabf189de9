%------------------------------------------------------------------------------
% File     : inverse_of_product.p
% Domain   : Group theory
% Problem  : The inverse of a product
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('group.ax').
cnf(goal, negated_conjecture, inverse(times(a,b)) != times(inverse(b),inverse(a))).
