# The E prover as a second judge of Resolvent's TSTP proofs.

CI_TARGETS += second-judge

.PHONY: second-judge
second-judge: $(BUILD)/resolvent ## have E prove each step of a sample of proofs from its parents
	$(PYTHON) tests/judge/second_judge.py $< problems $(wildcard tests/samples/trace-*.p)
