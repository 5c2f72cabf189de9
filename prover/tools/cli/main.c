/* Finds the subcommand, parses its arguments and runs it. Without a subcommand, it proves. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "tools/cli/command.h"
#include "tools/cli/destination.h"

extern const Command prove_command, models_command, check_command, show_command, clausify_command,
    batch_command, unify_command, match_command, subsumes_command, subst_command, query_command,
    least_model_command, herbrand_command, manual_command, completion_command;

static const Command *const commands[] = {
    &prove_command, &models_command,      &check_command,    &show_command,     &clausify_command,
    &batch_command, &unify_command,       &match_command,    &subsumes_command, &subst_command,
    &query_command, &least_model_command, &herbrand_command, &manual_command,   &completion_command,
};

const Command *command_at(unsigned row) {
  return row < sizeof commands / sizeof *commands ? commands[row] : NULL;
}

static const Command *command_named(const char *name) {
  for (unsigned row = 0; command_at(row); row++)
    if (!strcmp(command_at(row)->name, name))
      return command_at(row);
  return NULL;
}

static int run(const Command *command, int count, char **words) {
  Arguments arguments;
  int status = EXIT_YES;
  bool parsed = arguments_parse(&arguments, command, count, words);
  if (arguments.wants_help) {
    help_print(command);
  } else if (arguments.wants_version) {
    puts("Resolvent " RESOLVENT_VERSION);
  } else if (parsed) {
    status = command->run(&arguments);
  } else {
    status = usage_error(command, "%s", arguments.error);
    if (command->refuse && arguments.values)
      command->refuse(&arguments);
  }
  arguments_free(&arguments);
  return status;
}

int main(int count, char **words) {
  /* A closed pipe or a file past its size limit then fails like any other write, with a message. */
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
  const Command *named = count > 1 ? command_named(words[1]) : NULL;
  int skipped = named ? 2 : count > 0;
  int status = run(named ? named : &prove_command, count - skipped, words + skipped);
  return standard_output_flush() || status > EXIT_BAD_INPUT ? status : EXIT_BAD_INPUT;
}
