/* The values of the options that are choices, in the order of their words in options.def. */
#ifndef PROVER_STRATEGY_CHOICES_H
#define PROVER_STRATEGY_CHOICES_H

enum { ENGINE_SATURATION, ENGINE_MODELS, ENGINE_INSTANCES };

#endif
