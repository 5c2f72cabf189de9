# The Python package; see docs/python.md.

.PHONY: wheel

wheel: $(BUILD)/libresolvent.so ## build the Python package, as build/resolvent-*.whl
	@mkdir -p $(BUILD)/wheel
	@rm -f $(BUILD)/resolvent-*.whl
	@$(OBJCOPY) --strip-debug $< $(BUILD)/wheel/libresolvent.so
	@$(PYTHON) prover/library/python/wheel_builder.py $(BUILD)/wheel/libresolvent.so \
	  "$$($(CC) $(LDFLAGS) -print-file-name=libcjson.so.1)" $(BUILD)
