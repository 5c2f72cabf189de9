# docs/models.md says what this measures.

BENCH_TARGETS += bench-models
.PHONY: bench-models

bench-models: $(BUILD)/resolvent ## four published counts of algebras, by resolvent models --all
	@$(call BENCH,models)
