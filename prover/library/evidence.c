/* The evidence in the public structures, which stay as they are whatever the inner ones become. */
#include "library/prover.h"

static ResolventNumbers view_numbers(const Numbers *numbers) {
  return (ResolventNumbers){numbers->count, numbers->items};
}

static const char *view_expression(Context *context, const Proof *proof, SyntaxTree expression) {
  return expression ? syntax_string(context, proof->syntax, expression) : NULL;
}

static ResolventSubstitution view_bindings(Context *context, const Proof *proof,
                                           const StepBinding *items, uint32_t count) {
  ResolventBinding *bindings = memory_new(context, ResolventBinding, count);
  for (uint32_t i = 0; i < count; i++)
    bindings[i] = (ResolventBinding){view_expression(context, proof, items[i].variable),
                                     view_expression(context, proof, items[i].term)};
  return (ResolventSubstitution){count, bindings};
}

static ResolventStep view_step(Context *context, const Proof *proof, StepId id) {
  const Step *step = proof_step(proof, id);
  uint32_t count = step->parents.count;
  uint32_t *parents = memory_new(context, uint32_t, count);
  ResolventSubstitution *substitutions = memory_new(context, ResolventSubstitution, count);
  ResolventNumbers *positions = memory_new(context, ResolventNumbers, step->positions.count);
  tick(context, 10 + count);
  for (uint32_t i = 0; i < count; i++) {
    const StepParent *parent = &step->parents.items[i];
    parents[i] = parent->step;
    substitutions[i] =
        view_bindings(context, proof, parent->substitution.items, parent->substitution.count);
  }
  for (uint32_t i = 0; i < step->positions.count; i++)
    positions[i] = view_numbers(&step->positions.items[i]);
  return (ResolventStep){.id = id,
                         .rule = step->rule,
                         .role = step_role(step),
                         .formula = view_expression(context, proof, step->formula),
                         .is_clause = step->is_clause,
                         .parents = {count, parents},
                         .substitutions = substitutions,
                         .literals = view_numbers(&step->literals),
                         .sides = view_numbers(&step->sides),
                         .position_count = step->positions.count,
                         .positions = positions,
                         .file = step->file,
                         .name = step->name,
                         .symbol = step->symbol,
                         .variable = view_expression(context, proof, step->variable),
                         .term = view_expression(context, proof, step->term)};
}

static const StepTypes *view_types(Context *context, const Proof *proof) {
  StepTypes *types = memory_new(context, StepTypes, proof->steps.count);
  for (uint32_t i = 0; i < proof->steps.count; i++) {
    const Step *step = &proof->steps.items[i];
    types[i] = (StepTypes){view_bindings(context, proof, step->sorts.items, step->sorts.count),
                           view_expression(context, proof, step->type)};
  }
  return types;
}

static void view_proof(Context *context, Result *result, const Proof *proof) {
  for (StepId id = 1; id <= proof->steps.count; id++) {
    ResolventStep step = view_step(context, proof, id);
    vec_push(context, &result->steps, step);
    if (step.name)
      vec_push(context, &result->used, id - 1);
  }
  result->step_types = view_types(context, proof);
  vec_each (SyntaxTrees, tuple, &proof->answer)
    vec_each (SyntaxTree, term, tuple)
      vec_push(context, &result->answer, view_expression(context, proof, *term));
}

static const char *view_element(Context *context, const Model *model, uint32_t sort,
                                uint32_t element) {
  if (model_is_typed(model) && model->sorts.items[sort].is_boolean)
    return element ? "true" : "false";
  Text text = {.context = context};
  number_print(&text, model_sort_is_numeric(model, sort) ? model->numbers.items[element].value
                                                         : number_of(element + 1));
  return text_finish(&text);
}

static void view_points(Context *context, Result *result, const Model *model,
                        const ModelTable *table) {
  for (uint32_t point = 0; point < model_point_count(table); point++) {
    const char **texts = memory_new(context, const char *, table->arity + 1);
    for (uint32_t i = 0; i <= table->arity; i++)
      texts[i] = view_element(context, model, table->sorts[i], model_point(table, point)[i]);
    vec_push(context, &result->points, (ResolventPoint){texts, texts[table->arity]});
  }
  const char *elsewhere = view_element(context, model, table->sorts[table->arity], table->constant);
  vec_push(context, &result->points, (ResolventPoint){NULL, elsewhere});
}

static void view_choice(Context *context, Result *result, const Model *model,
                        const ModelChoice *choice) {
  vec_each (const uint32_t, value, &choice->values)
    vec_push(
        context, &result->choices,
        (ResolventBinding){choice->variable, view_element(context, model, choice->sort, *value)});
}

