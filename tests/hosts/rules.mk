CI_PACKAGES += parallel rsync openssh-client openssh-server
CI_TARGETS += hosts-test

.PHONY: hosts-test
hosts-test: $(BUILD)/resolvent ## test batch --hosts against two SSH servers on loopback
	@RESOLVENT=$(abspath $<) $(PYTHON) tests/run.py tests/hosts
