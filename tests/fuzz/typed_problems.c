/* The random signature, goal and axioms of a typed problem. */
#include "tests/fuzz/typed.h"

static void declare(TypedGenerator *generator, Declared symbol) {
  symbol.parameters = generator->type_variables;
  generator->declared[generator->declared_count++] = symbol;
  text_add(generator->text, "tff(t, type, ");
  write_declaration(generator, &symbol);
  text_add(generator->text, ").\n");
}

static void declare_constants(TypedGenerator *generator, Base base, unsigned count) {
  while (count--)
    declare(generator, draw_symbol(generator, 0, (Sort){base, 0}));
}

static unsigned draw_type_variables(TypedGenerator *generator) {
  bool is_polymorphic = chance(generator->random, generator->family->polymorphism);
  return is_polymorphic ? 1 + chance(generator->random, 15) : 0;
}

static void declare_signature(TypedGenerator *generator) {
  const Family *family = generator->family;
  text_add(generator->text, "tff(t, type, s0: $tType).\ntff(t, type, s1: $tType).\n"
                            "tff(t, type, box: $tType > $tType).\n");
  if (family->polymorphism) {
    text_add(generator->text, "tff(t, type, list: $tType > $tType).\n");
    generator->type_variables = 1;
    declare_constants(generator, BASE_A, 1 + below(generator, 2));
    generator->type_variables = 0;
  }
  for (unsigned i = 0; i < generator->plain_count; i++)
    declare_constants(generator, generator->plain[i], 1 + below(generator, 3));
  for (Base base = BASE_INT; base <= BASE_REAL && family->numbers; base++)
    declare_constants(generator, base, base == generator->domain ? 2 + below(generator, 3) : 1);
  declare_constants(generator, BASE_O, 1 + (family->booleans > 0));
  unsigned predicates = 2 + below(generator, 2), functions = 2 + below(generator, 3);
  for (unsigned i = 0; i < predicates + functions; i++) {
    generator->type_variables = draw_type_variables(generator);
    Sort result = i < predicates ? (Sort){BASE_O, 0} : draw_type_argument(generator);
    unsigned arity = 1 + chance(generator->random, 35);
    declare(generator, draw_symbol(generator, arity + chance(generator->random, 5), result));
  }
}

/* The type quantifiers come before all else. */
static void begin(TypedGenerator *generator, const char *language, const char *role,
                  unsigned type_variables) {
  static const char *const binders[] = {"", "![A: $tType]: ", "![A: $tType, B: $tType]: "};
  generator->type_variables = type_variables;
  generator->bound_count = 0;
  text_format(generator->text, "%s(a%u, %s, %s", language, generator->written++, role,
              binders[type_variables]);
}

static void bind_some(TypedGenerator *generator, char quantifier, unsigned count) {
  while (generator->family->variables && generator->bound_count < count)
    generator->bound[generator->bound_count++] = draw_sort(generator);
  write_prefix(generator, quantifier, 0);
  text_add(generator->text, "(");
}

static void write_clause(TypedGenerator *generator) {
  Random *random = generator->random;
  bind_some(generator, '!', below(generator, 4));
  unsigned length = chance(random, generator->family->units) ? 1 : 2 + chance(random, 35);
  for (unsigned i = 0; i < length; i++) {
    text_add(generator->text, i ? " | " : "");
    write_typed_literal(generator, chance(random, 45), 1 + chance(random, 60));
  }
}

/* Nothing keeps the symbol out of its own definition: preprocessing has to notice that. */
static void write_definition(TypedGenerator *generator, const Declared *symbol) {
  bind_arguments(generator, symbol, 0);
  bind_some(generator, '!', 0);
  write_head(generator, symbol, 0);
  text_add(generator->text, symbol->result.base == BASE_O ? " <=> " : " = ");
  write_typed_term(generator, symbol->result, 2);
}

/* A rule, and a formula that it can rewrite: a unit meets the condition, or the clause itself. The
 * condition is written twice from the same random numbers. */
static void write_conditional_equation(TypedGenerator *generator, const Declared *function) {
  Text *text = generator->text;
  bool is_negative = chance(generator->random, 70), has_unit = chance(generator->random, 50);
  bind_arguments(generator, function, 0);
  Random start = *generator->random;
  text_add(text, "((");
  bind_some(generator, '!', 0);
  write_typed_literal(generator, is_negative, 1);
  text_add(text, " | ");
  write_head(generator, function, 0);
  text_add(text, " = ");
  write_typed_term(generator, function->result, 1);
  text_add(text, ")) & (");
  Random after = *generator->random;
  *generator->random = start;
  bind_some(generator, has_unit ? '?' : '!', 0);
  write_typed_literal(generator, is_negative != has_unit, 1);
  *generator->random = after;
  text_add(text, has_unit ? " & " : " | ");
  write_head(generator, function, 0);
  text_add(text, " != ");
  write_typed_term(generator, function->result, 1);
  text_add(text, "))");
}

