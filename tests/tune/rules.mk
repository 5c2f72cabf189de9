# The tuner's runs are kept in TUNE_STORE. Remove it when the search itself has changed.

CI_PACKAGES += python3-numpy
CI_TARGETS += tune-test
TUNE_SET ?= $(patsubst %,../shared/sets/%.tsv,train hard-train typed-train)
TUNE_ROOT ?= ../shared/tptp
TUNE_STORE ?= $(BUILD)/tune.tsv
TUNE_MINUTES ?= 60
LEARN_ROUNDS ?= 4
LEARN_MINUTES ?= 10
TUNER = $(PYTHON) tests/tune/tune.py --probe $(BUILD)/probe --root $(TUNE_ROOT) \
  $(addprefix --set ,$(TUNE_SET))
ARTICLES ?= $(wildcard $(TUNE_ROOT)/Axioms/SET007)
GENERATED := $(BUILD)/generated/set.tsv $(if $(ARTICLES),$(BUILD)/articles/set.tsv)

.PHONY: tune learn tune-test

$(BUILD)/probe: $(call objects,$(wildcard tests/tune/*.c)) $(BUILD)/core.a
	@$(CC) $(COMMON) $(LDFLAGS) -o $@ $^ $(LIBRARIES) -lstdc++

# The trainer is built for this machine alone. Its linking turns denormal numbers off.
TRAINER_OBJECTS := $(call objects,$(wildcard tests/tune/train/*.c))
$(TRAINER_OBJECTS): CFLAGS += -O3 -fno-lto -march=native -ffp-contract=fast -fno-math-errno \
  -fno-trapping-math $(if $(findstring x86_64,$(shell $(CC) -dumpmachine)),-mprefer-vector-width=512)
$(BUILD)/train: $(TRAINER_OBJECTS) $(BUILD)/core.a
	@$(CC) $(COMMON) $(LDFLAGS) -funsafe-math-optimizations -o $@ $^ $(LIBRARIES) -lstdc++

$(BUILD)/generated/set.tsv: tests/bench/cliffs.py
	$(PYTHON) $< --write $(@D)

$(BUILD)/articles/set.tsv: tests/tune/library.py
	$(PYTHON) $< $(ARTICLES) $(@D)

tune: $(BUILD)/probe $(GENERATED) ## search for strategies on TUNE_SET, and write the schedule
	$(TUNER) $(addprefix --set ,$(GENERATED)) --store $(TUNE_STORE) --minutes $(TUNE_MINUTES) \
	  adopt explore screen deepen
	$(TUNER) $(addprefix --set ,$(GENERATED)) --store $(TUNE_STORE) \
	  --output prover/portfolio/schedule.def build

learn: ## train clause selection in LEARN_ROUNDS rounds, each on all proofs found so far
	for round in $$(seq $(LEARN_ROUNDS)); do \
	  $(MAKE) $(BUILD)/probe $(BUILD)/train && \
	  $(TUNER) --store $(BUILD)/learn.tsv --trainer $(BUILD)/train --minutes $(LEARN_MINUTES) \
	    --output prover/saturate/heuristics/network.def practise learn || exit; \
	done

tune-test: $(BUILD)/probe $(BUILD)/train ## test the tuner and the trainer
	@PROBE=$(abspath $<) TRAINER=$(abspath $(BUILD)/train) $(PYTHON) tests/run.py tests/tune
