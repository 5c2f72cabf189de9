CI_PACKAGES += chromium chromium-driver python3-selenium fonts-dejavu-core
CI_TARGETS += browser-test

.PHONY: browser-test
browser-test: $(BUILD)/resolvent ## test the HTML pages in Chromium; screenshots go to build/screenshots
	@RESOLVENT=$(abspath $<) SCREENSHOTS=$(abspath $(BUILD))/screenshots \
	  $(PYTHON) tests/run.py tests/browser
