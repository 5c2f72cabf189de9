# docs/reliability.md describes these targets and their variables.

CI_TARGETS += differential

DIFFERENTIAL := $(BUILD)/tests/fuzz/differential

.PHONY: differential

$(DIFFERENTIAL): $(call objects,$(addprefix tests/fuzz/,differential generate trial finding) \
  prover/cli/allowance) $(BUILD)/core.a
	@$(CC) $(COMMON) $(LDFLAGS) -o $@ $^ $(LIBRARIES) -lstdc++

differential: $(DIFFERENTIAL) ## random problems under random strategies; takes PAIRS= and SEED=
	@mkdir -p $(BUILD)/findings
	@$< $(or $(PAIRS),4000) $(or $(SEED),1) $(BUILD)/findings
