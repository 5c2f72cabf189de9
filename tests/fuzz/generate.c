#include "tests/fuzz/generate.h"

#include "saturate/simplify/wide_conflict.h"

static unsigned between(Generator *generator, unsigned least, unsigned most) {
  return least + random_below(generator->random, most - least + 1);
}

/* The laws speak of f0, f1 and p0, so their arities are fixed. */
Generator generator_new(Random *random, const Family *family, Text *text) {
  Generator generator = {random, family, text, .predicate_arity = {2}, .function_arity = {2, 1}};
  generator.predicates = between(&generator, 2, MAX_SYMBOLS);
  generator.functions = between(&generator, 2, MAX_SYMBOLS - 1);
  generator.constants = between(&generator, 2, MAX_SYMBOLS - 1);
  static const unsigned arities[] = {1, 1, 1, 2, 2, 3, 0};
  for (unsigned i = 1; i < MAX_SYMBOLS; i++)
    generator.predicate_arity[i] = arities[between(&generator, 0, 6)];
  for (unsigned i = 2; i < MAX_SYMBOLS; i++)
    generator.function_arity[i] = arities[between(&generator, 0, 5)];
  return generator;
}

static void write_term(Generator *generator, unsigned depth);

static void write_arguments(Generator *generator, unsigned arity, unsigned depth) {
  for (unsigned i = 0; i < arity; i++) {
    text_add(generator->text, i ? "," : "(");
    write_term(generator, depth);
  }
  text_add(generator->text, arity ? ")" : "");
}

static void write_application(Generator *generator, unsigned depth) {
  unsigned function = random_below(generator->random, generator->functions);
  text_format(generator->text, "f%u", function);
  write_arguments(generator, generator->function_arity[function], depth - 1);
}

static void write_term(Generator *generator, unsigned depth) {
  Random *random = generator->random;
  const Family *family = generator->family;
  if (depth && chance(random, family->nesting))
    write_application(generator, depth);
  else if (generator->scope && chance(random, family->variables))
    text_format(generator->text, "X%u",
                generator->first_variable + random_below(random, generator->scope));
  else if (chance(random, family->objects))
    text_format(generator->text, "\"o%u\"", random_below(random, generator->constants));
  else
    text_format(generator->text, "c%u", random_below(random, generator->constants));
}

static void write_trivial_literal(Generator *generator, bool is_negative) {
  Text *text = generator->text;
  if (chance(generator->random, 50)) {
    text_format(text, "%s%s", chance(generator->random, 25) ? "~" : "",
                chance(generator->random, 25) ? "$true" : "$false");
    return;
  }
  Random before = *generator->random;
  write_term(generator, 1);
  text_add(text, is_negative ? " != " : " = ");
  *generator->random = before; /* to draw the same term again */
  write_term(generator, 1);
}

/* An equation mostly has a compound side, since one between leaves tends to collapse the domain. */
static void write_literal(Generator *generator, bool is_negative) {
  Random *random = generator->random;
  if (chance(random, generator->family->trivia)) {
    write_trivial_literal(generator, is_negative);
    return;
  }
  if (chance(random, generator->family->equations)) {
    unsigned depth = between(generator, 1, generator->family->units == 100 ? 3 : 2);
    (generator->family->nesting && chance(random, 75) ? write_application : write_term)(generator,
                                                                                        depth);
    text_add(generator->text, is_negative ? " != " : " = ");
    write_term(generator, 2);
    return;
  }
  unsigned predicate = random_below(random, generator->predicates);
  text_format(generator->text, "%sp%u", is_negative ? "~" : "", predicate);
  write_arguments(generator, generator->predicate_arity[predicate], 2);
}

static void write_clause(Generator *generator, bool is_goal) {
  Random *random = generator->random;
  const Family *family = generator->family;
  unsigned length = chance(random, family->units) ? 1 : 2 + chance(random, 40) + chance(random, 15);
  generator->scope = is_goal && chance(random, 65) ? 0 : between(generator, 1, 3);
  for (unsigned i = 0; i < length; i++) {
    text_add(generator->text, i ? " | " : "");
    if (chance(random, family->apart))
      generator->first_variable += generator->scope;
    write_literal(generator, is_goal || (family->is_horn ? i > 0 : chance(random, 45)));
  }
}

const char *draw_connective(Random *random) {
  static const char *const connectives[] = {"&",  "&",   "|",   "|",   "=>", "=>",
                                            "<=", "<=>", "<=>", "<~>", "~|", "~&"};
  return connectives[random_below(random, sizeof connectives / sizeof *connectives)];
}

