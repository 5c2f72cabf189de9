# The library as its users get it. tests/unit/library has the tests of its functions.

CI_PACKAGES += pkg-config
CI_TARGETS += library-test thread-test
BENCH_TARGETS += bench-library

THREAD_TEST := $(BUILD)/threads/test-threads

.PHONY: library-test thread-test bench-library

library-test: library ## link the example with both libraries, and check what they export
	@RESOLVENT_BUILD=$(abspath $(BUILD)) $(PYTHON) tests/run.py tests/library

$(BUILD)/test-threads: $(BUILD)/tests/unit/library/test_threads.o $(BUILD)/core.a
	@$(CC) $(COMMON) $(LDFLAGS) -o $@ $^ -lcmocka $(LIBRARIES) -lstdc++

# ThreadSanitizer's fixed layout of memory can clash with a randomised one.
thread-test: ## run eight provers on eight threads under ThreadSanitizer
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/threads OPTIMIZE='-O1 -g1' \
	  INSTRUMENT=-fsanitize=thread $(THREAD_TEST)
	@TSAN_OPTIONS=halt_on_error=1 $$(setarch -R true 2>/dev/null && echo setarch -R) $(THREAD_TEST)

$(BUILD)/tests/library/speed: %: %.o $(BUILD)/libresolvent.so $(BUILD)/$(SONAME)
	@$(CC) $(COMMON) $(LDFLAGS) -o $@ $< -L$(BUILD) -lresolvent -Wl,-rpath,$(abspath $(BUILD))

bench-library: $(BUILD)/tests/library/speed ## 10,000 small proofs through libresolvent.so
	@$<
