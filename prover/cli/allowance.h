/* From the memory limit of the whole process to that of the work in it. */
#ifndef PROVER_CLI_ALLOWANCE_H
#define PROVER_CLI_ALLOWANCE_H

#include <stddef.h>
#include <stdint.h>

/* Bytes for a budget, given -m; 0 is no limit. It also keeps within `ulimit -v`, so that the search
 * knows to shed clauses before an allocation fails. */
size_t memory_allowance(uint64_t megabytes);

#endif
