% Status : Satisfiable
% From any element starts a chain along which p alternates.
fof(chain, axiom, ![X]: ?[Y0,Y1,Y2,Y3,Y4,Y5,Y6,Y7,Y8,Y9,Y10,Y11,Y12,Y13,Y14,Y15,Y16,Y17,Y18,Y19,Y20,Y21,Y22,Y23]:
  ((p(X) <=> p(Y0))
   & (p(Y0) <~> p(Y1)) & (p(Y1) <~> p(Y2)) & (p(Y2) <~> p(Y3)) & (p(Y3) <~> p(Y4))
   & (p(Y4) <~> p(Y5)) & (p(Y5) <~> p(Y6)) & (p(Y6) <~> p(Y7)) & (p(Y7) <~> p(Y8))
   & (p(Y8) <~> p(Y9)) & (p(Y9) <~> p(Y10)) & (p(Y10) <~> p(Y11)) & (p(Y11) <~> p(Y12))
   & (p(Y12) <~> p(Y13)) & (p(Y13) <~> p(Y14)) & (p(Y14) <~> p(Y15)) & (p(Y15) <~> p(Y16))
   & (p(Y16) <~> p(Y17)) & (p(Y17) <~> p(Y18)) & (p(Y18) <~> p(Y19)) & (p(Y19) <~> p(Y20))
   & (p(Y20) <~> p(Y21)) & (p(Y21) <~> p(Y22)) & (p(Y22) <~> p(Y23)))).