static void view_model(Context *context, Result *result, const Model *model) {
  vec_push(context, &result->first_points, 0);
  vec_each (ModelTable, table, &model->tables) {
    vec_push(context, &result->symbols,
             (ResolventSymbol){table->name, table->arity, table->is_predicate});
    if (model_has_number_column(model, table))
      view_points(context, result, model, table);
    vec_push(context, &result->first_points, result->points.count);
  }
  vec_each (const ModelChoice, choice, &model->choices)
    if (choice->formula == MODEL_GOAL)
      view_choice(context, result, model, choice);
  for (uint32_t i = 0; i < model_sort_count(model); i++)
    vec_push(context, &result->sorts,
             (ResolventSort){model_sort_name(model, i), model_sort_size(model, i)});
}

static void make_views(void *argument) {
  Result *result = &((Resolvent *)argument)->result;
  result_build_evidence(argument);
  if (result->proof)
    view_proof(&result->context, result, result->proof);
  if (result->model)
    view_model(&result->context, result, result->model);
}

/* Half a list would pass for a whole one, so a failure leaves no evidence at all. */
static const Result *viewed(Resolvent *prover) {
  Result *result = &prover->result;
  if (result->viewed || !resolvent_is_verdict(result->status))
    return result;
  result->viewed = true;
  if (!prover_run(prover, &result->context, make_views, prover))
    result_leave_out_evidence(prover);
  return result;
}

size_t resolvent_step_count(Resolvent *prover) {
  return viewed(prover)->steps.count;
}

const ResolventStep *resolvent_step(Resolvent *prover, size_t index) {
  const Result *result = viewed(prover);
  return index < result->steps.count ? &result->steps.items[index] : NULL;
}

const ResolventBinding *resolvent_step_sort(Resolvent *prover, size_t index, size_t variable) {
  if (!resolvent_step(prover, index))
    return NULL;
  const ResolventSubstitution *sorts = &prover->result.step_types[index].sorts;
  return variable < sorts->count ? &sorts->bindings[variable] : NULL;
}

const char *resolvent_step_type(Resolvent *prover, size_t index) {
  return resolvent_step(prover, index) ? prover->result.step_types[index].type : NULL;
}

const ResolventStep *resolvent_used(Resolvent *prover, size_t index) {
  const Result *result = viewed(prover);
  return index < result->used.count ? &result->steps.items[result->used.items[index]] : NULL;
}

const char *resolvent_answer(Resolvent *prover, size_t tuple, size_t variable) {
  if (!prover->result.has_question)
    return NULL;
  const Result *result = viewed(prover);
  size_t width = result->answer.count ? result->proof->answer.items[0].count : 0;
  return variable < width && tuple < result->answer.count / width
             ? result->answer.items[tuple * width + variable]
             : NULL;
}

uint32_t resolvent_model_size(Resolvent *prover) {
  if (prover->result.search.outcome != OUTCOME_MODEL)
    return 0;
  const Model *model = viewed(prover)->model;
  return model ? model->size : 0;
}

const ResolventSymbol *resolvent_model_symbol(Resolvent *prover, size_t index) {
  const Result *result = viewed(prover);
  return index < result->symbols.count ? &result->symbols.items[index] : NULL;
}

const ResolventSort *resolvent_model_sort(Resolvent *prover, size_t index) {
  const Result *result = viewed(prover);
  return index < result->sorts.count ? &result->sorts.items[index] : NULL;
}

const ResolventSort *resolvent_model_symbol_sort(Resolvent *prover, size_t index, size_t place) {
  const ResolventSymbol *symbol = resolvent_model_symbol(prover, index);
  if (!symbol || place >= (size_t)symbol->arity + !symbol->is_predicate)
    return NULL;
  const ModelTable *table = &prover->result.model->tables.items[index];
  return resolvent_model_sort(prover, model_column_sort(table, (uint32_t)place));
}

int64_t resolvent_model_value(Resolvent *prover, size_t index, const uint32_t *elements) {
  if (!resolvent_model_symbol(prover, index))
    return -1;
  const Model *model = prover->result.model;
  const ModelTable *table = &model->tables.items[index];
  if (model_has_number_column(model, table))
    return -1;
  uint64_t row = 0;
  for (uint32_t i = 0; i < table->arity; i++) {
    uint32_t size = model_column_size(model, table, i);
    if (!elements || !elements[i] || elements[i] > size)
      return -1;
    row = row * size + elements[i] - 1;
  }
  uint32_t value = model_entry(table, row);
  for (uint32_t point = 0; point < model_point_count(table); point++) {
    uint32_t agree = 0;
    while (agree < table->arity && model_point(table, point)[agree] + 1 == elements[agree])
      agree++;
    value = agree == table->arity ? model_point(table, point)[agree] : value;
  }
  return (int64_t)value + !table->is_predicate;
}

const ResolventPoint *resolvent_model_point(Resolvent *prover, size_t index, size_t point) {
  if (!resolvent_model_symbol(prover, index))
    return NULL;
  const uint32_t *first = &prover->result.first_points.items[index];
  return point < first[1] - first[0] ? &prover->result.points.items[first[0] + point] : NULL;
}

const ResolventBinding *resolvent_model_choice(Resolvent *prover, size_t index) {
  const Result *result = viewed(prover);
  return index < result->choices.count ? &result->choices.items[index] : NULL;
}
