%------------------------------------------------------------------------------
% File     : kernel_is_normal.p
% Domain   : Group theory
% Problem  : The kernel of an endomorphism is normal
% Status   : Theorem
%------------------------------------------------------------------------------
include('group.ax').
fof(homomorphism, hypothesis, ![X,Y]: h(times(X,Y)) = times(h(X),h(Y))).
fof(normal, conjecture, ![X,G]: (h(X) = one => h(times(G,times(X,inverse(G)))) = one)).
