# The Python package as its users get it.

CI_PACKAGES += python3-venv git mypy
CI_TARGETS += python-test python-git-test

PYTHON_TEST = RESOLVENT_BUILD=$(abspath $(BUILD)) $(PYTHON) tests/run.py

.PHONY: python-test python-git-test

python-test: wheel $(BUILD)/resolvent ## install the wheel in a clean environment, and test it
	@RESOLVENT=$(abspath $(BUILD))/resolvent $(PYTHON_TEST) \
	  $(filter-out %/test_git.py,$(wildcard tests/python/test_*.py))

python-git-test: ## let pip build and install the last commit from a git URL
	@$(PYTHON_TEST) tests/python/test_git.py
