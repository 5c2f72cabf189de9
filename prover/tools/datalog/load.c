#include "tools/datalog/load.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "tools/datalog/definite.h"
#include "tools/datalog/prolog/reader.h"

static Language language_of_ending(const char *path) {
  static const struct {
    const char *ending;
    Language language;
  } known[] = {{".pl", LANGUAGE_PROLOG}, {".dl", LANGUAGE_PROLOG}, {".p", LANGUAGE_TPTP},
               {".ax", LANGUAGE_TPTP},   {".tptp", LANGUAGE_TPTP}, {".gz", LANGUAGE_TPTP}};
  const char *ending = strrchr(path, '.');
  for (size_t i = 0; ending && i < sizeof known / sizeof *known; i++)
    if (!strcasecmp(ending, known[i].ending))
      return known[i].language;
  return LANGUAGE_AUTOMATIC;
}

static bool starts_as_tptp(const InputText *input) {
  static const char *const words[] = {"cnf", "fof", "tff", "tcf", "thf", "include"};
  size_t at = input_skip_blanks(input, input->start);
  for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
    size_t length = strlen(words[i]);
    if (input->end - at <= length || memcmp(input->text + at, words[i], length) != 0)
      continue;
    size_t next = input_skip_blanks(input, at + length);
    return next < input->end && input->text[next] == '(';
  }
  return false;
}

/* A file is read again by its path, so that includes are found beside it. A pipe cannot be. */
static void read_as_tptp(Workspace *workspace, const char *path, const InputText *input,
                         const TptpSearchPath *search) {
  struct stat file;
  TptpMessage error;
  tptp_allow_types(workspace->problem);
  if (!input->text || (strcmp(path, "-") != 0 && !stat(path, &file) && S_ISREG(file.st_mode)))
    input_read_problem(workspace, path, search);
  else if (!tptp_read_text(workspace->problem, input->name, input->text, input->length, search,
                           &error))
    workspace_refuse(workspace, &error);
}

Program load_program(Workspace *workspace, const char *path, Language language,
                     const TptpSearchPath *search) {
  Program program = {.workspace = workspace};
  InputText input = {0};
  if (language == LANGUAGE_AUTOMATIC)
    language = language_of_ending(path);
  if (language != LANGUAGE_TPTP)
    input = input_of_file(workspace, path);
  if (language == LANGUAGE_PROLOG || (language == LANGUAGE_AUTOMATIC && !starts_as_tptp(&input))) {
    prolog_read_program(&program, input);
    if (!program.clauses.count)
      workspace_warn(workspace,
                     &(TptpMessage){.status = TPTP_WARNING, .cause = "the input holds no clauses"});
  } else {
    read_as_tptp(workspace, path, &input, search);
    definite_add_axioms(&program);
  }
  return program;
}

Goal load_goal(Program *program, const char *text) {
  Workspace *workspace = program->workspace;
  InputText input = input_of_string("<goal>", text);
  Goal goal =
      program->lexicon ? prolog_read_goal(program, input) : definite_read_goal(workspace, input);
  program_add_reflexivity(program);
  vec_each (Term, atom, &goal.atoms) {
    Symbol predicate = term_cell(workspace->terms, *atom)->symbol;
    if (program_defines(program, predicate))
      continue;
    const SymbolInfo *info = symbol_info(workspace->terms, predicate);
    TptpMessage warning = {.status = TPTP_WARNING};
    snprintf(warning.cause, sizeof warning.cause, "the program has no clause for %.200s/%u",
             info->name, info->arity);
    workspace_warn(workspace, &warning);
  }
  return goal;
}