static void write_formula(Generator *generator, unsigned depth) {
  Random *random = generator->random;
  Text *text = generator->text;
  if (chance(random, 1)) {
    text_add(text, chance(random, 50) ? "$true" : "$false");
  } else if (!depth || chance(random, 12)) {
    write_literal(generator, chance(random, 25));
  } else if (generator->scope < MAX_SCOPE && chance(random, generator->scope ? 30 : 75)) {
    unsigned outer = generator->scope; /* now and then an outer variable is hidden */
    unsigned variable =
        outer && chance(random, 8) ? random_below(random, outer) : generator->scope++;
    text_format(text, "%s%c[X%u]: (", chance(random, 12) ? "~" : "",
                "!!?"[between(generator, 0, 2)], variable);
    write_formula(generator, depth - chance(random, 50));
    text_add(text, ")");
    generator->scope = outer;
  } else {
    text_add(text, chance(random, 10) ? "~(" : "(");
    write_formula(generator, depth - 1);
    text_format(text, " %s ", draw_connective(random));
    write_formula(generator, depth - 1);
    text_add(text, ")");
  }
}

/* Nothing keeps the symbol out of its own definition: preprocessing has to notice that. */
static void write_definition(Generator *generator) {
  static const char *const prefixes[] = {"", "![X0]: ", "![X0,X1]: ", "![X0,X1,X2]: "};
  static const char *const arguments[] = {"", "(X0)", "(X0,X1)", "(X0,X1,X2)"};
  bool of_function = chance(generator->random, generator->family->equations);
  unsigned symbol =
      random_below(generator->random, of_function ? generator->functions : generator->predicates);
  unsigned arity = (of_function ? generator->function_arity : generator->predicate_arity)[symbol];
  generator->scope = arity;
  text_format(generator->text, "%s(%c%u%s %s ", prefixes[arity], of_function ? 'f' : 'p', symbol,
              arguments[arity], of_function ? "=" : "<=>");
  (of_function ? write_term : write_formula)(generator, 2);
  text_add(generator->text, ")");
}

static const char *choose_law(Generator *generator) {
  static const char *const of_relations[] = {"p0(X,X)", "~p0(X,X)", "~p0(X,Y) | p0(Y,X)",
                                             "~p0(X,Y) | ~p0(Y,Z) | p0(X,Z)", "p0(X,Y) | p0(Y,X)"};
  static const char *const of_elements[] = {"X = c0 | X = c1", "X = Y | X = Z | Y = Z",
                                            "X = c0 | X = c1 | X = c2",
                                            "~p0(X,Y) | ~p0(X,Z) | Y = Z"};
  static const char *const of_operations[] = {"f0(X,Y) = f0(Y,X)",
                                              "f0(Y,X) = f0(X,Y)",
                                              "f0(f0(X,Y),Z) = f0(X,f0(Y,Z))",
                                              "f0(X,f0(Y,Z)) = f0(f0(X,Y),Z)",
                                              "f0(X,f0(Y,Z)) = f0(Y,f0(X,Z))",
                                              "f0(c0,X) = X",
                                              "f0(f1(X),X) = c0",
                                              "f0(X,X) = X",
                                              "f0(X,X) = f0(Y,Y)",
                                              "f1(f1(X)) = X",
                                              "f1(f0(X,Y)) = f0(f1(Y),f1(X))",
                                              "f1(X) != f1(Y) | X = Y"};
  const Family *family = generator->family;
  Random *random = generator->random;
  if (!chance(random, family->equations))
    return of_relations[random_below(random, 5 - family->is_horn)];
  if (!family->nesting || (!family->is_horn && chance(random, 25)))
    return of_elements[random_below(random, 4)];
  return of_operations[random_below(random, 12 - (family->units == 100))];
}

static void begin(Generator *generator, const char *language, const char *role) {
  generator->first_variable = generator->scope = 0;
  text_format(generator->text, "%s(a%u, %s, ", language, generator->written++, role);
}

static void write_goal(Generator *generator, bool is_one_of_several) {
  const Family *family = generator->family;
  if (is_one_of_several ? chance(generator->random, family->asks ? 75 : 10) : family->asks) {
    begin(generator, "fof", "question");
    generator->scope = between(generator, 1, 2);
    text_add(generator->text, generator->scope == 1 ? "?[X0]: " : "?[X0,X1]: ");
    write_formula(generator, between(generator, 0, 2));
  } else if (chance(generator->random, family->formulas)) {
    begin(generator, "fof", "conjecture");
    write_formula(generator, between(generator, 1, 4));
  } else if (is_one_of_several) {
    begin(generator, "cnf", "conjecture");
    write_clause(generator, false);
  } else {
    begin(generator, "cnf", chance(generator->random, 85) ? "negated_conjecture" : "axiom");
    write_clause(generator, true);
  }
  text_add(generator->text, ").\n");
}

