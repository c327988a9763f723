# Builds the MEX files. `pkg install` runs this as it is; the top Makefile sets OUT, which must exist.
#
# mkoctfile does every compile and link, so that each system's own conventions hold. The default
# target needs no other tool.

MKOCTFILE ?= mkoctfile
MPICC ?= mpicc
OUT ?= .
octave_variable = $(shell $(MKOCTFILE) -p $(1))
HOST := $(call octave_variable,CANONICAL_HOST_TYPE)

# With -R2018a, a complex array is read where it lies, as pairs of numbers.
MEX := $(MKOCTFILE) --mex -R2018a

# mkoctfile takes CFLAGS from the environment, in place of Octave's own.
export CFLAGS ?= -O3 -g
# -fexceptions lets an interrupt run our clean-up as it unwinds the stack. The core reads neither
# errno nor the floating-point flags, and saying so lets loops with roots and choices be vectors.
COMPILE := $(MEX) -std=c11 -fexceptions -fvisibility=hidden \
  -fno-math-errno -fno-trapping-math -DOCTAVE_BLAS -Icore -c

LIBRARIES := $(call octave_variable,LAPACK_LIBS) $(call octave_variable,BLAS_LIBS)
ifneq ($(findstring linux,$(HOST)),)
LIBRARIES += -ldl
endif
# Windows leaves no name to be found at load time, and the look for Ctrl-C is in liboctave.
ifneq ($(findstring mingw,$(HOST))$(findstring cygwin,$(HOST)),)
LIBRARIES += $(call octave_variable,LIBOCTAVE)
endif

# Objects lie side by side in OUT, so no two source files may have one name.
# Only mpstensor_core has the internal commands, and with them the compressor, folds, gaps,
# network and trains.
OWN_SOURCES := $(wildcard internal/*.c core/codec/*.c core/compress/*.c core/folds/*.c \
  core/gaps/*.c core/network/*.c core/trains/*.c)
SOURCES := $(filter-out $(OWN_SOURCES),$(wildcard core/*/*.c gateway/*.c))
HEADERS := $(wildcard core/*/*.h gateway/*.h internal/*.h)
SHARED := $(patsubst %.c,$(OUT)/%.o,$(notdir $(SOURCES)))
READERS := mpstensor_decode mpstensor_tiff mpstensor_inflate
DECOMPOSITIONS := mps_train hooi_train mpca_train mps_project tucker_project mps_reconstruct \
  tucker_reconstruct mps_round mps_update
FUNCTIONS := $(DECOMPOSITIONS) mpstensor_core mpstensor_system
INTERNAL := $(patsubst %.c,$(OUT)/%.o,$(notdir $(OWN_SOURCES)))
vpath %.c $(sort $(dir $(SOURCES) $(OWN_SOURCES)))

MPICC_FOUND := $(wildcard $(MPICC) $(addsuffix /$(MPICC),$(subst :, ,$(PATH))))
# Debian's Octave brings an mpicc without its headers. -MG lists a missing header with no folder.
ifneq ($(MPICC_FOUND),)
ifeq ($(filter mpi.h,$(shell $(MPICC) -M -MG -Icore mpstensor_mpi.c)),)
FUNCTIONS += mpstensor_mpi
endif
endif

all: $(FUNCTIONS:%=$(OUT)/%.mex) $(READERS:%=$(OUT)/%.mex)

$(OUT)/%.o: %.c $(HEADERS) Makefile
	$(COMPILE) -o $@ $<

$(OUT)/%.mex: $(OUT)/%.o $(SHARED)
	$(MEX) -o $@ $^ $(LIBRARIES)

$(DECOMPOSITIONS:%=$(OUT)/%.mex): $(OUT)/decompositions.o $(SHARED)
	$(MEX) -o $@ $^ $(LIBRARIES)

$(OUT)/mpstensor_core.mex: $(INTERNAL)

# Without its library's headers a reader fails to build, which is passed over: .m code does its job.
DECODERS := mpstensor_decode.c $(wildcard decoders/*.c)
$(OUT)/mpstensor_decode.mex: $(DECODERS) decoders/picture.h $(SHARED)
	-$(MEX) -fexceptions -Icore -o $@ $(DECODERS) $(SHARED) $(LIBRARIES) -lpng -ljpeg

$(OUT)/mpstensor_tiff.mex: mpstensor_tiff.c $(SHARED)
	-$(MEX) -fexceptions -Icore -o $@ $^ $(LIBRARIES) -ltiff

$(OUT)/mpstensor_inflate.mex: mpstensor_inflate.c $(SHARED)
	-$(MEX) -fexceptions -Icore -o $@ $^ $(LIBRARIES) -lz

# MPI's wrapper stands in for the compiler and the linker. The package works without this file, so
# a failure is shown and passed over.
$(OUT)/mpstensor_mpi.mex: private export CC := $(MPICC)
$(OUT)/mpstensor_mpi.mex: private export CXX := $(MPICC)
$(OUT)/mpstensor_mpi.mex: private export CXXLD := $(MPICC)
$(OUT)/mpstensor_mpi.mex: private export CXXFLAGS := $(CFLAGS)
$(OUT)/mpstensor_mpi.mex: mpstensor_mpi.c $(SHARED)
	-$(MEX) -fexceptions -Icore -o $@ $^ $(LIBRARIES)

clean:
	$(RM) $(OUT)/*.mex $(OUT)/*.o

.PHONY: all clean
.SECONDARY:
