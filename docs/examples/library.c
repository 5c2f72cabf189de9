#include <resolvent.h>
#include <stdio.h>

int main(void) {
  Resolvent *prover = resolvent_new();
  if (!prover)
    return 1;
  resolvent_set_time_limit(prover, 10);
  if (!resolvent_add_text(prover, "greeks",
                          "fof(men_die, axiom, ![X]: (man(X) => mortal(X)))."
                          "fof(socrates, axiom, man(socrates))."
                          "fof(zeus, axiom, ~mortal(zeus)).")) {
    fprintf(stderr, "%s\n", resolvent_error(prover)->cause);
    resolvent_free(prover);
    return 1;
  }
  const char *goals[] = {"mortal(socrates)", "~man(zeus)", "man(plato)"};
  for (int i = 0; i < 3; i++) {
    ResolventStatus status = resolvent_prove_conjecture(prover, goals[i]);
    printf("%s: %s", goals[i], resolvent_status_name(status));
    const ResolventStep *used;
    for (size_t j = 0; (used = resolvent_used(prover, j)); j++)
      printf(" %s", used->name);
    printf("\n");
  }
  if (resolvent_ask_question(prover, "?[Who]: mortal(Who)") == RESOLVENT_THEOREM)
    printf("Who = %s\n", resolvent_answer(prover, 0, 0));
  resolvent_free(prover);
  return 0;
}
