# The report's script and style sheet are compiled into strings by prover/output/rules.mk.

$(BUILD)/resolvent $(BUILD)/support.a: $(call objects,$(wildcard prover/batch/*.js prover/batch/*.css))
