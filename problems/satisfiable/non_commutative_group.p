%------------------------------------------------------------------------------
% File     : non_commutative_group.p
% Domain   : Satisfiable theories
% Problem  : Some group is not commutative
% English  : The smallest model is the symmetric group on three letters, with
%            six elements.
% Status   : Satisfiable
%------------------------------------------------------------------------------
include('../groups/group.ax').
cnf(not_commutative, negated_conjecture, times(a,b) != times(b,a)).
