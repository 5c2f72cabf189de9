%------------------------------------------------------------------------------
% File     : three_houses.p
% Domain   : Puzzles
% Problem  : Who keeps the fish?
% English  : The three houses are distinct objects, so no axiom needs to say
%            that they differ.
% Status   : Theorem
%------------------------------------------------------------------------------
fof(houses, axiom, ![X]: (house(X) <=> (X = "left" | X = "middle" | X = "right"))).
fof(placed, axiom, house(home(ida)) & house(home(jon)) & house(home(kim)) & house(home(fish))).
fof(one_each, axiom, home(ida) != home(jon) & home(ida) != home(kim) & home(jon) != home(kim)).
fof(ida_at_an_end, axiom, home(ida) != "middle").
fof(kim_at_an_end, axiom, home(kim) = "left" | home(kim) = "right").
fof(fish_at_no_end, axiom, home(fish) != "left" & home(fish) != "right").
fof(jon_keeps_it, conjecture, home(jon) = home(fish)).