/* An atom with symbols of its own. An equation may be turned round. */
static void write_wide_literal(Generator *generator, Text *text, unsigned index, bool is_negative,
                               const char *first, const char *second) {
  if (index % 4)
    text_format(text, "%sw%u(%s,f1(%s))", is_negative ? "~" : "", index, first, second);
  else if (chance(generator->random, 50))
    text_format(text, "g%u(%s) %s h%u(%s)", index, first, is_negative ? "!=" : "=", index, second);
  else
    text_format(text, "h%u(%s) %s g%u(%s)", index, second, is_negative ? "!=" : "=", index, first);
}

/* Each literal gets a unit that refutes it where Xi is values[i]. A few units have another value,
 * and some of those have a right one beside them. */
static void write_wide_goal(Generator *generator) {
  static const char *const variables[] = {"X0", "X1", "X2", "X3"};
  static const char *const values[] = {"c0", "c1", "f1(c0)", "f0(Y,c1)", "Y", "Z"};
  Random *random = generator->random;
  Text *text = generator->text, goal = {.context = text->context};
  bool asks = chance(random, 40);
  for (unsigned i = 0, width = between(generator, WIDE_CLAUSE, WIDE_CLAUSE + 6); i < width; i++) {
    unsigned first = between(generator, 0, 3), second = between(generator, 0, 3);
    bool is_negative = i % 4 == 0 || chance(random, 70);
    text_add(&goal, !i ? "" : asks ? " & " : " | ");
    write_wide_literal(generator, &goal, i, is_negative != asks, variables[first],
                       variables[second]);
    for (bool is_astray = true; is_astray;) {
      is_astray = chance(random, 1);
      unsigned other = is_astray ? between(generator, 0, 5) : chance(random, 20) ? 5 : second;
      begin(generator, "cnf", "axiom");
      write_wide_literal(generator, text, i, !is_negative, values[first], values[other]);
      text_add(text, ").\n");
      is_astray = is_astray && chance(random, 50);
    }
  }
  begin(generator, asks ? "fof" : "cnf", asks ? "question" : "negated_conjecture");
  text_format(text, asks ? "?[X0,X1,X2,X3]: (%s)).\n" : "%s).\n", text_string(&goal));
  text_free(&goal);
}

/* A hundred clauses with 2,500 heavy resolvents, which have nothing to do with the rest. */
static void write_ballast(Generator *generator) {
  begin(generator, "fof", "axiom");
  text_add(generator->text, "![X]: (");
  for (unsigned i = 0; i < 50; i++)
    text_format(generator->text, "%sb(X,k%u) & (~b(k%u,X) | heavy(X,k%u,X,X,X,X,X,X))",
                i ? " & " : "", i, i, i);
  text_add(generator->text, ")).\n");
}

/* A rule, and a formula that it can rewrite: a unit meets the condition, or the clause itself. */
static void write_conditional_equation(Generator *generator) {
  Text *text = generator->text;
  const char *sign = chance(generator->random, 70) ? "~" : "";
  generator->scope = 1;
  text_format(text, "(![X0]: (%sp0(X0,c0) | f1(X0) = ", sign);
  write_term(generator, 1);
  if (chance(generator->random, 50))
    text_format(text, ")) & (![X0]: (%sp0(X0,c0) | f1(X0) != ", sign);
  else
    text_format(text, ")) & (?[X0]: (~(%sp0(X0,c0)) & f1(X0) != ", sign);
  write_term(generator, 1);
  text_add(text, "))");
}

/* It says when two things are equal, and two are not. */
static void write_extensionality(Generator *generator) {
  text_add(generator->text, "(![X0,X1]: (~p0(X0,X1) | ~p0(X1,X0) | X0 = X1)) & ");
  write_term(generator, 1);
  text_add(generator->text, " != ");
  write_application(generator, 1);
}

void generate_goals(Generator *generator) {
  if (generator->family->has_ballast)
    write_ballast(generator);
  if (generator->family->is_wide) {
    write_wide_goal(generator);
    return;
  }
  unsigned count =
      chance(generator->random, generator->family->goals) ? between(generator, 2, 3) : 1;
  for (unsigned i = 0; i < count; i++)
    write_goal(generator, count > 1);
}

void generate_axiom(Generator *generator) {
  Random *random = generator->random;
  const Family *family = generator->family;
  const char *role = chance(random, 10) ? "hypothesis" : "axiom";
  if (chance(random, family->laws)) {
    begin(generator, "cnf", role);
    text_add(generator->text, choose_law(generator));
  } else if (family->conditions && chance(random, family->conditions)) {
    begin(generator, "fof", role);
    (chance(random, 25) ? write_extensionality : write_conditional_equation)(generator);
  } else if (chance(random, family->definitions)) {
    begin(generator, "fof", role);
    write_definition(generator);
  } else if (chance(random, family->formulas)) {
    begin(generator, "fof", role);
    write_formula(generator, between(generator, 1, 4));
  } else {
    begin(generator, "cnf", role);
    write_clause(generator, false);
  }
  text_add(generator->text, ").\n");
}
