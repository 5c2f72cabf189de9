#include "logic/term/signature.h"

#include <stdio.h>

void signature_init(Signature *signature, Context *context, const TptpProblem *problem) {
  *signature = (Signature){.context = context, .problem = problem};
  vec_extend(context, &signature->symbols, problem->symbol_count);
  for (Symbol symbol = 0; symbol < problem->symbol_count; symbol++) {
    const TptpSymbol *input = &problem->symbols[symbol];
    signature->symbols.items[symbol] = (SymbolInfo){
        .name = input->name,
        .arity = input->arity,
        .weight = 1,
        .is_predicate = input->kind == TPTP_PREDICATE,
        .is_distinct =
            (input->kind == TPTP_OBJECT || input->kind == TPTP_NUMERAL) && !input->is_left_out,
        .is_sort = input->kind == TPTP_SORT,
    };
  }
  tick(context, problem->symbol_count);
}

Symbol signature_introduce(Signature *signature, SymbolOrigin origin, uint32_t arity,
                           bool is_predicate) {
  if (arity > TPTP_MAX_ARITY)
    context_fail(signature->context, HALT_LIMIT, "a new symbol would have more than %d arguments",
                 TPTP_MAX_ARITY);
  const char *prefix = origin == SYMBOL_SKOLEM ? "sK" : is_predicate ? "sP" : "sF";
  uint32_t *last = origin == SYMBOL_SKOLEM ? &signature->skolems : &signature->definitions;
  char name[16];
  do {
    snprintf(name, sizeof name, "%s%u", prefix, ++*last);
    tick(signature->context, 10);
  } while (tptp_has_name(signature->problem, name));
  SymbolInfo info = {.name = memory_string(signature->context, name),
                     .arity = arity,
                     .weight = 1,
                     .is_predicate = is_predicate,
                     .origin = origin};
  vec_push(signature->context, &signature->symbols, info);
  return signature->symbols.count - 1;
}
