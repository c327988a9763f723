# The core's own tests, at each kernel level; by default under AddressSanitizer and
# UndefinedBehaviorSanitizer. For another system, set CC, FLAGS, LIBRARIES and RUNNER, and
# BLAS_PREFIX if its routines have one.

OUT ?= ../../build/core
LEVELS ?= 0 1 2 3
FLAGS ?= -O1 -g -pthread -rdynamic -fsanitize=address,undefined -fsanitize=float-cast-overflow \
  -fno-sanitize-recover=all
LIBRARIES ?= $(shell mkoctfile -p LAPACK_LIBS) $(shell mkoctfile -p BLAS_LIBS) -ldl
RUNNER ?=

CORE := $(filter-out %/kernels.c,$(wildcard ../../src/core/*/*.c))
OBJECTS := $(patsubst %.c,$(OUT)/%.o,$(notdir $(CORE) $(wildcard *.c)))
ROUTINES := $(shell sed -n 's/^.define \([a-z]*_\) .*/\1/p' ../../src/core/linalg/fortran.h)
RENAMED := $(foreach name,$(ROUTINES),$(foreach form,- __wrap_ __real_,\
  -D$(form:-=)$(name)=$(form:-=)$(BLAS_PREFIX)$(name)))
COMPILE := $(CC) -std=c11 -MMD -I../../src/core $(FLAGS) $(if $(BLAS_PREFIX),$(RENAMED))
WRAPPED := malloc calloc pthread_create $(addprefix $(BLAS_PREFIX),dsterf_ dstemr_ dstedc_ dgesdd_)
vpath %.c $(sort $(dir $(CORE)))

check: $(LEVELS:%=check%)

check%: $(OUT)/level%.exe
	mkdir -p $(OUT)/desk$* && cd $(OUT)/desk$* && $(RUNNER) ../$(<F)

$(OUT)/level%.exe: $(OBJECTS) $(OUT)/kernels%.o
	$(CC) $(FLAGS) $^ $(WRAPPED:%=-Wl,--wrap=%) $(LIBRARIES) -lm -o $@

$(LEVELS:%=$(OUT)/kernels%.o): $(OUT)/kernels%.o: kernels.c
	@mkdir -p $(@D)
	$(COMPILE) -DKERNEL_LEVEL=$* -c $< -o $@

$(OUT)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

-include $(wildcard $(OUT)/*.d)
.PHONY: check
.SECONDARY:
