# The core's own tests under AddressSanitizer and UndefinedBehaviorSanitizer, at each kernel level.

OUT ?= ../../build/core
LEVELS := 0 1 2 3
CORE := $(filter-out %/kernels.c,$(wildcard ../../src/core/*.c))
OBJECTS := $(patsubst %.c,$(OUT)/%.o,$(notdir $(CORE) $(wildcard *.c)))
FLAGS := -std=c11 -O1 -g -pthread -MMD -I../../src/core -fsanitize=address,undefined \
  -fsanitize=float-cast-overflow -fno-sanitize-recover=all
WRAPPED := malloc pthread_create dsterf_ dstemr_ dstedc_ dgesdd_
LIBRARIES := $(shell mkoctfile -p LAPACK_LIBS) $(shell mkoctfile -p BLAS_LIBS) -ldl -lm
vpath %.c ../../src/core

check: $(LEVELS:%=$(OUT)/level%)
	for program in $^; do printf '%s: ' "$${program##*/}"; "$$program" || exit 1; done

$(OUT)/level%: $(OBJECTS) $(OUT)/kernels%.o
	$(CC) $(FLAGS) $^ $(WRAPPED:%=-Wl,--wrap=%) $(LIBRARIES) -o $@

$(LEVELS:%=$(OUT)/kernels%.o): $(OUT)/kernels%.o: kernels.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -DKERNEL_LEVEL=$* -c $< -o $@

$(OUT)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -c $< -o $@

-include $(wildcard $(OUT)/*.d)
.PHONY: check
.SECONDARY:
