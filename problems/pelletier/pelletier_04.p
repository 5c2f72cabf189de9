%------------------------------------------------------------------------------
% File     : pelletier_04.p
% Domain   : Logic
% Problem  : Contraposition with a negated antecedent
% Refs     : Pelletier (1986), problem 4
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (~p => q) <=> (~q => p)).
