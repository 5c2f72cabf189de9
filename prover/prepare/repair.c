#include "prepare/repair.h"

Model *repair_model(const ClauseSet *set, Interpretation *interpretation) {
  Context *context = set->store->context;
  const TermBank *bank = set->store->terms;
  Model *model = memory_new(context, Model, 1);
  model->size = interpretation->size;
  for (Symbol symbol = EQUALITY + 1; symbol < bank->signature.symbols.count; symbol++) {
    const SymbolInfo *info = symbol_info(bank, symbol);
    ModelTable table = interpretation->tables[symbol];
    table.name = info->name;
    table.arity = info->arity;
    table.is_predicate = info->is_predicate;
    if (info->origin == SYMBOL_INPUT)
      vec_push(context, &model->tables, table);
  }
  return model;
}
