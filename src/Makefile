# Builds the MEX files. `pkg install` runs this as it is; the top Makefile sets OUT.

MKOCTFILE ?= mkoctfile
MPICC ?= mpicc
OUT ?= .
octave_variable = $(shell $(MKOCTFILE) -p $(1))

ifeq ($(origin CC),default)
CC := $(call octave_variable,CC)
endif
BLAS_INTEGER := $(shell grep -qs 'OCTAVE_SIZEOF_F77_INT_TYPE 8' \
  '$(call octave_variable,OCTINCLUDEDIR)/octave-config.h' && echo -DBLAS_INT64)

# -fexceptions lets an interrupt run our clean-up as it unwinds the stack.
CFLAGS ?= -O3 -g
FLAGS := -std=c11 -fPIC -fexceptions -fvisibility=hidden -MMD -pthread $(BLAS_INTEGER) \
  $(patsubst -I%,-isystem %,$(call octave_variable,INCFLAGS)) $(CFLAGS)
LINK := $(CC) $(call octave_variable,DL_LDFLAGS) $(LDFLAGS)
LIBRARIES := $(call octave_variable,LAPACK_LIBS) $(call octave_variable,BLAS_LIBS) -ldl -lm

FUNCTIONS := $(basename $(filter-out mpstensor_mpi.c,$(wildcard *.c)))
SHARED := $(patsubst %.c,$(OUT)/%.o,$(wildcard core/*.c gateway/*.c))
HAVE_MPI := $(shell echo 'int main (void) { return MPI_Finalize (); }' | \
  $(MPICC) -include mpi.h -x c - -o /dev/null 2>/dev/null && echo yes)

all: $(FUNCTIONS:%=$(OUT)/%.mex) $(if $(HAVE_MPI),$(OUT)/mpstensor_mpi.mex)

$(OUT)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -c $< -o $@

$(OUT)/%.mex: $(OUT)/%.o $(SHARED)
	$(LINK) -pthread $^ $(LIBRARIES) -o $@

$(OUT)/mpstensor_mpi.mex: mpstensor_mpi.c $(addprefix $(OUT)/,gateway/value.o core/block.o core/kernels.o)
	$(MPICC) $(filter-out -MMD,$(FLAGS)) -shared $^ -lm -o $@

clean:
	rm -f $(OUT)/*.mex $(OUT)/*.[od] $(OUT)/core/*.[od] $(OUT)/gateway/*.[od]

-include $(SHARED:.o=.d) $(FUNCTIONS:%=$(OUT)/%.d)
.PHONY: all clean
.SECONDARY:
