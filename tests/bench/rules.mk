# Benchmarks. docs/batch.md says what each measures, and which variables it takes.

# Like strategies for bench-throughput: the DISCOUNT loop, KBO, one clause by age to four by weight,
# a negative literal selected where there is one, and no splitting.
LIKE_STRATEGY ?= loop=discount,by_order=1,by_age=0,by_weight=4,by_goal=0,select=always
LIKE_E_OPTIONS ?= -tKBO6 -Ginvfreq -WSelectLargestNegLit --destructive-er \
  -H"(1*FIFOWeight(ConstPrio),4*Clauseweight(ConstPrio,1,1,1))"

# The relevance filter of bench-large.
FILTER_STRATEGY ?= sine=120,sine_depth=3,sine_most=500

OWN_BENCHES := $(addprefix bench-,solved checking throughput startup runner large sizes cliffs queries)
BENCH_TARGETS += $(OWN_BENCHES)
BENCH = RESOLVENT=$(abspath $(BUILD)/resolvent) $(if $(TPTP),TPTP='$(TPTP)') $(PYTHON) tests/bench/$(1).py
BENCH_SET = $(or $(SET),problems) $(if $(TPTP),--root '$(TPTP)') $(if $(SHARD),--shard $(SHARD)) \
  -t $(or $(LIMIT),5) -j $(or $(JOBS),1)

.PHONY: bench bench-deps $(OWN_BENCHES)
$(OWN_BENCHES): $(BUILD)/resolvent

# One after the other even under -j, and on past a failure.
bench: $(BUILD)/resolvent ## run every benchmark; SET= and TPTP= choose the problems
	@failed=; for target in $(BENCH_TARGETS); do printf '\n== %s\n' $$target; \
	  $(MAKE) --no-print-directory $$target || failed="$$failed $$target"; done; \
	  [ -z "$$failed" ] || { echo "failed:$$failed" >&2; exit 1; }

bench-deps: ## install the Debian packages that these benchmarks need
	@.ci/install-packages $(PACKAGES) time

bench-solved: ## problems solved, beside E; writes build/bench/solved.html and .svg
	@$(call BENCH,solved) $(BUILD)/bench $(BENCH_SET)

bench-checking: ## checking time over proving time
	@$(call BENCH,checking) $(BENCH_SET)

bench-throughput: ## clauses a second and bytes a clause, beside E
	@$(call BENCH,throughput) --strategy='$(LIKE_STRATEGY)' --e-options='$(LIKE_E_OPTIONS)' \
	  --seconds $(or $(LIMIT),5) $(or $(HARD),$(sort $(wildcard tests/bench/hard/*.p)))

bench-startup: ## a trivial problem from start to exit, beside E
	@$(call BENCH,startup)

bench-runner: ## what resolvent batch adds to each problem
	@$(call BENCH,runner)

bench-large: ## reading and filtering a large theory, beside E
	@$(call BENCH,large) --strategy='$(FILTER_STRATEGY)' \
	  $(or $(LARGE),$(if $(TPTP),$(wildcard $(TPTP)/Problems/SEU/SEU424+4.p)))

bench-sizes: ## time and memory at ten times the usual sizes; takes SHAPES=
	@$(call BENCH,sizes) --seconds $(or $(SIZE_LIMIT),60) $(SHAPES)

bench-queries: $(BUILD)/libresolvent.so ## many queries of large axiom sets, through the library
	@$(call BENCH,queries) $(abspath $(BUILD)/libresolvent.so)

bench-cliffs: ## large, easy problems under the schedule and under each engine alone
	@$(call BENCH,cliffs) --seconds $(or $(LIMIT),5)
