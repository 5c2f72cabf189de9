# Second judges of Resolvent's TSTP proofs: GDV's rules for their structure, and E or cvc5 for their steps.

CI_TARGETS += second-judge

.PHONY: second-judge
second-judge: $(BUILD)/resolvent ## have E or cvc5 prove each step of a sample of proofs from its parents
	RESOLVENT=$(abspath $<) $(PYTHON) -m pytest -q tests/judge
	$(PYTHON) tests/judge/second_judge.py $< problems $(wildcard tests/samples/trace-*.p)

CI_TARGETS += faults

# Without link-time optimisation, which would compile the core once for each fault.
.PHONY: faults
ifneq ($(filter -flto%,$(OPTIMIZE)),)
faults: ## put six faults into the search, and see the checker reject each one's certificate
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/debug OPTIMIZE='-O1 -g1' faults
else
faults: $(BUILD)/resolvent
	@$(PYTHON) tests/judge/faults.py $(BUILD) '$(CC) -std=c11 -I. -Iprover -D_GNU_SOURCE $(COMMON)' \
	  '$(CC) $(COMMON) $(LDFLAGS) {} $(call objects,$(PROGRAM_SOURCES)) $(BUILD)/core.a $(LIBRARIES) $(STATIC_RUNTIME)'
endif