/* With an element that it misses, such a function makes its sort infinite. */
static void write_injectivity(TypedGenerator *generator, const Declared *function) {
  Text *text = generator->text;
  bind_arguments(generator, function, 0);
  bind_arguments(generator, function, function->arity);
  bind_some(generator, '!', 0);
  write_head(generator, function, 0);
  text_add(text, " != ");
  write_typed_constant(generator, function->result);
  text_add(text, " & (");
  write_head(generator, function, 0);
  text_add(text, " = ");
  write_head(generator, function, function->arity);
  text_format(text, " => X0 = X%u)", function->arity);
}

/* Bounds the size of one sort, from above or from below. */
static void write_size(TypedGenerator *generator, Sort sort) {
  Text *text = generator->text;
  unsigned count = 1 + below(generator, 3), form = below(generator, 4);
  if (form == 0 || !generator->family->variables) {
    text_add(text, "($distinct(");
    for (unsigned i = 0; i < 2 + count / 3; i++) {
      text_add(text, i ? "," : "");
      write_typed_term(generator, sort, 1);
    }
    text_add(text, ")");
    return;
  }
  while (generator->bound_count < (form == 1 ? 2 + (count > 1) : 1))
    generator->bound[generator->bound_count++] = sort;
  bind_some(generator, '!', 0);
  if (form == 1)
    text_add(text, count > 1 ? "X0 = X1 | X0 = X2 | X1 = X2" : "X0 = X1");
  for (unsigned i = 0; i < count && form != 1; i++) {
    text_add(text, i ? " | X0 = " : "X0 = ");
    write_typed_constant(generator, sort);
  }
}

static void write_law(TypedGenerator *generator) {
  Sort sort = draw_type_argument(generator);
  if (is_number_sort(sort) && chance(generator->random, 90)) {
    text_add(generator->text, "(");
    write_bounds(generator, sort);
  } else {
    write_size(generator, sort);
  }
}

void typed_axiom(TypedGenerator *generator) {
  Random *random = generator->random;
  const Family *family = generator->family;
  const char *role = chance(random, 10) ? "hypothesis" : "axiom";
  const Declared *symbol =
      &generator->declared[generator->declared_count - 1 - below(generator, 5)];
  unsigned type_variables = draw_type_variables(generator);
  if (chance(random, family->laws)) {
    begin(generator, "tff", role, type_variables);
    write_law(generator);
  } else if (family->variables && symbol->arity && chance(random, family->laws / 3)) {
    begin(generator, "tff", role, symbol->parameters);
    write_injectivity(generator, symbol);
  } else if (family->conditions && symbol->arity && chance(random, family->conditions)) {
    begin(generator, "tff", role, symbol->parameters);
    write_conditional_equation(generator, symbol);
  } else if (chance(random, family->definitions)) {
    begin(generator, "tff", role, symbol->parameters);
    write_definition(generator, symbol);
  } else if (chance(random, family->formulas)) {
    begin(generator, "tff", role, type_variables);
    text_add(generator->text, "(");
    write_typed_formula(generator, 1 + below(generator, 3));
  } else {
    bool is_plain = !family->booleans && !family->polymorphism && !family->numbers;
    begin(generator, is_plain && chance(random, 50) ? "tcf" : "tff", role, type_variables);
    write_clause(generator);
  }
  text_add(generator->text, ")).\n");
}

static void write_goal(TypedGenerator *generator) {
  if (generator->family->asks) {
    begin(generator, "tff", "question", 0);
    bind_some(generator, '?', 1 + below(generator, 2));
  } else {
    begin(generator, "tff", "conjecture", draw_type_variables(generator));
    text_add(generator->text, "(");
  }
  write_typed_formula(generator, below(generator, 3));
  text_add(generator->text, ")).\n");
}

TypedGenerator typed_begin(Random *random, const Family *family, Text *text) {
  TypedGenerator generator = {random, family, .text = text};
  generator.domain = chance(random, 35) ? BASE_INT : BASE_INT + below(&generator, 3);
  generator.mixing = chance(random, 30) ? 50 : 0;
  generator.plain_count = family->numbers ? 1 : 2 + chance(random, 30);
  unsigned first = family->objects ? BASE_I : below(&generator, BASE_O);
  for (unsigned i = 0; i < generator.plain_count; i++)
    generator.plain[i] = (first + i) % BASE_O;
  declare_signature(&generator);
  if (family->asks || chance(random, 75))
    write_goal(&generator);
  return generator;
}
